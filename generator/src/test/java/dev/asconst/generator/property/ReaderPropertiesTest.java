package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import dev.asconst.generator.internal.load.transform.PlaceholderText;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.FileCache;
import dev.asconst.generator.internal.read.Format;
import dev.asconst.generator.internal.read.ReadOptions;
import dev.asconst.generator.internal.read.csv.TableLayout;
import dev.asconst.generator.internal.tree.DataFile;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** The small parsers, on arbitrary text. */
class ReaderPropertiesTest extends Scratch {
    @Provide
    Arbitrary<String> templates() {
        return joined("$", "{", "}", "${", "$${", ":", "a", "b.c", " ");
    }

    @Provide
    Arbitrary<String> properties() {
        return joined(
                "a", "b", "é", "1", "=", ":", " ", "\t", "\f", "\n", "\n", "\r\n", "\r", "\\", "\\\n", "#", "!",
                "\\u00e9", "\\u12", "\\n");
    }

    @Provide
    Arbitrary<String> sheets() {
        return joined("a", "b", "1", ",", ",", ";", "\t", " ", "\n", "\n", "\"", "\"\"", "\"x\"", "\f", "sep=;\n");
    }

    private static Arbitrary<String> joined(String... tokens) {
        return Arbitraries.of(tokens).list().ofMaxSize(16).map(parts -> String.join("", parts));
    }

    @Property(tries = 5000)
    void aTemplateLosesNothingOfItsText(@ForAll("templates") String text) {
        String again;
        try {
            again = written(PlaceholderText.parse(text));
        } catch (PlaceholderText.Malformed e) {
            assertThat(text.replace("$${", "")).contains("${");
            return;
        }
        assertThat(again).isEqualTo(text);
    }

    private static String written(PlaceholderText template) {
        StringBuilder text = new StringBuilder();
        for (PlaceholderText.Piece piece : template.pieces()) {
            if (piece instanceof PlaceholderText.Placeholder placeholder) {
                String fallback = placeholder.fallback() == null ? "" : ":" + written(placeholder.fallback());
                text.append("${" + written(placeholder.name()) + fallback + "}");
            } else {
                text.append(((PlaceholderText.Text) piece).text().replace("${", "$${"));
            }
        }
        return text.toString();
    }

    @Property(tries = 3000)
    void propertiesAreReadAsTheJdkReadsThem(@ForAll("properties") String text) throws IOException {
        Problems problems = new Problems();
        DataFile file = read("a.properties", text.getBytes(StandardCharsets.UTF_8), problems);

        Properties expected = new Properties();
        try {
            // After a last line that is only a backslash, the JDK would make up an empty key.
            expected.load(new StringReader(text + "\n\n\n"));
        } catch (IllegalArgumentException e) {
            assertThat(problems.list()).anyMatch(problem -> problem.isError() && problem.line() > 0);
            return;
        }
        Map<Object, Object> actual = new HashMap<>();
        file.documents().forEach(mapping -> ((Mapping) mapping)
                .entries()
                .forEach(entry -> actual.put(entry.name(), ((Scalar) entry.value()).text())));
        assertThat(actual).isEqualTo(new HashMap<>(expected));
    }

    @Property(tries = 3000)
    void eachCellIsWhereItsPlaceSays(@ForAll("sheets") String text) {
        Problems problems = new Problems();
        DataFile file = read("a.csv", text.getBytes(StandardCharsets.UTF_8), problems);

        assertThat(problems.errorCount() > 0).isEqualTo(file == null);
        if (file == null) {
            return;
        }
        for (Node table : file.documents()) {
            ((Sequence) table)
                    .items().stream()
                            .flatMap(row -> ((Mapping) row).entries().stream())
                            .map(field -> (Scalar) field.value())
                            .filter(cell -> !cell.isNull())
                            .forEach(cell -> assertThat(text.substring(cell.offset()))
                                    .satisfiesAnyOf(
                                            rest -> assertThat(rest).startsWith(cell.text()), rest -> assertThat(rest)
                                                    .startsWith(
                                                            '"' + cell.text().replace("\"", "\"\"") + '"')));
        }
    }

    @Provide
    Arbitrary<String> rows() {
        return joined("a", "é", "1", ",", ",", ";", "\t", " ", "\n", "\"", "\"\"", "\"x\"", "\"y,\n\"");
    }

    @Property(tries = 2000)
    void cellsAreReadAsFastCsvReadsThem(@ForAll("rows") String rows) {
        String text =
                IntStream.range(0, 17).mapToObj(n -> "c" + n).collect(Collectors.joining(",", "", "\n")) + rows + "\n";
        DataFile file = read("a.csv", ("sep=,\n" + text).getBytes(StandardCharsets.UTF_8), new Problems());
        Statistics.collect(file != null);
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 30));
        if (file != null) {
            List<List<String>> expected =
                    CsvReader.builder()
                            .allowMissingFields(true)
                            .trimWhitespacesAroundQuotes(true)
                            .ofCsvRecord(text)
                            .stream()
                            .skip(1)
                            .map(row -> trimmed(row.getFields().stream()))
                            .filter(row -> !row.isEmpty())
                            .toList();
            assertThat(((Sequence) file.documents().get(0))
                            .items().stream()
                                    .map(row -> trimmed(((Mapping) row)
                                            .entries().stream().map(cell -> ((Scalar) cell.value()).text())))
                                    .filter(row -> !row.isEmpty()))
                    .containsExactlyElementsOf(expected);
        }
    }

    /** FastCSV keeps the spaces around a cell with no quotes, and does not fill a short row. */
    private static List<String> trimmed(Stream<String> cells) {
        List<String> row = new ArrayList<>(cells.map(String::trim).toList());
        while (!row.isEmpty() && row.get(row.size() - 1).isEmpty()) {
            row.remove(row.size() - 1);
        }
        return row;
    }

    @Property(tries = 500)
    void aTableThatIsWrittenOutIsReadBack(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        String separator = Samples.any(List.of(",", ";", "\t"), random);
        List<String> cells = List.of("a", "1,5", "x;y", "two\nlines", "a\ttab", "say \"no\"", " padded ", "é", "NA");
        List<List<String>> rows = Stream.generate(() -> Stream.generate(() -> Samples.any(cells, random))
                        .limit(3)
                        .toList())
                .limit(1 + random.nextInt(4))
                .toList();
        String text = Stream.concat(Stream.of(List.of("id", "label", "note")), rows.stream())
                .map(row -> row.stream()
                        .map(cell -> cell.contains(separator)
                                        || cell.matches("(?s)( .*|.*[\"\n].*)")
                                        || random.nextInt(4) == 0
                                ? '"' + cell.replace("\"", "\"\"") + '"'
                                : cell)
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining(random.nextBoolean() ? "\n" : "\r\n"));
        Problems problems = new Problems();

        DataFile file = read("a.csv", text.getBytes(StandardCharsets.UTF_8), problems);

        assertThat(problems.list()).as(text).isEmpty();
        assertThat(((Sequence) file.documents().get(0)).items().stream().map(row -> ((Mapping) row)
                        .entries().stream()
                                .map(field -> ((Scalar) field.value()).text())
                                .toList()))
                .isEqualTo(rows);
    }

    private DataFile read(String name, byte[] bytes, Problems problems) {
        project.file(name, bytes);
        return new FileCache(problems)
                .get(project.in().resolve(name), new ReadOptions(Format.of(name), null, TableLayout.USUAL, true));
    }
}
