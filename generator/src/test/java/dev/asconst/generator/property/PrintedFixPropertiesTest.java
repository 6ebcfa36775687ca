package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Problem;
import dev.asconst.generator.testing.Project;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each fix is applied as it is printed, to a $from file that stays as it is, and gives the value that it promises. */
class PrintedFixPropertiesTest extends Scratch {
    /** What a file has, what its author meant, and what its reader makes of it. */
    private record Slip(String written, String meant, String read) {}

    /** A file with a slip in the place of %s, and the way to that value in {@code asMap()}. */
    private record Layout(String name, String text, String directives, List<Object> path) {}

    private static final List<Slip> IN_YAML = List.of(
            new Slip("See issue #42", "See issue #42", "See issue"),
            new Slip("it's 1px \"solid\" #ccc", "it's 1px \"solid\" #ccc", "it's 1px \"solid\""),
            new Slip("#ff0000", "#ff0000", null),
            new Slip("&aDone now", "&aDone now", "now"),
            new Slip("!Ref Uploads", "anew", "Uploads"),
            new Slip("x".repeat(90) + " #7", "x".repeat(90) + " #7", "x".repeat(90)));

    private static final List<Layout> YAML = List.of(
            new Layout("d.yml", "a: %s\nb: x", "", List.of("a")),
            new Layout("d.yml", "s.t:\n  my key: %s\nb: x", "", List.of("s.t", "my key")),
            new Layout("d.yml", "l:\n  - x\n  - %s", "", List.of("l", 1)),
            new Layout("d.yml", "l:\n  - h: x\n  - h: %s", "", List.of("l", 1, "h")),
            new Layout("d.yml", "r:\n  f: %s\nq:\n  f: x", "", List.of("r", "f")),
            new Layout("d.yml", "- id: r.1\n  f: %s\n- id: q\n  f: x", "$key: id", List.of("r.1", "f")),
            new Layout("d.yml", "- id: r\n  f:\n    - %s\n    - x", "$key: id", List.of("r", "f", 0)),
            new Layout("d.yml", "top:\n  a: %s\n  b: x", "$select: top", List.of("a")));

    private static final List<Slip> IN_PROPERTIES = List.of(
            new Slip("C:\\data\\bin", "C:\\data\\bin", "C:databin"),
            new Slip("80 # http", "80", "80 # http"),
            new Slip("1\na.b=2", "anew", "2"));

    private static final Layout PROPERTIES = new Layout("d.properties", "c=x\na.b=%s", "", List.of("a.b"));

    private static final List<Slip> IN_TABLES = List.of(
            new Slip("#DIV/0!", null, "#DIV/0!"),
            new Slip("unknown", null, "unknown"),
            new Slip("1,234", "1.234", "1,234"),
            new Slip("60 * 60", "3600", "60 * 60"));

    private static final List<Layout> TABLES = List.of(
            new Layout("d.csv", "id,Unit price\nq,1\nr,\"%s\"", "$key: id", List.of("r", "Unit price")),
            new Layout("d.csv", "Title\nid;n\nq;1\nr;%s", "$key: id", List.of("r", "n")));

    @Property(tries = 60)
    void eachFixGivesItsValue(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        int format = random.nextInt(5);
        Slip slip = Samples.any(List.of(IN_PROPERTIES, IN_TABLES, IN_YAML).get(Math.min(format, 2)), random);
        Layout layout = Samples.any(List.of(List.of(PROPERTIES), TABLES, YAML).get(Math.min(format, 2)), random);
        project.file(layout.name(), layout.text().formatted(slip.written()));
        List<Problem> problems = define(layout, "", "").generate().problems();
        assertThat(problems).hasSize(1);
        String fix = problems.get(0).cure();

        Matcher option = Pattern.compile("\\{file: \\.\\.\\.(, [^}]+)}").matcher(fix);
        Matcher line = Pattern.compile("with the line (.*); or ").matcher(fix);
        if (option.find()) {
            define(layout, option.group(1), "");
        } else {
            assertThat(line.find()).as(fix).isTrue();
            define(layout, "", line.group(1).replaceFirst("\\.\\.\\.$", slip.meant()));
        }
        assertThat(valueAt(layout)).as(fix).isEqualTo(slip.meant());

        define(layout, "", fix.substring(fix.lastIndexOf("$types: ")));
        assertThat(valueAt(layout)).as(fix).isEqualTo(slip.read());
    }

    private Project define(Layout layout, String options, String line) {
        return project.file(
                "a.yaml", "$from: {file: " + layout.name() + options + "}\n" + layout.directives() + "\n" + line);
    }

    private String valueAt(Layout layout) {
        Object value = project.dataOf("A");
        for (Object step : layout.path()) {
            value = step instanceof Integer index ? ((List<?>) value).get(index) : ((Map<?, ?>) value).get(step);
        }
        return Objects.toString(value, null);
    }
}
