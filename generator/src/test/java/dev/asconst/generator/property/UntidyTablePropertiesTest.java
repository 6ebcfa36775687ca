package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Result;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** A table with titles, remarks, marks, padding and either decimal mark is refused, or gives the clean one's code. */
class UntidyTablePropertiesTest extends Scratch {
    private record Line(String id, String label, Integer stock, BigDecimal price, Boolean isSold) {}

    private record Habits(
            String separator,
            boolean hasDecimalComma,
            boolean isGrouped,
            String mark,
            String padding,
            boolean isInCapitals,
            List<String> titles,
            List<String> remarks) {
        static final Habits CLEAN = new Habits(",", false, false, "", "", false, List.of(), List.of());

        static Habits any(Random random) {
            String separator = Samples.any(List.of(",", ";", "\t"), random);
            String pad = separator.repeat(4);
            return new Habits(
                    separator,
                    random.nextBoolean(),
                    random.nextInt(3) == 0,
                    Samples.any(List.of("", "n/a", "NA", "-", "NULL", "?", "#N/A"), random),
                    Samples.any(List.of("", "", " ", "\u00a0"), random),
                    random.nextBoolean(),
                    Samples.any(
                            List.of(
                                    List.of(),
                                    List.of("Prices"),
                                    List.of("Prices" + pad, ""),
                                    List.of("# Prices", "#")),
                            random),
                    Samples.any(List.of(List.of(), List.of("# Seasonal", "#more", "# Padded" + pad, pad, "")), random));
        }

        String text(List<Line> lines, Random random) {
            String header = String.join(separator, "id", "label", "stock", "price", "sold");
            header = isInCapitals ? header.toUpperCase(Locale.ROOT) : header;
            List<String> text = new ArrayList<>(titles);
            text.add(header);
            for (Line line : lines) {
                text.add(Stream.of(
                                line.id(),
                                line.label(),
                                line.stock() == null ? mark : number("%d", line.stock()),
                                number("%.2f", line.price()),
                                line.isSold() == null ? mark : padding + line.isSold())
                        .map(cell -> cell.contains(separator) || cell.contains(" ") ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(separator)));
                if (!remarks.isEmpty()) {
                    text.add(random.nextInt(4) == 0 ? header : Samples.any(remarks, random));
                }
            }
            return String.join("\n", text);
        }

        private String number(String format, Object value) {
            Locale locale = hasDecimalComma ? Locale.GERMANY : Locale.US;
            return String.format(locale, isGrouped ? format.replace("%", "%,") : format, value) + padding;
        }
    }

    @Property(tries = 800)
    void theRunIsRefusedOrEveryValueIsTheOriginal(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        List<Line> lines = lines(random);
        Habits habits = Habits.any(random);
        String types = random.nextBoolean() ? "\n$types: {price: decimal}" : "";
        String text = habits.text(lines, random);
        Result result = generate(text, types);
        Statistics.collect(result.succeeded());
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 35));
        if (!result.succeeded()) {
            assertThat(result.problems()).as(text).allMatch(problem -> problem.cure()
                    .matches(".*(decimal|empty): .*"));
            return;
        }
        String code = withoutComments();
        assertThat(result.problems()).isEmpty();
        assertThat(generate(Habits.CLEAN.text(lines, random), types).problems()).isEmpty();
        assertThat(code).as(text).isEqualTo(withoutComments());
    }

    @Property(tries = 3)
    void theCleanTableHasTheValues(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        List<Line> lines = lines(random);
        Object[] members = project.compileQuietly(
                        generate(Habits.CLEAN.text(lines, random), "\n$types: {price: decimal}"))
                .load("constants.Item")
                .getEnumConstants();
        assertThat(Stream.of(members).map(member -> Stream.of("key", "label", "stock", "price", "sold")
                        .map(field -> Observed.call(member, field))
                        .toList()))
                .containsExactlyElementsOf(lines.stream()
                        .map(line -> List.<Object>of(
                                line.id(),
                                line.label(),
                                Optional.ofNullable(line.stock()),
                                line.price(),
                                Optional.ofNullable(line.isSold())))
                        .toList());
    }

    /** The first is small: between commas, a field of nothing but numbers like 1.125 is read as fractions. */
    private static Integer stock(int row, Random random) {
        return random.nextInt(row == 0 || random.nextBoolean() ? 999 : 3_000_000);
    }

    private static List<Line> lines(Random random) {
        return IntStream.range(0, 3 + random.nextInt(4))
                .mapToObj(n -> new Line(
                        "item" + n,
                        n == 0 ? "Tea" : Samples.any(List.of("NA", "-", "a, b", "x; y", "#1", "1,5", "null"), random),
                        n == 1 ? null : stock(n, random),
                        BigDecimal.valueOf(random.nextInt(random.nextBoolean() ? 9_999 : 300_000_000), 2),
                        n == 2 ? null : (Boolean) random.nextBoolean()))
                .toList();
    }

    /** Javadoc names a field as its column does. */
    private String withoutComments() {
        return project.sources().get("constants/Item.java").replaceAll("(?s)/\\*\\*.*?\\*/", "");
    }

    private Result generate(String text, String types) {
        return project.file("items.csv", text)
                .file("item.yaml", "$from: items.csv\n$key: id" + types)
                .generate();
    }
}
