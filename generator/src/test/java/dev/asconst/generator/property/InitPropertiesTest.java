package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Result;
import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.Project;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What init writes generates with no warning, reads back every text, and loses no row in silence. */
class InitPropertiesTest extends Scratch {
    private static final List<String> CELLS = List.of(
            "1.50",
            "+49",
            "007",
            "n/a",
            "Y",
            "N",
            "1,5",
            "2021-03-04",
            "04.03.2021",
            "3",
            "Reserved",
            "null",
            "",
            "a b",
            "-");

    @Property(tries = 150)
    void hostileKeysFieldsAndFileNamesAreReadBack(@ForAll("seeds") long seed) throws ReflectiveOperationException {
        Random random = new Random(seed);
        String file = Samples.any(
                        List.of(
                                "a b",
                                "x#y",
                                "{z}",
                                "a: b",
                                "'q'",
                                "null",
                                "$from",
                                "-",
                                "[1],2",
                                "tab\t",
                                "line\nbreak"),
                        random)
                + ".yml";
        List<String> keys = Stream.generate(() -> Samples.text(random))
                .filter(key -> !key.isEmpty())
                .distinct()
                .limit(4)
                .toList();
        String field = "f" + Samples.text(random);
        String other = "g" + Samples.text(random);
        project.file(
                file,
                keys.stream()
                        .map(key -> "{%s: %s, %s: \"%s\"}"
                                .formatted(
                                        Samples.quoted(field),
                                        Samples.quoted(key),
                                        Samples.quoted(other),
                                        keys.indexOf(key) == 0 ? "Y" : "N"))
                        .collect(Collectors.joining(",\n", "[", "]")));

        assertThat(project.report(project.init(file))).isEmpty();

        assertThat(keysOf(project.compileQuietly(project.generate()))).isEqualTo(keys);
    }

    @Property(tries = 150)
    void everyRowIsAMemberOrIsCounted(@ForAll("seeds") long seed) throws ReflectiveOperationException {
        Random random = new Random(seed);
        int rows = 3 + random.nextInt(12);
        List<List<String>> kinds = Stream.generate(
                        () -> List.of(Samples.any(CELLS, random), Samples.any(CELLS, random)))
                .limit(3)
                .toList();
        StringBuilder text = new StringBuilder("code;title;a;b;c\n");
        for (int row = 0; row < rows; row++) {
            text.append(random.nextInt(8) == 0 ? row + "00-" + row + "99" : Integer.toString(row + 1))
                    .append(';')
                    .append(Samples.any(
                            List.of(
                                    "Unassigned",
                                    "Twin",
                                    "",
                                    "Row " + (char) ('a' + row),
                                    "Item " + (char) ('a' + row),
                                    "Line " + (char) ('a' + row)),
                            random));
            kinds.forEach(kind -> text.append(';').append(Samples.any(kind, random)));
            text.append('\n');
        }
        Result result = project.file("d.csv", text.toString()).init("d.csv");
        assertThat(project.report(result)).isEmpty();
        String definition = Project.read(project.in().resolve("a.yaml"));

        int counted = Pattern.compile("Left out: ([0-9]+) row")
                .matcher(result.summary())
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .sum();
        assertThat(keysOf(project.compileQuietly(project.generate())))
                .as(definition)
                .hasSize(rows - counted);

        Project again = new Project(root.resolve("again"));
        again.file("d.csv", text.toString()).init("d.csv");
        assertThat(again.in().resolve("a.yaml")).hasContent(definition);
    }

    private static List<String> keysOf(Compiled compiled) throws ReflectiveOperationException {
        return ((List<?>) compiled.load("constants.A").getMethod("all").invoke(null))
                .stream().map(Object::toString).toList();
    }
}
