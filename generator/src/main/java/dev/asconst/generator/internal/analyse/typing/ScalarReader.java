package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.define.LoadedDefinition;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.node.DatePattern;
import dev.asconst.generator.internal.node.DecimalMark;
import dev.asconst.generator.internal.node.EmptyMarks;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Notation;
import dev.asconst.generator.internal.node.Units;
import dev.asconst.generator.internal.problems.Doubt;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Reads the scalars of one definition, and says of each that does not fit its type how to mend it. */
final class ScalarReader {
    /** A year of two digits from here on is as likely in the last century. */
    private static final int DOUBTFUL_YEAR = 2050;

    private final LoadedDefinition definition;
    private final Problems problems;

    private final boolean readsOverrides;

    ScalarReader(LoadedDefinition definition, boolean readsOverrides, Problems problems) {
        this.readsOverrides = readsOverrides;
        this.definition = definition;
        this.problems = problems;
    }

    /** After reporting one that does not fit, it gives the text, so that checking can go on. */
    Atom read(Scalar scalar, Basic type) {
        Atom atom = type == Basic.STRING ? Atom.of(scalar.text()) : Scalars.read(scalar, type);
        if (atom == null) {
            String option = definition.isFromData(scalar) && !readsOverrides ? option(scalar, type) : null;
            problems.error(
                    scalar.at(),
                    Texts.quote(scalar.text()) + " is not a valid " + type.word() + fault(scalar.text(), type),
                    option == null ? cure(scalar, type) + whyInferred(scalar, type) : option);
            return Atom.of(scalar.text());
        }
        DatePattern dates = scalar.notation().dates();
        if (dates != null && atom.meaning() instanceof LocalDate day) {
            doubtCentury(scalar, dates, day);
        }
        return atom;
    }

    private void doubtCentury(Scalar scalar, DatePattern dates, LocalDate day) {
        String cure = "save the file with years of four digits, or give this row its date in the definition";
        if (dates.readsShortYear(scalar.text(), day)) {
            cure = "if every year has two digits, write yy for the year in dates, which counts from 2000; else " + cure;
        } else if (day.getYear() < DOUBTFUL_YEAR || !dates.lacksCentury()) {
            return;
        }
        problems.doubt(new Doubt(
                Doubt.Kind.CENTURY,
                scalar.at(),
                Texts.quote(scalar.text()) + " has no century, and is read as " + day,
                cure));
    }

    /** In a configuration, a value that does not fit may have a type that nobody has declared. */
    private String whyInferred(Scalar scalar, Basic type) {
        if (readsOverrides) {
            return ". An override has the type of the definition's value, which $types can change";
        }
        if (Scalars.ownType(scalar) != type) {
            return "";
        }
        if (scalar.typedAs() != scalar) {
            return ". This is the placeholder's value, and its type is that of the default, "
                    + Texts.brief(scalar.typedAs().text()) + ", unless $types has another";
        }
        return type == Basic.SIZE || type == Basic.DURATION ? "; " + NumberDoubts.keepAsText(scalar) : "";
    }

    private static String fault(String text, Basic type) {
        try {
            if (type == Basic.URI) {
                new URI(text);
            } else if (type == Basic.PATTERN) {
                Pattern.compile(text);
            }
            return "";
        } catch (URISyntaxException e) {
            return ": " + e.getReason().toLowerCase(Locale.ROOT) + " at character " + (e.getIndex() + 1);
        } catch (PatternSyntaxException e) {
            return ": " + Texts.brief(e.getDescription());
        }
    }

    /** The option of $from that would make it fit, or null. */
    private static @Nullable String option(Scalar scalar, Basic type) {
        if (EmptyMarks.looksLikeOne(scalar.text())) {
            return scalar.notation().alsoEmpty(List.of(scalar.text()));
        }
        if (type == Basic.DATE) {
            List<DatePattern> likely = DatePattern.likely(scalar.text());
            if (likely.isEmpty()) {
                return null;
            }
            String first = Texts.option("dates", likely.get(0).toString()) + ", which reads "
                    + likely.get(0).read(scalar.text());
            if (likely.size() == 1) {
                return first;
            }
            return first + "; or dates: " + likely.get(1) + ", which reads "
                    + likely.get(1).read(scalar.text());
        }
        if (!Scalars.isNumeric(type) || scalar.spelling() != Node.Spelling.CELL) {
            return null;
        }
        List<DecimalMark> marks = new ArrayList<>(List.of(DecimalMark.POINT, DecimalMark.COMMA));
        if (scalar.notation().decimal() == DecimalMark.DOUBTFUL) {
            Collections.reverse(marks);
        }
        marks.removeIf(mark -> Scalars.read(
                        Scalar.ofCell(
                                scalar.file(),
                                0,
                                scalar.text(),
                                new Notation(
                                        mark, null, List.of(), scalar.notation().isTable())),
                        type)
                == null);
        if (!marks.isEmpty() && scalar.notation().decimal().isStated()) {
            return "it does not have the decimal mark that $from states: correct the cell, or give this row"
                    + " its value in the definition; if every number is written like this one, "
                    + marks.get(0).option();
        }
        return marks.isEmpty()
                ? null
                : marks.get(0).option() + ", which reads "
                        + Texts.brief(marks.get(0).plain(scalar.text()));
    }

