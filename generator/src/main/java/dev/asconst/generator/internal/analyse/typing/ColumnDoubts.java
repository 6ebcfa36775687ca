package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.node.DecimalCommas;
import dev.asconst.generator.internal.node.DecimalMark;
import dev.asconst.generator.internal.node.EmptyMarks;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.problems.Doubt;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;

/** Warns of the values that only their neighbours in a field or a list show to be doubtful. */
final class ColumnDoubts {
    private final Outline outline;
    private final NumberDoubts numbers;
    private final Problems problems;

    ColumnDoubts(Outline outline, NumberDoubts numbers, Problems problems) {
        this.outline = outline;
        this.numbers = numbers;
        this.problems = problems;
    }

    void report(Position position) {
        List<Scalar> cells = position.inferred();
        plusSigns(position);
        boolean marksAreSettled = decimalMarks(cells, true) && decimalMarks(position.declaredNumbers(), false);
        if (cells.size() > 1 && !position.isKeyOf(outline)) {
            emptyMarks(cells, marksAreSettled);
        }
        roundedIntegers(cells);
        addresses(cells);
    }

    void plusSigns(Position position) {
        List<Scalar> signed = new ArrayList<>(0);
        for (Scalar cell : position.inferred()) {
            if (numbers.losesPlus(cell)) {
                signed.add(cell);
            }
        }
        if (signed.isEmpty() || position.hasNegative()) {
            return;
        }
        for (Scalar cell : signed) {
            doubt(
                    Doubt.Kind.PLUS_SIGN,
                    cell,
                    Texts.brief(cell.text()) + " becomes a number, which has no plus sign",
                    numbers.cureFor(cell) + "; to accept this, declare it as "
                            + Scalars.commonType(List.of(cell)).word());
        }
    }

    /** Returns false after warning of numbers that are written for another decimal mark. */
    private boolean decimalMarks(List<Scalar> cells, boolean inferred) {
        List<Scalar> commas = new ArrayList<>(0);
        for (Scalar cell : cells) {
            if (!isOpenToComma(cell)) {
                if (!cell.kind().isNumber() && !isMark(cell, cells)) {
                    return true;
                }
            } else if (DecimalMark.COMMA.reads(cell.text())) {
                commas.add(cell);
            } else if (!isMark(cell, cells)) {
                return true;
            }
        }
        if (commas.isEmpty()) {
            return true;
        }
        commas = new ArrayList<>(DecimalCommas.likely(commas, cells.size()));
        // A declared number that does not fit has its error.
        commas.removeIf(cell -> !inferred && !cell.kind().isNumber());
        for (Scalar cell : commas) {
            String readAs = cell.kind().isNumber() ? "a fraction" : "text";
            String otherwise =
                    DecimalMark.POINT.reads(cell.text()) ? "write decimal: '.'" : "declare it in $types as string";
            doubt(
                    Doubt.Kind.DECIMAL_COMMA,
                    cell,
                    Texts.brief(cell.text()) + " is read as " + readAs
                            + ", and with a decimal comma it would be "
                            + Texts.brief(DecimalMark.COMMA.plain(cell.text())),
                    "if the file has decimal commas, " + DecimalMark.COMMA.option() + "; else " + otherwise);
        }
        return commas.isEmpty();
    }

    /** Whether it is a cell that the option decimal could read otherwise. */
    private static boolean isOpenToComma(Scalar cell) {
        return cell.spelling() == Node.Spelling.CELL
                && cell.kind() != ScalarKind.INTEGER
                && !cell.notation().decimal().isStated()
                && startsLikeNumber(cell.text());
    }

    private static boolean startsLikeNumber(String text) {
        return !text.isEmpty() && (text.charAt(0) <= '9' || text.charAt(0) == '\u2212');
    }

    /** One value alone stands among no numbers, which spares most values the test. */
    private static boolean isMark(Scalar cell, List<Scalar> cells) {
        return cells.size() > 1
                && cell.kind() == ScalarKind.STRING
                && cell.spelling() != Node.Spelling.EXPANDED
                && EmptyMarks.looksLikeOne(cell.text());
    }

