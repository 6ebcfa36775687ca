package dev.asconst.maven;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import java.io.File;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;

/** Generates every definition in all three styles, with index.html, a report that compares them. */
@Mojo(name = "compare", threadSafe = true)
public final class CompareMojo extends AbstractJavaMojo {
    /** The folder of YAML definitions. */
    @Parameter(property = "asconst.sourceDirectory", defaultValue = "${project.basedir}/src/main/constants")
    private File sourceDirectory;

    /**
     * Where the variants and the report go. It is no source root, so one that is configured for the whole plugin, and
     * therefore for generating too, is not used here.
     */
    @Parameter(property = "asconst.outputDirectory", defaultValue = "${project.build.directory}/asconst-compare")
    private File outputDirectory;

    @Inject
    public CompareMojo(BuildContext buildContext) {
        super(buildContext);
    }

    @Override
    public void execute() throws MojoFailureException {
        execute(sourceDirectory, outsideSourceRoots(outputDirectory, "asconst-compare"));
    }

    @Override
    Result run(Request.Builder request) {
        return Asconst.compare(forJava(request).build());
    }
}
