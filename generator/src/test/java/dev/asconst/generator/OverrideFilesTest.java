package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which files {@code $overrides} reads. */
class OverrideFilesTest extends InProject {
    private static final Map<String, String> PROD = Map.of("env", "prod");

    private Project define(String overrides) {
        return project.file("a.yaml", "$overrides: " + overrides + "\nx: 1\ny: 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        env/${env:dev}.yml                      | env/prod.yml         | x: 2
        a-${env:dev}.yaml                       | a-prod.yaml          | x: 2
        env/${env:dev}/a.json                   | env/prod/a.json      | {"x": 2}
        a-${env:dev}.properties                 | a-prod.properties    | x=2
        ${base:../deploy}/${env:dev}.yml        | ../deploy/prod.yml   | x: 2
        """)
    void everyFileThatThePathMatchesIsCheckedAndIsNoDefinition(String path, String file, String text) {
        define(path).file(file, text);

        project.compileQuietly(project.generate(PROD)).check("assertThat(A.X).isEqualTo(2);");
        project.compileQuietly(project.generate()).check("assertThat(A.X).isEqualTo(1);");
        assertThat(project.sources()).containsOnlyKeys("constants/A.java");
        assertThat(project.report(project.file(file, text.replace('x', 'z')).generate()))
                .contains("no key \"z\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"env", "../outside"})
    void aChangedOrNewEnvironmentEndsAnUpToDateRun(String folder) {
        define(folder + "/${env:dev}.yml").file(folder + "/prod.yml", "x: 2").generate();
        assertThat(project.generate().summary()).contains("up to date");

        assertThat(project.file(folder + "/prod.yml", "x: two").generate().succeeded())
                .isFalse();
        assertThat(project.file(folder + "/prod.yml", "x: 2").generate().succeeded())
                .isTrue();
        assertThat(project.file(folder + "/test.yml", "x: two").generate().succeeded())
                .isFalse();
    }

    @Test
    void theSourcesOfARunAreItsFiles() {
        Result result =
                define("env/${env:dev}.yml").file("env/prod.yml", "x: 2").generate();

        assertThat(result.sources())
                .containsExactlyInAnyOrder(
                        project.in().resolve("a.yaml"), project.in().resolve("env/prod.yml"));
    }

    @Test
    void anyButTheDefaultMustExist() {
        define("env/${env:dev}.yml")
                .file("env/prod.yml", "x: 2")
                .file("env/test.yml", "")
                .file("env/.#prod.yml", "z");

        assertThat(project.report(project.generate(Map.of("env", "dev")))).isEmpty();
        assertThat(project.report(project.generate(Map.of("env", "prdo"))))
                .contains("a.yaml:1:13: error", "env/prdo.yml", ": env/prod.yml, env/test.yml\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"${env:dev}.yml", "./${env:dev}.yaml", "${env:dev.yml}"})
    void aPathThatCouldMatchAnyDefinitionIsAnError(String path) {
        assertThat(project.report(define(path).generate())).contains("a.yaml:1:13: error", "a folder of their own");
    }

    @Test
    void aSlipThatWouldHideTheDefaultsFileIsRefused() {
        project.file("env/dev.yaml", "x: 2");

        assertThat(project.report(define("env/${env:dev}.yml").generate()))
                .contains("error: \"env/dev.yaml\" is not one of");
        assertThat(project.report(define("envs/${env:dev}.yaml").generate())).contains("error", "did you mean env/?");
    }

    @Test
    void theLastOfAListWinsAndHidesNoFault() {
        define("['env/${env}.yml', {file: local.yml, optional: true}]").file("env/prod.yml", "{x: 2, y: 2}");
        project.compileQuietly(project.generate(PROD)).check("assertThat(A.X + \" \" + A.Y).isEqualTo(\"2 2\");");

        project.file("local.yml", "x: 3");
        project.compileQuietly(project.generate(PROD)).check("assertThat(A.X + \" \" + A.Y).isEqualTo(\"3 2\");");
        assertThat(project.report(project.file("env/prod.yml", "x: two").generate(PROD)))
                .contains("prod.yml:1:4: error");
    }

    @Test
    void theSelectedPartIsOverriddenByTheSamePart() {
        project.file("a.yaml", "{$from: conf/base.yml, $select: app, $overrides: 'conf/${env}.yml'}")
                .file("conf/base.yml", "{app: {x: 1}, other: 1}")
                .file("conf/prod.yml", "{app.x: 2, more: 1}")
                .file("conf/test.yml", "x: 3");

        project.compileQuietly(project.generate(PROD)).check("assertThat(A.X).isEqualTo(2);");
        assertThat(project.sources().get("constants/A.java"))
                .contains("and conf/prod.yml.", "The constants of {@code base.yml}.");
        project.compileQuietly(project.generate(Map.of("env", "test"))).check("assertThat(A.X).isEqualTo(3);");
    }

    @Test
    void anEnvironmentBelowTheDefinitionsOwnValueIsRefused() {
        project.file("a.yaml", "$expand: true\n$from: env/${env}.yml\nx: 1\ny: 1")
                .file("env/prod.yml", "{x: 2, y: 1, z: 3}");

        assertThat(project.generate(PROD).problems())
                .singleElement()
                .asString()
                .contains("a.yaml:3:4: error", "$overrides");
        project.file("a.yaml", "$expand: true\n$from: env/${project.name}.yml\nx: 1");
        assertThat(project.generate(Map.of("project.name", "prod")).problems()).isEmpty();
    }
}
