package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.rules.BoundPath;
import dev.asconst.generator.internal.load.directives.Rule;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.RecordPolicy;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.SettingsRecord;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.tree.Column;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Gives the data of one definition its types, and reads it as values. */
public final class TypedValues {
    /** Fields, and each row's value for each. */
    public record Table(List<Field> fields, List<List<Value>> rows) {}

    private final Outline outline;
    private final Problems problems;
    private final Set<Node> respelt = Collections.newSetFromMap(new IdentityHashMap<>());
    private final TypeFinder typeFinder;
    private final ScalarReader scalars;
    private final PlainData plain;
    private final EnvironmentReader reader;
    private final SeparateTypes separateTypes;

    public TypedValues(Outline outline, References references, RecordPolicy records, Problems problems) {
        this.outline = outline;
        this.problems = problems;

        typeFinder = new TypeFinder(outline, references, records, problems);
        scalars = new ScalarReader(outline.definition(), respelt, problems);
        plain = new PlainData(outline.rules(), scalars);
        ValueReader values =
                new ValueReader(references, scalars, plain, outline.definition().data(), problems);
        reader = new EnvironmentReader(outline, values, problems);
        separateTypes = new SeparateTypes(outline, typeFinder);
    }

    /** Reads a key, or an alias, as the definition's key type. */
    public Atom key(Scalar key) {
        return scalars.read(key, outline.rules().keyType());
    }

    /** The members' fields and values, as a set has them. */
    public Table table() {
        List<Item> members = outline.members();
        if (outline.shape() == Shape.KEYS) {
            return new Table(List.of(), Collections.nCopies(members.size(), List.of()));
        }
        List<List<Value>> rows = new ArrayList<>();
        if (outline.shape() != Shape.TABLE) {
            List<Value> values = ownValues();
            values.forEach(value -> rows.add(List.of(value)));
            return new Table(
                    List.of(new Field(
                            "value", outline.root().label().named(Name.of("value")), commonType(values), Doc.NONE)),
                    rows);
        }
        List<Field> fields = fields();
        for (Item member : members) {
            rows.add(reader.row(member, fields));
        }
        return new Table(fields, rows);
    }

    /** The fields of a table. */
    private List<Field> fields() {
        List<Item> members = outline.members();
        List<Column> columns = Column.of(
                Nodes.only(Mapping.class, members.stream().map(Item::value).toList()));
        List<String> order = outline.settings().structure().fields().stream()
                .map(LocatedText::text)
                .toList();
        columns.sort(Comparator.comparingInt(column -> order.indexOf(column.name())));
        List<Field> fields = new ArrayList<>();
        for (Column column : columns) {
            fields.add(typeFinder.field(
                    column,
                    members.size(),
                    typeFinder.pathOf(column, outline.root().any())));
        }
        return fields;
    }

    /** Each member's one value. */
    public List<Value> ownValues() {
        List<Type> types = separateTypes.ofAll(outline.members());
        List<Value> values = new ArrayList<>(types.size());
        for (Item item : outline.members()) {
            values.add(reader.read(item, types.get(values.size())));
        }
        return values;
    }

    /** The type that all these values have, else {@link ScalarType#ANY}. */
    public static Type commonType(List<Value> values) {
        Type common = values.isEmpty() ? ScalarType.STRING : values.get(0).type();
        for (Value value : values) {
            if (Unifier.unify(common, value.type()) == null) {
                return ScalarType.ANY;
            }
        }
        return common;
    }

    /** The value of one constant of a holder. */
    public Value constant(Item item) {
        return reader.read(item, constantType(item));
    }

    /** The types that these constants would have in a holder, all of which are at its top or in one section. */
    public List<Type> typesOf(List<Item> constants) {
        return outline.shape() == Shape.VALUES
                ? separateTypes.ofAll(constants)
                : constants.stream().map(this::constantType).toList();
    }

    /** One setting of a record, in every environment. */
    public SettingsRecord.Setting setting(Item item, Type type) {
        return reader.readEach(item, type);
    }

    /** A constant's type. As in an enum, a table's empty field is optional whatever is declared. */
    private Type constantType(Item item) {
        Type type = separateTypes.of(item);
        return outline.shape() == Shape.TABLE && item.value().isNull() ? TypeFinder.optional(type) : type;
    }

    /** A constant's data as the file has it; which is its typed value itself, if there is no difference. */
    public Value plain(Item item, Value typed) {
        Value data;
        if (isOverridden(item)) {
            data = PlainData.ofTyped(typed);
        } else if (outline.shape() == Shape.KEYS && outline.isList()) {
            data = Atom.of(item.key().text());
        } else {
            data = plain.of(item.value(), item.path().asValue().type());
        }
        return PlainData.isSame(typed, data) ? typed : data;
    }

    /** A constant's plain data with the declared types applied, which is what TypeScript gets. */
    public Value declared(Item item, Value plainValue, Value typed) {
        if (isOverridden(item)) {
            return typed;
        }

        return plainValue == typed
                        || outline.shape() == Shape.KEYS
                        || outline.settings().structure().types().isEmpty()
                ? plainValue
                : plain.withDeclared(item.value(), item.path().asValue().type(), plainValue, typed);
    }

    /** Whether an environment changes a value, which then has the definition's type even in plain data. */
    private static boolean isOverridden(Item item) {
        return item.chosenValue() != item.value();
    }

    public Field param(Item member, Rule<TypeExpression> param) {
        BoundPath path = member.path().param(param);
        Type type = typeFinder.of(List.of(), path);
        if (type.innermostAtAnyDepth().stream()
                .anyMatch(inner -> inner instanceof Type.RecordType struct && !struct.tuple())) {
            problems.error(
                    param.path().at(),
                    "a parameter cannot be a record: a record takes its fields from the data, and $params has no data",
                    "list its fields as parameters, or use a tuple or a map");
        }
        outline.effects().noteName(path);
        return new Field(param.path().text(), path.label(), type, Doc.NONE);
    }

    /** The type of an entry of {@code $holes}. */
    public Type holeType(Rule<TypeExpression> hole) {
        return typeFinder.of(List.of(), outline.root().param(hole));
    }

    /** The numbers so far whose type has dropped a last zero or a plus sign, by identity. */
    public Set<Node> respelt() {
        return respelt;
    }
}
