package dev.asconst.generator.internal.analyse.values;

import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.typing.Scalars;
import dev.asconst.generator.internal.load.LoadedDefinition;
import dev.asconst.generator.internal.load.transform.FieldReader;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DecimalCommas;
import dev.asconst.generator.internal.tree.DecimalMark;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the values that only their neighbours in a field or a list show to be misread. */
final class FieldChecker {
    private final LoadedDefinition definition;
    private final ValueGroup top;
    private final Map<Node, Finding> findings = new IdentityHashMap<>();

    /** The files in which a decimal comma has been read. */
    private final Set<SourceFile> withCommas = new HashSet<>();

    /** The length of each text of the definition that looks hexadecimal. */
    private @Nullable Set<Integer> codeLengths;

    private FieldChecker(LoadedDefinition definition, ValueGroup top) {
        this.definition = definition;
        this.top = top;
    }

    /** By the identity of their values. One fix mends a whole field, so each is found once in it. */
    static Map<Node, Finding> findings(Outline outline, ValueGroup top) {
        FieldChecker checker = new FieldChecker(outline.definition(), top);
        if (outline.shape() != Shape.KEYS) {
            top.forEach(checker::noteCommas);
            top.forEach(checker::check);
        }
        return checker.findings;
    }

    private void noteCommas(ValueGroup position) {
        for (List<Scalar> cells : List.of(position.inferred(), position.declaredNumbers())) {
            for (Scalar cell : cells) {
                if (cell.cellFormat().decimal() == DecimalMark.COMMA) {
                    withCommas.add(cell.file());
                }
            }
        }
    }

    private void check(ValueGroup position) {
        List<Scalar> cells = position.inferred();
        checkPoints(position.declaredNumbers());
        checkPoints(position.overridingNumbers());
        FieldReader.Content content =
                cells.isEmpty() ? FieldReader.Content.OTHER : position.reader().content();
        if (content == FieldReader.Content.OTHER) {
            return;
        }
        if (cells.size() > 1 || cells.get(0).kind() == ScalarKind.STRING) {
            checkTexts(cells, position.reader());
        }
        if (content == FieldReader.Content.NUMBERS) {
            checkPoints(cells);
            checkRounded(cells);
            checkAddresses(cells);
            checkExponents(cells);
        }
    }

    /** Finds what would turn a field of numbers or booleans into text. */
    private void checkTexts(List<Scalar> cells, FieldReader reader) {
        if (Scalars.commonType(cells) != ScalarType.STRING) {
            return;
        }
        Set<String> seen = new HashSet<>();
        for (Scalar cell : cells) {
            ScalarKind kind = cell.typedAs().kind();
            // The reader's own finding is more precise, so this one is left out.
            if (kind.isNumber() || kind == ScalarKind.BOOLEAN || cell.metadata().finding() != null) {
                continue;
            }
            if (FieldReader.needsDecimalMark(cell)
                    && !cell.cellFormat().decimal().isStated()) {
                if (seen.add("")) {
                    // The option holds for every field, so a type is the safer fix where one will do.
                    String typeFix = DecimalCommas.isCertain(cell.trimmed())
                            ? "declare this field in $types as decimal; or "
                            : "";
                    add(
                            cell,
                            Finding.Excuse.ANY_TYPE,
                            " is a number only if the file's decimal mark is known",
                            typeFix + DecimalMark.fix(),
                            null);
                }
            } else if (seen.add(cell.text())) {
                addStray(cell, cells, reader);
            }
        }
    }

    private void addStray(Scalar cell, List<Scalar> cells, FieldReader reader) {
        String message =
                " is among " + reader.content().name().toLowerCase(Locale.ROOT) + ", and would turn them all into text";
        if (!reader.isMark(cell)) {
            boolean hasUnit = cell.typedAs().kind() != ScalarKind.STRING;
            add(
                    cell,
                    Finding.Excuse.ANY_TYPE,
                    message,
                    hasUnit ? "give every value a unit" : "write the plain number",
                    "");
        } else if (definition.isFromData(cell)) {
            List<String> marks = cells.stream()
                    .filter(reader::isMark)
                    .map(Scalar::text)
                    .distinct()
                    .toList();
            add(cell, Finding.Excuse.ANY_TYPE, message, cell.cellFormat().alsoEmpty(marks), null);
        } else {
            add(cell, Finding.Excuse.ANY_TYPE, message, "if it means that there is no value, write ~", null);
        }
    }

