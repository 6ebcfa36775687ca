package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.asconst.generator.internal.compare.Usage;
import dev.asconst.generator.internal.load.Inputs;
import dev.asconst.generator.internal.load.Loader;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.resolve.Resolver;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What needs Java 21 or later. It runs if such a JDK is this one, lies beside it, or is named by JAVA_HOME_*. */
class NewerJdkTest extends InProject {
    private Path javac;

    @BeforeEach
    void findJdk() {
        File[] beside =
                Path.of(System.getProperty("java.home")).getParent().toFile().listFiles();
        Stream<Path> named = System.getenv().entrySet().stream()
                .filter(variable -> variable.getKey().startsWith("JAVA_HOME"))
                .map(variable -> Path.of(variable.getValue()));
        Optional<Path> newest = Stream.concat(Stream.of(beside).map(File::toPath), named)
                .filter(home -> version(home) >= 21)
                .max(Comparator.comparingInt(NewerJdkTest::version));
        assumeTrue(newest.isPresent(), "no JDK 21 or later was found");
        javac = newest.get().resolve("bin/javac");
        project.file(
                "shape.yaml",
                "$open: true\ntriangle: {sides: 3}\nsquare: {sides: 4}\npolygon: {sides: 0, $params: {corners: int}}");
        assertThat(project.generate(Style.SEALED).succeeded()).isTrue();
    }

    private static int version(Path home) {
        Path release = home.resolve("release");
        if (!Files.isRegularFile(release)
                || !(Files.exists(home.resolve("bin/javac")) || Files.exists(home.resolve("bin/javac.exe")))) {
            return 0;
        }
        Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(Project.read(release));
        return version.find() ? Integer.parseInt(version.group(1)) : 0;
    }

    /** Returns what javac said, which is nothing if all is well. */
    private String compile(String body) throws IOException, InterruptedException {
        Project.write(
                project.out().resolve("constants/Use.java"),
                "package constants; class Use { int use(Shape member) {\n" + body + "\n} }");
        List<String> command = new ArrayList<>(List.of(
                javac.toString(),
                "-J-Duser.language=en",
                "-Xlint:all",
                "-Xdoclint:all,-missing",
                "-Werror",
                "-d",
                root.resolve("classes").toString()));
        project.sources()
                .keySet()
                .forEach(file -> command.add(project.out().resolve(file).toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return process.waitFor() == 0 ? said : "failed: " + said;
    }

    @Test
    void aSwitchOverEveryMemberNeedsNoDefault() throws Exception {
        Problems problems = new Problems();
        Request request = project.request().style(Style.SEALED).build();
        Definition shape = Resolver.resolve(
                        Loader.load(Inputs.find(request, problems), request, problems)
                                .drafts(),
                        problems)
                .get(0);
        String shown = Usage.of(shape).switchOver();

        assertThat(shown).doesNotContain("default");
        assertThat(compile(shown + "\nreturn rank;")).isEmpty();
    }

    @Test
    void aSwitchThatMissesAMemberDoesNotCompile() throws Exception {
        assertThat(compile("return switch (member) { case Shape.Triangle t -> 3; case "
                        + "Shape.Polygon(int n) -> n; case Shape.Unknown u -> 0; };"))
                .contains("does not cover all possible input values");
    }
}
