package dev.asconst.maven;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.PlexusContainer;
import org.codehaus.plexus.build.BuildContext;
import org.jspecify.annotations.Nullable;

/** What the goals for main and test sources share. */
abstract class AbstractGenerateMojo extends AbstractJavaMojo {

    /** The lock to check against. By default, asconst.lock in the source directory, if that exists. */
    @Parameter(property = "asconst.lockFile")
    private @Nullable File lockFile;

    @Inject
    private PlexusContainer container;

    AbstractGenerateMojo(BuildContext buildContext) {
        super(buildContext);
    }

    @Override
    final Result run(Request.Builder request) throws MojoFailureException {
        if (lockFile != null) {
            request.lockFile(lockFile.toPath());
        }
        // Whatever is in a source root ends up in the sources jar.
        Request built = forJava(request).manifestBeside(true).build();
        Result result = Asconst.generate(built);
        if (result.succeeded() && !result.sources().isEmpty()) {
            new CompilerLevel(project, session, isForTests()).require17();
            // An IDE compiles by itself, knows who uses a constant, and has no build cache.
            if (!isInIde()) {
                removeStaleClasses(built.outputDirectory());
                new BuildCache(container, project)
                        .requireSees(built, properties().keySet());
            }
        }
        return result;
    }

    private void removeStaleClasses(Path generated) throws MojoFailureException {
        try {
            new CopiedConstants(project, session, isForTests()).removeStaleClasses(generated);
        } catch (IOException | UncheckedIOException e) {
            throw new MojoFailureException("asconst cannot remove the classes that have old constants: "
                    + e.getMessage() + ". fix: check the build folder's permissions, or run mvn clean");
        }
    }
}
