package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.node.Lookalikes;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.problems.Doubt;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Warns of a cell that is meant as a boolean or a number like those beside it, and yet makes them all text. */
final class MixedColumns {
    private final Outline outline;
    private final Problems problems;

    MixedColumns(Outline outline, Problems problems) {
        this.outline = outline;
        this.problems = problems;
    }

    void report(Position position) {
        List<Scalar> cells = position.inferred();
        if (cells.size() < 2 || position.isKeyOf(outline)) {
            return;
        }
        for (Scalar cell : strays(
                cells, each -> each.kind() == ScalarKind.BOOLEAN, each -> Lookalikes.isLikeBoolean(each.text()))) {
            warn(cell, Doubt.Kind.AMONG_BOOLEANS, "declare it in $types as boolean, which reads yes, no, on and off");
        }
        List<Scalar> strays = strays(cells, each -> each.kind().isNumber(), MixedColumns::isMeantAsNumber);
        if (!strays.isEmpty() && Scalars.commonType(cells) == Basic.STRING) {
            strays.forEach(cell -> warn(cell, Doubt.Kind.AMONG_NUMBERS, cure(cell)));
        }
    }

    /** The cells that only look like the others; none unless every cell is the one or the other. */
    private static List<Scalar> strays(List<Scalar> cells, Predicate<Scalar> isReal, Predicate<Scalar> looksSo) {
        List<Scalar> strays = new ArrayList<>(0);
        boolean anyReal = false;
        for (Scalar cell : cells) {
            boolean isBare = cell.lacksQuotes() || cell.spelling() == Node.Spelling.CELL;
            if (isReal.test(cell.typedAs())) {
                anyReal = true;
            } else if (isBare && looksSo.test(cell)) {
                strays.add(cell);
            } else {
                return List.of();
            }
        }
        return anyReal ? strays : List.of();
    }

    private static boolean isMeantAsNumber(Scalar cell) {
        // Quotes keep the spaces around a table's cell.
        String bare = cell.text().strip();
        boolean isPadded = cell.notation().isTable()
                && !bare.equals(cell.text())
                && ScalarKind.ofPlain(bare).isNumber();
        return Lookalikes.isLikeNumber(cell.text()) || hasUnit(cell) || isPadded;
    }

    private static boolean hasUnit(Scalar cell) {
        return cell.kind() == ScalarKind.DURATION || cell.kind() == ScalarKind.SIZE;
    }

    private String cure(Scalar cell) {
        if (hasUnit(cell)) {
            return "give every value a unit";
        }
        if (Scalars.isNumber(cell.number())) {
            return "declare it in $types as "
                    + (Scalars.isInteger(cell.number())
                            ? Numbers.integerType(cell.number()).word()
                            : "double") + ", which reads underscores";
        }
        String number = cell.text().matches("(?i)[-+]?inf.*")
                ? cell.text().replaceFirst("(?i)inf.*", ".inf")
                : "the plain number";
        return outline.definition().isFromData(cell)
                ? "give this row " + number + " in the definition, and declare the number's type in $types"
                : "write " + number;
    }

    private void warn(Scalar cell, Doubt.Kind kind, String cure) {
        String others = kind == Doubt.Kind.AMONG_NUMBERS ? "numbers" : "booleans";
        problems.doubt(new Doubt(
                kind,
                cell.at(),
                Texts.quote(cell.text()) + " is among " + others + ", and turns them all into text",
                cure + "; if it is text, declare it in $types as string"));
    }
}
