package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.define.directives.TypeParser;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.NewerJdk;
import dev.asconst.generator.testing.Project;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the docs. A page's YAML blocks, each headed by a comment with its file's name, are its project. Its Java blocks
 * are statements, in which {@code expression; // => text} is checked.
 */
class DocsTest extends InProject {
    private static final Path DOCS = Path.of("../docs");
    private static final String NEWER_JAVA = "// Java 21";
    private static final String OUR_API = "// With asconst-generator";

    static Stream<Path> pages() {
        return Stream.concat(Stream.of(Path.of("../README.md")), Project.filesBelow(DOCS).stream())
                .filter(file -> file.toString().endsWith(".md"));
    }

    static Stream<Path> pagesWithJava() {
        return pages().filter(page -> !blocks(page, "java").isEmpty());
    }

    static Stream<Path> pagesWithNewerJava() {
        return pages().filter(page -> blocks(page, "java").stream().anyMatch(block -> block.startsWith(NEWER_JAVA)));
    }

    static List<String> blocks(Path page, String language) {
        return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
                .matcher(Project.read(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private void generate(Path page) {
        for (String block : blocks(page, "yaml")) {
            String[] nameAndText = block.split("\n", 2);
            project.file(nameAndText[0].replace("# ", "").replace("src/main/constants/", ""), nameAndText[1]);
        }
        Result result = project.generate();
        assertThat(project.report(result)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pagesWithJava")
    void theExamplesDoWhatTheySay(Path page) {
        generate(page);

        for (String block : blocks(page, "java")) {
            if (block.startsWith(OUR_API)) {
                Compiled.assertCompilesAgainst(Asconst.class, "dev.asconst.generator", block);
            } else if (!block.startsWith(NEWER_JAVA)) {
                String checked = Pattern.compile("(?m)^(.+); +// => (.*)$")
                        .matcher(block)
                        .replaceAll(line -> Matcher.quoteReplacement("assertThat((Object) (" + line.group(1)
                                + ")).hasToString(" + Strings.literal(line.group(2)) + ");"));
                Compiled.of(project.out(), StandardCharsets.UTF_8)
                        .check(page.endsWith("README.md") ? "com.acme" : "constants", checked);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pagesWithNewerJava")
    void theExamplesForNewerJavaCompile(Path page) throws Exception {
        generate(page);

        for (String block : blocks(page, "java")) {
            assertThat(block.startsWith(NEWER_JAVA) ? NewerJdk.compile(project, block) : "")
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theLinksLeadSomewhere(Path page) {
        List<Path> targets = Pattern.compile("]\\((?!https?:|#)([^)#]+)")
                .matcher(Project.read(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1)))
                .toList();

        assertThat(targets).allSatisfy(target -> assertThat(target).exists());
    }

    @Test
    void everyDirectiveAndTypeIsDescribed() {
        String definitions = Project.read(DOCS.resolve("definitions.md"));
        String values = Project.read(DOCS.resolve("values.md"));

        assertThat(Directive.values())
                .allSatisfy(directive -> assertThat(definitions).contains("`" + directive));
        assertThat(TypeParser.words()).allSatisfy(type -> assertThat(values).contains("| `" + type));
    }
}
