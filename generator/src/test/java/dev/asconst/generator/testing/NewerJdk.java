package dev.asconst.generator.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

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

/** The javac of Java 21 or later: this JDK, one beside it, or one that a JAVA_HOME variable names. */
public final class NewerJdk {
    private NewerJdk() {}

    /** Compiles statements with a project's output, and returns what javac said. With no such JDK, skips the test. */
    public static String compile(Project project, String statements) throws IOException, InterruptedException {
        Path use = project.out().resolveSibling("Use.java");
        Project.write(use, "package constants; class Use { void use() {\n" + statements + "\n} }");
        List<String> command =
                new ArrayList<>(List.of(home().resolve("bin/javac").toString(), "-J-Duser.language=en"));
        command.addAll(Compiled.STRICT);
        command.addAll(List.of("-d", use.resolveSibling("classes").toString(), use.toString()));
        project.sources()
                .keySet()
                .forEach(file -> command.add(project.out().resolve(file).toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return process.waitFor() == 0 ? said : "failed: " + said;
    }

    private static Path home() {
        File[] beside =
                Path.of(System.getProperty("java.home")).getParent().toFile().listFiles();
        Stream<Path> named = System.getenv().entrySet().stream()
                .filter(variable -> variable.getKey().startsWith("JAVA_HOME"))
                .map(variable -> Path.of(variable.getValue()));
        Optional<Path> newest = Stream.concat(Stream.of(beside).map(File::toPath), named)
                .filter(home -> version(home) >= 21)
                .max(Comparator.comparingInt(NewerJdk::version));
        assumeTrue(newest.isPresent(), "no JDK 21 or later was found");
        return newest.get();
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
}
