package dev.asconst.generator.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The real tsc and Node. Without Node a test is skipped, unless {@code -Dasconst.requireNode} makes that a failure. */
public final class TypeScript {
    private static final String WEBJAR = "/META-INF/resources/webjars/typescript/5.9.3";
    private static final Path HOME = Path.of("target/typescript").toAbsolutePath();
    private static final String STRICT = """
            --strict --exactOptionalPropertyTypes --noUncheckedIndexedAccess --noUnusedLocals --noUnusedParameters \
            --isolatedModules --isolatedDeclarations --declaration --verbatimModuleSyntax --erasableSyntaxOnly \
            --skipDefaultLibCheck --target es2020 --lib es2020 --rootDir . --outDir js""";
    private static final String SUPPORT = """
            function show(x: unknown): string {
              if (Array.isArray(x)) return `[${x.map(show).join()}]`;
              if (typeof x === "object" && x !== null) {
                return `{${Object.entries(x).map(([key, value]) => `${show(key)}:${show(value)}`).join()}}`;
              }
              return typeof x === "string" ? JSON.stringify(x) : `${typeof x} ${Object.is(x, -0) ? "-0" : x}`;
            }
            export function eq(actual: unknown, expected: unknown): void {
              if (show(actual) !== show(expected)) throw new Error(`${show(actual)} should be ${show(expected)}`);
            }
            export function frozen(x: unknown): void {
              if (typeof x !== "object" || x === null) return;
              eq(Object.isFrozen(x), true);
              Object.values(x).forEach(frozen);
            }
            """;

    private TypeScript() {}

    /**
     * Type-checks the project's output for both kinds of module resolution, with this module beside it, and runs that.
     */
    public static void check(Project project, String module) throws IOException, InterruptedException {
        assumeTrue(
                Boolean.getBoolean("asconst.requireNode") || hasNode(),
                "Node is not on the PATH, so TypeScript is not tested");
        Path folder = project.out();
        Project.write(folder.resolve("package.json"), "{\"type\": \"module\"}");
        Project.write(folder.resolve("check.ts"), module + "\n" + SUPPORT);
        List<String> command = new ArrayList<>(List.of(compiler().toString()));
        command.addAll(List.of(STRICT.split(" ")));
        Project.filesBelow(folder).stream()
                .filter(file -> file.toString().endsWith(".ts"))
                .forEach(file -> command.add(folder.relativize(file).toString()));
        node(folder, command, "--module", "esnext", "--moduleResolution", "bundler", "--noEmit");
        node(folder, command, "--module", "nodenext");
        node(folder, List.of("js/check.js"));
    }

    private static boolean hasNode() throws InterruptedException {
        try {
            return new ProcessBuilder("node", "--version").start().waitFor() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    private static synchronized Path compiler() throws IOException {
        Path tsc = HOME.resolve("bin/tsc");
        if (!Files.exists(HOME.resolve("ready"))) {
            try (java.nio.file.FileSystem jar = java.nio.file.FileSystems.newFileSystem(
                    java.net.URI.create(TypeScript.class.getResource(WEBJAR).toString()), Map.of())) {
                for (Path file : Project.filesBelow(jar.getPath(WEBJAR))) {
                    Project.write(
                            HOME.resolve(jar.getPath(WEBJAR).relativize(file).toString()), Files.readAllBytes(file));
                }
            }
            Project.write(HOME.resolve("ready"), "");
        }
        return tsc;
    }

    private static void node(Path folder, List<String> arguments, String... more)
            throws IOException, InterruptedException {
        List<String> command = Stream.of(List.of("node"), arguments, List.of(more))
                .flatMap(List::stream)
                .toList();
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor())
                .as(said.substring(0, Math.min(said.length(), 3000)))
                .isZero();
    }
}