    private void emptyMarks(List<Scalar> cells, boolean marksAreSettled) {
        List<Scalar> odd = new ArrayList<>(0);
        int numeric = 0;
        int truths = 0;
        for (Scalar cell : cells) {
            if (cell.kind() == ScalarKind.BOOLEAN) {
                truths++;
            } else if (cell.kind().isNumber() || (!marksAreSettled && DecimalMark.COMMA.reads(cell.text()))) {
                numeric++;
            } else if (isMark(cell, cells) || hasOtherMark(cell) || isPadded(cell)) {
                odd.add(cell);
            } else {
                return;
            }
        }
        if (odd.isEmpty() || (numeric == 0) == (truths == 0)) {
            return;
        }
        List<String> marks = odd.stream()
                .filter(cell -> !hasOtherMark(cell) && !isPadded(cell))
                .map(Scalar::text)
                .distinct()
                .toList();
        for (Scalar cell : odd) {
            String message = Texts.quote(cell.text()) + " is among " + (truths == 0 ? "numbers" : "booleans")
                    + ", and turns them all into text";
            String otherwise = "; if it is text, declare it in $types as string";
            if (isPadded(cell)) {
                doubt(
                        Doubt.Kind.PADDED,
                        cell,
                        message + ", since it has a no-break space at one end",
                        "remove that space, or give this row its value in the definition" + otherwise);
            } else if (hasOtherMark(cell)) {
                doubt(
                        Doubt.Kind.OTHER_MARK,
                        cell,
                        message + ", since it does not have the file's decimal mark",
                        "correct the cell or the option decimal" + otherwise);
            } else if (outline.definition().data().doubts().about(cell) != null) {
                continue; // Its reader has warned of it.
            } else if (outline.definition().isFromData(cell)) {
                doubt(Doubt.Kind.MARK_FOR_EMPTY, cell, message, cell.notation().alsoEmpty(marks) + otherwise);
            } else if (!isQuoted(cell)) {
                doubt(
                        Doubt.Kind.MARK_FOR_EMPTY,
                        cell,
                        message,
                        "if it means that there is no value, write ~" + otherwise);
            }
        }
    }

    private static boolean isPadded(Scalar cell) {
        String bare = cell.text().replace('\u00a0', ' ').replace('\u202f', ' ').strip();
        return !bare.equals(cell.text().strip()) && cell.notation().decimal().reads(bare);
    }

    /** Under a decimal comma, points group digits. */
    private void addresses(List<Scalar> cells) {
        String part = "(25[0-5]|2[0-4][0-9]|[01]?[0-9]?[0-9])";
        for (Scalar cell : cells) {
            if (cell.notation().decimal() != DecimalMark.COMMA || !cell.text().matches(part + "(\\." + part + "){3}")) {
                return;
            }
        }
        if (!cells.isEmpty() && cells.stream().allMatch(cell -> cell.kind().isNumber())) {
            Scalar first = cells.get(0);
            doubt(
                    Doubt.Kind.ADDRESS,
                    first,
                    first.text() + " looks like an IP address, and is read as the number " + first.number(),
                    NumberDoubts.keepAsText(first) + "; to accept this, declare it as long");
        }
    }

    private static boolean hasOtherMark(Scalar cell) {
        return cell.notation().decimal().isStated()
                && (DecimalMark.POINT.reads(cell.text()) || DecimalMark.COMMA.reads(cell.text()));
    }

    private static boolean isQuoted(Scalar cell) {
        return cell.spelling() == Node.Spelling.TAGGED || cell.spelling() == Node.Spelling.QUOTED;
    }

    /** A spreadsheet shows an integer of twelve or more digits with an exponent, and saves it as it shows it. */
    private void roundedIntegers(List<Scalar> cells) {
        List<Scalar> rounded = new ArrayList<>(0);
        for (Scalar cell : cells) {
            if (cell.text().contains("E+") && cell.text().matches("[1-9]([.,][0-9]{1,5})?E\\+(1[1-9]|[2-9][0-9])")) {
                rounded.add(cell);
            }
        }
        if (rounded.isEmpty()) {
            return;
        }
        long integers = cells.stream()
                .filter(cell -> ScalarKind.spelledBy(cell.number()) == ScalarKind.INTEGER)
                .count();
        boolean likeCodes = rounded.stream()
                        .allMatch(cell -> cell.spelling() == Node.Spelling.CELL
                                && cell.text().matches(".*E\\+1[1-5]"))
                && rounded.stream().anyMatch(cell -> cell.text().indexOf('E') == 7);
        if (integers + rounded.size() == cells.size() && (integers > 0 || likeCodes)) {
            for (Scalar cell : rounded) {
                doubt(
                        Doubt.Kind.ROUNDED,
                        cell,
                        Texts.brief(cell.text()) + " looks like a long integer that a spreadsheet has rounded",
                        "its digits are lost, so save the file again with this column formatted as text; "
                                + "to accept it, declare it in $types as double");
            }
        }
    }

    private void doubt(Doubt.Kind kind, Scalar cell, String message, String cure) {
        problems.doubt(new Doubt(kind, cell.at(), message, cure));
    }
}
