package dev.asconst.maven;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;
import org.jspecify.annotations.Nullable;

/**
 * Records the keys and codes that stored values rely on, in a file to commit. Run by hand, it does so for each of the
 * pom's executions, with that execution's parameters.
 */
@Mojo(name = "lock", threadSafe = true)
public final class LockMojo extends AbstractAsconstMojo {
    /** The folder of YAML definitions. */
    @Parameter(property = "asconst.sourceDirectory", defaultValue = "${project.basedir}/src/main/constants")
    private File sourceDirectory;

    /** The file to write. By default, asconst.lock in the source directory. */
    @Parameter(property = "asconst.lockFile")
    private @Nullable File lockFile;

    /** The breaks to record all the same, each as Status.shut, or as Status for all those of a type. */
    @Parameter(property = "accept")
    private @Nullable List<String> accept;

    /** The style of the definitions that name none, as the goal generate has it. */
    @Parameter(property = "asconst.style")
    private @Nullable String style;

    /** The libraries of the types that have no $with, as the goal generate has them. */
    @Parameter(property = "asconst.with")
    private @Nullable List<String> with;

    @Inject
    public LockMojo(BuildContext buildContext) {
        super(buildContext);
    }

    @Override
    public void execute() throws MojoFailureException {
        execute(sourceDirectory, sourceDirectory);
    }

    @Override
    Result run(Request.Builder own) {
        List<Request> requests = new ArrayList<>();
        List<File> folders = new ArrayList<>();
        boolean isByHand = execution.getExecutionId().equals("default-cli");
        for (ExecutionSettings each :
                isByHand ? ExecutionSettings.ofPom(project, session, execution) : List.<ExecutionSettings>of()) {
            File usual = each.isForTests() && sourceDirectory.equals(below("src/main/constants"))
                    ? below("src/test/constants")
                    : sourceDirectory;
            File folder = each.file("sourceDirectory").orElse(usual);
            File lock = each.file("lockFile").orElse(lockFile);
            // Nobody stores a test's constants, so a folder of their own gets no lock unasked.
            if (!each.isForTests()
                    || lock != null
                    || folders.contains(folder)
                    || new File(folder, "asconst.lock").exists()) {
                folders.add(folder);
                requests.add(requestOf(each, folder, lock));
            }
        }
        return Asconst.lock(
                requests.isEmpty() ? List.of(configured(own, lockFile).build()) : requests, filled(accept));
    }

    private Request requestOf(ExecutionSettings settings, File folder, @Nullable File lock) {
        Request.Builder request = configured(request(folder, folder, settings.properties()), lock);
        settings.text("packageName").ifPresent(request::packageName);
        settings.text("style").ifPresent(request::style);
        settings.list("includes").ifPresent(request::includes);
        settings.list("excludes").ifPresent(request::excludes);
        settings.list("with").ifPresent(request::with);
        return request.build();
    }

    private Request.Builder configured(Request.Builder request, @Nullable File lock) {
        if (style != null && !style.isEmpty()) {
            request.style(style);
        }
        if (lock != null) {
            request.lockFile(lock.toPath());
        }
        return request.with(filled(with));
    }

    private File below(String path) {
        return new File(project.getBasedir(), path);
    }
}
