package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Result;
import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.Project;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** Whatever a text holds, it is refused at its place, or becomes no more than a constant's name or one annotation. */
class HostileTextPropertiesTest extends Scratch {
    private static final List<String> CODE = List.of(
            "\"",
            "\"",
            "\\",
            "\\u0022",
            "\\u005c",
            "\\u000a",
            ")",
            "(",
            " + ",
            "; static { System.exit(1); }",
            " class B {}",
            "//",
            "/*",
            "*/",
            "@A",
            "'",
            "\n",
            "x",
            "x",
            " ",
            "-",
            "_",
            "1",
            "é",
            "$L");

    private static String code(Random random) {
        return IntStream.range(0, 1 + random.nextInt(3))
                .mapToObj(n -> random.nextInt(5) == 0 ? Samples.text(random) : Samples.any(CODE, random))
                .collect(Collectors.joining());
    }

    private boolean isAccepted(Result result) {
        Statistics.collect(result.succeeded());
        Statistics.coverage(coverage -> {
            coverage.check(true).percentage(share -> share > 5);
            coverage.check(false).percentage(share -> share > 5);
        });
        assertThat(result.problems()).allMatch(problem -> problem.line() > 0);
        return result.succeeded();
    }

    @Property(tries = 150)
    void aValueOfAnExistingTypeIsOneName(@ForAll("seeds") long seed) {
        project.file("a.yaml", "{$expand: true, $types: {v: java<Code>}, v: '${v}'}");

        if (isAccepted(project.generate(Map.of("v", "a" + code(new Random(seed)))))) {
            Matcher name = Pattern.compile("Code V =\\s+Code\\.(\\p{javaJavaIdentifierPart}+);\n")
                    .matcher(project.sources().get("constants/A.java"));
            assertThat(name.find()).isTrue();
            Project.write(
                    project.out().resolve("Code.java"),
                    "package constants; public enum Code { " + name.group(1) + " }");
            Compiled.of(project.out(), StandardCharsets.UTF_8).check("assertThat(A.V).isEqualTo(Code.values()[0]);");
        }
    }

    @Property(tries = 60)
    void aTemplateAndTheNameOfItsHoleStayText(@ForAll("seeds") long seed) throws ReflectiveOperationException {
        Random random = new Random(seed);
        String text = code(random).replaceAll("[{}%]", "");
        String hole = Samples.any(List.of("class", "String", "java", "é", "a-b", "A", "yield", "x_", "名"), random);
        String name = Samples.quoted("n" + code(random).replace("{", ""));
        project.file(
                "a.yaml",
                "$types: {v: template<text>, w: template<slf4j>}\nv: " + Samples.quoted(text + "{" + hole + "}" + text)
                        + "\nw: {$value: '{}!', $holes: {" + name + ": string}}");

        Class<?> type = project.compile().load("constants.A");

        assertThat(type.getMethod("v", Object.class).invoke(null, "<>")).isEqualTo(text + "<>" + text);
        assertThat(type.getMethod("w", String.class).invoke(null, "a")).isEqualTo("a!");
    }

    @Property(tries = 150)
    void anAnnotationIsOneAnnotation(@ForAll("seeds") long seed) {
        String text = "@Deprecated(since = \"" + code(new Random(seed)) + "\")";
        project.file("a.yaml", "{$annotations: " + Samples.quoted(text) + ", $members: [a]}");

        if (isAccepted(project.generate())) {
            Compiled compiled = Compiled.of(project.out(), StandardCharsets.UTF_8);
            assertThat(compiled.classes()).containsOnlyKeys("constants.A");
            assertThat(compiled.load("constants.A").getAnnotations())
                    .singleElement()
                    .isInstanceOf(Deprecated.class);
        }
    }
}
