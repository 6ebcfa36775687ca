package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.rules.BoundPath;
import dev.asconst.generator.internal.analyse.rules.UsedRules;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Label;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.RecordPolicy;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Container;
import dev.asconst.generator.internal.model.Type.Kind;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.tree.Column;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the one type for all the nodes in a position: the declared one, else the narrowest that fits them. */
final class TypeFinder {
    private final boolean anyDirectives;
    private final boolean hasRequiredValues;
    private final UsedRules effects;
    private final References references;
    private final RecordPolicy records;

    private final Problems problems;

    TypeFinder(Outline outline, References references, RecordPolicy records, Problems problems) {
        anyDirectives = !outline.definition().members().isEmpty();
        hasRequiredValues = outline.settings().hasOverrides() && outline.shape() != Shape.TABLE;
        effects = outline.effects();
        this.references = references;
        this.records = records;

        this.problems = problems;
    }

    Type of(List<Node> nodes, BoundPath position) {

        effects.noteType(position);
        BoundPath path = position.type().declared() == null ? borrowing(nodes, position) : position;
        TypeExpression declared = path.type().declared();
        if (declared != null && !path.type().isBorrowed()) {
            return declared(declared, nodes, path);
        }
        List<Node> filled = Nodes.filled(nodes);
        Type type = declared == null ? inferred(filled, path) : declared(declared, nodes, path);
        // A copy of a required value is required too, and so has a value.
        boolean isRequired = declared != null && hasRequiredValues && nodes.size() == 1;
        return filled.size() < nodes.size() && !isRequired ? optional(type) : type;
    }

    /** The position with the type that its lone placeholders bring, if they agree and the other values fit it. */
    private static BoundPath borrowing(List<Node> nodes, BoundPath position) {
        BoundPath first = null;
        for (Node node : nodes) {
            if (node.metadata().origin() != null
                    && (first == null || first.type().declared() == null)) {
                first = position.holding(node);
            }
        }
        if (first == null) {
            return position;
        }
        TypeExpression declared = first.type().declared();
        for (Node node : Nodes.filled(nodes)) {
            TypeExpression heldType = position.holding(node).type().declared();
            boolean fits = node.metadata().origin() != null && Objects.equals(heldType, declared);
            if (!fits
                    && !(heldType == null
                            && declared != null
                            && declared.withoutOptional() instanceof TypeExpression.Simple simple
                            && node instanceof Scalar scalar
                            && Scalars.read(scalar, simple.type()) != null)) {
                return position;
            }
        }
        return first;
    }

    static Type optional(Type type) {
        return type.is(Kind.OPTIONAL) ? type : new Container(Kind.OPTIONAL, type);
    }

    /** A field of this many rows. If one lacks it or leaves it empty, it is optional. */
    Field field(Column column, int rows, BoundPath path) {
        Type type = of(column.values(), path);
        effects.noteName(path);
        Label label = path.label();
        return new Field(
                column.name(),
                label,
                Nodes.filled(column.values()).size() < rows ? optional(type) : type,
                describe(column, label));
    }

    BoundPath pathOf(Column column, BoundPath parent) {
        return parent.field(
                column.first().key(), MemberSettings.of(column.first().value()));
    }

    /** Gives a field its description and its name, and marks as used the cells' directives that agree with them. */
    private Doc describe(Column column, Label label) {
        String text = "";
        if (anyDirectives) {
            for (Node cell : column.values()) {
                MemberSettings cellSettings = MemberSettings.of(cell);
                text = text.isEmpty() ? cellSettings.doc().text() : text;
                if (cellSettings.doc().text().equals(text)) {
                    effects.note(cellSettings, Directive.DOC);
                }
                if (cellSettings.name() != null && cellSettings.name().text().equals(label.constant())) {
                    effects.note(cellSettings, Directive.NAME);
                }
            }
        }
        return new Doc(text, null).orText(column.first().key().metadata().comment());
    }

    private Type inferred(List<Node> nodes, BoundPath path) {
        List<Mapping> mappings = Nodes.only(Mapping.class, nodes);
        List<Scalar> scalars = Nodes.only(Scalar.class, nodes);
        if (scalars.size() == nodes.size()) {
            return Scalars.commonType(scalars);
        }
        if (mappings.isEmpty()) {
            return Type.list(of(Nodes.items(nodes), path.item(0)));
        }
        if (mappings.size() < nodes.size()) {
            return ScalarType.ANY;
        }
        List<Column> columns = Column.of(mappings);
        Type struct = columns.isEmpty() ? null : effects.attempt(() -> struct(columns, mappings.size(), path, false));

        return struct != null ? struct : new Container(Kind.MAP, of(Nodes.children(mappings), path.any()));
    }

