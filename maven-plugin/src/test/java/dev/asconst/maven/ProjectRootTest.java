package dev.asconst.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectRootTest {
    @TempDir
    Path top;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<modules><module>a/b</module></modules>",
                "<subprojects><subproject>a/b</subproject></subprojects>",
                "<profiles><profile><subprojects><subproject>a/b</subproject></subprojects></profile></profiles>"
            })
    void aPomThatAggregatesAModuleIsItsTop(String listing) throws IOException {
        assertThat(rootUnder(listing)).isEqualTo(top);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<modules><module>other</module></modules>", "<unclosed>"})
    void anyOtherPomFarAboveItIsNot(String listing) throws IOException {
        assertThat(rootUnder(listing)).isEqualTo(top.resolve("a/b"));
    }

    private Path rootUnder(String listing) throws IOException {
        Files.writeString(top.resolve("pom.xml"), "<project>" + listing + "</project>");
        Path pom = Files.writeString(Files.createDirectories(top.resolve("a/b")).resolve("pom.xml"), "<project/>");
        MavenProject module = new MavenProject();
        module.setFile(pom.toFile());
        return ProjectRoot.of(module);
    }
}
