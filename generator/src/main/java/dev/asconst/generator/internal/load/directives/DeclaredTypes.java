package dev.asconst.generator.internal.load.directives;

import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The entries of {@code $types} that make a mapping one value, for the stages before the data's shape is known. */
public final class DeclaredTypes {
    private final PathRules<TypeExpression> rules = new PathRules<>();

    /** A path that starts with no top key of these layers is taken for a field's, or for the word "value". */
    public DeclaredTypes(Settings.Structure structure, List<Node> layers) {
        if (structure.types().stream().noneMatch(rule -> rule.value().takesMapping())) {
            return;
        }
        Set<String> tops = new HashSet<>(Set.of("*"));
        boolean hasValueField = false;
        for (Node layer : layers) {
            layer.keys().forEach(key -> tops.add(DataPath.of(key).first().name()));
            hasValueField |= layer.children().stream().anyMatch(row -> row.get("value") != null);
        }
        for (Rule<TypeExpression> rule : structure.types()) {
            String path = structure.keepsList()
                    ? rule.path().text().replaceFirst("^items\\.", "")
                    : rule.path().text();
            if (tops.contains(DataPath.of(path).first().name())) {
                rules.add(path, rule);
            } else {
                rules.add(path.equals("value") && !hasValueField ? "*" : "*." + path, rule);
            }
        }
    }

    public PathRules.Cursor<TypeExpression> start() {
        return rules.start();
    }

    public boolean isMap(String path) {
        List<PathRules.Bound<TypeExpression>> matches =
                path.isEmpty() ? List.of() : start().path(path).matches();
        return !matches.isEmpty() && matches.get(0).value().mapItem() != null;
    }
}
