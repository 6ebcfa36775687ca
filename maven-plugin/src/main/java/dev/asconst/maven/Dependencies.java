package dev.asconst.maven;

import dev.asconst.generator.Request;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.graph.DependencyNode;

/** What a module compiles against. It reads only poms, so it works in a reactor whose modules are not built yet. */
final class Dependencies {
    private static final Set<String> OF_MAIN = Set.of("compile", "provided", "system");

    private final ProjectDependenciesResolver resolver;
    private final MavenProject project;
    private final MavenSession session;

    Dependencies(ProjectDependenciesResolver resolver, MavenProject project, MavenSession session) {
        this.resolver = resolver;
        this.project = project;
        this.session = session;
    }

    /** Lets a request look them up, if it needs them. */
    Request.Builder addTo(Request.Builder request, boolean forTests) {
        List<String> roots = new ArrayList<>(forTests ? project.getTestCompileSourceRoots() : List.of());
        roots.addAll(project.getCompileSourceRoots());
        return request.classPath(
                () -> coordinates(forTests), roots.stream().map(Path::of).toList());
    }

    private List<String> coordinates(boolean forTests) {
        DefaultDependencyResolutionRequest request =
                new DefaultDependencyResolutionRequest(project, session.getRepositorySession());
        request.setResolutionFilter((node, parents) -> false);
        DependencyNode graph;
        try {
            graph = resolver.resolve(request).getDependencyGraph();
        } catch (DependencyResolutionException e) {
            graph = e.getResult().getDependencyGraph(); // Compiling meets the same fault, and reports it.
        }
        List<String> all = new ArrayList<>();
        if (graph != null) {
            addBelow(graph, forTests, all);
        }
        return all;
    }

    private static void addBelow(DependencyNode parent, boolean forTests, List<String> all) {
        for (DependencyNode node : parent.getChildren()) {
            if (forTests || OF_MAIN.contains(node.getDependency().getScope())) {
                all.add(node.getArtifact().getGroupId() + ":"
                        + node.getArtifact().getArtifactId() + ":"
                        + node.getArtifact().getVersion());
            }
            addBelow(node, forTests, all);
        }
    }
}
