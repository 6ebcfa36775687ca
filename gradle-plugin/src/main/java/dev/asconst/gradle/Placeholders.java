package dev.asconst.gradle;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.ProviderFactory;

/**
 * Gives a placeholder its value: from the settings, the project or its properties, in that order. Only env.NAME is
 * a variable of the environment.
 */
final class Placeholders implements Function<String, Optional<String>> {
    private static final String ENVIRONMENT = "env.";

    private final Map<String, String> listed;
    private final Map<String, String> extra;
    private final Set<String> onCommandLine;
    private final ProviderFactory providers;

    Placeholders(AsconstTask task, MapProperty<String, Object> given) {
        if (!given.isPresent()) {
            // Gradle then drops every entry, and the definitions' defaults would be used in silence.
            throw new IllegalArgumentException("an entry of placeholders is a provider that has no value. "
                    + "Give it one with orElse, or remove it: a Gradle property needs no entry");
        }
        providers = task.getProviders();
        extra = task.getExtraProperties().get();
        onCommandLine = task.getCommandLineProperties().get();
        listed = new HashMap<>(task.getProjectValues().get());
        given.get().forEach((name, value) -> listed.put(name, value.toString()));
    }

    /** What a project says of itself. Maven's names work too, so that a definition can serve both builds. */
    static Map<String, String> of(Project project) {
        Map<String, String> values = new HashMap<>();
        values.put("project.name", project.getName());
        values.put("project.artifactId", project.getName());
        values.put("project.basedir", project.getProjectDir().getPath());
        String group = project.getGroup().toString();
        if (!group.isEmpty() && !isMadeUp(group, project)) {
            values.put("project.group", group);
            values.put("project.groupId", group);
        }
        String version = project.getVersion().toString();
        if (!version.equals(Project.DEFAULT_VERSION)) {
            values.put("project.version", version);
        }
        return values;
    }

    /** With no group of its own, a subproject has the path of its parent, which starts with the checkout's name. */
    private static boolean isMadeUp(String group, Project project) {
        Project parent = project.getParent();
        Project root = project.getRootProject();
        return parent != null
                && !group.equals(root.getGroup().toString())
                && group.equals(root.getName()
                        + (parent.equals(root) ? "" : parent.getPath().replace(':', '.')));
    }

    /** The single values of {@code ext} and {@code gradle.properties}, in a project and in those above it. */
    static Map<String, String> extraOf(Project project) {
        Project parent = project.getParent();
        Map<String, String> values = parent == null ? new HashMap<>() : extraOf(parent);
        project.getExtensions().getExtraProperties().getProperties().forEach((name, value) -> {
            if (value instanceof CharSequence || value instanceof Number || value instanceof Boolean) {
                values.put(name, value.toString());
            }
        });
        return values;
    }

    /** The values that can be listed, from which a misspelt name gets its suggestion. */
    Map<String, String> listed() {
        return listed;
    }

    void refuseSystemProperty(String name) {
        String value = providers.systemProperty(name).getOrNull();
        if (value != null
                && !listed.containsKey(name)
                && !onCommandLine.contains(name)
                && !apply(name).equals(Optional.of(value))) {
            throw new GradleException("A definition uses ${" + name
                    + "}, and asconst does not read the system property of that name. fix: give it as -P" + name
                    + "=..., or put it into placeholders");
        }
    }

    @Override
    public Optional<String> apply(String name) {

        return Optional.ofNullable(listed.get(name))
                .or(() -> Optional.ofNullable(onCommandLine.contains(name) ? null : extra.get(name)))
                .or(() -> Optional.ofNullable(providers.gradleProperty(name).getOrNull()))
                .or(() -> Optional.ofNullable(
                        name.startsWith(ENVIRONMENT)
                                ? providers
                                        .environmentVariable(name.substring(ENVIRONMENT.length()))
                                        .getOrNull()
                                : null));
    }
}
