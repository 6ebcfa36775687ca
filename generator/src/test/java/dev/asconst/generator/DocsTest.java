package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.TypeParser;
import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.NewerJdk;
import dev.asconst.generator.testing.Project;
import dev.asconst.generator.testing.TypeScript;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the docs. A page's YAML blocks, each headed by a comment with its file's name, are its project. Its Java blocks
 * are statements, in which {@code expression; // => text} is checked; its TypeScript blocks likewise. Data files of
 * other formats follow their names.
 */
class DocsTest extends InProject {
    private static final Path DOCS = Path.of("../docs");
    private static final String NEWER_JAVA = "// Java 21";
    private static final String JUNIT = "// With JUnit";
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
        Pattern.compile("(?ms)^`([^`]+)`:\n\n```\\w+\n(.*?)^```")
                .matcher(Project.read(page))
                .results()
                .forEach(file -> project.file(file.group(1), file.group(2)));
        for (String block : blocks(page, "yaml")) {
            String[] nameAndText = block.split("\n", 2);
            // Here the source folder is not three deep, so a file of the project's lies in it.
            project.file(
                    nameAndText[0].replace("# ", "").replace("src/main/constants/", ""),
                    nameAndText[1].replace("../../../", ""));
        }
        Result result = project.generate(Map.of("env", "prod", "project.version", "1.10"));
        assertThat(project.report(result)).isEmpty();
        for (String block : blocks(page, "java")) {
            Matcher file = Pattern.compile("// (\\w+\\.java)\n").matcher(block);
            if (file.lookingAt()) {
                Project.write(project.out().resolve(file.group(1)), "package constants;\n" + block);
            }
        }
    }

    @Test
    void theTypeScriptDoesWhatItSays() throws Exception {
        Path page = DOCS.resolve("typescript.md");
        generate(page);
        Asconst.typescript(project.request().build());

        TypeScript.check(
                project, String.join("", blocks(page, "ts")).replaceAll("(?m)^(.+); +// => (.*)$", "eq($1, $2);"));
    }

    @ParameterizedTest
    @MethodSource("pagesWithJava")
    void theExamplesDoWhatTheySay(Path page) {
        generate(page);

        for (String block : blocks(page, "java")) {
            String heading = block.lines().findFirst().orElseThrow();
            if (heading.startsWith("// $style: ")) {
                assertThat(project.generate(Style.find(heading.substring("// $style: ".length()))
                                        .orElseThrow())
                                .problems())
                        .isEmpty();
            }
            if (block.startsWith(OUR_API)) {
                Compiled.assertCompilesAgainst(Asconst.class, "dev.asconst.generator", block);
            } else if (!block.startsWith(NEWER_JAVA) && !block.startsWith(JUNIT) && !heading.endsWith(".java")) {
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
        Pattern.compile("]\\(([\\w/.-]*)#([^)]+)")
                .matcher(Project.read(page))
                .results()
                .forEach(link -> assertThat(
                                Project.read(link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)))
                                        .lines()
                                        .filter(line -> line.startsWith("#"))
                                        .map(line -> line.replaceAll("^#+ |'", "")
                                                .replace(' ', '-')
                                                .toLowerCase(Locale.ROOT)))
                        .contains(link.group(2)));
    }

    /** The plugin's project "init" runs the page's files and tests, which it must therefore have word for word. */
    @Test
    void gettingStartedShowsWhatInitWrites() {
        Path page = DOCS.resolve("getting-started.md");
        Path data = root.resolve("data/codes.csv");
        Path real = Path.of("../maven-plugin/src/it/init");
        Project.write(data, blocks(page, "csv").get(0));

        Asconst.init(
                Request.builder(List.of(data), root.resolve("src/main/constants"))
                        .projectDirectory(root)
                        .build(),
                "HttpStatus");

        String[] nameAndText =
                blocks(page, "yaml").get(2).substring("# ".length()).split("\n", 2);
        assertThat(root.resolve(nameAndText[0])).hasContent(nameAndText[1]);
        for (String block : blocks(page, "yaml").subList(0, 2)) {
            String[] file = block.substring("# ".length()).split("\n", 2);
            assertThat(real.resolve(file[0])).hasContent(file[1]);
        }
        assertThat(blocks(page, "java"))
                .contains(JUNIT + "\n" + Project.read(real.resolve("src/test/java/com/acme/SettingsTest.java")));
        assertThat(real.resolve("data/codes.csv")).hasSameTextualContentAs(data);
        assertThat(blocks(page, "java"))
                .contains(JUNIT + "\n" + Project.read(real.resolve("src/test/java/com/acme/HttpStatusTest.java")));
        assertThat(Project.read(real.resolve("pom.xml")).replace("@project.version@", "0.1.0-SNAPSHOT"))
                .isEqualTo(blocks(page, "xml").get(0));
    }

    @Test
    void everyDirectiveAndTypeIsDescribed() {
        String definitions = Project.read(DOCS.resolve("definitions.md"));
        String values = Project.read(DOCS.resolve("values.md"));

        assertThat(Directive.values()).allSatisfy(directive -> assertThat(definitions)
                .containsPattern("(?m)^\\|.*" + Pattern.quote("`" + directive + "`") + ".*\\|.*\\|$"));
        assertThat(TypeParser.words()).allSatisfy(type -> assertThat(values).containsPattern("\\| `" + type + "[`<]"));
    }

    /** The page's block marked yml is a later version of its file, and its text blocks are what it says it prints. */
    @Test
    void thePageOnStoredValuesTellsWhatHappens() {
        Path page = DOCS.resolve("stored-values.md");
        List<String> shown = blocks(page, "text");
        String renamed = blocks(page, "yml").get(0).split("\n", 2)[1];
        Path lock = project.in().resolve("asconst.lock");
        generate(page);
        project.lock();
        assertThat(Project.read(lock)).contains(shown.get(0));

        assertThat(project.report(project.file("status.yaml", renamed.replace(", $aliases: [in-progress]", ""))
                        .generate()))
                .contains(shown.get(1));
        assertThat(project.file("status.yaml", renamed).generate().problems()).isEmpty();

        assertThat(project.file("status.yaml", renamed.replace("shut: {code: 3}\n", ""))
                        .generate()
                        .succeeded())
                .isFalse();
        project.lock("Status.shut");
        assertThat(Project.read(lock)).contains(shown.get(2));
    }
}
