package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that a path with a placeholder could name are data, whichever of them a build names. */
class EnvironmentFilesTest extends InProject {
    private Result generate(String from) {
        project.file("app.yaml", "$expand: true\n$from: " + from);
        return project.generate(Map.of("env", "dev", "base", root.toString(), "dir", "in/config"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "config/${env}.yml",
                "./config/${env}.yml",
                "${base}/in/config/${env}.yml",
                "${base}/${dir}/${env}.yml",
                "${base}/in/../in/config/${env}.yml",
                "${base}\\in\\config\\${env}.yml",
                "../in/config/${env}.yml"
            })
    void theOtherEnvironmentsAreNoDefinitions(String from) {
        project.file("config/dev.yml", "port: 1").file("config/prod.yml", "port: 2");

        project.compileQuietly(generate(from)).check("assertThat(App.PORT).isEqualTo(1);");
        assertThat(project.sources()).containsOnlyKeys("constants/App.java");
    }

    @ParameterizedTest
    @ValueSource(strings = {"${env}.yml", "./${env}.yml", "${base}/in/${env}.yml", "../in/${env}.yml"})
    void aPathWithNoFolderOfItsOwnLeavesItsNeighboursAlone(String from) {
        project.file("dev.yml", "port: 1").file("colour.yml", "[red]");

        assertThat(project.report(generate(from))).isEmpty();
        assertThat(project.sources()).containsOnlyKeys("constants/App.java", "constants/Colour.java");
    }

    @Test
    void aPrefixAfterAFolderFromAPropertyCounts() {
        project.file("app-dev.yml", "port: 1").file("app-prod.yml", "port: 2").file("colour.yml", "[red]");

        assertThat(project.report(generate("${base}/in/app-${env}.yml"))).isEmpty();
        assertThat(project.sources()).containsOnlyKeys("constants/App.java", "constants/Colour.java");
    }

    @Test
    void aBrokenFileOfAnotherEnvironmentIsReported() {
        project.file("config/dev.yml", "port: 1").file("config/prod.yml", "port: [2");

        assertThat(project.report(generate("config/${env}.yml"))).containsPattern("prod.yml:1:\\d+: error");
    }

    @Test
    void anotherEnvironmentIsReadInTheEntrysEncoding() {
        project.file("config/dev.yml", "city: Bonn")
                .file("config/prod.yml", "city: Köln".getBytes(StandardCharsets.ISO_8859_1));

        assertThat(project.report(generate("{file: 'config/${env}.yml', encoding: ISO-8859-1}")))
                .isEmpty();
    }
}
