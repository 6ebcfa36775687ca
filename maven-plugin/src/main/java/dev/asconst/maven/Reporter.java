package dev.asconst.maven;

import dev.asconst.generator.Problem;
import dev.asconst.generator.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.codehaus.plexus.build.BuildContext;

/** Shows a result in Maven's log and, in an IDE, as markers on the YAML. */
final class Reporter {
    private static final int MAX_IN_FAILURE = 5;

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
        List<String> errors = new ArrayList<>();
        for (Problem problem : result.problems()) {
            if (problem.isError()) {
                errors.add(problem.toString());
            } else {
                log.warn(problem.toString());
            }
        }
        // The failure itself carries the first errors, since its text is all that VS Code shows. Maven logs that text
        // too.
        boolean many = errors.size() > MAX_IN_FAILURE;
        if (many) {
            errors.forEach(log::error);
        }
        if (inIde) {
            mark(result);
        }
        // Only these: refreshing files that have not changed would start the IDE's next build, without end.
        for (Path file : result.changed()) {
            context.refresh(file.toFile());
        }
        if (!result.succeeded()) {
            throw new MojoFailureException(result.summary() + (many ? ", all in the log. The first are:\n" : ":\n")
                    + String.join("\n", errors.subList(0, Math.min(errors.size(), MAX_IN_FAILURE))) + "\n");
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
