package dev.asconst.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gradle.testkit.runner.BuildResult;
import org.gradle.testkit.runner.GradleRunner;
import org.gradle.testkit.runner.TaskOutcome;

/** A Gradle project in a folder, which a test fills and builds with both caches on. */
final class GradleBuild {
    static final String VERSION = System.getProperty("asconst.version");
    static final String PLUGINS =
            "plugins { id 'java'; id 'dev.asconst' version '" + VERSION + "' }\ngroup = 'com.acme'\n";

    private final Path installation;
    private final Path work;
    private final Path root;
    private final Map<String, String> environment = new HashMap<>(System.getenv());

    /** Builds with one {@code work} share a build cache. */
    GradleBuild(Path installation, Path work, String name) {
        this.installation = installation;
        this.work = work;
        root = work.resolve(name);
        settings("");
    }

    /** Lays out what Maven would publish. The builds have it as their local Maven repository. */
    static void publish(Path installation) throws IOException {
        Map<String, String> files = Map.of(
                "asconst-parent.pom", "../pom.xml",
                "dev.asconst.gradle.plugin.pom", "marker/pom.xml",
                "asconst-gradle-plugin.pom", "dependency-reduced-pom.xml",
                "asconst-gradle-plugin.jar", "target/asconst-gradle-plugin-" + VERSION + ".jar");
        for (Map.Entry<String, String> file : files.entrySet()) {
            String name = file.getKey().substring(0, file.getKey().lastIndexOf('.'));
            Path folder =
                    Files.createDirectories(repository(installation).resolve("dev/asconst/" + name + "/" + VERSION));
            Files.copy(
                    Path.of(file.getValue()),
                    folder.resolve(file.getKey().replace(name, name + "-" + VERSION)),
                    StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static Path home(Path installation) {
        return Path.of("target", "gradle-" + Integer.toHexString(installation.hashCode()))
                .toAbsolutePath();
    }

    private static Path repository(Path installation) {
        return home(installation).resolve("repository");
    }

    GradleBuild settings(String more) {
        return file("settings.gradle", """
                pluginManagement { repositories { mavenLocal() } }
                buildCache { local { directory = new File(rootDir, '../cache') } }
                rootProject.name = 'shop'
                """ + more);
    }

    GradleBuild script(String more) {
        return file("build.gradle", PLUGINS + more);
    }

    GradleBuild definition(String name, String text) {
        return file("src/main/constants/" + name, text);
    }

    GradleBuild file(String name, String text) {
        try {
            Files.createDirectories(path(name).getParent());
            Files.writeString(path(name), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    GradleBuild variable(String name, String value) {
        environment.put(name, value);
        return this;
    }

    /** Takes the files of a folder, less what a build has made there. */
    GradleBuild copyOf(Path source) throws IOException {
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path relative = source.relativize(file);
                if (!relative.startsWith("build") && !relative.startsWith(".gradle")) {
                    file(relative.toString(), Files.readString(file));
                }
            }
        }
        return this;
    }

    GradleBuild movedTo(String name) throws IOException {
        return new GradleBuild(installation, work, name).copyOf(root);
    }

    Path path(String name) {
        return root.resolve(name);
    }

    /** A main type in the package of the project's group. */
    Path java(String type) {
        return path("build/generated/sources/asconst/java/main/com/acme/" + type + ".java");
    }

    BuildResult run(String... arguments) {
        return runner(arguments).build();
    }

    /** What stands under "What went wrong". */
    String failure(String... arguments) {
        String output = runner(arguments).buildAndFail().getOutput();
        assertThat(output).doesNotContain("\tat ");
        return output.substring(output.indexOf("What went wrong"), output.indexOf("* Try:"));
    }

    /** Runs generateConstants. */
    TaskOutcome generate(String... options) {
        return run(Stream.concat(Stream.of("generateConstants"), Stream.of(options))
                        .toArray(String[]::new))
                .task(":generateConstants")
                .getOutcome();
    }

    private GradleRunner runner(String... arguments) {
        List<String> all = new ArrayList<>(List.of(arguments));
        all.addAll(List.of(
                "--configuration-cache",
                "--build-cache",
                "--warning-mode=fail",
                "--offline",
                "-Dmaven.repo.local=" + repository(installation),
                "-Dorg.gradle.jvmargs=-Xmx512m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC"));
        return GradleRunner.create()
                .withGradleInstallation(installation.toFile())
                .withTestKitDir(home(installation).toFile())
                .withProjectDir(root.toFile())
                .withEnvironment(environment)
                .withArguments(all);
    }
}
