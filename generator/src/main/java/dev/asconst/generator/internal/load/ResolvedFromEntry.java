package dev.asconst.generator.internal.load;

import dev.asconst.generator.internal.load.directives.FromEntry;
import dev.asconst.generator.internal.load.directives.FromOption;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.CellOptions;
import dev.asconst.generator.internal.read.Decoder;
import dev.asconst.generator.internal.read.Format;
import dev.asconst.generator.internal.read.ReadOptions;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DatePattern;
import dev.asconst.generator.internal.tree.DecimalMark;
import java.nio.charset.Charset;
import java.util.LinkedHashSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An entry of {@code $from} with its placeholders replaced, and its options checked. */
record ResolvedFromEntry(FromEntry layer, ReadOptions reading, CellOptions cells, boolean isValid) {

    static ResolvedFromEntry of(FromEntry layer, Problems problems) {
        int errors = problems.errorCount();
        Format format = format(layer, problems);

        ReadOptions reading =
                new ReadOptions(format, encoding(layer, problems), LayoutOptions.of(layer, format, problems), true);
        CellOptions cells = new CellOptions(
                decimal(layer, format, problems),
                dates(layer, problems),
                new LinkedHashSet<>(layer.texts(FromOption.EMPTY).stream()
                        .map(LocatedText::text)
                        .toList()));
        return new ResolvedFromEntry(layer, reading, cells, layer.isValid() && problems.errorCount() == errors);
    }

    /** Whether it is YAML only for want of a name that says what it is. */
    boolean isYamlByDefault() {
        return layer.text(FromOption.FORMAT) == null
                && !Format.isNamedBy(layer.file().text());
    }

    private static Format format(FromEntry layer, Problems problems) {
        LocatedText word = layer.text(FromOption.FORMAT);
        if (word != null) {
            for (Format format : Format.values()) {
                if (format.word().equalsIgnoreCase(word.text())) {
                    return format;
                }
            }
            problems.unknown(
                    word.at(),
                    "unknown format " + Texts.quote(word.text()),
                    word.text(),
                    Stream.of(Format.values()).map(Format::word).toList());
            return Format.CSV; // Every option applies to CSV, so this stand-in causes no further error.
        }
        return Format.of(layer.file().text());
    }

    private static @Nullable Charset encoding(FromEntry layer, Problems problems) {
        LocatedText name = layer.text(FromOption.ENCODING);
        if (name == null) {
            return null;
        }
        try {
            return Charset.forName(name.text());
        } catch (IllegalArgumentException e) {
            problems.error(
                    name.at(),
                    "Java has no encoding " + Texts.quote(name.text()),
                    "name one such as " + Decoder.USUAL_ENCODINGS);
            return null;
        }
    }

    private static @Nullable DecimalMark decimal(FromEntry layer, Format format, Problems problems) {
        LocatedText mark = layer.text(FromOption.DECIMAL);
        if (mark == null) {
            return null;
        }
        if (!format.isTable() && format != Format.PROPERTIES) {
            refuse(FromOption.DECIMAL, mark, "a CSV, TSV or properties file", format, problems);
        } else if (mark.text().equals(",") || mark.text().equals(".")) {
            return mark.text().equals(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        } else {
            problems.error(
                    mark.at(),
                    "decimal takes a comma or a point, and this is " + Texts.quote(mark.text()),
                    "write decimal: ',' or decimal: '.'");
        }
        return null;
    }

    private static @Nullable DatePattern dates(FromEntry layer, Problems problems) {
        LocatedText text = layer.text(FromOption.DATES);
        DatePattern pattern = text == null ? null : DatePattern.of(text.text());
        if (text != null && pattern == null) {
            problems.error(
                    text.at(),
                    Texts.quote(text.text()) + " is not a date pattern with a day, a month and a year",
                    "write it like dates: dd.MM.yyyy, where d is the day, M the month and y the year; "
                            + "letter case matters, and other letters go in single quotes");
        }
        if (text != null && pattern != null) {
            checkPitfalls(pattern, text.at(), problems);
        }
        return pattern;
    }

    private static void checkPitfalls(DatePattern pattern, Location at, Problems problems) {
        if (pattern.hasHalfDays()) {
            problems.error(
                    at,
                    "this pattern has the hours of half a day, and no a for AM or PM, "
                            + "so noon would be taken for midnight",
                    "write dates: " + pattern.withWholeDays() + ", where HH counts from 0 to 23");
        }
        if (pattern.hasWeeks()) {
            problems.error(
                    at,
                    "this pattern counts weeks as the United States do, from Sunday and from 1 January, "
                            + "and not as ISO 8601 does",
                    "remove dates and the type date, which keeps each week as text; or save the file with days, "
                            + "such as 2024-01-31");
        }
    }

    static void refuse(FromOption option, LocatedText value, String home, Format format, Problems problems) {
        problems.error(
                value.at(),
                option + " is for " + home + ", and this file is read as " + format.word(),
                "remove it; or if the file is a table, add format: csv or format: tsv");
    }
}
