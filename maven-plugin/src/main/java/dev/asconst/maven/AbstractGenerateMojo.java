package dev.asconst.maven;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import java.io.File;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;
import org.jspecify.annotations.Nullable;

/** What the goals for main and test sources share. */
abstract class AbstractGenerateMojo extends AbstractJavaMojo {

    /** The lock to check against, if it exists. By default, asconst.lock in the source directory. */
    @Parameter(property = "asconst.lockFile")
    private @Nullable File lockFile;

    AbstractGenerateMojo(BuildContext buildContext) {
        super(buildContext);
    }

    @Override
    final Result run(Request.Builder request) throws MojoFailureException {
        if (lockFile != null) {
            request.lockFile(lockFile.toPath());
        }
        // Whatever is in a source root ends up in the sources jar.
        Result result = Asconst.generate(forJava(request).manifestBeside(true).build());
        if (result.succeeded() && !result.sources().isEmpty()) {
            new CompilerLevel(project, session, execution.getGoal().startsWith("test")).require17();
        }
        return result;
    }
}
