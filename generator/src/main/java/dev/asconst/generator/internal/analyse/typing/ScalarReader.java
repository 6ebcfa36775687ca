package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.load.LoadedDefinition;
import dev.asconst.generator.internal.load.transform.FieldReader;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DatePattern;
import dev.asconst.generator.internal.tree.DecimalMark;
import dev.asconst.generator.internal.tree.EmptyMarks;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Reads the scalars of one definition, and gives an example for each that does not fit its type. */
final class ScalarReader {
    /** A year of two digits from here on is as likely in the last century. */
    private static final int DOUBTFUL_YEAR = 2050;

    private final LoadedDefinition definition;

    private final Set<Node> respelt;
    private final Problems problems;

    /** Each number that loses a last zero or a plus sign is added to {@code respelt}. */
    ScalarReader(LoadedDefinition definition, Set<Node> respelt, Problems problems) {
        this.definition = definition;

        this.respelt = respelt;
        this.problems = problems;
    }

    /**
     * Reads a scalar as a type. After reporting one that does not fit, it returns the text, so that checking goes on.
     */
    Atom read(Scalar scalar, ScalarType type) {
        Atom atom = type == ScalarType.STRING ? Atom.of(scalar.text()) : Scalars.read(scalar, type);
        if (atom == null) {
            problems.error(
                    scalar.at(),
                    Texts.quote(scalar.text()) + " is not a valid " + type.word() + fault(scalar.text(), type),
                    fix(scalar, type));
            return Atom.of(scalar.text());
        }
        boolean isTypedElsewhere = definition.data().isOverride(scalar) || scalar.style() == Node.ScalarStyle.EXPANDED;
        if (isTypedElsewhere && type.isNumeric() && isRespelt(scalar, type)) {
            respelt.add(scalar);
        }
        DatePattern dates = scalar.cellFormat().dates();
        if (dates != null && atom.meaning() instanceof LocalDate day) {
            checkCentury(scalar, dates, day);
        }
        return atom;
    }

    private static boolean isRespelt(Scalar number, ScalarType type) {
        return (type == ScalarType.DOUBLE && Scalars.hasLastZero(number))
                || (number.trimmed().startsWith("+") && !Numbers.isSpecial(number.text()));
    }

    private void checkCentury(Scalar scalar, DatePattern dates, LocalDate day) {
        String fix = "give this row its date in the definition, like 1974-01-31";
        if (dates.readsShortYear(scalar.text(), day)) {
            fix = "if every year has two digits, write yy for the year in dates, which counts from 2000; else " + fix;
        } else if (day.getYear() < DOUBTFUL_YEAR || !dates.lacksCentury()) {
            return;
        }
        problems.error(scalar.at(), Texts.quote(scalar.text()) + " has no century, and would be " + day, fix);
    }

    private static String fault(String text, ScalarType type) {
        try {
            if (type == ScalarType.URI) {
                new URI(text);
            } else if (type == ScalarType.PATTERN) {
                Pattern.compile(text);
            }
            return "";
        } catch (URISyntaxException e) {
            return ": " + e.getReason().toLowerCase(Locale.ROOT) + " at character " + (e.getIndex() + 1);
        } catch (PatternSyntaxException e) {
            return ": " + Texts.brief(e.getDescription());
        }
    }

    private String fix(Scalar scalar, ScalarType type) {
        if (scalar.isBlank()) {
            return "give it a value, or put a ? after its type in $types";
        }
        String fix = "write " + example(type);
        if (definition.data().isOverride(scalar)) {
            return fix + ". An override has the type of the definition's value, which $types can change";
        }
        if (scalar.typedAs() != scalar && Scalars.ownType(scalar) == type) {
            return fix + ". This is the placeholder's value, and its type is that of the default, "
                    + Texts.brief(scalar.typedAs().text()) + ", unless $types has another";
        }
        if (!definition.isFromData(scalar)) {
            return fix + "; or declare another type";
        }
        if (EmptyMarks.looksLikeOne(scalar.text())) {
            return scalar.cellFormat().alsoEmpty(List.of(scalar.text()));
        }
        DecimalMark mark = scalar.cellFormat().decimal();
        boolean mayHaveGroups = mark == DecimalMark.DOUBTFUL
                && scalar.text().contains(".")
                && DecimalMark.COMMA.reads(scalar.trimmed());
        if (type.isNumeric() && (mayHaveGroups || (!mark.isStated() && FieldReader.needsDecimalMark(scalar)))) {
            return DecimalMark.fix();
        }
        String pattern =
                "give the file's own pattern: " + Texts.option("dates", "PATTERN") + ", such as dd.MM.yyyy; or ";
        return (type == ScalarType.DATE ? pattern : "") + "give it its value in the definition, as " + example(type)
                + "; or declare another type";
    }

    private static String example(ScalarType type) {
        return switch (type) {
            case BOOLEAN -> "true or false";
            case INT -> "a whole number of up to 32 bits, like 80";
            case LONG -> "a whole number of up to 64 bits, like 80";
            case BIG_INTEGER -> "a whole number of up to " + Texts.number(Numbers.LONGEST) + " digits";
            case DOUBLE -> "a number of which a double loses no digit, like 1234.5";
            case DECIMAL -> "a finite number of up to " + Texts.number(Numbers.LONGEST) + " digits, like 2.50";
            case DURATION -> "a whole number of nanoseconds with units, like 250ms, 30s, 1h30m, 7d or PT1H30M";
            case SIZE -> "a whole number of bytes, like 512B, 10MB or 1.5GiB, where a KB is 1,024";
            case TIME -> "a time of day from 00:00 to 23:59:59, like 02:30";
            case PERIOD -> "days or longer, like 30d, 2w, 1y6m or P1Y6M";
            case ZONE -> "a zone like Europe/Oslo, UTC or +02:00";
            case LOCALE -> "an ISO language, and perhaps a region, like nb, en_GB or pt-BR";
            case CURRENCY -> "an ISO 4217 code, like EUR";
            case CHARSET -> "a name like UTF-8 or windows-1252";
            case DATE -> "a day that exists, with no time but midnight, like 2024-01-31";
            case INSTANT -> "a time with its offset, like 2024-01-31T12:00:00Z";
            case URI -> "an address like https://example.org/a%20b";
            case UUID -> "32 hexadecimal digits, in groups of 8-4-4-4-12";
            case PATTERN, STRING, ANY -> "a pattern in single quotes, where a backslash needs no escape, like '\\d+'";
        };
    }
}
