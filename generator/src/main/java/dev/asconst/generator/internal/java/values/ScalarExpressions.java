package dev.asconst.generator.internal.java.values;

import com.palantir.javapoet.ClassName;
import dev.asconst.generator.internal.java.names.JdkTypes;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Expression;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** Scalars as Java, spelt as closely to the YAML as Java allows. */
public final class ScalarExpressions {
    private ScalarExpressions() {}

    /** Whether javac can treat this value as a constant, for annotations and case labels. */
    public static boolean isCompileTimeConstant(Value value) {
        return value instanceof Atom atom
                && (JdkTypes.isPrimitive(atom.type())
                        || (atom.type() == ScalarType.STRING && Strings.isConstant(atom.text())));
    }

    static Expression text(String text, Scope scope) {
        return Strings.of(text, () -> scope.library(String.class));
    }

    static Expression of(Value.Atom atom, Scope scope) {
        Object meaning = atom.meaning();
        return switch (atom.type()) {
            case STRING, ANY -> text(atom.text(), scope);
            case BOOLEAN -> number(meaning);
            case INT -> number(integer(atom));
            case LONG -> number(integer(atom) + "L");
            case DOUBLE -> floating((Double) meaning, atom.text(), scope);
            case DECIMAL, BIG_INTEGER ->
                Expression.create(scope.type(atom.type()), false, List.of(text(digits(atom), scope)));
            case DURATION -> duration((Duration) meaning, scope.library(Duration.class));
            case SIZE -> size((Long) meaning);
            case TIME -> time((LocalTime) meaning, scope.library(LocalTime.class));
            case PERIOD -> period((Period) meaning, scope.library(Period.class));
            case ZONE -> fromText(atom, "of", scope);
            case LOCALE ->
                Expression.call(
                        scope.library(Locale.class), "forLanguageTag", text(((Locale) meaning).toLanguageTag(), scope));
            case CURRENCY -> fromText(atom, "getInstance", scope);
            case CHARSET -> charset(atom, scope);
            case DATE -> {
                LocalDate date = (LocalDate) meaning;
                yield Expression.call(
                        scope.library(LocalDate.class),
                        "of",
                        number(date.getYear()),
                        number(date.getMonthValue()),
                        number(date.getDayOfMonth()));
            }
            case INSTANT -> fromText(atom, "parse", scope);
            case URI -> fromText(atom, "create", scope);
            case UUID -> fromText(atom, "fromString", scope);
            case PATTERN -> fromText(atom, "compile", scope);
        };
    }

    private static Expression fromText(Value.Atom atom, String factory, Scope scope) {
        return Expression.call(
                scope.type(atom.type()), factory, text(atom.meaning().toString(), scope));
    }

    private static Expression number(Object code) {
        return Expression.plain(code.toString(), Expression.LITERAL);
    }

    /**
     * An integer as it is written, in hexadecimal or in groups too. A leading zero goes, since Java reads it as octal.
     */
    private static String integer(Value.Atom atom) {
        return atom.text().startsWith("0x") || atom.text().contains("_")
                ? atom.text()
                : atom.meaning().toString();
    }

    private static String digits(Value.Atom atom) {
        return atom.type() == ScalarType.BIG_INTEGER || hasRadix(atom.text())
                ? atom.meaning().toString()
                : atom.text();
    }

    private static Expression floating(double value, String text, Scope scope) {
        if (Double.isNaN(value)) {
            return Expression.field(scope.library(Double.class), "NaN");
        }
        if (Double.isInfinite(value)) {
            String name = value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
            return Expression.field(scope.library(Double.class), name);
        }
        String written;
        if (hasRadix(text)) {
            written = new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8).toString();
        } else {
            written = text.substring(text.startsWith("+") ? 1 : 0);
        }
        boolean whole = written.indexOf('.') < 0 && written.indexOf('e') < 0 && written.indexOf('E') < 0;
        return number(whole ? written + ".0" : written);
    }

    private static boolean hasRadix(String text) {
        return text.startsWith("0x") || text.startsWith("0o");
    }

    /** A duration in the largest unit that holds it exactly. */
    private static Expression duration(Duration duration, ClassName type) {
        long seconds = duration.getSeconds();
        if (duration.isZero()) {
            return Expression.field(type, "ZERO");
        }
        if (duration.getNano() == 0) {
            if (seconds % 86_400 == 0) {
                return Expression.call(type, "ofDays", amount(seconds / 86_400));
            }
            if (seconds % 3_600 == 0) {
                return Expression.call(type, "ofHours", amount(seconds / 3_600));
            }
            if (seconds % 60 == 0) {
                return Expression.call(type, "ofMinutes", amount(seconds / 60));
            }
            return Expression.call(type, "ofSeconds", amount(seconds));
        }
        if (seconds != (int) seconds) {
            return Expression.call(type, "ofSeconds", amount(seconds), amount(duration.getNano()));
        }
        return duration.getNano() % 1_000_000 == 0
                ? Expression.call(type, "ofMillis", amount(duration.toMillis()))
                : Expression.call(type, "ofNanos", amount(duration.toNanos()));
    }

    /** A size in the largest unit that holds it exactly, so that a reader sees the 10 of 10MB. */
    private static Expression size(long bytes) {
        long amount = bytes;
        int power = 0;
        while (amount != 0 && amount % 1024 == 0 && power < 4) {
            amount /= 1024;
            power++;
        }
        return number(amount + "L" + " * 1024".repeat(power));
    }

    private static Expression time(LocalTime time, ClassName type) {
        List<Expression> parts = new ArrayList<>(List.of(number(time.getHour()), number(time.getMinute())));
        if (time.getSecond() != 0 || time.getNano() != 0) {
            parts.add(number(time.getSecond()));
        }
        if (time.getNano() != 0) {
            parts.add(number(time.getNano()));
        }
        return Expression.call(type, "of", parts);
    }

    private static Expression period(Period period, ClassName type) {
        if (period.isZero()) {
            return Expression.field(type, "ZERO");
        }
        if (period.equals(Period.ofDays(period.getDays()))) {
            return Expression.call(type, "ofDays", number(period.getDays()));
        }
        if (period.equals(Period.ofMonths(period.getMonths()))) {
            return Expression.call(type, "ofMonths", number(period.getMonths()));
        }
        if (period.equals(Period.ofYears(period.getYears()))) {
            return Expression.call(type, "ofYears", number(period.getYears()));
        }
        return Expression.call(
                type, "of", number(period.getYears()), number(period.getMonths()), number(period.getDays()));
    }

    private static Expression charset(Value.Atom atom, Scope scope) {
        String name = ((Charset) atom.meaning()).name();
        return switch (name) {
            case "UTF-8", "UTF-16", "UTF-16BE", "UTF-16LE", "US-ASCII", "ISO-8859-1" ->
                Expression.field(scope.library(StandardCharsets.class), name.replace('-', '_'));
            default -> fromText(atom, "forName", scope);
        };
    }

    private static Expression amount(long amount) {
        return number(amount == (int) amount ? amount : amount + "L");
    }
}
