package dev.asconst.generator.internal.resolve;

import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.naming.Name;
import dev.asconst.generator.internal.outline.Item;
import dev.asconst.generator.internal.typing.Declared;
import dev.asconst.generator.internal.typing.Position;
import dev.asconst.generator.internal.yaml.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types values that each keep their own type: a port stays an int beside a host. */
final class OwnValues {
    private static final Name VALUE = Name.of("value");

    private OwnValues() {}

    /** The type that all these values have, else {@link Basic#ANY}. */
    static Type commonType(List<Value> values) {
        for (Value value : values) {
            if (!value.type().sameAs(values.get(0).type())) {
                return Basic.ANY;
            }
        }
        return values.isEmpty() ? Basic.STRING : values.get(0).type();
    }

    /** For an enum or sealed type: records are called Value if all share one, else after their members. */
    static List<Value> ofMembers(List<Item> items, Context context) {
        Declared declared = context.outline().rules().valueType();
        if (declared != null && !anyHasRule(items)) {
            return read(items, Collections.nCopies(items.size(), declaredForAll(items, context)), context);
        }
        List<Type> types = new ArrayList<>();
        boolean anyRecord = false;
        for (Item item : items) {
            Type type =
                    context.typer().of(List.of(item.value()), item.position().named(VALUE), declared);
            anyRecord |= type.core() instanceof Type.Struct;
            types.add(type);
        }
        Type shared = sharedType(items, types);
        if (shared != null) {
            return read(items, Collections.nCopies(items.size(), shared), context);
        }
        for (int i = 0; anyRecord && i < items.size(); i++) {
            Position own = items.get(i).position();
            types.set(
                    i,
                    context.typer()
                            .of(
                                    List.of(items.get(i).value()),
                                    own.named(own.name().then(VALUE)),
                                    declared));
        }
        return read(items, types, context);
    }

    /** For a holder's constants: records are called after their keys, unless one type is declared for all. */
    static List<Value> ofConstants(List<Item> items, Context context) {
        Declared declared = context.outline().rules().valueType();
        if (declared != null && !anyHasRule(items)) {
            return read(items, Collections.nCopies(items.size(), declaredForAll(items, context)), context);
        }
        List<Type> types = new ArrayList<>();
        for (Item item : items) {
            types.add(context.typer().of(List.of(item.value()), item.position(), declared));
        }
        Type shared = sharedType(items, types);
        return read(items, shared == null ? types : Collections.nCopies(items.size(), shared), context);
    }

    private static Type declaredForAll(List<Item> items, Context context) {
        List<Node> nodes = items.stream().map(Item::value).toList();
        Position position = context.outline().root().any().named(VALUE);
        return context.typer().of(nodes, position, context.outline().rules().valueType());
    }

    private static boolean anyHasRule(List<Item> items) {
        return items.stream().anyMatch(item -> item.position().types().peek() != null);
    }

    /** The type that all have, where an empty list takes that of the other lists; else null. */
    private static @Nullable Type sharedType(List<Item> items, List<Type> types) {
        Type shared = null;
        boolean anyEmpty = false;
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (item.value() instanceof Node.Sequence list
                    && list.items().isEmpty()
                    && item.position().types().peek() == null) {
                anyEmpty = true;
            } else if (shared == null) {
                shared = types.get(i);
            } else if (!shared.sameAs(types.get(i))) {
                return null;
            }
        }
        return shared == null || (anyEmpty && !shared.is(Type.Kind.LIST)) ? null : shared;
    }

    private static List<Value> read(List<Item> items, List<Type> types, Context context) {
        List<Value> values = new ArrayList<>(items.size());
        for (Item item : items) {
            values.add(context.reader().read(item.value(), types.get(values.size())));
        }
        return values;
    }
}
