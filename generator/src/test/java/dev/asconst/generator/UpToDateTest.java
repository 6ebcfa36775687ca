package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A run that follows another with other options must end as a first run would. */
class UpToDateTest extends InProject {

    /** For each method of the builder, a call that changes how the project below is generated. */
    private static final Map<String, BiConsumer<Request.Builder, Path>> CHANGES = Map.ofEntries(
            change("packageName", (request, root) -> request.packageName("com.acme")),
            change("defaultPackage", (request, root) -> request.defaultPackage("org.acme")),
            change("style", (request, root) -> request.style(Style.SEALED)),
            change("encoding", (request, root) -> request.encoding("US-ASCII")),
            change("includes", (request, root) -> request.includes(List.of("city.yaml"))),
            change("excludes", (request, root) -> request.excludes(List.of("city.yaml"))),
            change("failOnWarning", (request, root) -> request.failOnWarning(true)),
            change("projectDirectory", (request, root) -> request.projectDirectory(root.resolve("module"))),
            change("moduleDirectory", (request, root) -> request.moduleDirectory(root)),
            change("execution", (request, root) -> request.execution("second")),
            change("properties", (request, root) -> request.properties(Map.of("host", "listed"))),
            change("propertyResolver", (request, root) -> request.propertyResolver(name -> Optional.of("asked"))),
            change("with", (request, root) -> request.with(List.of("jackson"))),
            change("generatedAnnotation", (request, root) -> request.generatedAnnotation("com.acme.Generated")),
            change("lockFile", (request, root) -> request.lockFile(root.resolve("other.lock"))),
            change("tool", (request, root) -> request.tool(Tool.GRADLE)),
            change("forTests", (request, root) -> request.forTests(true)),
            change("forTypeScript", (request, root) -> request.forTypeScript(true)),
            change(
                    "classPath",
                    (request, root) -> request.classPath(() -> List.of("com.google.code.gson:gson:2.11.0"), List.of())),
            change("getters", (request, root) -> request.getters(true)),
            change("importExtension", (request, root) -> request.importExtension("none")),
            change("manifestBeside", (request, root) -> request.manifestBeside(true)));

    private static Map.Entry<String, BiConsumer<Request.Builder, Path>> change(
            String option, BiConsumer<Request.Builder, Path> call) {
        return Map.entry(option, call);
    }

    /** Found by reflection, so that an option that is added later fails here until it has its change above. */
    static Stream<String> options() {
        return Stream.of(Request.Builder.class.getMethods())
                .filter(method -> method.getReturnType() == Request.Builder.class)
                .map(Method::getName)
                .distinct()
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("options")
    void aChangedOptionIsNeverUpToDate(String option) {
        assertThat(CHANGES).containsKey(option);
        Project fresh = filled(root.resolve("fresh"));
        Result expected = generate(fresh, CHANGES.get(option));
        Project used = filled(root.resolve("used"));
        assertThat(used.generate().succeeded()).isTrue();
        assertThat(used.generate().summary()).contains("up to date");

        Result actual = generate(used, CHANGES.get(option));

        if (!Set.of("failOnWarning", "forTypeScript").contains(option)) {
            assertThat(actual.summary()).doesNotContain("up to date");
        }
        assertThat(used.report(actual)).isEqualTo(fresh.report(expected));
        if (expected.succeeded()) {
            assertThat(used.sources()).isEqualTo(fresh.sources());
        }
    }

    @Test
    void eachValueOfAListCounts() {
        project.file("size.yaml", "[small]");
        for (String second : List.of("gson", "jpa")) {
            Asconst.generate(project.request().with(List.of("jackson", second)).build());
        }
        assertThat(project.sources().get("constants/Size.java"))
                .contains("AttributeConverter")
                .doesNotContain("Gson");
    }

    private static Result generate(Project project, BiConsumer<Request.Builder, Path> change) {
        Request.Builder request = project.request();
        change.accept(request, project.in().getParent());
        return Asconst.generate(request.build());
    }

    private static Project filled(Path folder) {
        Project.write(folder.resolve("shared.yml"), "version: 1.10");
        return new Project(folder)
                .file("city.yaml", "{$style: sealed, Zürich: 1}")
                .file("app.yaml", "$expand: true\n$from: ../shared.yml\nhost: ${host:none}\n$name: App");
    }

    @Test
    void aTypeOfAnotherExecutionThatHidesOneOfJavasCountsAsAnInput() throws IOException {
        project.file("first/override.yaml", "{$package: p, n: 1}")
                .file("second/a.yaml", "{$package: p, $members: [a]}")
                .file("below/b.yaml", "{$package: p.below, $members: [b]}");
        Function<String, Result> run =
                input -> Asconst.generate(Request.builder(List.of(project.in().resolve(input)), project.out())
                        .build());
        for (String input : List.of("below", "first", "second")) {
            assertThat(project.report(run.apply(input))).isEmpty();
        }
        assertThat(project.sources().get("p/A.java")).contains("@java.lang.Override");

        Files.delete(project.in().resolve("first/override.yaml"));

        assertThat(run.apply("first").changed()).containsExactly(project.out().resolve("p/Override.java"));
        run.apply("second");
        assertThat(project.sources().get("p/A.java")).contains("@Override");
    }
}
