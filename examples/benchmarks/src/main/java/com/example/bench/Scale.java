package com.example.bench;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The time and memory of generating each large input, and a tenth of it, in a fresh JVM under {@code -Xmx1g}. */
public final class Scale {
    private static final int ROUNDS = 3;

    /** Stands in the place of a style, for the goal init. */
    private static final String INIT = "init";

    /** {@code files} are data for the definition to name. */
    private record Case(
            String title, String style, int size, IntFunction<String> yaml, IntFunction<Map<String, String>> files) {
        Case(String title, String style, int size, IntFunction<String> yaml) {
            this(title, style, size, yaml, rows -> Map.of());
        }
    }

    private record Cost(double millis, double megabytes) {}

    private static final List<Case> CASES = List.of(
            new Case("enum, 4,000 rows of 10", "enum", 4_000, rows -> table(rows, 10)),
            new Case("sealed, 5,000 rows of 5", "sealed", 5_000, rows -> table(rows, 5)),
            new Case(
                    "holder, 50,000 constants",
                    "holder",
                    50_000,
                    size -> Harness.lines(size, n -> "key-" + n + ": text " + n)),
            new Case(
                    "list of 100,000 numbers",
                    "holder",
                    100_000,
                    size -> "numbers:\n" + Harness.lines(size, n -> "- " + n)),
            new Case(
                    "CSV, 50,000 rows to 3,000",
                    "enum",
                    50_000,
                    rows -> "$from: rows.csv\n$key: id\n$where: {group: [0, 1, 2]}\n",
                    rows -> Map.of("rows.csv", csv(rows))),
            new Case(
                    "layer of 40,000 properties",
                    "holder",
                    40_000,
                    size -> "$from: [base.yml, upper.properties]\n",
                    Scale::layers),
            new Case("chain of 10,000, backward", "holder", 10_000, size -> chain(size, -1)),
            new Case("chain of 10,000, forward", "holder", 10_000, size -> chain(size, 1)),
            new Case("2,000 sharing environments", "holder", 2_000, size -> "port: 80", Scale::sharing),
            new Case("text of 1 MB", "holder", 125_000, size -> "text: " + "é👍 x".repeat(size)),
            new Case(
                    "file of 20 MB",
                    "holder",
                    200_000,
                    size -> "rows:\n" + Harness.lines(size, n -> "- " + row(n, 7))));

    private Scale() {}

