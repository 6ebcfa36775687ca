package com.example.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Times the task that generates in a warm Gradle daemon: of asconst, of jsonschema2pojo, and one that does nothing. */
final class GradleBuildTime {
    private static final int WARM_UP = 15;
    private static final String EMPTY = "plugins { id 'java' }\ntasks.register('nothing')\n";
    private static final String OURS = "plugins { id 'java'; id 'dev.asconst' version '0.1.0-SNAPSHOT' }\n";
    private static final String THEIRS = """
            buildscript {
                repositories { mavenCentral() }
                dependencies { classpath 'org.jsonschema2pojo:jsonschema2pojo-gradle-plugin:1.2.2' }
            }
            apply plugin: 'java'
            apply plugin: 'jsonschema2pojo'
            jsonSchema2Pojo {
                source = files('src/main/schema')
                targetPackage = 'com.example'
                sourceType = 'yamlschema'
                annotationStyle = 'none'
            }
            """;

    private final Path root;
    private final int sets;
    private final int members;
    private int edits;

    private GradleBuildTime(Path root, int sets, int members) {
        this.root = root;
        this.sets = sets;
        this.members = members;
    }

    /** It runs the gradle that is on the path. */
    static void measure(Path root, int rounds) throws IOException, InterruptedException {
        Harness.print("All but the first are what a plugin adds.");
        Harness.print("sets x members   empty  edited  theirs edited  share  error  unchanged  theirs unchanged");
        new GradleBuildTime(root.resolve("small"), 10, 20).measure(rounds);
        new GradleBuildTime(root.resolve("large"), 200, 50).measure(rounds);
    }

    private void measure(int count) throws IOException, InterruptedException {
        Rounds.Step empty = project("empty", EMPTY, "nothing");
        Rounds.Step ours = project("ours", OURS, "generateConstants");
        Rounds.Step theirs = project("theirs", THEIRS, "generateJsonSchema2Pojo");
        for (int set = 0; set < sets; set++) {
            writeOurs(set);
            writeTheirs(set);
        }
        Rounds rounds = new Rounds();
        rounds.add("empty", () -> {}, empty);
        rounds.add("edited", () -> writeOurs(0), ours);
        rounds.add("theirs edited", () -> writeTheirs(0), theirs);
        rounds.add("unchanged", () -> {}, ours);
        rounds.add("theirs unchanged", () -> {}, theirs);
        rounds.run(WARM_UP);
        for (String project : List.of("ours", "theirs")) {
            Harness.requireSources(
                    root.resolve(project).resolve("build/generated" + (project.equals("ours") ? "" : "-sources")),
                    sets);
        }
        rounds.run(count);
        Harness.print(
                "%4d x %-7d %7.0f %7.0f %14.0f %6.2f %6.2f %10.0f %17.0f",
                sets,
                members,
                rounds.median("empty"),
                rounds.added("edited", "empty"),
                rounds.added("theirs edited", "empty"),
                rounds.share("edited", "theirs edited", "empty"),
                rounds.error("edited", "theirs edited", "empty"),
                rounds.added("unchanged", "empty"),
                rounds.added("theirs unchanged", "empty"));
        Harness.run(root, "gradle", "--stop");
    }

    private Rounds.Step project(String name, String script, String task) throws IOException {
        Path folder = Files.createDirectories(root.resolve(name));
        Harness.write(folder.resolve("settings.gradle"), "pluginManagement { repositories { mavenLocal() } }\n");
        Harness.write(folder.resolve("build.gradle"), script);
        // Other options give it a daemon of its own. A shared one would load the plugin anew after each other project.
        Harness.write(folder.resolve("gradle.properties"), "org.gradle.jvmargs=-XX:ErrorFile=" + name + ".log\n");
        return () -> Harness.run(folder, "gradle", "--quiet", task);
    }

    private void writeOurs(int set) throws IOException {
        Harness.write(root.resolve("ours/src/main/constants/set" + set + ".yaml"), items());
    }

    private void writeTheirs(int set) throws IOException {
        Harness.write(root.resolve("theirs/src/main/schema/set" + set + ".yaml"), "type: string\nenum:\n" + items());
    }

    /** Each call gives other items, so that no build has seen them. */
    private String items() {
        int edit = edits++;
        return Harness.lines(members, member -> "- value-" + edit + "-" + member);
    }
}
