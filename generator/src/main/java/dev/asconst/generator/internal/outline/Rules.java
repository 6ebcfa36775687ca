package dev.asconst.generator.internal.outline;

import dev.asconst.generator.internal.load.Directive;
import dev.asconst.generator.internal.load.Directives;
import dev.asconst.generator.internal.load.Draft;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.naming.Name;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.typing.Declared;
import dev.asconst.generator.internal.typing.PathRules;
import dev.asconst.generator.internal.typing.Position;
import dev.asconst.generator.internal.typing.TypeParser;
import dev.asconst.generator.internal.yaml.Node.Entry;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A definition's {@code $types} and {@code $names}, as paths from the top of its data. */
public final class Rules {
    private final PathRules<Declared> types = new PathRules<>();
    private final PathRules<Scalar> names = new PathRules<>();
    private final List<Scalar> unmatched = new ArrayList<>();
    private Basic keyType = Basic.STRING;
    private @Nullable Declared valueType;

    /** One entry of {@code $types}. */
    record Typed(Scalar path, Declared type) {}

    /**
     * The words "key" and "value" have their special sense only where the data has no such entry.
     *
     * @param keys the top-level keys
     * @param fields a table's fields
     */
    Rules(Shape shape, List<Typed> typed, List<Entry> named, Set<String> keys, Set<String> fields, Problems problems) {
        Set<String> entries = shape == Shape.TABLE ? fields : shape == Shape.KEYS ? Set.of() : keys;
        for (Typed rule : typed) {
            String path = rule.path().text();
            if (path.equals("key") && !entries.contains(path)) {
                keyType(rule, problems);
            } else if (path.equals("value") && !entries.contains(path)) {
                if (shape == Shape.VALUES || shape == Shape.TREE) {
                    valueType = rule.type();
                } else {
                    unmatched.add(rule.path());
                }
            } else {
                boolean ofRows = startsWithAny(path, fields) || (shape == Shape.TABLE && path.equals("*"));
                types.add(ofRows ? "*." + path : path, rule.path(), rule.type());
            }
        }
        for (Entry rule : named) {
            boolean ofRows = !keys.contains(rule.name()) && startsWithAny(rule.name(), fields);
            names.addForKey(ofRows ? "*." + rule.name() : rule.name(), rule.key(), (Scalar) rule.value());
        }
    }

    static List<Typed> parse(Directives directives, Problems problems) {
        List<Typed> typed = new ArrayList<>();
        for (Entry entry : directives.pairs(Directive.TYPES)) {
            Declared type = TypeParser.parse((Scalar) entry.value(), problems);
            if (type != null) {
                typed.add(new Typed(entry.key(), type));
            }
        }
        return typed;
    }

    public Basic keyType() {
        return keyType;
    }

    /** The type of every value that has no rule of its own. */
    public @Nullable Declared valueType() {
        return valueType;
    }

    Position start(Draft draft) {
        return new Position(types.start(), names.start(), draft.name(), Name.NONE, null, "", draft.at(), true);
    }

    /** Call once all the data has been typed. */
    public void reportUnused(Outline outline, Problems problems) {
        List<Scalar> unusedTypes = new ArrayList<>(unmatched);
        unusedTypes.addAll(types.unused());
        if (unusedTypes.isEmpty() && names.unused().isEmpty()) {
            return;
        }
        Set<String> paths = KnownPaths.of(outline);
        report("$types", unusedTypes, paths, problems);
        outline.members().forEach(member -> paths.add(member.key().text()));
        report("$names", names.unused(), paths, problems);
    }

    private static void report(String directive, List<Scalar> unused, Set<String> paths, Problems problems) {
        for (Scalar path : unused) {
            String message = "the " + directive + " entry " + Texts.quote(path.text()) + " matches nothing";
            if (paths.contains(path.text())) {
                problems.error(
                        path.at(),
                        message + " that it can apply to",
                        "remove it, or declare the list or mapping around it; $shape: tree gives each leaf a path");
            } else {
                problems.unknown(path.at(), message, path.text(), paths);
            }
        }
    }

    private void keyType(Typed rule, Problems problems) {
        if (rule.type() instanceof Declared.Simple simple && simple.type() != Basic.PATTERN) {
            keyType = simple.type();
        } else {
            problems.error(rule.path().at(), "a key cannot have this type", "use a scalar type such as string or int");
        }
    }

    private static boolean startsWithAny(String path, Set<String> keys) {
        for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
            if (keys.contains(path.substring(0, dot))) {
                return true;
            }
        }
        return keys.contains(path);
    }
}
