package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.tree.DecimalMark;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code a,b} as two items, where a list is expected. */
public final class CommaLists {
    private CommaLists() {}

    /** Splits a text into items of this type. Returns the scalar if it is one item, or could be read in two ways. */
    public static Node split(Scalar text, ScalarType item) {
        boolean canBeList =
                switch (text.style()) {
                    case USUAL, CELL, EXPANDED -> true;
                    case JSON, QUOTED, TAGGED, UNRESOLVED -> false;
                };
        String written = Characters.trim(text.text());
        if (!canBeList || (item.isNumeric() && text.kind().isNumber())) {
            return text;
        }
        if (written.matches("\\[]|\\[[^]]*,[^]]*]")) {
            return refused(text, " would keep its brackets in its items", "write the items with only commas between");
        }
        if (!written.contains(",") && !text.isBlank()) {
            return text;
        }
        if (item.isNumeric() && mayBeOneNumber(written, item)) {
            return refused(
                    text,
                    " may be one number or several",
                    "for several, put a space after each comma; for one, write it like 1234.5");
        }
        List<Node> items = new ArrayList<>();
        // A comma after the last item adds none.
        String[] parts = text.isBlank() ? new String[0] : written.split(",");
        for (String part : parts) {
            Scalar cell = Scalar.ofCell(text.file(), text.offset(), Characters.trim(part), text.cellFormat());
            items.add(text.style() == Node.ScalarStyle.EXPANDED ? cell.expandedTo(cell.text()) : cell);
        }
        return new Sequence(text.file(), text.offset(), items, text.metadata());
    }

    /** Whether a text could be one number: 80,443 is two, but 10,000 may be one, and so may 0,75 among fractions. */
    private static boolean mayBeOneNumber(String text, ScalarType item) {
        boolean hasFractions = item == ScalarType.DOUBLE || item == ScalarType.DECIMAL;
        boolean isNumber = DecimalMark.COMMA.reads(text) || DecimalMark.POINT.reads(text);
        return (isNumber && text.matches(".*,0[0-9].*")) || (hasFractions && text.matches("[^.]*[0-9],[0-9][^.]*"));
    }

    private static Scalar refused(Scalar text, String fault, String fix) {
        return text.withFinding(new Finding(Finding.Excuse.NONE, text.at(), text.describe() + fault, fix, ""));
    }
}
