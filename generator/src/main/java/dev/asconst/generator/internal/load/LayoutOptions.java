package dev.asconst.generator.internal.load;

import dev.asconst.generator.internal.load.directives.FromEntry;
import dev.asconst.generator.internal.load.directives.FromOption;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.Format;
import dev.asconst.generator.internal.read.csv.TableLayout;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks the options of a {@code $from} entry that say where a table's header is, and what its columns are called. */
final class LayoutOptions {
    private final FromEntry layer;
    private final Problems problems;

    private LayoutOptions(FromEntry layer, Problems problems) {
        this.layer = layer;
        this.problems = problems;
    }

    static TableLayout of(FromEntry layer, Format format, Problems problems) {
        boolean fillsRows = layer.texts(FromOption.EMPTY).stream()
                .anyMatch(mark -> mark.text().isEmpty());
        if (format.isTable()) {
            LayoutOptions options = new LayoutOptions(layer, problems);
            return new TableLayout(options.header(), options.columns(), fillsRows);
        }
        for (FromOption option : List.of(FromOption.HEADER, FromOption.COLUMNS)) {
            if (layer.options().containsKey(option)) {
                ResolvedFromEntry.refuse(
                        option,
                        Objects.requireNonNullElse(layer.text(option), layer.file()),
                        "a CSV or TSV file",
                        format,
                        problems);
            }
        }
        return TableLayout.USUAL;
    }

    private TableLayout.@Nullable Header header() {
        LocatedText line = layer.text(FromOption.HEADER);
        if (line == null) {
            return null;
        }
        if (line.text().matches("[1-9][0-9]{0,8}")) {
            return new TableLayout.Header(Integer.parseInt(line.text()), line.at());
        }
        if (!line.text().equalsIgnoreCase("none")) {
            problems.error(
                    line.at(),
                    "header takes the number of a line, from 1, or none, and this is " + Texts.quote(line.text()),
                    "write it like header: 2; or for a file with no header, like header: none, columns: [id, price]");
        } else if (!layer.options().containsKey(FromOption.COLUMNS)) {
            problems.error(
                    line.at(),
                    "with no header, nothing names the columns",
                    "name each of them, in order, like columns: [id, price]; a ~ leaves one out");
        }
        return new TableLayout.Header(TableLayout.Header.NONE, line.at());
    }

    private TableLayout.@Nullable Columns columns() {
        if (!layer.options().containsKey(FromOption.COLUMNS)) {
            return null;
        }
        List<LocatedText> names = layer.texts(FromOption.COLUMNS);
        Map<String, LocatedText> kept = new HashMap<>();
        for (LocatedText name : names) {
            if (name.text().isEmpty()) {
                problems.error(name.at(), "this column's name is empty", "name it, or write ~ to leave it out");
            } else if (!name.text().equals(TableLayout.LEFT_OUT)) {
                LocatedText earlier = kept.putIfAbsent(name.text(), name);
                if (earlier != null) {
                    problems.clash(
                            name.at(),
                            "columns has the name " + Texts.quote(name.text()) + " twice",
                            earlier.at(),
                            "give one of them another name, or write ~ to leave it out");
                }
            }
        }
        if (kept.isEmpty()) {
            problems.error(
                    (names.isEmpty() ? layer.file() : names.get(0)).at(),
                    "columns names no column",
                    "name each of them, in order, like " + FromOption.COLUMNS.example());
            return null;
        }
        return new TableLayout.Columns(names);
    }
}
