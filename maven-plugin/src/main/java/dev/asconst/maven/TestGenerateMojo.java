package dev.asconst.maven;

import java.io.File;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;

/** Generates a Java type from each YAML definition for tests, and adds them to the test sources. */
@Mojo(name = "test-generate", defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES, threadSafe = true)
public final class TestGenerateMojo extends AbstractGenerateMojo {
    /** The folder of YAML definitions for tests. */
    @Parameter(property = "asconst.sourceDirectory", defaultValue = "${project.basedir}/src/test/constants")
    private File sourceDirectory;

    /** Where the Java files go. It becomes a test source root, and executions may share it. */
    @Parameter(
            property = "asconst.outputDirectory",
            defaultValue = "${project.build.directory}/generated-test-sources/asconst")
    private File outputDirectory;

    @Inject
    public TestGenerateMojo(BuildContext buildContext) {
        super(buildContext);
    }

    @Override
    public void execute() throws MojoFailureException {
        project.addTestCompileSourceRoot(outputDirectory.getPath());
        execute(sourceDirectory, outputDirectory);
    }
}
