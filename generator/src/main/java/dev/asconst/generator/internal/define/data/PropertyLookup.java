package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.text.Secrets;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Gives a placeholder that names no value of the data its value from the build. */
final class PropertyLookup {
    private static final String VARIABLE = "env.";
    private static final int MOST_SUGGESTED = 50;

    private final DataPaths paths;
    private final PlaceholderScope scope;
    private final BuildProperties properties;
    private final Problems problems;
    private int unknown;

    PropertyLookup(DataPaths paths, PlaceholderScope scope, BuildProperties properties, Problems problems) {
        this.paths = paths;
        this.scope = scope;
        this.properties = properties;
        this.problems = problems;
    }

    /** {@code isFilledName} is whether the name has another property's text in it. */
    Optional<String> find(String name, boolean isFilledName, DataPaths.Trail trail, Place at) {
        if (scope.otherBuildsFiles().contains(at.file())) {
            return Optional.empty();
        }
        Optional<String> property = ask(name, isFilledName);
        if (property.isPresent()) {
            if (BakedSecrets.couldBeOne(property.get()) && Secrets.isSecret(trail.toString())) {
                properties.noteSecret(property.get());
            }
            properties.noteFilled(at);
        }
        return property;
    }

    /**
     * Whether only the build's environment has a value for a name, which is reported. No rule can tell a secret by its
     * name, so a variable gets into the jar only as env.NAME.
     */
    boolean refusesVariable(String name, boolean isFilledName, Place at) {
        boolean isVariable = !name.startsWith(VARIABLE)
                && !scope.otherBuildsFiles().contains(at.file())
                && ask(VARIABLE + name, isFilledName).isPresent();
        if (isVariable && scope.isThisBuild()) {
            problems.error(
                    at,
                    Placeholders.written(name) + " would be filled from the environment of this build, "
                            + "and anyone who has the jar can read its value",
                    "if the value may be in the jar, write " + Placeholders.written(VARIABLE + name)
                            + "; else drop it with $except, and read it at run time");
        }
        return isVariable;
    }

    private Optional<String> ask(String name, boolean isFilledName) {
        return isFilledName ? properties.askUnnoted(name) : properties.ask(name);
    }

    /** Another environment's build may well have the property. */
    void reportUnknown(String name, DataPaths.Trail trail, Place at) {
        if (!scope.isThisBuild()) {
            return;
        }
        String nearest = null;
        if (unknown++ < MOST_SUGGESTED) {
            Set<String> names = paths.some();
            names.remove(trail.toString());
            names.addAll(new TreeSet<>(properties.known()));
            nearest = Suggestions.nearest(name, names);
        }
        String brief = Texts.brief(name);
        String cure = "set it with " + properties.howToSet(brief) + ", give it a default like ${" + brief
                + ":none}, or write $${" + brief + "} to keep it as text";
        if (nearest != null) {
            cure = "did you mean " + Placeholders.written(nearest) + "? Else " + cure;
        } else if (Secrets.isSecret(name)) {
            cure = "if it is a secret, drop this value with $except, and read it at run time; else " + cure;
        }
        problems.error(
                at,
                Placeholders.written(name) + " is neither a path in this definition nor a property of the build",
                cure);
    }
}
