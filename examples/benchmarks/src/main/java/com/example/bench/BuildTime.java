package com.example.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Times whole {@code mvn -o} runs up to one phase: an empty project, asconst, its latest release, jsonschema2pojo, and
 * a floor. For {@code compile} that is asconst's output checked in, and else the plugin told to skip.
 */
public final class BuildTime {
    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>com.example</groupId>
              <artifactId>measured</artifactId>
              <version>1</version>
              <properties>
                <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
                <maven.compiler.source>17</maven.compiler.source>
                <maven.compiler.target>17</maven.compiler.target>
              </properties>
              <build><plugins>%s</plugins></build>
            </project>
            """;
    private static final String PLUGIN = """
            <plugin>
              <groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>
              <configuration>%s</configuration>
              <executions><execution><goals><goal>generate</goal></goals></execution></executions>
            </plugin>
            """;
    private static final String OURS = ours("0.1.0-SNAPSHOT", "");
    private static final String SKIPPED = ours("0.1.0-SNAPSHOT", "<skip>true</skip>");

    /** The script run installs the latest release under this version. */
    private static final String RELEASE = ours("0.1.0-released", "");

    private static final String THEIRS = PLUGIN.formatted(
            "org.jsonschema2pojo",
            "jsonschema2pojo-maven-plugin",
            "1.2.2",
            "<sourceDirectory>${basedir}/src/main/schema</sourceDirectory><targetPackage>com.example</targetPackage>"
                    + "<sourceType>yamlschema</sourceType><annotationStyle>none</annotationStyle>");

    private final Path root;
    private final String phase;
    private final Rounds rounds = new Rounds();

    private BuildTime(Path root, String phase) {
        this.root = root;
        this.phase = phase;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 31;
        String what = args.length > 1 ? args[1] : "generate-sources";
        Path root = Files.createTempDirectory("asconst-build-time");
        Harness.print("%s: medians of %d shuffled rounds, in ms", what, count);
        switch (what) {
            case "gradle" -> GradleBuildTime.measure(root, count);
            case "lock" -> new BuildTime(root, "generate-sources").measureLock(count);
            case "usual" -> new BuildTime(root, "generate-sources").measureUsual(count);
            default -> {
                new BuildTime(root.resolve("small"), what).measureSets(10, 20, count);
                new BuildTime(root.resolve("large"), what).measureSets(200, 50, count);
            }
        }
        Harness.delete(root);
    }

    private void measureSets(int sets, int members, int count) throws IOException, InterruptedException {
        for (int set = 0; set < sets; set++) {
            String items = items(set, members);
            for (String project : List.of("asconst", "release")) {
                Harness.write(root.resolve(project + "/src/main/constants/set" + set + ".yaml"), items);
            }
            Harness.write(root.resolve("peer/src/main/schema/set" + set + ".yaml"), "type: string\nenum:\n" + items);
        }
        addClean("empty", "", 0);
        addClean("asconst", OURS, sets);
        addClean("release", RELEASE, sets);
        addClean("peer", THEIRS, sets);
        if (phase.equals("compile")) {
            checkIn(root.resolve("floor"), root.resolve("asconst"), sets);
            addClean("floor", "", 0);
        } else {
            addClean("floor", SKIPPED, 0);
        }
        rounds.run(count);
        Harness.print("%d x %d: empty %.0f", sets, members, rounds.median("empty"));
        for (String name : List.of("floor", "asconst", "release", "peer")) {
            Harness.print(
                    "  %-8s adds %5.0f, a share of %.2f with an error of %.2f",
                    name,
                    rounds.added(name, "empty"),
                    rounds.share(name, "peer", "empty"),
                    rounds.error(name, "peer", "empty"));
        }
    }

    /** Twenty tables of 5 to 195 rows, and ten configurations of 10 to 100 keys. */
    private void measureUsual(int count) throws IOException, InterruptedException {
        String row = "row-%1$d: {code: %1$d, label: Label of row %1$d, tags: [a, b], open: true}";
        String part = "part-%1$d: {host: h%1$d, port: %1$d, retries: 3, secure: true, ratio: 0.5}";
        for (String project : List.of("asconst", "release")) {
            Path folder = root.resolve(project + "/src/main/constants");
            for (int table = 0; table < 20; table++) {
                String rows = Harness.lines(5 + table * 10, row::formatted);
                Harness.write(folder.resolve("table" + table + ".yaml"), "$style: enum\n$lookup: [code]\n" + rows);
            }
            for (int config = 1; config <= 10; config++) {
                String parts = Harness.lines(config * 2, part::formatted);
                Harness.write(folder.resolve("config" + config + ".yaml"), "$shape: tree\n" + parts);
            }
        }
        addClean("empty", "", 0);
        addClean("asconst", OURS, 30);
        addClean("release", RELEASE, 30);
        addUnchanged("asconst");
        rounds.run(count);
        Harness.print("empty %.0f", rounds.median("empty"));
        for (String name : List.of("asconst", "release", "asconst unchanged")) {
            Harness.print("  %-17s adds %5.0f", name, rounds.added(name, "empty"));
        }
    }

    /** Times 200 sets of 50, with a lock and without, from clean and with nothing changed. */
    private void measureLock(int count) throws IOException, InterruptedException {
        for (String project : List.of("without", "locked")) {
            for (int set = 0; set < 200; set++) {
                Harness.write(root.resolve(project + "/src/main/constants/set" + set + ".yaml"), items(set, 50));
            }
            addClean(project, OURS, 200);
            addUnchanged(project);
        }
        Harness.run(root.resolve("locked"), "mvn", "-B", "-q", "asconst:lock");
        if (Files.readAllLines(root.resolve("locked/src/main/constants/asconst.lock"))
                        .size()
                < 200 * 50) {
            throw new IOException("the lock lacks members");
        }
        Harness.run(root.resolve("locked"), "mvn", "-B", "-q", phase);
        rounds.run(count);
        for (String kind : List.of("", " unchanged")) {
            double without = rounds.median("without" + kind);
            Harness.print(
                    "without%-10s %6.0f, with the lock %.2f times that",
                    kind, without, rounds.median("locked" + kind) / without);
        }
    }

    /** Builds it once, which downloads what the offline runs need, and checks that it generates so many files. */
    private void addClean(String name, String plugin, int files) throws IOException, InterruptedException {
        Path project = root.resolve(name);
        Harness.write(project.resolve("pom.xml"), POM.formatted(plugin));
        // A project with nothing to compile would not even start javac.
        Harness.write(project.resolve("src/main/java/com/example/Main.java"), "package com.example; class Main {}");
        Harness.run(project, "mvn", "-B", "-q", phase);
        if (files > 0) {
            Harness.requireSources(project.resolve("target"), files);
        }
        rounds.add(
                name,
                () -> Harness.delete(project.resolve("target")),
                () -> Harness.run(project, "mvn", "-B", "-o", phase));
    }

    private void addUnchanged(String name) {
        rounds.add(name + " unchanged", () -> {}, () -> Harness.run(root.resolve(name), "mvn", "-B", "-o", phase));
    }

    private static String ours(String version, String configuration) {
        return PLUGIN.formatted("dev.asconst", "asconst-maven-plugin", version, configuration);
    }

    private static String items(int set, int members) {
        return Harness.lines(members, member -> "- value-" + set + "-" + member);
    }

    /** Gives a project the sources that another has generated. */
    private static void checkIn(Path project, Path generated, int sets) throws IOException {
        Path from = generated.resolve("target/generated-sources/asconst");
        Path sources = project.resolve("src/main/java");
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Harness.write(sources.resolve(from.relativize(file)), Files.readString(file));
            }
        }
        Harness.requireSources(sources, sets);
    }
}