    /** In a file that may have decimal commas, 1.234 may be a thousand and more, unless its field also has 1.5. */
    private void checkPoints(List<Scalar> cells) {
        Scalar first = null;
        boolean hasDecimalPoint = false;
        boolean hasDecimalComma = false;
        boolean hasWhole = false;
        for (Scalar cell : cells) {
            DecimalMark mark = cell.cellFormat().decimal();
            hasDecimalComma |= mark == DecimalMark.COMMA;
            hasWhole |= cell.kind() == ScalarKind.INTEGER;
            boolean isOpen = mark == DecimalMark.DOUBTFUL
                    || (mark == DecimalMark.UNSTATED
                            && cell.style() == Node.ScalarStyle.CELL
                            && withCommas.contains(cell.file()));
            if (isOpen && cell.kind().isNumber() && cell.text().contains(".")) {
                boolean mayGroup = DecimalMark.COMMA.reads(cell.trimmed());
                first = first == null && mayGroup ? cell : first;
                hasDecimalPoint |= !mayGroup;
            }
        }
        // Commas between cells speak for decimal points, so there it takes a whole number in the field too.
        if (first != null
                && (hasDecimalComma
                        || (!hasDecimalPoint && (hasWhole || first.cellFormat().separator() != ',')))) {
            String message = " is a fraction, or in a file with decimal commas the number "
                    + Texts.brief(DecimalMark.COMMA.plain(first.trimmed()));
            add(first, Finding.Excuse.NONE, message, DecimalMark.fix(), null);
        }
    }

    /** A spreadsheet shows an integer of twelve or more digits with an exponent, and saves it as it shows it. */
    private void checkRounded(List<Scalar> cells) {
        List<Scalar> rounded = new ArrayList<>(0);
        for (Scalar cell : cells) {
            if (cell.text().contains("E+") && cell.text().matches("[1-9]([.,][0-9]{1,5})?E\\+(1[1-9]|[2-9][0-9])")) {
                rounded.add(cell);
            }
        }
        if (rounded.isEmpty()) {
            return;
        }
        long integers =
                cells.stream().filter(cell -> cell.kind() == ScalarKind.INTEGER).count();
        boolean areLikeCodes = rounded.stream()
                        .allMatch(cell -> cell.style() == Node.ScalarStyle.CELL
                                && cell.text().matches(".*E\\+1[1-5]"))
                && rounded.stream().anyMatch(cell -> cell.text().indexOf('E') == 7);
        if (integers + rounded.size() == cells.size() && (integers > 0 || areLikeCodes)) {
            add(
                    rounded.get(0),
                    Finding.Excuse.ANY_TYPE,
                    " looks like a long integer that a spreadsheet has rounded",
                    "its digits are lost, so save the file again with this column formatted as text; "
                            + "or to accept it, declare it in $types as double",
                    null);
        }
    }

    /** Finds IP addresses that a decimal comma would turn into numbers, since their points would group digits. */
    private void checkAddresses(List<Scalar> cells) {
        String part = "(25[0-5]|2[0-4][0-9]|[01]?[0-9]?[0-9])";
        for (Scalar cell : cells) {
            if (cell.cellFormat().decimal() != DecimalMark.COMMA
                    || !cell.text().matches(part + "(\\." + part + "){3}")) {
                return;
            }
        }
        String message = " looks like an IP address, and would be the number "
                + cells.get(0).number();
        add(cells.get(0), Finding.Excuse.ANY_TYPE, message, "if it is that number, declare it in $types as long", null);
    }

    /** Finds a number such as 0e0 in a field whose other values show it to be a hexadecimal code. */
    private void checkExponents(List<Scalar> cells) {
        for (Scalar cell : cells) {
            if (cell.kind() == ScalarKind.DECIMAL
                    && (cell.style() == Node.ScalarStyle.USUAL || cell.style() == Node.ScalarStyle.CELL)
                    && !cell.text().contains(".")
                    && isHexadecimal(cell.text())
                    && codeLengths().contains(cell.text().length())) {
                String message = " looks like the hexadecimal texts beside it, and would be a number with an exponent";
                add(
                        cell,
                        Finding.Excuse.ANY_TYPE,
                        message,
                        "if it is that number, declare it in $types as double",
                        null);
                return;
            }
        }
    }

    private Set<Integer> codeLengths() {
        if (codeLengths == null) {
            Set<Integer> lengths = new HashSet<>();
            top.forEach(position -> position.inferred().stream()
                    .filter(text -> text.kind() == ScalarKind.STRING && isHexadecimal(text.text()))
                    .forEach(text -> lengths.add(text.text().length())));
            codeLengths = lengths;
        }
        return codeLengths;
    }

    private static boolean isHexadecimal(String text) {
        return text.matches("(?=.*[0-9])\\p{XDigit}++");
    }

    private void add(Scalar cell, Finding.Excuse excuse, String fault, String fix, @Nullable String meant) {
        findings.putIfAbsent(cell, new Finding(excuse, cell.at(), cell.describe() + fault, fix, meant));
    }
}
