package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.internal.cli.Main;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** A limit on the size of a file fails a write as a full disk does, and needs no root. */
@DisabledOnOs(OS.WINDOWS)
class FullDiskTest extends InProject {
    /** Runs the command line in a process whose files may have so many blocks of 512 bytes. Returns what it printed. */
    private String runWithRoomFor(int blocks, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "sh",
                "-c",
                "ulimit -f " + blocks + "; exec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(root.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(1);
        return output;
    }

    private Map<Path, String> everythingInTheOutput() throws IOException {
        try (Stream<Path> paths = Files.walk(project.out())) {
            return paths.collect(
                    Collectors.toMap(path -> path, path -> Files.isDirectory(path) ? "" : Project.read(path)));
        }
    }

    @Test
    void generateChangesNothing() throws Exception {
        project.file("a.yaml", "x: 1")
                .file("gone.yaml", "x: 1")
                .file("z.yaml", "x: 1")
                .generate();
        Map<Path, String> before = everythingInTheOutput();
        Files.delete(project.in().resolve("gone.yaml"));
        project.file("a.yaml", "x: 2").file("added/b.yaml", "x: 3").file("z.yaml", "x: " + "long ".repeat(10_000));

        assertThat(runWithRoomFor(32, "generate", "in", "--out", "out")).contains("cannot write the output folder");
        assertThat(everythingInTheOutput()).isEqualTo(before);
    }

    @Test
    void initLeavesNoFileInTheWayOfTheNextTry() throws Exception {
        project.file("codes.csv", "id,n\na,1\nb,2");

        assertThat(runWithRoomFor(0, "init", "in/codes.csv", "--out", "in/a.yaml"))
                .contains("cannot write this file");
        assertThat(project.init("codes.csv").succeeded()).isTrue();
    }
}
