package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Texts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Reads one scalar as one basic type. */
final class Scalars {
    private Scalars() {}

    /** The type that a scalar has by itself. */
    static Basic ownType(Scalar scalar) {
        return switch (scalar.kind()) {
            case NULL, STRING -> Basic.STRING;
            case BOOLEAN -> Basic.BOOLEAN;
            case INTEGER -> Numbers.integerType(scalar.text());
            case DECIMAL -> Numbers.exactDouble(scalar.text()) == null ? Basic.DECIMAL : Basic.DOUBLE;
        };
    }

    /** The one type for scalars that stand together: numbers widen without loss, and other mixtures are text. */
    static Basic commonType(List<Scalar> scalars) {
        Set<Basic> types = EnumSet.noneOf(Basic.class);
        for (Scalar scalar : scalars) {
            types.add(ownType(scalar));
        }
        if (types.size() == 1) {
            return types.iterator().next();
        }
        if (types.isEmpty() || types.contains(Basic.STRING) || types.contains(Basic.BOOLEAN)) {
            return Basic.STRING;
        }
        if (!types.contains(Basic.DOUBLE) && !types.contains(Basic.DECIMAL)) {
            return types.contains(Basic.BIG_INTEGER) ? Basic.BIG_INTEGER : Basic.LONG;
        }
        boolean allDoubles = true;
        boolean allDecimals = true;
        for (Scalar scalar : scalars) {
            Double value = Numbers.exactDouble(scalar.text());
            allDoubles &= value != null;
            allDecimals &= value == null || (Double.isFinite(value) && !value.equals(-0.0));
        }
        return allDoubles ? Basic.DOUBLE : allDecimals ? Basic.DECIMAL : Basic.ANY;
    }

    /** Reads a scalar. After reporting one that does not fit, it gives the text, so that checking can go on. */
    static Atom read(Scalar scalar, Basic type, Problems problems) {
        return type == Basic.STRING ? Atom.of(scalar.text()) : read(scalar.located(), type, problems);
    }

    static Atom read(LocatedText scalar, Basic type, Problems problems) {
        String text = scalar.text();
        String fault = "";
        try {
            Object meaning = meaning(text, type);
            if (meaning != null) {
                return new Atom(type, meaning, text);
            }
        } catch (URISyntaxException e) {
            fault = ": " + e.getReason().toLowerCase(Locale.ROOT) + " at character " + (e.getIndex() + 1);
        } catch (PatternSyntaxException e) {
            fault = ": " + Texts.brief(e.getDescription());
        } catch (DateTimeException | ArithmeticException | NumberFormatException e) {
            fault = "";
        }
        problems.error(scalar.at(), Texts.quote(text) + " is not a valid " + type.word() + fault, cure(text, type));
        return Atom.of(text);
    }

    private static @Nullable Object meaning(String text, Basic type) throws URISyntaxException {
        return switch (type) {
            case STRING, ANY -> text;
            case BOOLEAN -> ScalarKind.spelledBy(text) == ScalarKind.BOOLEAN ? Boolean.valueOf(text) : null;
            case INT -> isInteger(text) ? Numbers.integer(text).intValueExact() : null;
            case LONG -> isInteger(text) ? Numbers.integer(text).longValueExact() : null;
            case BIG_INTEGER -> isInteger(text) ? Numbers.integer(text) : null;
            case DOUBLE -> isNumber(text) ? Numbers.exactDouble(text) : null;
            case DECIMAL -> isNumber(text) ? Numbers.decimal(text) : null;
            case DURATION -> duration(text);
            case DATE -> LocalDate.parse(text);
            case INSTANT -> OffsetDateTime.parse(text.replace(' ', 'T')).toInstant();
            case URI -> new URI(text);
            // UUID.fromString alone would pad 1-2-3-4-5 with zeros.
            case UUID ->
                text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}") ? UUID.fromString(text) : null;
            case PATTERN -> Pattern.compile(text).pattern();
        };
    }

    private static boolean isInteger(String text) {
        return text.length() <= Numbers.LONGEST && ScalarKind.spelledBy(text) == ScalarKind.INTEGER;
    }

    private static boolean isNumber(String text) {
        ScalarKind kind = ScalarKind.spelledBy(text);
        return kind == ScalarKind.INTEGER || kind == ScalarKind.DECIMAL;
    }

    private static Duration duration(String text) {
        Matcher amount = Pattern.compile("(-?[0-9]{1,30}(?:\\.[0-9]{1,30})?) ?(ns|us|ms|s|m|h|d)")
                .matcher(text);
        if (!amount.matches()) {
            return Duration.parse(text);
        }
        ChronoUnit unit =
                switch (amount.group(2)) {
                    case "ns" -> ChronoUnit.NANOS;
                    case "us" -> ChronoUnit.MICROS;
                    case "ms" -> ChronoUnit.MILLIS;
                    case "s" -> ChronoUnit.SECONDS;
                    case "m" -> ChronoUnit.MINUTES;
                    case "h" -> ChronoUnit.HOURS;
                    default -> ChronoUnit.DAYS;
                };
        BigInteger[] secondsAndNanos = new BigDecimal(amount.group(1))
                .multiply(BigDecimal.valueOf(unit.getDuration().toNanos()))
                .toBigIntegerExact()
                .divideAndRemainder(BigInteger.valueOf(1_000_000_000));
        return Duration.ofSeconds(secondsAndNanos[0].longValueExact(), secondsAndNanos[1].longValueExact());
    }

    private static String cure(String text, Basic type) {
        if (isNumber(text) && text.length() > Numbers.LONGEST) {
            return "a number has at most " + Texts.number(Numbers.LONGEST) + " digits: put it in quotes, as text";
        }
        boolean numeric = EnumSet.of(Basic.INT, Basic.LONG, Basic.BIG_INTEGER, Basic.DOUBLE, Basic.DECIMAL)
                .contains(type);
        if (numeric && text.matches("[-+]?[0-9][0-9.,' \\u00a0\\u202f]*[0-9]") && !isNumber(text)) {
            return "write a decimal point for a decimal comma, and no separator between thousands, "
                    + "as in 1234.5; or declare it as string";
        }
        return switch (type) {
            case BOOLEAN -> "write true or false";
            case INT, LONG, BIG_INTEGER ->
                isInteger(text)
                        ? "it is out of range: declare it as "
                                + Numbers.integerType(text).word()
                        : "write a whole number, or declare another type";
            case DOUBLE -> isNumber(text) ? "a double would lose digits: declare it as decimal" : "write a number";
            case DECIMAL -> "write a finite number such as 2.50, or put it in quotes as text";
            case DURATION -> "write it like 250ms, 30s, 5m, 3h, 7d or PT1H30M";
            case DATE -> "write a day that exists, like 2024-01-31";
            case INSTANT -> "write it with its offset, like 2024-01-31T12:00:00Z";
            case URI -> "correct it, and write a space as %20";
            case UUID -> "write 32 hexadecimal digits, in groups of 8-4-4-4-12";
            case PATTERN, STRING, ANY -> "correct it; in single quotes a backslash needs no escape";
        };
    }
}
