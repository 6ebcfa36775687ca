package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.rules.BoundPath;
import dev.asconst.generator.internal.load.directives.PathRules;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.Nesting;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives all the values that one pattern declares {@code enum} the same type, where each would else have its own. */
final class SharedChoices {
    private static final Name VALUE = Name.of("value");

    private final Outline outline;
    private final TypeFinder typeFinder;
    private final Map<Location, Type> byRule = new HashMap<>();

    SharedChoices(Outline outline, TypeFinder typeFinder) {
        this.outline = outline;
        this.typeFinder = typeFinder;
    }

    /** The type of the value in this position; or null, if it has no such rule. */
    @Nullable
    Type of(BoundPath path) {
        PathRules.Bound<TypeExpression> rule = path.type().rule();
        if (rule == null
                || !(rule.value().innermost() instanceof TypeExpression.InlineEnum)
                || !rule.path().names().contains("*")) {
            return null;
        }
        outline.effects().noteType(path);
        return byRule.computeIfAbsent(rule.written().at(), at -> {
            List<Node> nodes = new ArrayList<>();
            collect(outline.members(), at, nodes);
            // A holder has a type for each step before the first star. A set has none, so those go into the name.
            int nested = outline.style() == Style.HOLDER ? rule.path().names().indexOf("*") : 0;
            return typeFinder.of(
                    nodes,
                    path.in(path.owner().upTo(nested))
                            .named(nameOf(rule.path()
                                    .names()
                                    .subList(nested, rule.path().names().size()))));
        });
    }

    private static Name nameOf(List<String> steps) {
        Name name = Name.of(String.join(
                " ", steps.stream().filter(step -> !step.equals("*")).toList()));
        return steps.get(steps.size() - 1).equals("*") ? name.then(VALUE) : name;
    }

    private void collect(List<Item> items, Location rule, List<Node> nodes) {
        for (Item item : items) {
            PathRules.Bound<TypeExpression> itemRule =
                    item.path().asValue().type().rule();
            if (item.isBranch() && outline.shape() != Shape.VALUES) {
                collect(outline.children(item, Nesting.TOP), rule, nodes);
            } else if (itemRule != null && itemRule.written().at().equals(rule)) {
                nodes.add(item.value());
            }
        }
    }
}
