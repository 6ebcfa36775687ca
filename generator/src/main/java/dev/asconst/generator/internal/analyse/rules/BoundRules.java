package dev.asconst.generator.internal.analyse.rules;

import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.FieldNames;
import dev.asconst.generator.internal.load.directives.FieldNames.Meaning;
import dev.asconst.generator.internal.load.directives.PathRules;
import dev.asconst.generator.internal.load.directives.Rule;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Origin;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A definition's {@code $types} and {@code $names}, bound to paths from the top of its data. */
public final class BoundRules {
    private final PathRules<TypeExpression> types = new PathRules<>();
    private final PathRules<LocatedText> names = new PathRules<>();
    private final Map<@Nullable Origin, BoundType> origins = new IdentityHashMap<>();
    private final UsedRules effects = new UsedRules();
    private final boolean splitCase;
    private final boolean isTable;
    private @Nullable ScalarType keyType;
    private PathRules.@Nullable Bound<TypeExpression> valueRule;

    /**
     * The words "key" and "value" have their special sense only where the data has no such entry.
     *
     * @param keys the top-level keys
     * @param fields a table's fields
     */
    public BoundRules(
            Settings.Structure structure, Shape shape, Set<String> keys, Set<String> fields, Problems problems) {
        splitCase = structure.splitCase();
        isTable = shape == Shape.TABLE;
        FieldNames columns = new FieldNames(fields, structure);
        FieldNames entries =
                switch (shape) {
                    case TABLE -> columns;
                    case KEYS -> new FieldNames(Set.of(), structure);
                    default -> new FieldNames(keys, structure);
                };
        for (Rule<TypeExpression> rule : structure.types()) {
            String path = rule.path().text();
            Meaning meaning = entries.of(Directive.TYPES, path);
            if (meaning == Meaning.KEY) {
                bindKey(rule, problems);
            } else if (!path.equals("value") || meaning == Meaning.FIELD) {
                boolean ofRows = columns.lead(path) || (shape == Shape.TABLE && path.equals("*"));
                types.add(ofRows ? "*." + path : path, rule);
            } else if (shape == Shape.VALUES || shape == Shape.TREE) {
                valueRule = new PathRules.Bound<>(rule.path(), DataPath.of("*"), rule.value());
                effects.noteMatch(rule.path().at());
            }
        }
        for (Rule<LocatedText> rule : structure.names()) {
            String path = rule.path().text();
            names.addForKey(!keys.contains(path) && columns.lead(path) ? "*." + path : path, rule);
        }
    }

    /**
     * The top-level keys whose mappings are declared to be one value each, and so are neither rows nor branches. This
     * is the one question that comes before the shape. {@code fields} are those of the rows, if the data looks so.
     */
    public static Predicate<String> wholeValues(Settings.Structure structure, Supplier<Set<String>> fields) {
        Set<String> wholes = new HashSet<>();
        for (Rule<TypeExpression> rule : structure.types()) {
            if (rule.value().takesMapping()) {
                wholes.add(rule.path().text());
            }
        }
        if (!wholes.isEmpty()) {
            wholes.removeAll(fields.get());
        }
        return key -> wholes.contains("*") || wholes.contains("value") || wholes.contains(key);
    }

    /** Whether {@code $types} has an entry other than {@code key}, in which case empty values count as values. */
    public static boolean typesValues(Settings.Structure structure) {
        return !structure.types().isEmpty()
                && structure.types().stream()
                        .anyMatch(rule -> !rule.path().text().equals("key"));
    }

    public BoundPath top(Location at) {
        return BoundPath.top(this, BoundType.top(types), names, at);
    }

    public UsedRules effects() {
        return effects;
    }

    public ScalarType keyType() {
        return keyType == null ? ScalarType.STRING : keyType;
    }

    public boolean declaresKeyType() {
        return keyType != null;
    }

    /** A position as a member's value: {@code value} is for each that has no rule of its own. */
    public BoundType asValue(BoundType type) {
        return type.or(valueRule);
    }

    /** A position with the node in it. A lone placeholder brings the declared types of what it stands for. */
    public BoundType holding(BoundType position, Node node) {
        Origin origin = node.metadata().origin();
        if (origin == null) {
            return position;
        }
        Deque<Origin> unknown = new ArrayDeque<>();
        for (Origin each = origin; each != null && !origins.containsKey(each); each = each.earlier()) {
            unknown.push(each);
        }
        for (Origin each : unknown) {
            BoundType earlier = origins.get(each.earlier());
            origins.put(each, earlier == null ? typeAt(each) : typeAt(each).copying(earlier));
        }
        return position.copying(Objects.requireNonNull(origins.get(origin)));
    }

    private BoundType typeAt(Origin origin) {
        BoundType source = BoundType.top(types);
        boolean isRow = isTable;
        for (Origin.Step step : origin.steps()) {
            String key = step.key();
            if (key == null) {
                source = source.item(step.index());
            } else {
                source = isRow ? source.row(key) : source.key(key);
            }
            isRow = false;
        }
        return source;
    }

    Name memberName(String text) {
        return Name.of(text, splitCase);
    }

    private void bindKey(Rule<TypeExpression> rule, Problems problems) {
        effects.note(rule.path().at());
        if (rule.value() instanceof TypeExpression.Simple simple
                && simple.type() != ScalarType.PATTERN
                && simple.type() != ScalarType.ANY) {
            keyType = simple.type();
        } else {
            problems.error(
                    rule.path().at(), "a key cannot have this type", "use a single-value type such as string or int");
        }
    }
}
