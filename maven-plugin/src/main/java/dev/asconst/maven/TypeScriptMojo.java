package dev.asconst.maven;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import java.io.File;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;
import org.jspecify.annotations.Nullable;

/** Generates a TypeScript module from each definition. Narrow it with includes to what a browser may see. */
@Mojo(name = "typescript", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class TypeScriptMojo extends AbstractAsconstMojo {
    /** The folder of YAML definitions. */
    @Parameter(property = "asconst.sourceDirectory", defaultValue = "${project.basedir}/src/main/constants")
    private File sourceDirectory;

    /**
     * Where the modules go, such as a front end's src/generated. One that is configured for the whole plugin, and
     * therefore for the Java too, is not used here.
     */
    @Parameter(
            property = "asconst.outputDirectory",
            defaultValue = "${project.build.directory}/generated-sources/asconst-typescript")
    private File outputDirectory;

    /** The style of the definitions that name none. Give it the one that the Java has. */
    @Parameter(property = "asconst.style")
    private @Nullable String style;

    /** The lock to check against. By default, asconst.lock in the source directory, if that exists. */
    @Parameter(property = "asconst.lockFile")
    private @Nullable File lockFile;

    /** How an import of another module ends: .js, .ts or none. webpack's ts-loader and ts-jest need none. */
    @Parameter(property = "asconst.importExtension", defaultValue = ".js")
    private String importExtension;

    @Inject
    public TypeScriptMojo(BuildContext buildContext) {
        super(buildContext);
    }

    @Override
    public void execute() throws MojoFailureException {
        execute(sourceDirectory, outsideSourceRoots(outputDirectory, "generated-sources/asconst-typescript"));
    }

    @Override
    Result run(Request.Builder request) {
        if (style != null && !style.isEmpty()) {
            request.style(style);
        }
        if (lockFile != null) {
            request.lockFile(lockFile.toPath());
        }
        return Asconst.typescript(request.importExtension(importExtension).build());
    }
}
