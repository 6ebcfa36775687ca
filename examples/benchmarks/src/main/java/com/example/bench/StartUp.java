package com.example.bench;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import dev.asconst.generator.Style;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How long a fresh JVM takes to read one value of a large table: from a jar of generated code, or from its YAML. */
public final class StartUp {
    static final int ROUNDS = 21;
    static final String PROBE = """
            public class Probe {
                public static void main(String[] args) throws Exception {
                    long start = System.nanoTime();
                    Object value = %s;
                    long end = System.nanoTime();
                    System.out.println(end - start);
                    System.out.println(java.util.Objects.requireNonNull(value));
                }
            }
            """;

    private StartUp() {}

    /** Takes a table, and a plain word each for one of its keys and fields; else it makes up a table. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path root = Files.createTempDirectory("asconst-start-up");
        Path yaml = root.resolve("table.yaml");
        Harness.write(yaml, args.length == 3 ? Files.readString(Path.of(args[0])) : madeUpTable());
        String key = args.length == 3 ? args[1] : "Row400";
        String field = args.length == 3 ? args[2] : "color";
        String constant = "constants.Table." + key.toUpperCase(Locale.ROOT) + "." + field + "()";
        Map<String, Path> jars = new LinkedHashMap<>();
        jars.put(
                "SnakeYAML",
                jar(
                        root,
                        null,
                        "((java.util.Map<?, ?>) new org.yaml.snakeyaml.Yaml().<java.util.Map<?, ?>>load("
                                + "new java.io.FileInputStream(\"table.yaml\")).get(\"" + key + "\")).get(\"" + field
                                + "\")"));
        jars.put("enum", jar(root, Style.ENUM, constant));
        jars.put("sealed", jar(root, Style.SEALED, constant));
        jars.put("holder", jar(root, Style.HOLDER, "constants.Table." + key + "." + field.toUpperCase(Locale.ROOT)));
        Map<String, List<Double>> times = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Map.Entry<String, Path> jar : jars.entrySet()) {
                String printed = Harness.run(
                        root, Harness.java(), "-cp", jar.getValue() + File.pathSeparator + snakeYaml(), "Probe");
                double millis = Long.parseLong(printed.lines().findFirst().orElseThrow()) / 1e6;
                times.computeIfAbsent(jar.getKey(), name -> new ArrayList<>()).add(millis);
            }
        }
        double parsing = Harness.median(times.values().iterator().next());
        Harness.print("Medians of %d fresh JVMs", ROUNDS);
        times.forEach((name, each) -> Harness.print(
                "%-10s %9.3f ms %10.1f times as fast", name, Harness.median(each), parsing / Harness.median(each)));
        Harness.delete(root);
    }

    private static String madeUpTable() {
        return Harness.lines(
                800,
                n -> "Row" + n + ":\n  id: " + n * 7919 + "\n  kind: kind" + n % 4 + "\n  color: \"#" + (100000 + n)
                        + "\"\n  scope: source.row" + n + "\n  mode: text\n  endings:\n  - .a" + n + "\n  - .b" + n
                        + "\n  - .c" + n
                        + (n % 3 == 0 ? "\n  aliases:\n  - alias" + n : "")
                        + (n % 5 == 0 ? "\n  group: Row" + n / 5 : ""));
    }

    private static Path jar(Path root, @Nullable Style style, String read) throws IOException {
        Path folder = root.resolve(String.valueOf(style));
        List<String> javac = new ArrayList<>(
                List.of("-encoding", "UTF-8", "-cp", snakeYaml(), "-d", folder + "/classes", folder + "/Probe.java"));
        Harness.write(folder.resolve("Probe.java"), PROBE.formatted(read));
        if (style != null) {
            Result result = Asconst.generate(Request.builder(List.of(root.resolve("table.yaml")), folder)
                    .style(style)
                    .build());
            result.problems().forEach(System.err::println);
            result.changed().forEach(file -> javac.add(file.toString()));
        }
        tool("javac", javac);
        tool("jar", List.of("cf", folder + ".jar", "-C", folder + "/classes", "."));
        return Path.of(folder + ".jar");
    }

    static void tool(String name, List<String> arguments) throws IOException {
        if (ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments.toArray(String[]::new))
                != 0) {
            throw new IOException(name + " failed");
        }
    }

    private static String snakeYaml() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.matches(".*snakeyaml-[0-9.]+jar"))
                .findFirst()
                .orElseThrow();
    }
}
