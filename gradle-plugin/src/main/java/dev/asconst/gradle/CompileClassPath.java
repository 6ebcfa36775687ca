package dev.asconst.gradle;

import dev.asconst.generator.Request;
import java.io.File;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gradle.api.Project;
import org.gradle.api.artifacts.result.DependencyResult;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.artifacts.result.ResolvedDependencyResult;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.tasks.SourceSet;

/** What a source set is compiled against. The plugin fills it in. */
public abstract class CompileClassPath {
    /** Gradle calls this. */
    public CompileClassPath() {}

    /** Each as group:artifact:version. */
    protected abstract ListProperty<String> getDependencies();

    protected abstract ListProperty<File> getSourceRoots();

    /** It needs only the graph, so no other project is built first. */
    final void follow(SourceSet set, Project project) {
        getDependencies()
                .set(project.getConfigurations()
                        .named(set.getCompileClasspathConfigurationName())
                        .flatMap(
                                path -> path.getIncoming().getResolutionResult().getRootComponent())
                        .map(CompileClassPath::coordinates));
        getSourceRoots().set(project.provider(() -> set.getJava().getSrcDirs()));
    }

    final void follow(CompileClassPath other) {
        getDependencies().set(other.getDependencies());
        getSourceRoots().set(other.getSourceRoots());
    }

    final Request.Builder addTo(Request.Builder request) {
        return request.classPath(
                getDependencies()::get,
                getSourceRoots().get().stream().map(File::toPath).toList());
    }

    private static List<String> coordinates(ResolvedComponentResult root) {
        Set<String> all = new LinkedHashSet<>();
        Deque<DependencyResult> waiting = new ArrayDeque<>(root.getDependencies());
        while (!waiting.isEmpty()) {
            if (waiting.pop() instanceof ResolvedDependencyResult found
                    && all.add(found.getSelected().getId().getDisplayName())) {
                waiting.addAll(found.getSelected().getDependencies());
            }
        }
        return List.copyOf(all);
    }
}
