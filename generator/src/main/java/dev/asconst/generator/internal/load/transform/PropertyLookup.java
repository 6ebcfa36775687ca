package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.DeferredText;
import dev.asconst.generator.internal.text.NearWords;
import dev.asconst.generator.internal.text.Secrets;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives a placeholder that names no value of the data its value from the build. */
final class PropertyLookup {

    private static final int MAX_SUGGESTED = 50;

    private final PathIndex paths;
    private final Set<String> dropped;
    private final PlaceholderScope scope;
    private final BuildProperties properties;
    private final Problems problems;
    private List<PathIndex> selectedFrom = List.of();
    private int unknown;

    PropertyLookup(
            PathIndex paths,
            Set<String> dropped,
            PlaceholderScope scope,
            BuildProperties properties,
            Problems problems) {
        this.paths = paths;
        this.dropped = dropped;
        this.scope = scope;
        this.properties = properties;
        this.problems = problems;
    }

    /**
     * A placeholder's value, or null after reporting why it has none. {@code expand} gives the parts of its default.
     */
    @Nullable
    List<DeferredText.Part> valueOf(
            String name,
            PlaceholderText.Placeholder placeholder,
            Function<PlaceholderText, @Nullable List<DeferredText.Part>> expand,
            PathIndex.Trail trail,
            Location at) {
        if (refusesDropped(name, at)) {
            return null;
        }
        boolean isFilledName = placeholder.name().asText() == null && properties.isFilled(at);
        Optional<String> property = find(name, isFilledName, trail, at);
        if (property.isPresent() || refusesVariable(name, isFilledName, at) || refusesPath(name, trail, at)) {
            return Placeholders.textOf(property.orElse(null));
        }

        PlaceholderText fallback = placeholder.fallback();
        List<DeferredText.Part> byDefault = fallback == null ? null : expand.apply(fallback);
        if (scope.isVariable(name)) {
            boolean isValid = fallback == null ? !refusesMisspelling(name, trail, at) : byDefault != null;
            return isValid ? List.of(new DeferredText.Variable(PlaceholderScope.variable(name), byDefault)) : null;
        }
        if (fallback == null) {
            reportUnknown(name, trail, at);
        }
        return byDefault;
    }

    /** Whether a name is that of a value which $except drops, which is reported. */
    private boolean refusesDropped(String name, Location at) {
        boolean isDropped = DataPath.of(name).startsWithAny(dropped);
        if (isDropped) {
            problems.error(
                    at,
                    Placeholders.written(name) + " refers to a value that $except drops",
                    "drop this value too, or take " + Texts.brief(name) + " out of $except");
        }
        return isDropped;
    }

    /** Asks the build for a property. {@code isFilledName} is whether the name has another property's text in it. */
    Optional<String> find(String name, boolean isFilledName, PathIndex.Trail trail, Location at) {
        if (scope.isVariable(name) || scope.otherBuildsFiles().contains(at.file())) {
            return Optional.empty();
        }
        Optional<String> property = ask(name, isFilledName);
        if (property.isPresent()) {
            if (SecretLeakCheck.couldBeOne(property.get()) && Secrets.isSecret(trail.toString())) {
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
    private boolean refusesVariable(String name, boolean isFilledName, Location at) {
        boolean isVariable = !scope.isRecord()
                && !name.startsWith(PlaceholderScope.ENVIRONMENT)
                && !scope.otherBuildsFiles().contains(at.file())
                && ask(PlaceholderScope.ENVIRONMENT + name, isFilledName).isPresent();
        if (isVariable && scope.isThisBuild()) {
            problems.error(
                    at,
                    Placeholders.written(name) + " would be filled from the environment of this build, "
                            + "and anyone who has the jar can read its value",
                    "if the value may be in the jar, write " + Placeholders.written(PlaceholderScope.ENVIRONMENT + name)
                            + "; else write $style: record, which reads it at start-up");
        }
        return isVariable;
    }

    /** Whether a name is meant for a value that it cannot reach, which is reported. A default would hide that. */
    private boolean refusesPath(String name, PathIndex.Trail trail, Location at) {
        DataPath.Reach<PathIndex.Found> reach = paths.reach(DataPath.of(name).dotted());
        if (reach.position().node() instanceof Scalar list
                && !reach.position().trail().equals(trail)
                && reach.rest().first().isNumber()) {
            problems.error(
                    at,
                    Placeholders.written(name) + " asks for an item of what is written as a single value",
                    list.at(),
                    "the value is here",
                    "write that value as a list, like [a, b]");
            return true;
        }
        for (PathIndex document : selectedFrom) {
            PathIndex.Found found = document.find(name);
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

    void selectFrom(List<PathIndex> documents) {
        selectedFrom = documents;
    }

    /** Whether a variable's name nearly spells another value's path, which is reported. */
    private boolean refusesMisspelling(String name, PathIndex.Trail trail, Location at) {
        if (!name.contains(".") || name.startsWith(PlaceholderScope.ENVIRONMENT) || name.equals(trail.toString())) {
            return false;
        }
        Set<String> names = paths.some();
        names.remove(trail.toString());
        String nearest = new NearWords(names).find(name, false);
        if (nearest != null) {
            problems.error(
                    at,
                    Placeholders.written(name) + " is no path in this definition, but nearly spells one",
                    "did you mean " + Placeholders.written(nearest) + "? If it is a variable, write "
                            + Placeholders.written(PlaceholderScope.ENVIRONMENT + name));
        }
        return nearest != null;
    }

    private Optional<String> ask(String name, boolean isFilledName) {
        return isFilledName ? properties.askUnnoted(name) : properties.ask(name);
    }

    /** Reports a placeholder with no value, unless it belongs to an environment that another build chooses. */
    private void reportUnknown(String name, PathIndex.Trail trail, Location at) {
        if (!scope.isThisBuild()) {
            return;
        }
        String nearest = null;
        if (unknown++ < MAX_SUGGESTED) {
            Set<String> names = paths.some();
            names.remove(trail.toString());
            names.addAll(new TreeSet<>(properties.known()));
            nearest = Suggestions.nearest(name, names);
        }
        String brief = Texts.brief(name);
        String fix = "set it with " + properties.howToSet(brief) + ", give it a default like ${" + brief
                + ":none}, or write $${" + brief + "} to keep it as text";
        if (nearest != null) {
            fix = "did you mean " + Placeholders.written(nearest) + "? Else " + fix;
        } else if (Secrets.isSecret(name)) {
            fix = "if it is a secret, drop this value with $except, or read it at start-up with $style: record; else "
                    + fix;
        }
        problems.error(
                at,
                Placeholders.written(name) + " is neither a path in this definition nor a property of the build",
                fix);
    }
}
