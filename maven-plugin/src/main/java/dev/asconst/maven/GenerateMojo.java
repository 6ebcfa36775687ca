package dev.asconst.maven;

import java.io.File;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;

/** Generates a Java type from each YAML definition, and adds them to the main sources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends AbstractGenerateMojo {
    /** The folder of YAML definitions. */
    @Parameter(property = "asconst.sourceDirectory", defaultValue = "${project.basedir}/src/main/constants")
    private File sourceDirectory;

    /** Where the Java files go. It becomes a source root, and executions may share it. */
    @Parameter(
            property = "asconst.outputDirectory",
            defaultValue = "${project.build.directory}/generated-sources/asconst")
    private File outputDirectory;

    @Inject
    public GenerateMojo(BuildContext buildContext) {
        super(buildContext);
    }

    @Override
    public void execute() throws MojoFailureException {
        project.addCompileSourceRoot(outputDirectory.getPath());
        execute(sourceDirectory, outputDirectory);
    }
}
