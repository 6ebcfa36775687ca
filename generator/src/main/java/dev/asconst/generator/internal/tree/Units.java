package dev.asconst.generator.internal.tree;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Amounts that are written with a unit: 1h30m and 10MB. */
public final class Units {
    private static final String NUMBER = "([0-9]{1,30}(?:_[0-9]{1,30}){0,10}(?:\\.[0-9]{1,30})?)";
    private static final Pattern TIME_PART = Pattern.compile(NUMBER + " ?(ns|us|ms|s|m|h|d)(?: (?=.))?");
    private static final Pattern SIZE = Pattern.compile("(?i)(-?)" + NUMBER + "(?: ?(?:B|([KMGT])i?B?))?");

    private Units() {}

    /** The nanoseconds of a text such as 1h30m, whose units go from large to small; or null if it is no such text. */
    public static @Nullable BigDecimal nanoseconds(String text) {
        boolean isNegative = text.startsWith("-");
        Matcher part = TIME_PART.matcher(text);
        BigDecimal sum = BigDecimal.ZERO;
        long lastUnit = Long.MAX_VALUE;
        int start = isNegative ? 1 : 0;
        do {
            if (!part.region(start, text.length()).lookingAt()) {
                return null;
            }
            long unit = timeUnit(part.group(2)).getDuration().toNanos();
            if (unit >= lastUnit) {
                return null;
            }
            sum = sum.add(number(part.group(1)).multiply(BigDecimal.valueOf(unit)));
            lastUnit = unit;
            start = part.end();
        } while (start < text.length());
        return isNegative ? sum.negate() : sum;
    }

    /** The bytes of a text such as 1.5GiB, which may be a fraction or too many; or null if it is no such text. */
    public static @Nullable BigDecimal bytes(String text) {
        Matcher size = SIZE.matcher(text);
        if (!size.matches()) {
            return null;
        }
        int power = size.group(3) == null ? 0 : "KMGT".indexOf(size.group(3).toUpperCase(Locale.ROOT)) + 1;
        return number(size.group(1) + size.group(2))
                .multiply(BigDecimal.valueOf(1024).pow(power));
    }

    private static BigDecimal number(String digits) {
        return new BigDecimal(digits.replace("_", ""));
    }

    private static ChronoUnit timeUnit(String word) {
        return switch (word) {
            case "ns" -> ChronoUnit.NANOS;
            case "us" -> ChronoUnit.MICROS;
            case "ms" -> ChronoUnit.MILLIS;
            case "s" -> ChronoUnit.SECONDS;
            case "m" -> ChronoUnit.MINUTES;
            case "h" -> ChronoUnit.HOURS;
            default -> ChronoUnit.DAYS;
        };
    }
}
