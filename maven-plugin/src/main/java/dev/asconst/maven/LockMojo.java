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

    /** Whether the types that have no $getters have them, as the goal generate has it. */
    @Parameter(property = "asconst.getters", defaultValue = "false")
    private boolean getters;

    @Inject
    public LockMojo(BuildContext buildContext) {
        super(buildContext);
    }

    @Override
    public void execute() throws MojoFailureException {
        execute(sourceDirectory, sourceDirectory);
    }

    @Override
    Result run(Request.Builder ofThisGoal) {
        List<Request> requests = new ArrayList<>();

        for (ExecutionSettings each : executions()) {

            File lock = each.decides("lockFile") ? each.file("lockFile").orElse(null) : lockFile;
            requests.add(requestOf(each, folderOf(each), lock));
        }
        return Asconst.lock(
                requests.isEmpty() ? List.of(configured(ofThisGoal, lockFile).build()) : requests, filled(accept));
    }

    /** Those that this run stands in for. */
    private List<ExecutionSettings> executions() {
        boolean isByHand = execution.getExecutionId().equals("default-cli");
        return isByHand ? ExecutionSettings.ofPom(project, session, execution) : List.of();
    }

    /** An execution may run though the plugin's own configuration says to skip. */
    @Override
    boolean isSkipped() {
        return super.isSkipped() && executions().stream().noneMatch(each -> each.decides("skip"));
    }

    private File folderOf(ExecutionSettings settings) {
        File main = below("src/main/constants");
        File usual = settings.isForTests() ? below("src/test/constants") : main;
        if (settings.decides("sourceDirectory")) {
            return settings.file("sourceDirectory").orElse(usual);
        }
        return sourceDirectory.equals(main) ? usual : sourceDirectory;
    }

    private Request requestOf(ExecutionSettings settings, File folder, @Nullable File lock) {
        Request.Builder request =
                request(folder, folder, settings.decides("properties") ? settings.properties() : properties());
        request.forTests(settings.isForTests()).forTypeScript(settings.isForTypeScript());
        if (!settings.isForTypeScript()) {
            dependencies()
                    .addTo(request, settings.isForTests())
                    .getters(
                            settings.decides("getters")
                                    ? Boolean.parseBoolean(
                                            settings.text("getters").orElse(""))
                                    : getters);
        }
        if (lock != null) {
            request.lockFile(lock.toPath());
        }
        String ownStyle = settings.decides("style") ? settings.text("style").orElse(null) : style;
        if (ownStyle != null && !ownStyle.isEmpty()) {
            request.style(ownStyle);
        }
        if (settings.decides("packageName")) {
            request.packageName(settings.text("packageName").orElse(""));
        }
        if (settings.decides("includes")) {
            request.includes(settings.list("includes"));
        }
        if (settings.decides("excludes")) {
            request.excludes(settings.list("excludes"));
        }
        return request.with(settings.decides("with") ? settings.list("with") : filled(with))
                .build();
    }

    private Request.Builder configured(Request.Builder request, @Nullable File lock) {
        if (style != null && !style.isEmpty()) {
            request.style(style);
        }
        if (lock != null) {
            request.lockFile(lock.toPath());
        }
        return dependencies().addTo(request, false).getters(getters).with(filled(with));
    }

    private File below(String path) {
        return new File(project.getBasedir(), path);
    }
}
