package dev.asconst.maven;

import java.util.List;
import java.util.Objects;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Facts about the Maven build around a goal. */
final class Builds {
    private Builds() {}

    /**
     * Names the owner of an execution's files. A goal run by hand stands in for the pom's execution over the same
     * files, or that one would no longer know to remove them.
     */
    static String identity(MavenProject project, MojoExecution execution) {
        String goal = execution.getGoal();
        if (execution.getExecutionId().equals("default-cli")) {
            Plugin plugin = declared(project, execution);
            for (PluginExecution other : plugin.getExecutions()) {
                if (other.getGoals().contains(goal) && readsTheSameFiles(other, plugin)) {
                    return goal + ":" + other.getId();
                }
            }
        }
        return goal + ":" + execution.getExecutionId();
    }

    /** Whether this execution has a parameter from the plugin's own configuration, which generating uses too. */
    static boolean sharesWithGenerate(MavenProject project, MojoExecution execution, String parameter) {
        Plugin plugin = declared(project, execution);
        Xpp3Dom shared = child(plugin.getConfiguration(), parameter);
        Xpp3Dom inExecution = child(execution.getConfiguration(), parameter);
        return shared != null
                && inExecution != null
                && Objects.equals(shared.getValue(), inExecution.getValue())
                && plugin.getExecutions().stream()
                        .flatMap(other -> other.getGoals().stream())
                        .anyMatch(goal -> goal.endsWith("generate"));
    }

    /** For a goal that is run by hand, the execution's own plugin lacks what the pom says. */
    static Plugin declared(MavenProject project, MojoExecution execution) {
        return Objects.requireNonNullElse(
                project.getPlugin(execution.getPlugin().getKey()), execution.getPlugin());
    }

    private static boolean readsTheSameFiles(PluginExecution execution, Plugin plugin) {
        for (String parameter : List.of("sourceDirectory", "includes", "excludes")) {
            Xpp3Dom inExecution = child(execution.getConfiguration(), parameter);
            if (inExecution != null && !inExecution.equals(child(plugin.getConfiguration(), parameter))) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Xpp3Dom child(@Nullable Object configuration, String name) {
        return configuration instanceof Xpp3Dom dom ? dom.getChild(name) : null;
    }
}
