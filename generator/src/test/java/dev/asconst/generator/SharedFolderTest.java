package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several executions on one output folder. */
class SharedFolderTest extends InProject {
    private Path output(String type) {
        return project.out().resolve("constants/" + type + ".java");
    }

    private Request.Builder request(String input) {
        return Request.builder(List.of(project.in().resolve(input)), project.out());
    }

    private Result generate(String input) {
        return Asconst.generate(request(input).build());
    }

    @ParameterizedTest
    @ValueSource(strings = {"old", "new"})
    void aStaleManifestGivesNoRightToAUsersFile(String folder) throws IOException {
        project.file("old/a.yaml", "[x]");
        generate("old");
        Files.delete(project.in().resolve("old/a.yaml"));
        Project.write(output("A"), "class A {}");
        project.file(folder + "/a.yaml", "[y]");
        assertThat(project.report(generate(folder))).contains("asconst did not write it");
        assertThat(output("A")).hasContent("class A {}");
    }

    @Test
    void executionsMaySwapTheirTypesNames() {
        for (String names : List.of("AB", "BA")) {
            project.file("one/x.yaml", "{$name: " + names.charAt(0) + ", n: 1}")
                    .file("two/y.yaml", "{$name: " + names.charAt(1) + ", n: 2}");
            assertThat(project.report(generate("one")) + project.report(generate("two")))
                    .isEmpty();
        }
        Compiled.of(project.out(), StandardCharsets.UTF_8)
                .check("assertThat(List.of(A.N, B.N)).containsExactly(2, 1);");
    }

    @Test
    void executionsThatSwapTheirPackagesAreBlockedOnlyOnce() {
        project.file("one/a.yaml", "n: 1").file("two/a.yaml", "n: 2");
        Asconst.generate(request("one").packageName("p").build());
        Asconst.generate(request("two").packageName("q").build());
        assertThat(Asconst.generate(request("one").packageName("q").build()).succeeded())
                .isFalse();
        assertThat(Asconst.generate(request("two").packageName("p").build()).succeeded())
                .isTrue();
        assertThat(Asconst.generate(request("one").packageName("q").build()).succeeded())
                .isTrue();
        Compiled.of(project.out(), StandardCharsets.UTF_8)
                .check("assertThat(List.of(p.A.N, q.A.N)).containsExactly(2, 1);");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theJavaOfADeletedFileGoesWhoeverWroteItLast(boolean folderSawIt) throws IOException {
        project.file("b.yaml", "[x]").file(folderSawIt ? "a.yaml" : "b.yaml", "[x]");
        generate("");
        project.file("a.yaml", "[x]");
        generate("a.yaml");
        Files.delete(project.in().resolve("a.yaml"));
        generate("");
        assertThat(project.sources()).containsOnlyKeys("constants/B.java");
    }

    @Test
    void aLinkThatIsPointedElsewhereIsFollowedAgain(@TempDir Path outside) throws IOException {
        Project.write(root.resolve("inside.yml"), "n: 1");
        Project.write(outside.resolve("outside.yml"), "n: 1");
        Path link = Files.createSymbolicLink(root.resolve("data.yml"), root.resolve("inside.yml"));
        project.file("a.yaml", "$from: ../data.yml").generate();
        assertThat(project.generate().summary()).contains("up to date");
        Files.delete(link);
        Files.createSymbolicLink(link, outside.resolve("outside.yml"));
        assertThat(project.report(project.generate())).contains("outside the project");
    }
}