    private Type declared(TypeExpression declared, List<Node> nodes, BoundPath path) {
        if (declared instanceof TypeExpression.Simple simple) {
            return simple.type();
        }
        if (declared instanceof TypeExpression.Named named) {
            return references.resolve(named);
        }
        if (declared instanceof TypeExpression.JavaClassType existing) {
            return references.resolve(existing);
        }
        if (declared instanceof TypeExpression.Box box) {
            return new Type.Box(box.type());
        }
        if (declared instanceof TypeExpression.InlineEnum choice) {
            return choice(choice, nodes, path);
        }
        if (declared instanceof TypeExpression.Tuple tuple) {
            return tuple(tuple, Nodes.only(Sequence.class, nodes), path);
        }
        List<Mapping> mappings = Nodes.only(Mapping.class, nodes);
        if (declared instanceof TypeExpression.Container container) {
            return new Container(
                    container.kind(),
                    switch (container.kind()) {
                        case OPTIONAL -> declared(container.item(), Nodes.withoutBlanks(nodes), path);
                        case LIST, SET -> of(Nodes.items(nodes), path.item(0));
                        case MAP -> of(Nodes.children(mappings), path.any());
                    });
        }
        return Objects.requireNonNull(struct(Column.of(mappings), mappings.size(), path, true));
    }

    private Type choice(TypeExpression.InlineEnum declared, List<Node> nodes, BoundPath path) {
        Location at = declared.at();
        List<Scalar> keys = declared.keys().isEmpty()
                ? Nodes.only(Scalar.class, Nodes.filled(nodes))
                : declared.keys().stream()
                        .map(key -> Scalar.of(new LocatedText(key, at)))
                        .toList();
        if (keys.isEmpty()) {
            problems.error(
                    at,
                    "this enum has no members, since the data has no single values at this path to take them from",
                    "list them, like 'enum<low,high>'; for lists, write list<enum>");
            return ScalarType.ANY;
        }
        Map<String, Member> members = new LinkedHashMap<>();
        for (Scalar key : keys) {
            if (!members.containsKey(key.text())) {
                BoundPath member = path.member(key, MemberSettings.NONE);
                effects.noteName(member);
                members.put(
                        key.text(),
                        new Member(
                                Atom.of(key.text()), member.label(), Doc.NONE, List.of(), List.of(), List.of(), null));
            }
        }
        return new Type.InlineEnum(path.nesting(), typeLabel(path), members);
    }

    private Type tuple(TypeExpression.Tuple tuple, List<Sequence> lists, BoundPath path) {
        List<Field> fields = new ArrayList<>();
        for (int index = 0; index < tuple.items().size(); index++) {
            List<Node> nodes = new ArrayList<>();
            for (Sequence list : lists) {
                if (index < list.items().size()) {
                    nodes.add(list.items().get(index));
                }
            }
            String word = Type.RecordType.ORDINALS.get(index);
            BoundPath inner = path.item(index).in(path.nesting()).named(Name.of(word));
            fields.add(new Field(word, inner.label(), of(nodes, inner), Doc.NONE));
        }
        return new Type.RecordType(path.nesting(), typeLabel(path), fields, true);
    }

    /** The record type for these mappings, or null if Java cannot have one. A declared one is refused later. */
    private @Nullable Type struct(List<Column> columns, int rows, BoundPath path, boolean demanded) {
        BoundPath inside = path.in(path.nesting());
        List<BoundPath> paths = new ArrayList<>();
        List<Label> labels = new ArrayList<>();
        for (Column column : columns) {
            paths.add(pathOf(column, inside));
            labels.add(paths.get(paths.size() - 1).label());
        }
        if (!demanded && !records.canName(labels)) {
            return null;
        }
        List<Field> fields = new ArrayList<>();
        for (BoundPath field : paths) {
            fields.add(field(columns.get(fields.size()), rows, field));
        }
        return demanded || records.canHold(fields)
                ? new Type.RecordType(path.nesting(), typeLabel(path), fields, false)
                : null;
    }

    private static Label typeLabel(BoundPath path) {
        return path.label().named(path.label().name());
    }
}
