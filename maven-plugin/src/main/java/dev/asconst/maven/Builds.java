package dev.asconst.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Facts about the Maven build around a goal. */
final class Builds {
    private Builds() {}

    /** The top of the multi-module build, the same whether the whole is built or this module alone. */
    static Path topDirectory(MavenProject project, MavenSession session) {
        Path module = project.getBasedir().toPath();
        Path top = module;
        // A folder with a pom of its own, directly above, aggregates this module even if it is not its parent.
        while (top.getParent() != null && Files.isRegularFile(top.resolveSibling("pom.xml"))) {
            top = top.getParent();
        }
        List<MavenProject> around = new ArrayList<>();
        for (MavenProject parent = project.getParent(); parent != null; parent = parent.getParent()) {
            around.add(parent);
        }
        around.add(session.getTopLevelProject());
        for (MavenProject other : around) {
            if (other != null
                    && other.getBasedir() != null
                    && top.startsWith(other.getBasedir().toPath())) {
                top = other.getBasedir().toPath();
            }
        }
        return top;
    }

    /**
     * Names the owner of an execution's files. A goal run by hand stands in for the pom's execution over the same
     * files, or that one would no longer know to remove them.
     */
    static String identity(MojoExecution execution) {
        String id = execution.getExecutionId();
        for (PluginExecution declared :
                id.equals("default-cli") ? execution.getPlugin().getExecutions() : List.<PluginExecution>of()) {
            Object own = declared.getConfiguration();
            if (declared.getGoals().contains(execution.getGoal())
                    && isInherited(own, execution, "sourceDirectory")
                    && isInherited(own, execution, "includes")
                    && isInherited(own, execution, "excludes")) {
                return execution.getGoal() + ":" + declared.getId();
            }
        }
        return execution.getGoal() + ":" + id;
    }

    /** Whether this execution has a parameter from the plugin's own configuration, which generating uses too. */
    static boolean sharesWithGenerate(MojoExecution execution, String parameter) {
        Xpp3Dom shared = child(execution.getPlugin().getConfiguration(), parameter);
        Xpp3Dom own = child(execution.getConfiguration(), parameter);
        return shared != null
                && own != null
                && Objects.equals(shared.getValue(), own.getValue())
                && execution.getPlugin().getExecutions().stream()
                        .anyMatch(other -> other.getGoals().contains("generate")
                                || other.getGoals().contains("test-generate"));
    }

    private static boolean isInherited(@Nullable Object configuration, MojoExecution execution, String parameter) {
        Xpp3Dom own = child(configuration, parameter);
        return own == null || own.equals(child(execution.getPlugin().getConfiguration(), parameter));
    }

    private static @Nullable Xpp3Dom child(@Nullable Object configuration, String name) {
        return configuration instanceof Xpp3Dom dom ? dom.getChild(name) : null;
    }
}
