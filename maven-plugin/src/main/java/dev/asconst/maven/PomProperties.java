package dev.asconst.maven;

import java.io.File;
import java.text.SimpleDateFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TimeZone;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;

/** Gives a name the value that it has in the pom. */
final class PomProperties implements Function<String, Optional<String>> {
    private static final String TIMESTAMP = "maven.build.timestamp";

    /** What Maven's evaluator knows beside properties. It would take any name that merely starts like one for it. */
    private static final Pattern EVALUATED = Pattern.compile("(?:project|pom|settings|session)\\..+|basedir");

    private final MavenProject project;
    private final MavenSession session;
    private final MojoExecution execution;

    PomProperties(MavenProject project, MavenSession session, MojoExecution execution) {
        this.project = project;
        this.session = session;
        this.execution = execution;
    }

    /** The properties that can be listed. As in a pom, -D wins over the pom's own, and those over the system's. */
    Map<String, String> listed() {
        Map<String, String> all = new HashMap<>();
        for (Properties source :
                List.of(session.getSystemProperties(), project.getProperties(), session.getUserProperties())) {
            for (String name : source.stringPropertyNames()) {
                all.put(name, source.getProperty(name));
            }
        }
        // The evaluator gives these too. Here they serve as suggestions for a misspelt name.
        all.putAll(Map.of(
                "project.groupId",
                project.getGroupId(),
                "project.artifactId",
                project.getArtifactId(),
                "project.version",
                project.getVersion()));
        return all;
    }

    @Override
    public Optional<String> apply(String name) {
        if (name.equals(TIMESTAMP) || name.equals("build.timestamp")) {
            // Maven fills this in while it reads the pom, so its evaluator does not know it.
            SimpleDateFormat format = new SimpleDateFormat(
                    project.getProperties().getProperty(TIMESTAMP + ".format", "yyyy-MM-dd'T'HH:mm:ss'Z'"),
                    Locale.ROOT);
            format.setTimeZone(TimeZone.getTimeZone("UTC"));
            return Optional.of(format.format(session.getStartTime()));
        }
        if (name.equals("project.baseUri")) {
            return Optional.of(project.getBasedir().toPath().toUri().toASCIIString());
        }
        return EVALUATED.matcher(name).matches() ? evaluate(name) : Optional.empty();
    }

    private Optional<String> evaluate(String name) {
        try {
            Object value = new PluginParameterExpressionEvaluator(session, execution).evaluate("${" + name + "}");
            boolean isText = value instanceof String
                    || value instanceof File
                    || value instanceof Number
                    || value instanceof Boolean;
            return isText ? Optional.of(value.toString()) : Optional.empty();
        } catch (ExpressionEvaluationException e) {
            return Optional.empty(); // It leads nowhere in the model, and may yet be a plain property.
        }
    }
}
