package dev.asconst.maven;

import java.io.File;
import java.nio.file.Path;
import java.text.SimpleDateFormat;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TimeZone;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.jspecify.annotations.Nullable;

/** Gives a name the value that it has in the pom. */
final class PomProperties implements Function<String, Optional<String>> {
    private static final String TIMESTAMP = "maven.build.timestamp";

    /** What Maven's evaluator knows beside properties. It would take any name that merely starts like one for it. */
    private static final Pattern EVALUATED = Pattern.compile("(?:project|pom|settings|session)\\..+|basedir");

    private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^{}]+)}");

    private final MavenProject project;
    private final MavenSession session;
    private final MojoExecution execution;
    private final Map<String, String> configured = new HashMap<>();

    PomProperties(
            MavenProject project,
            MavenSession session,
            MojoExecution execution,
            Map<String, @Nullable String> configured) {
        // Maven gives null for a placeholder that it cannot resolve.
        configured.forEach((name, value) -> {
            if (value != null) {
                this.configured.put(name, value);
            }
        });
        this.project = project;
        this.session = session;
        this.execution = execution;
    }

    /** The properties that can be listed, from which a misspelt name gets its suggestion. */
    Map<String, String> listed() {
        Map<String, String> all = new HashMap<>();
        for (Properties source :
                List.of(session.getSystemProperties(), project.getProperties(), session.getUserProperties())) {
            for (String name : source.stringPropertyNames()) {
                all.put(name, source.getProperty(name));
            }
        }

        all.putAll(Map.of(
                "project.groupId",
                project.getGroupId(),
                "project.artifactId",
                project.getArtifactId(),
                "project.version",
                project.getVersion()));
        all.putAll(configured);
        return all;
    }

    @Override
    public Optional<String> apply(String name) {
        return configured.containsKey(name) ? Optional.of(configured.get(name)) : resolve(name, new HashSet<>());
    }

    /** A property can refer to one that was set after the pom was read, so its references are followed here. */
    private Optional<String> resolve(String name, Set<String> under) {
        if (!under.add(name)) {
            return Optional.empty();
        }
        Optional<String> value = ofModel(name).or(() -> ofProperties(name)).map(text -> REFERENCE
                .matcher(text)
                .replaceAll(reference -> Matcher.quoteReplacement(resolve(reference.group(1), under)
                        .or(() -> ofProperties("env." + reference.group(1)))
                        .orElse(reference.group()))));
        under.remove(name);
        return value;
    }

    /** As in a pom, -D wins over the pom's own, and those over the system's, which have each env.NAME. */
    private Optional<String> ofProperties(String name) {
        return Optional.ofNullable(session.getUserProperties().getProperty(name))
                .or(() -> Optional.ofNullable(project.getProperties().getProperty(name)))
                .or(() -> Optional.ofNullable(session.getSystemProperties().getProperty(name)));
    }

    private Optional<String> ofModel(String name) {
        if (name.equals(TIMESTAMP) || name.equals("build.timestamp")) {
            // Maven fills this in while it reads the pom, so its evaluator does not know it.
            SimpleDateFormat format = new SimpleDateFormat(
                    project.getProperties().getProperty(TIMESTAMP + ".format", "yyyy-MM-dd'T'HH:mm:ss'Z'"),
                    Locale.getDefault(Locale.Category.FORMAT));
            format.setCalendar(new GregorianCalendar(TimeZone.getTimeZone("UTC")));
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
                    || value instanceof Path
                    || value instanceof Number
                    || value instanceof Boolean;
            return isText ? Optional.of(value.toString()) : Optional.empty();
        } catch (ExpressionEvaluationException e) {
            return Optional.empty(); // It leads nowhere in the model, and may yet be a plain property.
        }
    }
}
