package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.internal.cli.Main;
import dev.asconst.generator.testing.InProject;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** Two processes that write one folder, as an IDE and a terminal do. */
class OverlappingRunsTest extends InProject {
    private static final int TYPES = 150;

    private Process start(String host) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "generate",
                        "in",
                        "--out",
                        "out",
                        "-Dhost=" + host)
                .directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(root.resolve(host + ".log").toFile())
                .start();
    }

    @Test
    void eachWaitsForTheOtherSoTheFolderHasOneRunsFiles() throws IOException, InterruptedException {
        for (int i = 0; i < TYPES; i++) {
            project.file("t" + i + ".yaml", "$expand: true\nhost: ${host:first}");
        }
        assertThat(project.generate().succeeded()).isTrue();
        List<Process> runs;
        try (FileChannel lock = FileChannel.open(project.out().resolve(".asconst/lock"), StandardOpenOption.WRITE)) {
            lock.lock();
            runs = List.of(start("dev"), start("prod"));
            assertThat(runs.get(0).waitFor(4, TimeUnit.SECONDS)).isFalse();
            assertThat(project.sources().values()).allMatch(source -> source.contains("\"first\""));
        }
        for (Process run : runs) {
            assertThat(run.waitFor()).isZero();
        }
        String last = project.sources().get("constants/T0.java").contains("\"dev\"") ? "\"dev\"" : "\"prod\"";
        assertThat(project.sources()).hasSize(TYPES).allSatisfy((path, source) -> assertThat(source)
                .contains(last, "class " + path.replaceAll("constants/|\\.java", "") + " "));
    }
}
