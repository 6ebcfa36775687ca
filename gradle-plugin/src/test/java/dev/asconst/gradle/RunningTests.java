package dev.asconst.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** In a real Gradle, the program that is built has the right values. */
abstract class RunningTests extends StalenessTests {
    private static final String APPLICATION = "apply plugin: 'application'\napplication.mainClass = 'Main'\n";
    private static final String APP = "{$package: p, $config: true, name: '${env:dev}'}";

    private static String main(String expression) {
        return "public class Main { public static void main(String[] args) throws Exception { " + "System.out.print("
                + expression + "); } }";
    }

    private String output(String... options) {
        return build.run(Stream.concat(Stream.of("run", "--quiet"), Stream.of(options))
                        .toArray(String[]::new))
                .getOutput()
                .strip();
    }

    @Test
    void aRecordIsBuiltOnceAndLoadsEachEnvironment() {
        build.script(APPLICATION)
                .definition("app.yaml", "$style: record\n$overrides: env/${APP_ENV:dev}.yml\nport: 80\nkey: ${KEY}")
                .definition("env/prod.yml", "port: 443")
                .file("src/main/java/Main.java", main("com.acme.App.load().port() + com.acme.App.load().key()"));
        build.variable("KEY", "a");
        assertThat(output()).isEqualTo("80a");
        build.variable("KEY", "b").variable("APP_ENV", "prod");
        assertThat(output()).isEqualTo("443b");
    }

    @Test
    void compilingFollowsGeneratingThoughTheScriptAssignsSrcDirs() {
        build.script(APPLICATION + "sourceSets.main.java.srcDirs += 'more'\njava { withSourcesJar() }")
                .definition("app.yaml", APP)
                .file("more/Main.java", main("p.App.NAME"))
                .generate();
        assertThat(output("-Penv=prod", "sourcesJar")).isEqualTo("prod");
        build.script(APPLICATION + "sourceSets.main.java.srcDirs += 'more'\nasconst.outputDirectory = file('made')");
        assertThat(output("-Penv=test")).isEqualTo("test");
    }

    @Test
    void aSubprojectsOwnPropertiesCountAndItsPackageIsNotTheCheckouts() {
        String script = GradleBuild.PLUGINS.replace("group = 'com.acme'", APPLICATION);
        build.settings("include 'app'")
                .file("build.gradle", "ext.env = 'root'")
                .file("app/build.gradle", script)
                .file("app/src/main/constants/app.yaml", APP.replace("$package: p, ", ""))
                .file("app/src/main/java/Main.java", main("constants.App.NAME"));
        assertThat(output()).isEqualTo("root");
        build.file("app/gradle.properties", "env=own");
        assertThat(output()).isEqualTo("own");
        assertThat(build.failure("run", "-Denv=prod")).contains("give it as -Penv=");
        build.file("app/build.gradle", script + "ext.env = 'script'");
        assertThat(output()).isEqualTo("script");
        assertThat(output("-Penv=prod")).isEqualTo("prod");
    }

    @Test
    void anotherTaskMayProvideAPlaceholder() {
        build.script(APPLICATION + """
                        abstract class Export extends DefaultTask {
                            @InputFile abstract RegularFileProperty getRaw()
                            @OutputFile abstract RegularFileProperty getResult()
                            @TaskAction void copy() { result.get().asFile.text = raw.get().asFile.text }
                        }
                        def export = tasks.register('export', Export) {
                            raw = file('raw/env')
                            result = layout.buildDirectory.file('env')
                        }
                        asconst.placeholders.put('env', export.flatMap { it.result }.map { it.asFile.text })
                        """)
                .definition("app.yaml", APP)
                .file("raw/env", "one")
                .file("src/main/java/Main.java", main("p.App.NAME"));
        assertThat(output()).isEqualTo("one");
        build.file("raw/env", "two");
        assertThat(output()).isEqualTo("two");
        build.run("clean", "lockConstants");
    }

    @Test
    void aSealedTypeGetsGsonOnceThatIsOnTheClassPath() {
        build.script(APPLICATION)
                .definition("size.yaml", "{$style: sealed, $members: [small]}")
                .generate();
        build.script(APPLICATION + "repositories { maven { url = '"
                        + Path.of(System.getProperty("asconst.repository")).toUri()
                        + "' } }\n" + "dependencies { implementation('" + System.getProperty("asconst.gson")
                        + "') { transitive = false } }")
                .file("src/main/java/Main.java", main("new com.google.gson.Gson().toJson(com.acme.Size.SMALL)"));
        assertThat(output("lockConstants")).endsWith("\"small\"");
        assertThat(build.script("").failure("generateConstants")).contains("lost its support for gson");
    }
}
