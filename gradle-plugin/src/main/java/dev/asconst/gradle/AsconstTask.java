package dev.asconst.gradle;

import dev.asconst.generator.Problem;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import dev.asconst.generator.Tool;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.ProviderFactory;
import org.gradle.api.provider.SetProperty;
import org.gradle.api.tasks.Internal;
import org.gradle.work.DisableCachingByDefault;

/** What every task knows of its project, and how it reports a result. */
@DisableCachingByDefault(because = "only the tasks that generate have outputs")
@SuppressWarnings("JavaxInjectOnAbstractMethod") // That is how Gradle gives a task its services.
public abstract class AsconstTask extends DefaultTask {
    protected AsconstTask() {}

    /** The values of {@code project.version} and the like. The plugin sets them. */
    @Internal("only those that are used count")
    protected abstract MapProperty<String, String> getProjectValues();

    /** The project's extra properties. The plugin sets them. */
    @Internal("only those that are used count")
    protected abstract MapProperty<String, String> getExtraProperties();

    /** The names that are given with {@code -P}, which win over a build script's. The plugin sets them. */
    @Internal("only those that are used count")
    protected abstract SetProperty<String> getCommandLineProperties();

    /** The folder within which {@code $from} may read. The plugin sets it to the root project's. */
    @Internal("a moved checkout has the same outputs")
    protected abstract DirectoryProperty getRootDirectory();

    @Inject
    protected abstract ProjectLayout getLayout();

    @Inject
    protected abstract ProviderFactory getProviders();

    final Request.Builder request(Path input, Path output) {
        Request.Builder request = Request.builder(List.of(input), output)
                .projectDirectory(getRootDirectory().get().getAsFile().toPath())
                .moduleDirectory(projectDirectory())
                .execution(getPath())
                .tool(Tool.GRADLE);
        return group().isEmpty() ? request : request.defaultPackage(group());
    }

    final String group() {
        return getProjectValues().get().getOrDefault("project.group", "");
    }

    final Path projectDirectory() {
        return getLayout().getProjectDirectory().getAsFile().toPath();
    }

    final Placeholders placeholders(ConstantsSettings settings) {
        return new Placeholders(this, settings.getPlaceholders());
    }

    /** Logs the warnings, and fails the task with the errors, so that they stand under "What went wrong". */
    final Result checked(Supplier<Result> run) {
        Result result;
        try {
            result = run.get();
        } catch (IllegalArgumentException e) {
            throw new GradleException("Wrong asconst setting: " + e.getMessage());
        }
        StringBuilder errors = new StringBuilder();
        for (Problem problem : result.problems()) {
            if (problem.isError()) {
                errors.append('\n').append(problem);
            } else {
                getLogger().warn("{}", problem);
            }
        }
        if (!result.succeeded()) {
            throw new GradleException(result.summary() + ":" + errors);
        }
        return result;
    }
}