    /** With no arguments it measures; with a file and a style it is the process that is measured. */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 2) {
            generate(Path.of(args[0]), args[1]);
            return;
        }
        Path root = Files.createTempDirectory("asconst-scale");
        Harness.print("%-26s %9s %9s %14s %12s", "input", "ms", "x a tenth", "MB allocated", "x a tenth");
        for (Case each : CASES) {
            Cost tenth = measure(root, each, each.size() / 10);
            Cost whole = measure(root, each, each.size());
            Harness.print(
                    "%-26s %9.0f %9.1f %14.0f %12.1f",
                    each.title(),
                    whole.millis(),
                    whole.millis() / tenth.millis(),
                    whole.megabytes(),
                    whole.megabytes() / tenth.megabytes());
        }
        measureInit(root.resolve("init"));
        measureEnvironments(root.resolve("environments"));
        Harness.delete(root);
    }

    /** Times init on a CSV, against generating from the definition that it writes. */
    private static void measureInit(Path folder) throws IOException, InterruptedException {
        Harness.write(folder.resolve("rows.csv"), csv(50_000));
        List<Double> init = new ArrayList<>();
        List<Double> generate = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            Harness.delete(folder.resolve("out"));
            Files.deleteIfExists(folder.resolve("big.yaml"));
            init.add(Long.parseLong(inFreshJvm(folder, "rows.csv", INIT)[0]) / 1e6);
            generate.add(Long.parseLong(inFreshJvm(folder, "big.yaml", "holder")[0]) / 1e6);
        }
        Harness.print(
                "init, CSV of 50,000 rows: %.0f ms, %.2f times the %.0f ms of generating",
                Harness.median(init), Harness.median(init) / Harness.median(generate), Harness.median(generate));
    }

    /** Times a configuration of 500 keys alone, and with 20 environments that each override all of them. */
    private static void measureEnvironments(Path folder) throws IOException, InterruptedException {
        Harness.write(folder.resolve("alone.yaml"), "$config: true\n" + settings(0));
        Harness.write(folder.resolve("checked.yaml"), "$config: true\n$overrides: env/${env:e1}.yml\n" + settings(0));
        for (int environment = 1; environment <= 20; environment++) {
            Harness.write(folder.resolve("env/e" + environment + ".yml"), settings(environment));
        }
        List<Double> alone = new ArrayList<>();
        List<Double> checked = new ArrayList<>();
        for (int round = 0; round < 3 * ROUNDS; round++) {
            Harness.delete(folder.resolve("out"));
            alone.add(Long.parseLong(inFreshJvm(folder, "alone.yaml", "holder")[0]) / 1e6);
            Harness.delete(folder.resolve("out"));
            checked.add(Long.parseLong(inFreshJvm(folder, "checked.yaml", "holder")[0]) / 1e6);
        }
        Harness.print(
                "20 environments of 500 keys: %.0f ms, %.2f times the %.0f ms of the definition alone",
                Harness.median(checked), Harness.median(checked) / Harness.median(alone), Harness.median(alone));
    }

    /** Sections of twenty keys, whose values are numbers, texts, durations and sizes. */
    private static String settings(int environment) {
        List<String> units = List.of("", " items", "s", "KB");
        return Harness.lines(
                500,
                n -> (n % 20 == 0 ? "section" + n / 20 + ":\n" : "") + "  key" + n + ": " + (n + environment)
                        + units.get(n % 4));
    }

    private static String[] inFreshJvm(Path folder, String file, String style)
            throws IOException, InterruptedException {
        return Harness.run(
                        folder,
                        Harness.java(),
                        "-Xmx1g",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Scale.class.getName(),
                        file,
                        style)
                .strip()
                .split(" ");
    }

    private static Cost measure(Path root, Case each, int size) throws IOException, InterruptedException {
        Harness.delete(root.resolve("in"));
        Harness.write(root.resolve("in/big.yaml"), each.yaml().apply(size));
        for (Map.Entry<String, String> file : each.files().apply(size).entrySet()) {
            Harness.write(root.resolve("in").resolve(file.getKey()), file.getValue());
        }
        List<Double> millis = new ArrayList<>();
        List<Double> megabytes = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            Harness.delete(root.resolve("out"));
            String[] figures = inFreshJvm(root, "in", each.style());
            millis.add(Long.parseLong(figures[0]) / 1e6);
            megabytes.add(Long.parseLong(figures[1]) / 1e6);
        }
        return new Cost(Harness.median(millis), Harness.median(megabytes));
    }

    private static void generate(Path file, String style) {
        long start = System.nanoTime();
        Result result = style.equals(INIT)
                ? Asconst.init(
                        Request.builder(List.of(file), Path.of("big.yaml")).build(), "")
                : Asconst.generate(Request.builder(List.of(file), Path.of("out"))
                        .style(style)
                        .build());
        long time = System.nanoTime() - start;
        if (!result.succeeded()) {
            throw new IllegalStateException(result.problems().toString());
        }
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        System.out.println(time + " " + threads.getCurrentThreadAllocatedBytes());
    }

    private static String table(int rows, int fields) {
        return "$lookup: [f0]\n" + Harness.lines(rows, n -> "row-" + n + ": " + row(n, fields));
    }

    private static String csv(int rows) {
        return "id,group,a,b,c,d,e,f,g,h\n"
                + Harness.lines(rows, n -> "row-" + n + "," + n % 50 + (",\"text, " + n + "\"," + n).repeat(4));
    }

    /** Groups of a hundred keys, and a dotted property for each key. */
    private static Map<String, String> layers(int size) {
        return Map.of(
                "base.yml",
                Harness.lines(size, n -> (n % 100 == 0 ? "group" + n / 100 + ":\n" : "") + "  key" + n + ": 0"),
                "upper.properties",
                Harness.lines(size, n -> "group" + n / 100 + ".key" + n + "=" + n));
    }

    /** Each value is a placeholder for its neighbour, as far as the one that has a declared type. */
    private static String chain(int size, int direction) {
        int end = direction > 0 ? size - 1 : 0;
        return "$expand: true\n$types: {k" + end + ": long}\n"
                + Harness.lines(size, n -> "k" + n + ": " + (n == end ? "7" : "${k" + (n + direction) + "}"));
    }

    /** Definitions whose environments are all in one folder. */
    private static Map<String, String> sharing(int size) {
        Map<String, String> files = new HashMap<>();
        for (int n = 0; n < size; n++) {
            files.put("app" + n + ".yaml", "$overrides: env/app" + n + "-${env:dev}.yml\nport: 80");
            files.put("env/app" + n + "-dev.yml", "port: 8080");
            files.put("env/app" + n + "-prod.yml", "port: 443");
        }
        return files;
    }

    private static String row(int n, int fields) {
        return IntStream.range(0, fields)
                .mapToObj(f -> "f" + f + ": " + (f % 2 == 0 ? n * 100 + f : "text " + n))
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
