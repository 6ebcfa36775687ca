package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import dev.asconst.generator.testing.TypeScript;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each folder under golden has a definition. For a style, it has statements that use the Java, STYLE.jsh, or a module
 * that uses the TypeScript, STYLE.check.ts, and beside each the output that is expected. The large one's definition is
 * made here, and its Java is kept with the repeats cut out.
 */
class GoldenTest extends InProject {
    private static final Path CASES = Path.of("src/test/resources/golden");

    private record Case(String name, Style style) {
        Path file(String ending) {
            return CASES.resolve(name).resolve(style + ending);
        }
    }

    private static List<Case> casesWith(String ending) {
        return Stream.of(CASES.toFile().list())
                .sorted()
                .flatMap(name -> Stream.of(Style.values()).map(style -> new Case(name, style)))
                .filter(each -> Files.exists(each.file(ending)))
                .toList();
    }

    static Stream<Arguments> cases() {
        return casesWith(".jsh").stream().map(each -> Arguments.of(each.name(), each.style()));
    }

    @Test
    void eachLibraryHasItsCases() {
        assertThat(Library.words()).allSatisfy(library -> assertThat(casesWith(".jsh"))
                .contains(new Case(library, Style.ENUM), new Case(library, Style.SEALED)));
    }

    /** All in one run of tsc, which is slow to start. */
    @Test
    void theTypeScriptIsAsExpectedAndWorks() throws Exception {
        StringBuilder imports = new StringBuilder();
        for (Case each : casesWith(".check.ts")) {
            Path folder =
                    project.out().resolve(each.name()).resolve(each.style().toString());
            Result result = Asconst.typescript(Request.builder(List.of(CASES.resolve(each.name())), folder)
                    .style(each.style())
                    .build());
            assertThat(result.changed()).as(project.report(result)).hasSize(1);
            Project.assertMatches(
                    each.file(".ts.txt"), Project.read(result.changed().get(0)));
            Project.write(
                    folder.resolve("constants/use.ts"),
                    "import * as support from '../../../check.js';\n"
                            + Project.read(each.file(".check.ts")).replaceAll("(?m)^(eq|frozen)\\(", "support.$0"));
            imports.append("import './%s/%s/constants/use.js';\n".formatted(each.name(), each.style()));
        }
        assertThat(imports).isNotEmpty();
        TypeScript.check(project, imports.toString());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theOutputIsAsExpectedAndWorks(String name, Style style) {
        Path folder = CASES.resolve(name);
        boolean large = name.equals("large");
        if (large) {
            project.file(
                    "large.yaml",
                    "$lookup: [code]\n"
                            + IntStream.range(1000, 2500)
                                    .mapToObj(n -> "row-%d: {code: %<d, label: Row %<d, tags: [t%<d]}\n".formatted(n))
                                    .collect(Collectors.joining()));
        }
        Result result = Asconst.generate(Request.builder(List.of(large ? project.in() : folder), project.out())
                .style(style)
                .build());

        assertThat(result.succeeded()).as(project.report(result)).isTrue();
        assertThat(project.sources()).hasSize(1);
        String source = project.sources().values().iterator().next();
        Project.assertMatches(
                folder.resolve(style + ".java.txt"), large ? withoutRepeats(withoutRepeats(source)) : source);
        boolean needsLibrary = name.equals("union") || Library.find(name).isPresent();
        Compiled compiled = needsLibrary
                ? Compiled.withLibraries(project.out())
                : Compiled.of(project.out(), StandardCharsets.UTF_8);
        compiled.check(Project.read(folder.resolve(style + ".jsh")));
    }

    /** Of a run of blocks that differ only in their numbers, keeps the first and the last. */
    private static String withoutRepeats(String source) {
        List<String> lines = source.lines().toList();
        List<String> shapes =
                lines.stream().map(line -> line.replaceAll("\\d+", "0")).toList();
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < lines.size(); i++) {
            for (int size = 1; size <= 20; size++) {
                int count = repeats(shapes, i, size);
                if (count > 4) {
                    lines.subList(i, i + size).forEach(line -> kept.append(line).append('\n'));
                    kept.append("// ... ").append(count - 2).append(" more\n");
                    i += size * (count - 1);
                    break;
                }
            }
            kept.append(lines.get(i)).append('\n');
        }
        return kept.toString();
    }

    private static int repeats(List<String> lines, int start, int size) {
        int end = start + size;
        while (end < lines.size() && lines.get(end).equals(lines.get(end - size))) {
            end++;
        }
        return (end - start) / size;
    }
}
