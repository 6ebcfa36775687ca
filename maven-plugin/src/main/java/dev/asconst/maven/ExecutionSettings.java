package dev.asconst.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The parameters that the pom gives to one goal of an execution, which a goal that is run by hand does not get. */
final class ExecutionSettings {
    private final String goal;
    private final Xpp3Dom configuration;
    private final PluginParameterExpressionEvaluator evaluator;

    private ExecutionSettings(String goal, Xpp3Dom configuration, PluginParameterExpressionEvaluator evaluator) {
        this.goal = goal;
        this.configuration = configuration;
        this.evaluator = evaluator;
    }

    /** One for each goal in the pom that checks a lock, and is not skipped. */
    static List<ExecutionSettings> ofPom(MavenProject project, MavenSession session, MojoExecution running) {
        List<ExecutionSettings> all = new ArrayList<>();
        PluginParameterExpressionEvaluator evaluator = new PluginParameterExpressionEvaluator(session, running);
        // In this order, since only the first two know the libraries.
        for (String goal : List.of("generate", "test-generate", "typescript")) {
            for (PluginExecution each : Builds.declared(project, running).getExecutions()) {
                ExecutionSettings settings = new ExecutionSettings(
                        goal,
                        each.getConfiguration() instanceof Xpp3Dom dom ? dom : new Xpp3Dom("configuration"),
                        evaluator);
                if (each.getGoals().contains(goal)
                        && !"none".equals(each.getPhase())
                        && !settings.text("skip").map(Boolean::parseBoolean).orElse(false)) {
                    all.add(settings);
                }
            }
        }
        return all;
    }

    boolean isForTests() {
        return goal.equals("test-generate");
    }

    boolean isForTypeScript() {
        return goal.equals("typescript");
    }

    /** Whether Maven gives it nothing of the plugin's own configuration. */
    boolean standsAlone() {
        return "override".equals(configuration.getAttribute("combine.self"));
    }

    /** Whether the value of a parameter is to be found here, if only as an empty one or a default. */
    boolean decides(String name) {
        return standsAlone() || configuration.getChild(name) != null;
    }

    /** As the goal would get it: from the pom, or else from its property. */
    Optional<String> text(String name) {
        Xpp3Dom element = configuration.getChild(name);
        return element == null ? evaluate("${asconst." + name + "}") : valueOf(element);
    }

    Optional<File> file(String name) {
        return text(name).map(path -> evaluator.alignToBaseDirectory(new File(path)));
    }

    /** A list may be elements, or one text with commas. If merging has left it both, Maven takes the text. */
    List<String> list(String name) {
        Xpp3Dom list = configuration.getChild(name);
        if (list == null || list.getChildCount() == 0 || text(name).isPresent()) {
            return AbstractAsconstMojo.filled(List.of(text(name).orElse("").split(",", -1)));
        }
        return Stream.of(list.getChildren())
                .flatMap(item -> valueOf(item).stream())
                .toList();
    }

    Map<String, @Nullable String> properties() {
        Map<String, @Nullable String> all = new HashMap<>();
        Xpp3Dom map = configuration.getChild("properties");
        if (map != null) {
            for (Xpp3Dom entry : map.getChildren()) {
                all.put(entry.getName(), valueOf(entry).orElse(null));
            }
        }
        return all;
    }

    private Optional<String> valueOf(Xpp3Dom element) {
        return element.getValue() == null ? Optional.empty() : evaluate(element.getValue());
    }

    private Optional<String> evaluate(String expression) {
        try {
            return Optional.ofNullable(evaluator.evaluate(expression))
                    .map(Object::toString)
                    .filter(text -> !text.isEmpty());
        } catch (ExpressionEvaluationException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }
}
