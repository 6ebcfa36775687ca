package com.example.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java writes JSON, and the TypeScript client, compiled by tsc, reads it in Node. */
class ClientTest {
    private static final Path GENERATED = Path.of("target/generated-sources/asconst-typescript");
    private static final String COMPILER = "/META-INF/resources/webjars/typescript/5.9.3";

    record Reply(Channel channel, Status status, Problem problem) {}

    @TempDir
    Path folder;

    @Test
    void onlyWhatIsIncludedReachesTheBrowser() {
        assertThat(GENERATED.resolve("com/example").toFile().list()).containsExactly("api");
    }

    @Test
    void theClientUnderstandsWhatJavaWrites() throws Exception {
        assumeTrue(
                Boolean.getBoolean("asconst.requireNode") || hasNode(),
                "Node is not on the PATH, so TypeScript is not tested");
        try (FileSystem jar =
                FileSystems.newFileSystem(getClass().getResource(COMPILER).toURI(), Map.of())) {
            copy(jar.getPath(COMPILER), folder.resolve("typescript"));
        }
        copy(GENERATED, folder.resolve("generated"));
        copy(Path.of("src/main/typescript"), folder);
        ObjectMapper json = new ObjectMapper();
        List<String> replies = List.of(
                json.writeValueAsString(new Reply(Channel.PHONE, Status.OK, Problem.TIMEOUT)),
                json.writeValueAsString(
                        new Reply(Channel.WEB_SHOP, Status.NOT_FOUND, new Problem.Missing(7, Channel.PHONE))),
                "{\"channel\":\"phone\",\"status\":200,\"problem\":{\"key\":\"missing\"}}");
        Files.writeString(folder.resolve("package.json"), "{\"type\": \"module\"}");
        Files.writeString(
                folder.resolve("main.js"),
                "import { describe } from './client.js';\n" + json.writeValueAsString(replies)
                        + ".forEach((reply) => console.log(describe(reply)));");

        assertThat(node(
                        "typescript/bin/tsc",
                        "--strict",
                        "--noImplicitReturns",
                        "--module",
                        "nodenext",
                        "--lib",
                        "es2020",
                        "client.ts"))
                .isEmpty();
        assertThat(node("main.js").lines())
                .containsExactly("OK by phone: try again", "Not Found online: no order 7 by phone", "not a reply");
    }

    private boolean hasNode() throws InterruptedException {
        try {
            return node("--version").startsWith("v");
        } catch (IOException e) {
            return false;
        }
    }

    private String node(String... arguments) throws IOException, InterruptedException {
        List<String> command =
                Stream.concat(Stream.of("node"), Stream.of(arguments)).toList();
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = to.resolve(from.relativize(file).toString());
                Files.createDirectories(target.getParent());
                Files.copy(file, target);
            }
        }
    }
}
