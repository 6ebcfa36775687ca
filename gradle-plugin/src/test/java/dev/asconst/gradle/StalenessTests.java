package dev.asconst.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gradle.testkit.runner.TaskOutcome;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** In a real Gradle, the task is never stale and never runs in vain. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class StalenessTests {
    private Path installation;
    GradleBuild build;

    /** The system property that names the installation. */
    abstract String property();

    @BeforeAll
    void findGradle() throws IOException {
        String folder = System.getProperty(property(), "");
        if (folder.isEmpty()) {
            System.out.println("Skipped the real Gradle builds, since -D" + property() + " names no installation.");
            return;
        }
        installation = Path.of(folder);
        GradleBuild.publish(installation);
    }

    @BeforeEach
    void startAProject(@TempDir Path work) {
        Assumptions.assumeTrue(installation != null, "there is no Gradle");
        build = new GradleBuild(installation, work, "a project").script("");
    }

    @Test
    void aFileThatADefinitionReadsCountsWhereverItLies() {
        build.definition("app.yaml", """
                        $from:
                          - ../../../data/a.yml
                          - ../../../data/b.yml
                          - {file: ../../../data/local.yml, optional: true}
                        """).file("data/a.yml", "port: 1").file("data/b.yml", "port: 2");
        assertThat(build.generate()).isEqualTo(TaskOutcome.SUCCESS);

        build.file("data/other.yml", "port: 9").definition("notes.txt", "-").definition(".app.yaml", "[");
        assertThat(build.generate()).isEqualTo(TaskOutcome.UP_TO_DATE);

        build.file("data/a.yml", "port: 2").file("data/b.yml", "port: 1");
        assertThat(build.run("generateConstants").getOutput()).contains("Reusing configuration cache");
        assertThat(build.java("App")).content().contains("PORT = 1;");

        build.file("data/local.yml", "port: 3").generate();
        assertThat(build.java("App")).content().contains("PORT = 3;");
    }

    @Test
    void aPropertyCountsOnlyIfItIsUsedAndEveryEnvironmentIsChecked() {
        build.definition("app.yaml", "{$config: true, $overrides: '../../../env/${env:dev}.yml', port: 1}")
                .file("env/prod.yml", "port: 2")
                .generate();
        assertThat(build.file("env/README.txt", "-").generate("-Pother=1")).isEqualTo(TaskOutcome.UP_TO_DATE);
        assertThat(build.failure("generateConstants", "-Denv=prod")).contains("give it as -Penv=");

        build.generate("-Penv=prod");
        assertThat(build.java("App")).content().contains("PORT = 2;");

        assertThat(build.file("env/test.yml", "prot: 3").failure("generateConstants", "-Penv=prod"))
                .contains("test.yml:1:1: error");
    }

    @Test
    void aPlaceholderHasItsSourcesInOrderAndNoneShowsInALog() {
        build.script("version = '1.2'\nasconst { placeholders.put('region', 7) }")
                .definition(
                        "app.yaml",
                        "{$expand: true, all: '${region} ${project.version} ${project.name} ${project.group} "
                                + "${tier} ${env.ZONE}'}")
                .variable("ZONE", "north")
                .variable("tier", "lost");
        String[] properties = {"-Pregion=lost", "-Pproject.version=lost", "-Ptier=gold"};
        build.generate(properties);
        assertThat(build.java("App")).content().contains("7 1.2 shop com.acme gold north");

        build.variable("ZONE", "x7k9").generate(properties);
        assertThat(build.java("App")).content().contains("gold x7k9");
        assertThat(build.variable("ZONE", "q3z8")
                        .run("generateConstants", "-Ptier=gold", "--info", "-Dorg.gradle.caching.debug=true")
                        .getOutput())
                .contains("needs")
                .doesNotContain("q3z8", "x7k9");
    }

    @Test
    void aVariableThatIsNotAskedForByItsPrefixStopsTheBuild() {
        build.definition("app.yaml", "{$config: true, stripe: '${STRIPE_SK:unset}'}")
                .generate();

        assertThat(build.variable("STRIPE_SK", "x7k9").failure("generateConstants"))
                .contains("app.yaml:1:25: error", "${env.STRIPE_SK}")
                .doesNotContain("x7k9");
        assertThat(build.java("App")).content().contains("STRIPE = \"unset\"");
    }

    @Test
    void aRecordDependsOnItsEnvironmentsFilesAndOnNoVariable() {
        build.definition("app.yaml", "$style: record\n$overrides: ../../../env/${APP_ENV:dev}.yml\nkey: ${KEY}")
                .file("env/prod.yml", "key: a")
                .generate();

        assertThat(build.variable("KEY", "x7k9").generate("-PAPP_ENV=prod")).isEqualTo(TaskOutcome.UP_TO_DATE);
        build.file("env/test.yml", "key: b").generate();
        assertThat(build.java("App"))
                .content()
                .contains("case \"test\" -> \"b\";")
                .doesNotContain("x7k9");
    }

    @Test
    void aMovedCheckoutUsesTheCacheAndThenLosesADeletedDefinition() throws IOException {
        build.definition("a.yaml", "$from: ../../../a.yml")
                .file("a.yml", "[x]")
                .definition("old/b.yaml", "[y]")
                .generate();
        GradleBuild moved = build.movedTo("else where");
        assertThat(moved.generate()).isEqualTo(TaskOutcome.FROM_CACHE);
        Path old = moved.path("build/generated/sources/asconst/java/main/old");
        assertThat(old.resolve("B.java")).exists();

        Files.delete(moved.path("src/main/constants/old/b.yaml"));
        moved.generate();
        assertThat(old).doesNotExist();

        Files.delete(moved.path("src/main/constants/a.yaml"));
        moved.generate();
        assertThat(moved.java("A")).doesNotExist();
    }

    @Test
    void theGroupCountsAsTheDefaultPackage() {
        build.definition("a.yaml", "[x]").generate();
        build.script("group = 'org.other'").generate();

        assertThat(build.java("A")).doesNotExist();
        assertThat(build.path("build/generated/sources/asconst/java/main/org/other/A.java"))
                .exists();
    }

    @Test
    void aDataFileThatAnotherTaskMakesIsMadeFirst() {
        build.script("""
                        def export = tasks.register('export', Copy) { from 'raw'; into 'build/data' }
                        asconst { dataFiles.from(export) }
                        """)
                .definition("size.yaml", "$from: ../../../build/data/sizes.yml")
                .file("raw/sizes.yml", "[small]")
                .generate();
        build.file("raw/sizes.yml", "[small, large]").generate();
        assertThat(build.java("Size")).content().contains("LARGE");

        build.file("raw/sizes.yml", "[small, large, huge]").run("lockConstants");
        assertThat(build.path("src/main/constants/asconst.lock")).content().contains("huge");
    }

    @Test
    void aLockIsCheckedAndItsFixWorks() {
        build.script("tasks.generateConstants { style = 'enum' }")
                .definition("size.yaml", "{small: 1, large: 2}")
                .file("src/test/constants/sample.yaml", "[x]")
                .run("lockConstants", "generateConstants", "generateTypeScriptConstants");
        assertThat(build.path("src/test/constants/asconst.lock")).doesNotExist();

        build.definition("size.yaml", "{small: 1}");
        assertThat(build.failure("compileJava")).contains("with gradle lockConstants --accept Size.large");
        build.run("lockConstants", "--accept", "Size.large");
        assertThat(build.generate()).isEqualTo(TaskOutcome.SUCCESS);

        assertThat(build.definition("asconst.lock", "damaged").failure("generateConstants"))
                .contains("the lock is damaged");
    }
}
