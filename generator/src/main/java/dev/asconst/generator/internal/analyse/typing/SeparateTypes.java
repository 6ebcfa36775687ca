package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.rules.BoundPath;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Kind;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Types values that each keep their own type: a port stays an int beside a host. */
final class SeparateTypes {
    private static final Name VALUE = Name.of("value");

    private final Outline outline;
    private final TypeFinder typeFinder;
    private final SharedChoices choices;
    private final Map<Item, Item> originals = new IdentityHashMap<>();
    private final Map<@Nullable Item, Map<String, Item>> children = new IdentityHashMap<>();

    SeparateTypes(Outline outline, TypeFinder typeFinder) {
        this.outline = outline;
        this.typeFinder = typeFinder;
        choices = new SharedChoices(outline, typeFinder);
    }

    /** The type of one constant of a holder, whose records are called after its key. */
    Type of(Item item) {
        return of(item, item.path());
    }

    /** The types of a definition's members. In a set, records are called Value if all share one. */
    List<Type> ofAll(List<Item> items) {
        BoundPath forAll = outline.root().any().asValue();
        if (forAll.type().rule() != null
                && items.stream().allMatch(item -> item.path().type().declared() == null)) {
            return Collections.nCopies(
                    items.size(), typeFinder.of(items.stream().map(Item::value).toList(), forAll.named(VALUE)));
        }
        boolean isSet = outline.style() != Style.HOLDER;
        List<Type> types = new ArrayList<>();
        for (Item item : items) {
            types.add(of(item, isSet ? item.path().named(VALUE) : item.path()));
        }
        Type shared = sharedType(items, types);
        if (shared != null) {
            return Collections.nCopies(items.size(), shared);
        }
        for (int i = 0; isSet && i < items.size(); i++) {
            if (types.get(i).innermost() instanceof Type.Nested) {
                BoundPath itemPath = items.get(i).path();
                types.set(
                        i,
                        of(items.get(i), itemPath.named(itemPath.label().name().then(VALUE))));
            }
        }
        return types;
    }

    /** The type of a value. A copy gets its original's type, so that the two share one enum or record. */
    private Type of(Item item, BoundPath path) {
        List<Item> copies = new ArrayList<>();
        Item original = item;
        for (Item source = sourceOf(item, path); source != null; source = sourceOf(original, original.path())) {
            copies.add(source);
            original = originals.getOrDefault(source, source);
        }
        for (Item copy : copies) {
            originals.put(copy, original);
        }
        BoundPath position = (original == item ? path : original.path()).asValue();
        Type shared = choices.of(position);
        return shared == null ? typeFinder.of(List.of(original.value()), position) : shared;
    }

    /** The constant whose declared type a lone placeholder borrows; null if there is none, or it is a part of one. */
    private @Nullable Item sourceOf(Item copy, BoundPath path) {
        Origin origin = copy.value().metadata().origin();
        if (origin == null || !path.asValue().type().isBorrowed() || outline.style() != Style.HOLDER) {
            return null;
        }
        Item item = null;
        for (Origin.Step step : origin.steps()) {
            item = item == null || item.isBranch() ? childrenOf(item).get(step.key()) : null;
            if (item == null) {
                return null;
            }
        }
        return item;
    }

    private Map<String, Item> childrenOf(@Nullable Item branch) {
        return children.computeIfAbsent(branch, unused -> {
            Map<String, Item> byKey = new HashMap<>();
            (branch == null
                            ? outline.top()
                            : outline.children(branch, branch.path().nesting()))
                    .forEach(item -> byKey.put(item.key().text(), item));
            return byKey;
        });
    }

    /** The type that all have, where an empty list with no declared type takes that of the other lists; else null. */
    private static @Nullable Type sharedType(List<Item> items, List<Type> types) {
        Type shared = null;
        boolean anyEmpty = false;
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (item.value() instanceof Sequence list
                    && list.items().isEmpty()
                    && item.path().asValue().type().declared() == null) {
                anyEmpty = true;
            } else {
                shared = shared == null ? types.get(i) : Unifier.unify(shared, types.get(i));
                if (shared == null) {
                    return null;
                }
            }
        }
        return shared == null || (anyEmpty && !shared.is(Kind.LIST)) ? null : shared;
    }
}
