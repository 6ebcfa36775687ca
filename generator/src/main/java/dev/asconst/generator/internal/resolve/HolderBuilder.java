package dev.asconst.generator.internal.resolve;

import dev.asconst.generator.internal.load.Directive;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.HolderTree.Constant;
import dev.asconst.generator.internal.model.HolderTree.Holder;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.outline.Item;
import dev.asconst.generator.internal.outline.Leaves;
import dev.asconst.generator.internal.outline.Outline;
import dev.asconst.generator.internal.outline.Shape;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.typing.NameTable;
import dev.asconst.generator.internal.typing.PlainData;
import dev.asconst.generator.internal.typing.Position;
import dev.asconst.generator.internal.yaml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds a holder, which mirrors the file's nesting whatever its shape. */
final class HolderBuilder {
    private final Context context;
    private final Outline outline;

    /** A holder, and its part of the plain data. */
    private record Built(Holder holder, Value data) {}

    private HolderBuilder(Context context) {
        this.context = context;
        outline = context.outline();
    }

    /** Returns null after reporting more nested holders than a class can have. */
    static @Nullable HolderTree build(Context context) {
        return new HolderBuilder(context).build();
    }

    private @Nullable HolderTree build() {
        List<Value> keys = keys();
        List<Value> flat =
                switch (outline.shape()) {
                    case KEYS -> keys;
                    case VALUES -> OwnValues.ofConstants(outline.top(), context);
                    case TABLE, TREE -> null;
                };
        Built root = holder(outline.draft().name(), "", Doc.NONE, outline.top(), flat);
        if (context.classFiles().isOverfull()) {
            return null;
        }
        Value.Composite values = null;
        Set<Object> distinct = new HashSet<>();
        boolean comparable = true;
        if (flat != null) {
            List<Value> constants = new ArrayList<>();
            for (Constant constant : root.holder().constants()) {
                constants.add(new Value.Local(constant.value().type(), constant.name()));
                distinct.add(constant.value().identity());
                comparable &= !constant.value().type().cores().contains(Basic.PATTERN); // A Pattern has no equals.
            }
            values = Value.Composite.list(OwnValues.commonType(flat), constants);
        }
        return new HolderTree(
                context.linker().header(),
                root.holder(),
                Value.Composite.list(outline.rules().keyType(), keys),
                root.data(),
                values,
                flat != null && comparable && distinct.size() == flat.size(),
                context.directives().flag(Directive.INLINE, true));
    }

    private List<Value> keys() {
        List<Value> keys = new ArrayList<>();
        Map<Object, Item> seen = new HashMap<>();
        for (Item item : outline.top()) {
            Value key = context.key(item.key());
            Item earlier = seen.putIfAbsent(key.identity(), item);
            if (earlier != null) {
                String message = "the key " + Texts.quote(item.key().text()) + " means the same as another";
                context.problems().clash(item.key().at(), message, earlier.key().at(), "remove one of them");
            }
            keys.add(key);
        }
        return keys;
    }

    /** {@code known} are the items' values, where they have been typed together. */
    private Built holder(QualifiedName name, String path, Doc doc, List<Item> items, @Nullable List<Value> known) {
        NameTable names = new NameTable(context.problems());
        List<Constant> constants = new ArrayList<>();
        List<Holder> children = new ArrayList<>();
        List<String> keys = new ArrayList<>();
        List<Value> data = new ArrayList<>();
        String prefix = "";
        for (String outer : name.names().subList(1, name.names().size())) {
            prefix += outer + ".";
        }
        for (Item item : items) {
            if (context.classFiles().isOverfull()) {
                break;
            }
            Position position = item.position();
            if (known == null && Leaves.isBranch(item)) {
                QualifiedName type = position.typeName();
                if (names.claim(type.simple(), position)) {
                    context.classFiles().claim(type, position);
                }
                List<Item> inner =
                        Leaves.children(item, position.in(type), outline.draft().data());
                Built child = holder(type, position.path(), item.doc(), inner, null);
                children.add(child.holder());
                data.add(child.data());
            } else {
                names.claim(position.constant(), position);
                Value value = known == null ? value(item) : known.get(keys.size());
                constants.add(new Constant(position.constant(), item.doc(), value));
                Value plain = plain(item);
                data.add(
                        PlainData.isSame(value, plain)
                                ? new Value.Local(value.type(), prefix + position.constant())
                                : plain);
            }
            keys.add(item.key().text());
        }
        return new Built(new Holder(name, path, doc, constants, children), PlainData.map(keys, data));
    }

    private Value value(Item item) {
        List<Node> nodes = List.of(item.value());
        Type type = outline.shape() == Shape.TABLE
                ? context.typer().ofField(nodes, 1, item.position())
                : context.typer().of(nodes, item.position(), outline.rules().valueType());
        return context.reader().read(item.value(), type);
    }

    private Value plain(Item item) {
        if (outline.shape() == Shape.KEYS && outline.draft().data().root() instanceof Node.Sequence) {
            return Value.Atom.of(item.key().text());
        }
        return PlainData.of(
                item.value(), item.position().types(), outline.rules().valueType(), context.problems());
    }
}