    private String cure(Scalar scalar, Basic type) {
        String text = scalar.number();
        if (scalar.isBlank()) {
            return "give it a value, or put a ? after its type in $types";
        }
        if (Scalars.isNumber(text) && text.length() > Numbers.LONGEST) {
            return "a number has at most " + Texts.number(Numbers.LONGEST) + " digits: put it in quotes, as text";
        }
        if (Scalars.isNumeric(type)
                && text.matches("[-+]?[0-9][0-9.,' \\u00a0\\u202f]*[0-9]")
                && !Scalars.isNumber(text)) {
            return !readsOverrides
                            && DecimalMark.COMMA.reads(text)
                            && scalar.spelling() == Node.Spelling.CELL
                            && type.script() == Basic.Script.INTEGER
                    ? "declare it as decimal, and " + DecimalMark.COMMA.option()
                    : "write a decimal point for a decimal comma, and no separator between thousands, "
                            + "as in 1234.5; or declare it as string";
        }
        return switch (type) {
            case BOOLEAN -> "write true or false";
            case INT, LONG, BIG_INTEGER ->
                Scalars.isInteger(text)
                        ? "it is out of range: declare it as "
                                + Numbers.integerType(text).word()
                        : "write a whole number, or declare another type";
            case DOUBLE ->
                Scalars.isNumber(text) ? "a double would lose digits: declare it as decimal" : "write a number";
            case DECIMAL -> "write a finite number such as 2.50, or put it in quotes as text";
            case DURATION -> durationCure(text);
            case SIZE -> sizeCure(text);
            case TIME -> "write a time of day from 00:00 to 23:59:59, like 02:30";
            case PERIOD -> "write it like 30d, 2w, 1y6m or P1Y6M; for hours or less, declare it as duration";
            case ZONE -> nearest(text, ZoneId.getAvailableZoneIds(), "write it like Europe/Oslo, UTC or +02:00");
            case LOCALE -> "write an ISO language, and perhaps a region, like nb, en_GB or pt-BR";
            case CURRENCY -> nearest(text, currencyCodes(), "write an ISO 4217 code, like EUR");
            case CHARSET -> nearest(text, Charset.availableCharsets().keySet(), "write it like UTF-8 or windows-1252");
            case DATE -> dateCure(scalar);
            case INSTANT -> "write it with its offset, like 2024-01-31T12:00:00Z";
            case URI -> "correct it, and write a space as %20";
            case UUID -> "write 32 hexadecimal digits, in groups of 8-4-4-4-12";
            case PATTERN, STRING, ANY -> "correct it; in single quotes a backslash needs no escape";
        };
    }

    private static String durationCure(String text) {
        BigDecimal nanoseconds = Units.nanoseconds(text);
        if (nanoseconds == null) {
            return "write it like 250ms, 30s, 5m, 1h30m, 7d or PT1H30M";
        }
        return isWhole(nanoseconds)
                ? "it is too long for a Duration: write a shorter one"
                : "write a whole number of nanoseconds";
    }

    private static String sizeCure(String text) {
        BigDecimal bytes = Units.bytes(text);
        if (bytes == null) {
            return "write it like 512B, 64KB, 10MB or 1.5GiB";
        }
        if (!isWhole(bytes)) {
            return "it is " + bytes.stripTrailingZeros().toPlainString()
                    + " bytes, since units count in 1,024s: write a whole number of bytes, like " + bytes.toBigInteger()
                    + "B";
        }
        return "it has more bytes than a long can hold: write a smaller size";
    }

    private static boolean isWhole(BigDecimal number) {
        return number.stripTrailingZeros().scale() <= 0;
    }

    private static List<String> currencyCodes() {
        return Currency.getAvailableCurrencies().stream()
                .map(Currency::getCurrencyCode)
                .toList();
    }

    private static String nearest(String text, Collection<String> choices, String otherwise) {
        String nearest = Suggestions.nearest(text, new TreeSet<>(choices));
        // Among short codes, a near one is another thing: EST is not EET.
        boolean isLikely = nearest != null && (text.length() > 4 || nearest.equalsIgnoreCase(text));
        return !isLikely ? otherwise : "did you mean " + nearest + "? Else " + otherwise;
    }

    private String dateCure(Scalar scalar) {
        if (scalar.spelling() == Node.Spelling.CELL && scalar.text().matches("[1-7][0-9]{4}")) {
            return "this looks like a spreadsheet's count of days: format the column as dates, and save the file again";
        }
        DatePattern dates = scalar.notation().dates();
        if (dates != null) {
            return "write a day that exists, in the pattern " + dates
                    + " (a time of day, if any, must be midnight); or change dates in $from";
        }
        return "write a day that exists, like 2024-01-31"
                + (definition.isFromData(scalar) && !readsOverrides
                        ? "; or for another way to write dates, " + Texts.option("dates", "dd.MM.yyyy")
                        : "");
    }
}
