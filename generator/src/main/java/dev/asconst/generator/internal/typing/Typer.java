package dev.asconst.generator.internal.typing;

import dev.asconst.generator.internal.load.Data;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Container;
import dev.asconst.generator.internal.model.Type.Kind;
import dev.asconst.generator.internal.naming.Identifiers;
import dev.asconst.generator.internal.naming.Name;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.yaml.Node;
import dev.asconst.generator.internal.yaml.Node.Entry;
import dev.asconst.generator.internal.yaml.Node.Mapping;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import dev.asconst.generator.internal.yaml.Node.Sequence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the one type for all the nodes in a position: the declared one, else the narrowest that fits them. */
public final class Typer {
    private static final int MOST_FIELDS = 200;
    /** A constructor has 255 slots: one for this, and two for each long or double. */
    private static final int MOST_SLOTS = 254;

    private final Data data;
    private final References references;
    private final Problems problems;

    public Typer(Data data, References references, Problems problems) {
        this.data = data;
        this.references = references;
        this.problems = problems;
    }

    /** The type of these nodes; {@code otherwise} is declared for them unless their position has a rule. */
    public Type of(List<Node> nodes, Position position, @Nullable Declared otherwise) {
        Declared own = position.types().take();
        Declared declared = own == null ? otherwise : own;
        if (declared != null) {
            return declared(declared, nodes, position);
        }
        List<Node> filled = filled(nodes);
        Type type = inferred(filled, position);
        return filled.size() < nodes.size() ? optional(type) : type;
    }

    /** The type of a field of this many rows. If one lacks it or leaves it empty, it is optional. */
    public Type ofField(List<Node> values, int rows, Position position) {
        Type type = of(values, position, null);
        return filled(values).size() < rows ? optional(type) : type;
    }

    public Field field(Column column, int rows, Position position, String accessor) {
        Doc doc = new Doc(data.docOf(column.first()).text(), null);
        return new Field(
                column.first().name(), position.name(), accessor, ofField(column.values(), rows, position), doc);
    }

    public Position positionOf(Column column, Position parent) {
        return parent.key(column.first().key(), data.directivesOf(column.first().value()));
    }

    private Type inferred(List<Node> nodes, Position position) {
        List<Mapping> mappings = only(Mapping.class, nodes);
        List<Scalar> scalars = only(Scalar.class, nodes);
        if (scalars.size() == nodes.size()) {
            Basic type = Scalars.commonType(scalars);
            for (Scalar scalar : type == Basic.DOUBLE ? scalars : List.<Scalar>of()) {
                Scalars.warnOfLostZeros(scalar, problems);
            }
            return type;
        }
        if (mappings.isEmpty()) {
            return new Container(Kind.LIST, of(items(nodes), position.items(), null));
        }
        if (mappings.size() < nodes.size()) {
            return Basic.ANY;
        }
        List<Column> columns = Column.of(mappings);
        Type struct = columns.isEmpty() ? null : struct(columns, mappings.size(), position, false);
        return struct != null ? struct : new Container(Kind.MAP, of(values(mappings), position.any(), null));
    }

    private Type declared(Declared declared, List<Node> nodes, Position position) {
        if (declared instanceof Declared.Simple simple) {
            return simple.type();
        }
        if (declared instanceof Declared.Named named) {
            return references.resolve(named);
        }
        if (declared instanceof Declared.Tuple tuple) {
            return tuple(tuple, only(Sequence.class, nodes), position);
        }
        List<Mapping> mappings = only(Mapping.class, nodes);
        if (declared instanceof Declared.Container container) {
            Type item =
                    switch (container.kind()) {
                        case OPTIONAL -> declared(container.item(), nodes, position);
                        case LIST, SET -> declared(container.item(), items(nodes), position.items());
                        case MAP -> declared(container.item(), values(mappings), position.any());
                    };
            return new Container(container.kind(), item);
        }
        Type struct = struct(Column.of(mappings), mappings.size(), position, true);
        return struct == null ? Basic.ANY : struct;
    }

    private Type tuple(Declared.Tuple tuple, List<Sequence> lists, Position position) {
        List<Field> fields = new ArrayList<>();
        for (Declared item : tuple.items()) {
            int index = fields.size();
            List<Node> nodes = new ArrayList<>();
            for (Sequence list : lists) {
                if (index < list.items().size()) {
                    nodes.add(list.items().get(index));
                }
            }
            String word = TypeParser.ORDINALS.get(index);
            Position inner = position.items().in(position.typeName()).named(Name.of(word));
            fields.add(new Field(word, inner.name(), word, declared(item, nodes, inner), Doc.NONE));
        }
        return new Type.Struct(position.typeName(), fields, true, position.path(), position.at());
    }

    /** Returns null if these keys cannot be a record's fields, which is an error if a record was demanded. */
    private @Nullable Type struct(List<Column> columns, int rows, Position position, boolean demanded) {
        Problems objections = demanded ? problems : new Problems();
        if (columns.size() > MOST_FIELDS) {
            return tooWide(position, objections);
        }
        Position inside = position.in(position.typeName());
        List<Position> positions = new ArrayList<>();
        NameTable names = new NameTable(objections);
        boolean named = true;
        for (Column column : columns) {
            Position field = positionOf(column, inside);
            positions.add(field);
            named &= (field.given() == null || new NameTable(problems).isUsable(field))
                    && names.claimField(Identifiers.recordAccessor(field.name()), field);
        }
        if (!named) {
            return null;
        }
        List<Field> fields = new ArrayList<>();
        for (Position field : positions) {
            fields.add(field(columns.get(fields.size()), rows, field, Identifiers.recordAccessor(field.name())));
        }
        return !fitsRecord(fields)
                ? tooWide(position, objections)
                : new Type.Struct(position.typeName(), fields, false, position.path(), position.at());
    }

    /** Whether a record can have these components. */
    public static boolean fitsRecord(List<Field> fields) {
        return fields.size() <= MOST_FIELDS && Field.slots(fields) <= MOST_SLOTS;
    }

    private static @Nullable Type tooWide(Position position, Problems objections) {
        objections.error(
                position.at(),
                "a record has at most " + MOST_FIELDS + " fields, or fewer if many are long or double",
                "declare it as a map, or split it");
        return null;
    }

    private static Type optional(Type type) {
        return type.is(Kind.OPTIONAL) ? type : new Container(Kind.OPTIONAL, type);
    }

    private static List<Node> filled(List<Node> nodes) {
        List<Node> filled = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            if (!node.isNull()) {
                filled.add(node);
            }
        }
        return filled;
    }

    /** A scalar among lists is a list of one. */
    private static List<Node> items(List<Node> nodes) {
        List<Node> items = new ArrayList<>();
        for (Node node : nodes) {
            items.addAll(node instanceof Sequence list ? list.items() : List.of(node));
        }
        return items;
    }

    private static List<Node> values(List<Mapping> mappings) {
        List<Node> values = new ArrayList<>();
        for (Mapping mapping : mappings) {
            for (Entry entry : mapping.entries()) {
                values.add(entry.value());
            }
        }
        return values;
    }

    private static <T extends Node> List<T> only(Class<T> kind, List<Node> nodes) {
        List<T> found = new ArrayList<>();
        for (Node node : nodes) {
            if (kind.isInstance(node)) {
                found.add(kind.cast(node));
            }
        }
        return found;
    }
}
