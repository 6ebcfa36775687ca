package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Result;
import dev.asconst.generator.testing.Project;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** One table of texts, counts, prices and dates, saved as any spreadsheet might save it. */
class SavedTablePropertiesTest extends Scratch {
    private static final List<String> TEXTS =
            List.of("Café", "5 €", "a, b", "x; y", "say \"no\"", "two\nlines", "NA", "Größe");

    private record Line(String id, String label, Integer stock, BigDecimal price, LocalDate since) {}

    private record Saved(
            String separator,
            String charset,
            boolean isGrouped,
            char decimal,
            String dates,
            String empty,
            int header,
            String extension,
            String lineEnd) {
        static Saved any(Random random) {
            String separator = Samples.any(List.of(",", ";", "\t"), random);
            String format = separator.equals("\t") ? "tsv" : "csv";
            return new Saved(
                    separator,
                    Samples.any(List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "ISO-8859-15"), random),
                    random.nextBoolean(),
                    random.nextBoolean() ? ',' : '.',
                    Samples.any(List.of("yyyy-MM-dd", "dd.MM.yyyy", "M/d/yyyy", "d/M/yyyy", "d MMM yyyy"), random),
                    Samples.any(List.of("", "", "n/a", "-"), random),
                    1 + random.nextInt(2),
                    random.nextInt(5) == 0 ? "txt" : format,
                    random.nextBoolean() ? "\n" : "\r\n");
        }

        static Saved plain() {
            return new Saved(",", "UTF-8", false, '.', "yyyy-MM-dd", "", 1, "csv", "\n");
        }

        String options() {
            return ", format: %s, encoding: %s, header: %d, decimal: '%c', dates: '%s', empty: ['%s']"
                    .formatted(separator.equals("\t") ? "tsv" : "csv", charset, header, decimal, dates, empty);
        }

        byte[] bytes(List<Line> lines) {
            StringBuilder text = new StringBuilder(header == 2 ? row("Prices", "", "", "", "") : "");
            text.append(row("id", "label", "stock", "price", "since"));
            DateTimeFormatter day = DateTimeFormatter.ofPattern(dates, Locale.ENGLISH);
            for (Line line : lines) {
                text.append(row(
                        line.id(),
                        line.label(),
                        line.stock() == null ? empty : number("%d", line.stock()),
                        number("%.2f", line.price()),
                        day.format(line.since())));
            }
            return text.toString().getBytes(Charset.forName(charset));
        }

        String number(String format, Object value) {
            return String.format(
                    decimal == ',' ? Locale.GERMANY : Locale.US, isGrouped ? format.replace("%", "%,") : format, value);
        }

