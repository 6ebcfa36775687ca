package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.define.directives.Declared;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.node.DecimalMark;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.text.Characters;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads {@code a,b} as two items, where a list is expected. */
public final class CommaLists {
    private CommaLists() {}

    /** Returns the scalar itself if it is one item. {@code item} is the items' declared type, if they have one. */
    public static Node split(Scalar text, @Nullable Declared item) {
        boolean canBeList =
                switch (text.spelling()) {
                    case USUAL, CELL, EXPANDED -> true;
                    case JSON, QUOTED, TAGGED, UNRESOLVED -> false;
                };
        if (!canBeList || !(text.text().contains(",") || text.isBlank()) || mayBeOneNumber(text, item)) {
            return text;
        }
        List<Node> items = new ArrayList<>();
        // A comma after the last item adds none.
        String[] parts =
                text.isBlank() ? new String[0] : Characters.trim(text.text()).split(",");
        for (String part : parts) {
            Scalar cell = Scalar.ofCell(text.file(), text.offset(), Characters.trim(part), text.notation());
            items.add(text.spelling() == Node.Spelling.EXPANDED ? cell.expandedTo(cell.text()) : cell);
        }
        return new Sequence(text.file(), text.offset(), items, text.notes());
    }

    /** In a file with decimal commas, 1,5 is no list of 1 and 5. */
    private static boolean mayBeOneNumber(Scalar text, @Nullable Declared item) {
        if (item == null || !(item.innermost().unboxed() instanceof Declared.Simple simple) || text.isBlank()) {
            return text.kind().isNumber();
        }
        DecimalMark mark = text.notation().decimal();
        boolean hasCommas = mark == DecimalMark.COMMA
                || (mark == DecimalMark.DOUBTFUL && !text.text().contains("."));
        boolean hasFractions = simple.type() == Basic.DOUBLE || simple.type() == Basic.DECIMAL;
        return (simple.type().isNumeric() && text.kind().isNumber()) || (hasFractions && hasCommas);
    }
}
