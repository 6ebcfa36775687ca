package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.tree.Units;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads the texts of the JDK's types that take more than one call. Each throws, or gives null, if a text does not fit.
 */
final class JdkValues {
    private JdkValues() {}

    static Duration duration(String text) {
        BigDecimal nanoseconds = text.equals("0") ? BigDecimal.ZERO : Units.nanoseconds(text.toLowerCase(Locale.ROOT));
        if (nanoseconds == null) {
            return Duration.parse(text);
        }
        BigInteger[] secondsAndNanos =
                nanoseconds.toBigIntegerExact().divideAndRemainder(BigInteger.valueOf(1_000_000_000));
        return Duration.ofSeconds(secondsAndNanos[0].longValueExact(), secondsAndNanos[1].longValueExact());
    }

    /** Databases write a space for the T, and git and Ruby write the offset like " +0100". */
    static Instant instant(String text) {
        String iso = text.replaceFirst(" ?([-+][0-9]{2}):?([0-9]{2})$", "$1:$2").replace(' ', 'T');
        return OffsetDateTime.parse(iso).toInstant();
    }

    static @Nullable Long size(String text) {
        BigDecimal bytes = Units.bytes(text);
        return bytes == null ? null : bytes.longValueExact();
    }

    static LocalTime time(String text) {
        return LocalTime.parse(text.indexOf(':') == 1 ? "0" + text : text);
    }

    static Period period(String text) {
        if (text.equals("0")) {
            return Period.ZERO;
        }
        return Period.parse(text.matches("[0-9].*") ? "P" + text.replace(" ", "") : text);
    }

    /** The JDK takes any letters for a language or a region, so en_UK and english would pass. */
    static @Nullable Locale locale(String text) {
        Locale locale =
                new Locale.Builder().setLanguageTag(text.replace('_', '-')).build();
        String language = locale.getLanguage();
        String region = locale.getCountry();
        boolean isLanguage =
                language.length() == 3 || List.of(Locale.getISOLanguages()).contains(language);
        // ISO 3166 lacks the regions that are numbers, and leaves those that start with X to their users, as XK is to
        // Kosovo.
        boolean isRegion = region.length() != 2
                || region.startsWith("X")
                || List.of(Locale.getISOCountries()).contains(region);
        return isLanguage && isRegion ? locale : null;
    }
}