        private String row(String... cells) {
            return Stream.of(cells)
                    .map(cell -> cell.contains(separator) || cell.matches("(?s).*[\"\n].*")
                            ? '"' + cell.replace("\"", "\"\"") + '"'
                            : cell)
                    .collect(Collectors.joining(separator, "", lineEnd));
        }
    }

    @Property(tries = 300)
    void withItsOptionsItComesBackExactly(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        List<Line> lines = lines(random);
        Saved saved = Saved.any(random);

        assertThat(project.report(generate(saved, lines, saved.options())))
                .as(saved.toString())
                .isEmpty();
        assertIsAsFromAPlainFile(saved, lines);
    }

    @Property(tries = 200)
    void initGivesEveryValueOrNamesItsGuess(@ForAll("seeds") long seed) throws Exception {
        Random random = new Random(seed);
        List<Line> lines = lines(random);
        Saved saved = Saved.any(random);
        String file = saved.separator().equals("\t") ? "items.tsv" : "items.csv";
        project.file(file, saved.bytes(lines));
        Result result = project.init(file, saved.charset());

        if (!result.succeeded()) {
            assertThat(project.report(result)).as(saved.toString()).contains("decimal");
            assertThat(saved.isGrouped()).as(saved.toString()).isTrue();
            return;
        }
        Object[] members =
                project.compileQuietly(project.generate()).load("constants.A").getEnumConstants();
        assertThat(members).hasSameSizeAs(lines);
        for (int i = 0; i < members.length; i++) {
            Line line = lines.get(i);
            if (!line.label().equals(Observed.call(members[i], "label"))) {
                assertThat(result.summary()).as(saved.toString()).contains("Guessed empty");
            }
            String stock = line.stock() == null ? saved.empty() : saved.number("%d", line.stock());
            assertIsKeptOrNamed(members[i], "stock", line.stock(), stock, result, "decimal: ");
            assertIsKeptOrNamed(
                    members[i], "price", line.price(), saved.number("%.2f", line.price()), result, "decimal: ");
            String since =
                    DateTimeFormatter.ofPattern(saved.dates(), Locale.ENGLISH).format(line.since());
            assertIsKeptOrNamed(members[i], "since", line.since(), since, result, "dates: ");
        }
    }

    /** A value is the original, or the text of its cell; or else the console names the option that decides it. */
    private static void assertIsKeptOrNamed(
            Object member, String field, Object original, String cell, Result init, String option) {
        Object value = Observed.call(member, field);
        value = value instanceof Optional<?> optional ? optional.orElse(null) : value;
        boolean isSameNumber = value instanceof Number
                && original instanceof Number
                && new BigDecimal(value.toString()).compareTo(new BigDecimal(original.toString())) == 0;
        if (!isSameNumber && !Objects.equals(value, original) && !cell.equals(value)) {
            assertThat(init.summary()).as("%s gave %s", cell, value).contains(option);
        }
    }

    /** The first compares with a plain CSV, so this one holds that to the values. */
    @Property(tries = 3)
    void aPlainFileHasTheValues(@ForAll("seeds") long seed) throws Exception {
        List<Line> lines = lines(new Random(seed));

        Object[] members = project.compileQuietly(generate(Saved.plain(), lines, ""))
                .load("constants.Item")
                .getEnumConstants();
        assertThat(Stream.of(members)
                        .map(member -> Stream.of("key", "label", "stock", "price", "since")
                                .map(field -> Observed.call(member, field))
                                .toList())
                        .toList())
                .isEqualTo(lines.stream()
                        .map(line -> List.of(
                                line.id(), line.label(), Optional.ofNullable(line.stock()), line.price(), line.since()))
                        .toList());
    }

    private void assertIsAsFromAPlainFile(Saved saved, List<Line> lines) {
        String read = Project.read(project.out().resolve("constants/Item.java"));
        assertThat(generate(Saved.plain(), lines, "").problems()).isEmpty();
        assertThat(read.replace("items." + saved.extension(), "items.csv"))
                .as(saved.toString())
                .isEqualTo(Project.read(project.out().resolve("constants/Item.java")));
    }

    private static List<Line> lines(Random random) {
        return IntStream.range(0, 2 + random.nextInt(4))
                .mapToObj(n -> new Line(
                        "item" + n,
                        n == 0 ? "Thé €" : Samples.any(TEXTS, random),
                        n == 1 ? null : stock(random),
                        BigDecimal.valueOf(random.nextInt(random.nextBoolean() ? 9_999 : 300_000_000), 2),
                        LocalDate.ofEpochDay(random.nextInt(20_000))))
                .toList();
    }

    private static Integer stock(Random random) {
        return random.nextInt(random.nextBoolean() ? 999 : 3_000_000);
    }

    /** The file lies outside the definitions, where the one of the last call would be left over. */
    private Result generate(Saved saved, List<Line> lines, String options) {
        Project.write(root.resolve("items." + saved.extension()), saved.bytes(lines));
        project.file(
                "item.yaml",
                "$from: {file: ../items." + saved.extension() + options
                        + "}\n$key: id\n$types: {price: decimal, since: date}");
        return project.generate();
    }
}
