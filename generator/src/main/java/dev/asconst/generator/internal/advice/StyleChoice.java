package dev.asconst.generator.internal.advice;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.List;

/** The style that suits some data, and why. {@code init} and {@code compare} both take it from here. */
public record StyleChoice(Style style, String reason) {

    /** What some data is to its callers. */
    public enum Kind {
        ROWS,
        KEYS,
        /** Single values under keys such as AL or 404. */
        CODES,
        /** Values that are read by name. */
        SETTINGS
    }

    /** What data looks like, where no directive says what it is. Whether its values differ plays no part. */
    public static Kind kindOf(Node data) {
        List<Node> children = data.children();
        if (data instanceof Sequence) {
            return children.stream().anyMatch(Mapping.class::isInstance) ? Kind.ROWS : Kind.KEYS;
        }
        if (RowFinder.areRows(children)) {
            return Kind.ROWS;
        }
        if (!children.isEmpty() && children.stream().allMatch(Node::isNull)) {
            return Kind.KEYS;
        }
        // Under numbers, 22000 beside HY000 is still one kind of value.
        boolean areAlike =
                areOfOneKind(children) || (Nodes.areAll(Scalar.class, children) && KeyChooser.areWhole(data.keys()));
        return areAlike && KeyChooser.areCodes(data.keys()) ? Kind.CODES : Kind.SETTINGS;
    }

    /** Whether data that is no table itself has one below its top, which {@code $select} could take. */
    public static boolean hasRowsInside(Node data) {
        RowFinder.Found found = RowFinder.find(data);
        return found != null && !found.path().isEmpty();
    }

    private static boolean areOfOneKind(List<Node> values) {
        return values.stream().allMatch(Sequence.class::isInstance)
                || values.stream()
                        .allMatch(value -> value instanceof Scalar scalar
                                && values.get(0) instanceof Scalar first
                                && scalar.kind() == first.kind());
    }

    /** Chooses the style for data of this kind with {@code size} entries at its top. */
    public static StyleChoice of(Kind kind, int size) {
        String entries = Texts.count(
                size,
                switch (kind) {
                    case ROWS -> "row";
                    case KEYS -> "key";
                    case CODES -> "code";
                    case SETTINGS -> "value";
                });
        if (kind == Kind.SETTINGS) {
            return new StyleChoice(Style.HOLDER, "The data is values that are read by name, as settings are.");
        }
        if (size <= MemberSet.MAX_ROWS_IN_ECLIPSE) {
            return new StyleChoice(Style.ENUM, "The data is a closed set of " + entries + ".");
        }
        if (size <= MemberSet.MAX_IN_ENUM) {
            return new StyleChoice(Style.SEALED, "The Eclipse compiler may refuse an enum of " + entries + ".");
        }
        if (size <= MemberSet.MAX_IN_SEALED) {
            return new StyleChoice(Style.SEALED, "An enum cannot have " + entries + ".");
        }
        return new StyleChoice(Style.HOLDER, "Neither an enum nor a sealed type can have " + entries + ".");
    }
}
