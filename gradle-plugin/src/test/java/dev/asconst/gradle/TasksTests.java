package dev.asconst.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.gradle.testkit.runner.TaskOutcome;
import org.junit.jupiter.api.Test;

/** What each task does in a real Gradle. */
abstract class TasksTests extends RunningTests {
    @Test
    void theExampleRunsAndItsJarsHaveNoManifest() throws IOException {
        Files.delete(build.path("build.gradle"));
        Files.delete(build.path("settings.gradle"));
        build.copyOf(Path.of("../examples/gradle"));

        assertThat(build.run("run", "sourcesJar", "javadoc", "jar", "-Penv=prod", "--quiet")
                        .getOutput())
                .contains("Version 1.0 in eu listens on port 443", "NORWAY");
        assertThat(entries("build/libs/shop-1.0-sources.jar"))
                .containsExactlyInAnyOrder(
                        "META-INF/MANIFEST.MF", "com/acme/Main.java", "com/acme/App.java", "com/acme/Country.java");
        assertThat(entries("build/libs/shop-1.0.jar")).noneMatch(name -> name.contains("asconst"));
    }

    private List<String> entries(String jar) throws IOException {
        try (ZipFile zip = new ZipFile(build.path(jar).toFile())) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
        }
    }

    @Test
    void theBytesAreTheGeneratorsOwn() throws IOException {
        build.script("""
                        asconst {
                            packageName = 'com.acme'; style = 'sealed'; libraries = ['jackson', 'gson']; getters = true
                            generatedAnnotation = 'com.acme.Made'; excludes = ['draft.yaml']
                        }
                        compileJava.options.encoding = 'UTF-8'
                        """)
                .definition("city.yaml", "$from: city.json")
                .definition("city.json", "{\"a\": {\"name\": \"Zürich\"}, \"b\": {\"name\": \"Bern\"}}")
                .definition("draft.yaml", "[")
                .generate();

        Asconst.generate(Request.builder(List.of(build.path("src/main/constants")), build.path("own"))
                .moduleDirectory(build.path(""))
                .packageName("com.acme")
                .style("sealed")
                .with(List.of("jackson", "gson"))
                .getters(true)
                .generatedAnnotation("com.acme.Made")
                .excludes(List.of("draft.yaml"))
                .build());
        assertThat(build.java("City")).hasSameBinaryContentAs(build.path("own/com/acme/City.java"));
    }

    @Test
    void badInputShowsEveryProblemAndChangesNoOutput() throws IOException {
        build.definition("a.yaml", "port: 1").definition("b.yaml", "$ignoreCase: true\nport: 80");
        assertThat(build.run("generateConstants").getOutput()).contains("b.yaml:1:1: warning");
        String before = Files.readString(build.java("A"));

        build.definition("a.yaml", "port: 2")
                .definition("b.yaml", "$styel: enum\na: 1")
                .definition("c.yaml", "{$expand: true, a: '${zone}'}");
        assertThat(build.failure("compileJava"))
                .contains("found 2 errors", "b.yaml:1:1: error", "did you mean $style?", "-Pzone=");
        assertThat(build.java("A")).hasContent(before);
    }

    @Test
    void aWrongSettingIsOneMessage() {
        build.definition("a.yaml", "$ignoreCase: true\nport: 80");

        assertThat(build.script("asconst.style = 'class'").failure("generateConstants"))
                .contains("Wrong asconst setting: unknown style");
        assertThat(build.script("asconst.placeholders.put('a', providers.gradleProperty('a'))")
                        .failure("generateConstants"))
                .contains("a provider that has no value");
        assertThat(build.script("compileJava.options.release = 11").failure("compileJava"))
                .contains("compiles for Java 11");
        assertThat(build.script("asconst.failOnWarning = true").failure("generateConstants"))
                .contains("failOnWarning is set");
        assertThat(build.script("asconst.skip = true").generate()).isEqualTo(TaskOutcome.SKIPPED);
    }

    @Test
    void eachProjectAndSourceSetHasItsOwnAndMayReadFromTheRoot() {
        build.settings("include 'core', 'app'")
                .file("build.gradle", "")
                .file("data/sizes.yml", "[small]")
                .file("core/build.gradle", GradleBuild.PLUGINS)
                .file("core/src/main/constants/size.yaml", "$from: ../../../../data/sizes.yml")
                .file(
                        "app/build.gradle",
                        GradleBuild.PLUGINS + "dependencies { implementation project(':core') }\nsourceSets { tools }")
                .file("app/src/test/constants/sample.yaml", "port: 1")
                .file("app/src/tools/constants/tool.yaml", "[saw]")
                .file(
                        "app/src/test/java/Use.java",
                        "class Use { Object[] all = {com.acme.Size.SMALL, com.acme.Sample.PORT}; }")
                .run("testClasses", "toolsClasses", "--parallel");

        assertThat(build.path("app/build/classes/java/tools/com/acme/Tool.class"))
                .exists();
        assertThat(build.file("data/sizes.yml", "[large]").failure("testClasses", "--parallel"))
                .contains("Compilation failed");
    }

    @Test
    void initAndCompareSayWhatTheyDid() {
        build.file("data/codes.csv", "code,text\n200,Fine\n404,Not Found");

        assertThat(build.run(
                                "initConstants",
                                "--from",
                                "data/codes.csv",
                                "--name",
                                "Status",
                                "--encoding",
                                "UTF-8",
                                "compareConstants",
                                "classes")
                        .getOutput())
                .contains("It gives the enum Status, with 2 members", "com.acme.Status", "Report: ");
        assertThat(build.path("build/reports/asconst/index.html")).exists();
        assertThat(build.path("build/classes/java/main/com/acme/Status.class")).exists();
        assertThat(build.failure("initConstants")).contains("--from data/codes.csv");
    }

    @Test
    void typeScriptHasItsOwnFilesAndSparesThoseOfAPerson() throws IOException {
        build.script("tasks.generateTypeScriptConstants { includes = ['web/**']; outputDirectory = file('client') }")
                .definition("web/size.yaml", "[small]")
                .definition("secret.yaml", "key: 1")
                .file("client/index.ts", "// Mine.")
                .run("generateTypeScriptConstants");
        assertThat(build.path("client").toFile().list()).containsExactlyInAnyOrder("index.ts", "web", ".asconst");

        build.definition("secret.yaml", "key: 2");
        assertThat(build.run("generateTypeScriptConstants")
                        .task(":generateTypeScriptConstants")
                        .getOutcome())
                .isEqualTo(TaskOutcome.UP_TO_DATE);

        build.file("client/web/Size.ts", "// Mine too.");
        assertThat(build.failure("generateTypeScriptConstants"))
                .contains("Size.ts: it exists, and asconst did not write it");
        assertThat(build.path("client/web/Size.ts")).hasContent("// Mine too.");
    }

    @Test
    void noTaskTouchesAFileThatItDidNotWrite() throws IOException {
        build.script("""
            tasks.generateTypeScriptConstants { includes = ['a.yaml']; outputDirectory = file('client') }
            tasks.register('second', dev.asconst.gradle.GenerateTypeScript) {
                includes = ['b.yaml']
                outputDirectory = file('client/admin')
            }
            """)
                .definition("a.yaml", "[x]")
                .definition("b.yaml", "[y]")
                .run("generateTypeScriptConstants");
        build.file("client/index.ts", "// Mine.").run("second");
        build.definition("a.yaml", "[z]").run("generateTypeScriptConstants");
        // The cache has the output of this definition.
        build.definition("a.yaml", "[x]").run("generateTypeScriptConstants");
        assertThat(build.path("client/com/acme/A.ts")).content().contains("\"x\"");
        build.run("cleanGenerateTypeScriptConstants");
        assertThat(build.path("client/com/acme/A.ts")).doesNotExist();
        assertThat(build.path("client/admin/com/acme/B.ts")).exists();
        assertThat(build.path("client/index.ts")).hasContent("// Mine.");
    }
}
