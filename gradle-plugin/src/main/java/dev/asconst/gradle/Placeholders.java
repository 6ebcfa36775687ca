package dev.asconst.gradle;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gradle.api.Project;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.ProviderFactory;

/**
 * Gives a placeholder its value: from the settings, the project or Gradle's properties, in that order. Only env.NAME is
 * a variable of the environment.
 */
final class Placeholders implements Function<String, Optional<String>> {
    private static final String ENVIRONMENT = "env.";

    private final Map<String, String> listed;
    private final ProviderFactory providers;

    Placeholders(Map<String, String> ofProject, MapProperty<String, Object> given, ProviderFactory providers) {
        if (!given.isPresent()) {
            // Gradle then drops every entry, and the definitions' defaults would be used in silence.
            throw new IllegalArgumentException("an entry of placeholders is a provider that has no value. "
                    + "Give it one with orElse, or remove it: a Gradle property needs no entry");
        }
        this.providers = providers;
        listed = new HashMap<>(ofProject);
        given.get().forEach((name, value) -> listed.put(name, value.toString()));
    }

    /** What a project says of itself. Maven's names work too, so that a definition can serve both builds. */
    static Map<String, String> of(Project project) {
        Map<String, String> values = new HashMap<>();
        values.put("project.name", project.getName());
        values.put("project.artifactId", project.getName());
        values.put("project.basedir", project.getProjectDir().getPath());
        String group = project.getGroup().toString();
        if (!group.isEmpty()) {
            values.put("project.group", group);
            values.put("project.groupId", group);
        }
        String version = project.getVersion().toString();
        if (!version.equals(Project.DEFAULT_VERSION)) {
            values.put("project.version", version);
        }
        return values;
    }

    /** The values that can be listed, from which a misspelt name gets its suggestion. */
    Map<String, String> listed() {
        return listed;
    }

    /** Whether it was given as Maven takes it, with -D, and so has no effect. */
    boolean isOnlySystemProperty(String name) {
        return apply(name).isEmpty() && providers.systemProperty(name).isPresent();
    }

    @Override
    public Optional<String> apply(String name) {

        return Optional.ofNullable(listed.get(name))
                .or(() -> Optional.ofNullable(providers.gradleProperty(name).getOrNull()))
                .or(() -> Optional.ofNullable(
                        name.startsWith(ENVIRONMENT)
                                ? providers
                                        .environmentVariable(name.substring(ENVIRONMENT.length()))
                                        .getOrNull()
                                : null));
    }
}
