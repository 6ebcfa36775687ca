package dev.asconst.maven;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CompilerLevelTest {
    private final MavenProject project = new MavenProject();
    private final Plugin compiler = new Plugin();
    private final MavenExecutionRequest request = new DefaultMavenExecutionRequest().setGoals(List.of("compile"));

    @BeforeEach
    void addTheCompiler() {
        compiler.setArtifactId("maven-compiler-plugin");
        compiler.setVersion("3.14.1");
        project.getBuild().addPlugin(compiler);
    }

    @Test
    void theDefaultLevelFailsOnlyABuildThatCompiles() throws Exception {
        compileWith("");
        assertFails("at its default, which is older. fix: set the property maven.compiler.release to 17");

        request.setGoals(List.of("generate-sources"));
        assertPasses();
    }

    @Test
    void anOldReleaseFailsUntilItsFixIsFollowed() throws Exception {
        compileWith("");
        request.getUserProperties().setProperty("maven.compiler.release", "11");
        assertFails("compiles for Java 11. fix: set the property maven.compiler.release to 17");

        request.getUserProperties().setProperty("maven.compiler.release", "17");
        assertPasses();
    }

    @Test
    void theFixNamesTheConfigurationWhereThatSetsTheLevel() throws Exception {
        compileWith("<source>11</source><target>11</target>");

        assertFails("fix: set <source> in maven-compiler-plugin's configuration, and likewise <target> in");
    }

    @Test
    void theConfigurationWinsOverAProperty() throws Exception {
        project.getProperties().setProperty("maven.compiler.source", "11");
        compileWith("<source>17</source><target>17</target>");

        assertPasses();
    }

    @Test
    void aSystemPropertyWinsOverThePoms() throws Exception {
        project.getProperties().setProperty("maven.compiler.source", "11");
        compileWith("");
        assertFails("compiles for Java 11");

        request.getSystemProperties().setProperty("maven.compiler.source", "17");
        assertPasses();
    }

    @Test
    void oneExecutionThatCanCompileTheSourcesIsEnough() throws Exception {
        compileWith("<release>11</release>");
        assertFails("compiles for Java 11");

        compileWith("<release>17</release><multiReleaseOutput>true</multiReleaseOutput>");
        assertPasses();
    }

    @Test
    void anExecutionThatChoosesItsSourcesMayBeOld() throws Exception {
        compileWith("<release>11</release><excludes><exclude>com/acme/**</exclude></excludes>");

        assertPasses();
    }

    @Test
    void aPluginThatKnowsNoReleaseGetsAnotherFix() throws Exception {
        compiler.setVersion("3.1");
        project.getProperties().setProperty("maven.compiler.release", "17");
        compileWith("");

        assertFails("maven.compiler.release needs maven-compiler-plugin 3.6 or later");
    }

    private void compileWith(String settings) throws IOException, XmlPullParserException {
        PluginExecution execution = new PluginExecution();
        execution.addGoal("compile");
        execution.setConfiguration(
                Xpp3DomBuilder.build(new StringReader("<configuration>" + settings + "</configuration>")));
        compiler.addExecution(execution);
    }

    private void assertPasses() {
        assertThatCode(this::check).doesNotThrowAnyException();
    }

    private void assertFails(String message) {
        assertThatThrownBy(this::check).isInstanceOf(MojoFailureException.class).hasMessageContaining(message);
    }

    @SuppressWarnings("deprecation") // Maven 3.8 has no other way to make a session.
    private void check() throws MojoFailureException {
        new CompilerLevel(project, new MavenSession(null, null, request, null), false).require17();
    }
}
