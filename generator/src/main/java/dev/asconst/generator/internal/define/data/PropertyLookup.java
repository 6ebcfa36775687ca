package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.node.DottedPaths;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.text.Secrets;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import java.util.List;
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
    private List<DataPaths> selectedFrom = List.of();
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

    /** Whether a name is meant for a value that it cannot reach, which is reported. Its default would be a wrong value. */
    boolean refusesPath(String name, DataPaths.Trail trail, Place at) {
        DottedPaths.Reach<DataPaths.Found> reach = paths.reach(DottedPaths.withoutBrackets(name));
        if (reach.position().node() instanceof Scalar list
                && !reach.position().trail().equals(trail)
                && DottedPaths.isNumber(DottedPaths.steps(reach.rest()).get(0))) {
            problems.error(
                    at,
                    Placeholders.written(name) + " asks for an item of what is written as a single value",
                    list.at(),
                    "the value is here",
                    "write that value as a list, like [a, b]");
            return true;
        }
        for (DataPaths document : selectedFrom) {
            DataPaths.Found found = document.find(name);
            if (found != null
                    && found.node().file() == at.file()
                    && !found.node().at().equals(at)) {
                problems.error(
                        at,
                        Placeholders.written(name)
                                + " is a path from the top of its file, and a placeholder sees only what $select takes",
                        "start its path below the selected part" + Placeholders.GIVE_ANEW);
                return true;
            }
        }
        return false;
    }

    void selectFrom(List<DataPaths> documents) {
        selectedFrom = documents;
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
