package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a build tool asks of the generator: what a request needs, fixes in its own words, and which types to lock. */
class BuildToolsTest extends InProject {
    private List<String> files(Request.Builder request) {
        return Asconst.needs(request.build()).files().stream()
                .map(file -> FileNames.relative(root, file))
                .toList();
    }

    @Test
    void theNeedsAreEveryFileThatCouldChangeTheResult() {
        Project.write(root.resolve("data/base.yml"), "port: 1");
        project.file("env/prod.yml", "port: 2").file("notes.txt", "-").file("a.yaml", """
                $from: [../data/base.yml, {file: ../data/local.yml, optional: true}]
                $overrides: env/${env:dev}.yml
                """);

        assertThat(files(project.request()))
                .containsExactly(
                        "data/base.yml",
                        "data/local.yml",
                        "in/a.yaml",
                        "in/asconst.lock",
                        "in/env",
                        "in/env/dev.yml",
                        "in/env/prod.yml");
        assertThat(project.out()).doesNotExist();
    }

    @Test
    void aFaultHidesNoOtherDefinitionsNeeds() {
        Project.write(root.resolve("b.csv"), "id\nx");
        project.file("a.yaml", "[").file("b.yaml", "$from: ../b.csv").file("c.yaml", "{$expand: true, a: '${zone}'}");

        assertThat(files(project.request())).contains("in/a.yaml", "b.csv");
        assertThat(Asconst.needs(project.request().build()).properties()).containsExactly("env.zone", "zone");
    }

    @Test
    void aPropertyIsNeededWithOrWithoutAValue() {
        project.file("a.yaml", "{$expand: true, a: '${host.${env}}', b: '${port:80}'}");
        Request request = project.request()
                .properties(Map.of("env", "eu", "host.eu", "h", "other", "x"))
                .build();

        assertThat(Asconst.needs(request).properties()).containsExactly("env", "env.port", "host.eu", "port");
    }

    @Test
    void aFileThatThePatternsLeaveOutIsNeededOnlyUnderALock() {
        project.file("a.yaml", "[x]").file("b.yaml", "[y]");
        Request.Builder request = project.request().includes(List.of("a.yaml"));

        assertThat(files(request)).doesNotContain("in/b.yaml");
        project.lock();
        assertThat(files(request)).contains("in/b.yaml");
    }

    @ParameterizedTest
    @CsvSource({
        "COMMAND_LINE, with lock --accept A.y, run init FILE, -Dzone=",
        "MAVEN, with mvn asconst:lock -Daccept=A.y, run mvn asconst:init -Dfrom=FILE, -Dzone=",
        "GRADLE, with gradle lockConstants --accept A.y, run gradle initConstants --from FILE, -Pzone="
    })
    void aFixNamesTheToolInUse(Tool tool, String accept, String init, String property) {
        Request request = project.request().tool(tool).build();
        project.file("a.yaml", "[x, y]").lock();
        project.file("a.yaml", "[x]");

        assertThat(project.report(Asconst.generate(request))).contains(accept);
        assertThat(project.report(Asconst.lock(List.of(request), List.of()))).contains(accept);
        project.file("b.csv", "id,n\nx,1")
                .file("b.yaml", "$from: b.csv")
                .file("c.yaml", "{$expand: true, a: '${zone}'}");
        assertThat(project.report(Asconst.generate(request))).contains(init, property);
    }

    @Test
    void aSubprojectsFixLeavesTheOtherProjectsLocksAlone() {
        project.file("a.yaml", "[x, y]").lock();
        project.file("a.yaml", "[x]");

        assertThat(project.report(Asconst.generate(project.request()
                        .tool(Tool.GRADLE)
                        .execution(":app:generateConstants")
                        .build())))
                .contains("gradle :app:lockConstants --accept A.y");
    }

    @Test
    void aTestsConstantsAreLockedOnlyWhereALockIsWanted() {
        project.file("a.yaml", "[x]");
        Request tests = project.request().forTests(true).build();
        Path lock = project.in().resolve("asconst.lock");

        assertThat(Asconst.lock(List.of(tests), List.of()).changed()).isEmpty();
        Asconst.lock(
                List.of(tests, project.request().includes(List.of("none.yaml")).build()), List.of());
        assertThat(lock).content().contains("A member x");
        project.file("a.yaml", "[x, y]");
        Asconst.lock(List.of(tests), List.of());
        assertThat(lock).content().contains("A member y");
    }
}
