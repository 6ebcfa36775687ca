package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads numbers exactly, and finds the narrowest type that loses nothing. */
final class Numbers {
    /** The most characters in a number. Arithmetic on longer ones is quadratic, and they are identifiers. */
    static final int LONGEST = 10_000;

    private static final int ALWAYS_EXACT_DIGITS = 15;
    private static final int MAX_DOUBLE_DIGITS = 17;

    private Numbers() {}

    static ScalarType integerType(String text) {
        if (text.length() < 10) {
            return ScalarType.INT;
        }
        int bits = text.length() > LONGEST ? Integer.MAX_VALUE : integer(text).bitLength();
        if (bits < Integer.SIZE) {
            return ScalarType.INT;
        }
        return bits < Long.SIZE ? ScalarType.LONG : ScalarType.BIG_INTEGER;
    }

    static BigInteger integer(String text) {
        if (text.startsWith("0x") || text.startsWith("0o")) {
            return new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8);
        }
        return new BigInteger(text);
    }

    /** Returns null for infinity, NaN, and an exponent that no BigDecimal can have. */
    static @Nullable BigDecimal decimal(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        try {
            BigDecimal decimal = text.startsWith("0x") || text.startsWith("0o")
                    ? new BigDecimal(integer(text))
                    : new BigDecimal(text);
            return Math.abs((long) decimal.scale()) < Integer.MAX_VALUE - LONGEST ? decimal : null;
        } catch (NumberFormatException e) {
            return null;
        }
    }

    static boolean isSpecial(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return lower.endsWith(".inf") || lower.equals(".nan");
    }

    /** The double that reads back as this text, or null if there is none. */
    static @Nullable Double exactDouble(String text) {
        if (text.equalsIgnoreCase(".nan")) {
            return Double.NaN;
        }
        if (isSpecial(text)) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        BigDecimal exact = decimal(text);
        if (exact == null) {
            return null;
        }
        if (exact.signum() == 0) {
            return text.startsWith("-") ? -0.0 : 0.0;
        }
        double value = Double.parseDouble(exact.toString());
        int digits = exact.stripTrailingZeros().precision();
        if (Double.isInfinite(value) || digits > MAX_DOUBLE_DIGITS) {
            return null;
        }
        // A caller who wrote an integer may take it as one, which shows every digit of the double.
        if (ScalarKind.spelledBy(text) == ScalarKind.INTEGER && new BigDecimal(value).compareTo(exact) != 0) {
            return null;
        }
        if (digits <= ALWAYS_EXACT_DIGITS && Math.abs(value) >= Double.MIN_NORMAL) {
            return value;
        }
        // Double.toString would answer this, but its digits differ from one JDK to the next.
        BigDecimal held = new BigDecimal(value);
        boolean same = held.round(new MathContext(digits)).compareTo(exact) == 0;
        boolean shortest = digits <= 2
                || Double.parseDouble(held.round(new MathContext(digits - 1)).toString()) != value;
        return same && shortest ? value : null;
    }

    /**
     * Whether a double would drop a trailing zero, as of 1.10. The zero of 1.0 does not count, since Java prints it.
     */
    static boolean hasLastZero(String text) {
        int point = text.indexOf('.');
        return point >= 0
                && text.length() > point + 2
                && text.endsWith("0")
                && text.indexOf('e') < 0
                && text.indexOf('E') < 0;
    }
}
