package com.example.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times whole {@code mvn -o} runs in turn, up to one phase: an empty project, asconst and jsonschema2pojo. For {@code
 * compile} there is also the floor: a project with no plugin, in which asconst's sources are checked in.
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
    private static final String OURS = PLUGIN.formatted("dev.asconst", "asconst-maven-plugin", "0.1.0-SNAPSHOT", "");
    private static final String THEIRS = PLUGIN.formatted(
            "org.jsonschema2pojo",
            "jsonschema2pojo-maven-plugin",
            "1.2.2",
            "<sourceDirectory>${basedir}/src/main/schema</sourceDirectory><targetPackage>com.example</targetPackage>"
                    + "<sourceType>yamlschema</sourceType><annotationStyle>none</annotationStyle>");

    private BuildTime() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 15;
        Path root = Files.createTempDirectory("asconst-build-time");
        for (String phase : args.length > 1 ? List.of(args[1]) : List.of("generate-sources", "compile", "lock")) {
            if (phase.equals("gradle")) {
                GradleBuildTime.measure(root.resolve(phase), rounds);
                continue;
            }
            if (phase.equals("lock")) {
                measureLock(root.resolve(phase), rounds);
                continue;
            }
            Harness.print("mvn %s: medians of %d rounds, in ms", phase, rounds);
            Harness.print("sets x members   empty  asconst  jsonschema2pojo  added/added  unchanged  unchanged/empty  "
                    + "theirs unchanged  floor  added/floor");
            measure(root.resolve(phase + "-small"), 10, 20, rounds, phase);
            measure(root.resolve(phase + "-large"), 200, 50, rounds, phase);
        }
        Harness.delete(root);
    }

    private static void measure(Path root, int sets, int members, int rounds, String phase)
            throws IOException, InterruptedException {
        Path empty = project(root.resolve("empty"), "");
        Path ours = project(root.resolve("ours"), OURS);
        Path theirs = project(root.resolve("theirs"), THEIRS);
        for (int set = 0; set < sets; set++) {
            String items = items(set, members);
            Harness.write(ours.resolve("src/main/constants/set" + set + ".yaml"), items);
            Harness.write(theirs.resolve("src/main/schema/set" + set + ".yaml"), "type: string\nenum:\n" + items);
        }
        // A project with nothing to compile would not even start javac.
        for (Path project : List.of(empty, ours, theirs)) {
            Harness.write(project.resolve("src/main/java/com/example/Main.java"), "package com.example; class Main {}");
        }
        for (Path project : List.of(ours, theirs)) {
            Harness.run(project, "mvn", "-B", "-q", phase); // Downloads what the offline runs need.
            Harness.requireSources(project.resolve("target"), sets);
        }
        List<Path> clean = new ArrayList<>(List.of(empty, ours, theirs));
        List<Path> runs = new ArrayList<>(List.of(empty, ours, theirs, ours, theirs, empty));
        if (phase.equals("compile")) {
            Path floor = checkedIn(root.resolve("floor"), ours, sets);
            clean.add(floor);
            runs.add(floor);
        }
        List<List<Double>> times =
                Stream.<List<Double>>generate(ArrayList::new).limit(runs.size()).toList();
        for (int round = 0; round < rounds; round++) {
            for (Path project : clean) {
                Harness.delete(project.resolve("target"));
            }
            for (int run = 0; run < runs.size(); run++) {
                times.get(run).add(time(runs.get(run), phase));
            }
        }
        double[] m = times.stream().mapToDouble(Harness::median).toArray();
        String floor =
                m.length > 6 ? String.format(Locale.ROOT, "%6.0f %12.2f", m[6], (m[1] - m[0]) / (m[6] - m[0])) : "";
        Harness.print(
                "%4d x %-7d %7.0f %8.0f %16.0f %12.2f %10.0f %16.2f %17.0f %s",
                sets, members, m[0], m[1], m[2], (m[1] - m[0]) / (m[2] - m[0]), m[3], m[3] / m[5], m[4], floor);
    }

    /** Times generate-sources on 200 sets of 50, with a lock and without, from clean and with nothing changed. */
    private static void measureLock(Path root, int rounds) throws IOException, InterruptedException {
        List<Path> projects = List.of(project(root.resolve("without"), OURS), project(root.resolve("locked"), OURS));
        for (Path project : projects) {
            for (int set = 0; set < 200; set++) {
                Harness.write(project.resolve("src/main/constants/set" + set + ".yaml"), items(set, 50));
            }
        }
        Harness.run(projects.get(1), "mvn", "-B", "-q", "asconst:lock");
        if (Files.readAllLines(projects.get(1).resolve("src/main/constants/asconst.lock"))
                        .size()
                < 200 * 50) {
            throw new IOException("the lock lacks members");
        }
        List<List<Double>> times =
                Stream.<List<Double>>generate(ArrayList::new).limit(4).toList();
        for (int round = 0; round < rounds; round++) {
            for (Path project : projects) {
                Harness.delete(project.resolve("target"));
            }
            for (int run = 0; run < times.size(); run++) {
                times.get(run).add(time(projects.get(run % 2), "generate-sources"));
            }
        }
        double[] m = times.stream().mapToDouble(Harness::median).toArray();
        Harness.print("A lock on 200 x 50: medians of %d rounds, in ms", rounds);
        Harness.print("clean      without %6.0f  with %6.0f  with/without %.2f", m[0], m[1], m[1] / m[0]);
        Harness.print("unchanged  without %6.0f  with %6.0f  with/without %.2f", m[2], m[3], m[3] / m[2]);
    }

    private static String items(int set, int members) {
        return Harness.lines(members, member -> "- value-" + set + "-" + member);
    }

    private static Path project(Path folder, String plugin) throws IOException {
        Harness.write(folder.resolve("pom.xml"), POM.formatted(plugin));
        return folder;
    }

    /** A project with no plugin, and with the sources that the other one has and has generated. */
    private static Path checkedIn(Path folder, Path generated, int sets) throws IOException {
        Path sources = project(folder, "").resolve("src/main/java");
        for (String root : List.of("src/main/java", "target/generated-sources/asconst")) {
            Path from = generated.resolve(root);
            try (Stream<Path> files = Files.walk(from)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Harness.write(sources.resolve(from.relativize(file)), Files.readString(file));
                }
            }
        }
        Harness.requireSources(sources, sets + 1);
        return folder;
    }

    private static double time(Path project, String phase) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Harness.run(project, "mvn", "-B", "-o", phase);
        return (System.nanoTime() - start) / 1e6;
    }
}
