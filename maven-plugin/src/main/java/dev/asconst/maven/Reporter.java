package dev.asconst.maven;

import dev.asconst.generator.Problem;
import dev.asconst.generator.Result;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.codehaus.plexus.build.BuildContext;

/** Shows a result in Maven's log and, in an IDE, as markers on the YAML. */
final class Reporter {
    private final Log log;
    private final BuildContext context;
    private final boolean inIde;

    /** Outside an IDE a marker is only logged, and would repeat its problem in another form. */
    Reporter(Log log, BuildContext context, boolean inIde) {
        this.log = log;
        this.context = context;
        this.inIde = inIde;
    }

    void report(Result result) throws MojoFailureException {
        for (Problem problem : result.problems()) {
            if (problem.isError()) {
                log.error(problem.toString());
            } else {
                log.warn(problem.toString());
            }
        }
        if (inIde) {
            mark(result);
        }
        // Only these: refreshing files that have not changed would start the IDE's next build, without end.
        for (Path file : result.changed()) {
            context.refresh(file.toFile());
        }
        if (!result.succeeded()) {
            throw new MojoFailureException(result.summary() + ", shown above");
        }
        for (String line : result.summary().split("\n")) {
            log.info(line);
        }
    }

    private void mark(Result result) {
        for (Path source : result.sources()) {
            context.removeMessages(source.toFile());
        }
        for (Problem problem : result.problems()) {
            // A marker on anything else would never be removed.
            if (result.sources().contains(problem.file().toAbsolutePath().normalize())) {
                context.addMessage(
                        problem.file().toFile(),
                        Math.max(1, problem.line()),
                        Math.max(1, problem.column()),
                        problem.message() + ". Fix: " + problem.cure(),
                        problem.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING,
                        null);
            }
        }
    }
}
