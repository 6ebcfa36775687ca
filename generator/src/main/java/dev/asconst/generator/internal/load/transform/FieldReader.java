package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.tree.CellFormat;
import dev.asconst.generator.internal.tree.DecimalCommas;
import dev.asconst.generator.internal.tree.DecimalMark;
import dev.asconst.generator.internal.tree.EmptyMarks;
import dev.asconst.generator.internal.tree.Lookalikes;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the scalars of one field or list, each in the light of the others and of its declared type. Among numbers,
 * {@code n/a} is no value and {@code 30_000} a number; with no negative number beside it, {@code +49} is text.
 */
public final class FieldReader {
    /** What all the cells are meant as, whether or not each can be read so. */
    public enum Content {
        NUMBERS,
        BOOLEANS,
        OTHER
    }

    /** The shortest text like 5319e7 that is taken for an identifier. 1e6 and 250e3 are numbers. */
    private static final Pattern IDENTIFIER = Pattern.compile("(?=.{6})[0-9]++[eE][0-9]++");

    private final SourceFile definitionFile;
    private final boolean isKey;
    private final boolean hasNegative;
    private final boolean hasDuration;
    private final Content content;

    /**
     * @param cells those that have a value and no declared type
     * @param definitionFile the definition's file, in which quotes say that a value is text
     * @param isKey whether the cells are the rows' keys, which are never empty
     * @param isBesideNegative whether a negative number stands beside the cells
     */
    public FieldReader(List<Scalar> cells, SourceFile definitionFile, boolean isKey, boolean isBesideNegative) {
        this.definitionFile = definitionFile;
        this.isKey = isKey;
        boolean anyNegative = isBesideNegative;
        boolean anyDuration = false;
        for (Scalar cell : cells) {
            anyNegative |= isNegative(cell);
            anyDuration |= cell.typedAs().kind() == ScalarKind.DURATION;
        }
        hasNegative = anyNegative;
        hasDuration = anyDuration;
        content = contentOf(cells);
    }

    public Content content() {
        return content;
    }

    public boolean hasNegative() {
        return hasNegative;
    }

    private Content contentOf(List<Scalar> cells) {
        int numbers = 0;
        int booleans = 0;
        boolean anyLikeNumber = false;
        boolean anyLikeBoolean = false;
        List<Scalar> unsettled = new ArrayList<>(0);
        for (Scalar cell : cells) {
            ScalarKind kind = cell.typedAs().kind();
            boolean isBare = !isKey && (cell.lacksQuotes() || cell.style() == Node.ScalarStyle.CELL);
            if (hasPlus(cell) && !hasNegative) {
                return Content.OTHER;
            } else if (kind == ScalarKind.BOOLEAN) {
                booleans++;
            } else if (kind.isNumber() && !looksLikeIdentifier(cell)) {
                numbers++;
            } else if (needsDecimalMark(cell)) {
                unsettled.add(cell);
            } else if (kind != ScalarKind.STRING || (isBare && Lookalikes.isLikeNumber(cell.trimmed()))) {
                anyLikeNumber = true;
            } else if (isBare && Lookalikes.isLikeBoolean(cell.trimmed())) {
                anyLikeBoolean = true;
            } else if (!isMark(cell)) {
                return Content.OTHER;
            }
        }
        if (booleans > 0 || anyLikeBoolean) {
            boolean hasOthers = numbers > 0 || anyLikeNumber || !unsettled.isEmpty();
            return booleans > 0 && !hasOthers ? Content.BOOLEANS : Content.OTHER;
        }
        boolean areNumbers = unsettled.isEmpty() ? numbers > 0 : areAmounts(unsettled, numbers, cells);
        return areNumbers ? Content.NUMBERS : Content.OTHER;
    }

    /** Whether cells that need the option {@code decimal} are meant as numbers, and not as lists or codes. */
    private static boolean areAmounts(List<Scalar> unsettled, int numbers, List<Scalar> cells) {
        if (unsettled.get(0).cellFormat().decimal().isStated()) {
            return numbers > 0;
        }
        List<Scalar> changedByComma = cells.stream()
                .filter(cell -> cell.kind() != ScalarKind.INTEGER && DecimalMark.COMMA.reads(cell.trimmed()))
                .toList();
        if (!DecimalCommas.likely(changedByComma, cells.size()).isEmpty()) {
            return true;
        }
        return unsettled.stream().allMatch(cell -> DecimalMark.POINT.reads(cell.trimmed()))
                && (numbers > 0
                        || (cells.size() > 1
                                && unsettled.stream()
                                        .anyMatch(cell -> cell.text().contains(","))));
    }

    /** The cell as it is meant, which is the same object if that is how its reader took it. */
    public Node read(Scalar cell, @Nullable TypeExpression declared) {
        if (cell.isNull() || cell.isUnresolved()) {
            return cell;
        }
        TypeExpression type =
                declared == null ? null : declared.withoutOptional().unboxed();
        if (type instanceof TypeExpression.Container list && list.kind() != Type.Kind.MAP) {
            boolean isAbsent = cell.isBlank() && type != declared;
            return isAbsent ? cell : CommaLists.split(cell, basicOf(list.innermost()));
        }
        if (type == null) {
            return inferred(cell);
        }
        ScalarType basic = basicOf(type);
        if ((basic.isNumeric() || basic == ScalarType.BOOLEAN) && isNoValue(cell)) {
            return Scalar.emptyAt(cell);
        }
        if (basic == ScalarType.ANY) {
            return keepingItsSpelling(cell);
        }
        return basic.isNumeric() || basic == ScalarType.BOOLEAN ? withoutSpaces(withDecimalComma(cell)) : cell;
    }

    private static ScalarType basicOf(TypeExpression type) {
        return type.unboxed() instanceof TypeExpression.Simple simple ? simple.type() : ScalarType.STRING;
    }

    /** Reads a value that replaces one of the cells, and so has their type however it is spelt. */
    public Scalar readOverride(Scalar override) {
        if (content != Content.OTHER && isNoValue(override)) {
            return Scalar.emptyAt(override);
        }
        return content == Content.NUMBERS ? withDecimalComma(override) : override;
    }

    private Scalar inferred(Scalar cell) {
        if (hasDuration && cell.style() != Node.ScalarStyle.EXPANDED && cell.kind() == ScalarKind.STRING) {
            Scalar typed = ConfigValues.byItsText(cell);
            if (typed.kind() == ScalarKind.DURATION) {
                return typed;
            }
        }
        if (content == Content.OTHER || cell.style() == Node.ScalarStyle.EXPANDED) {
            return keepingItsSpelling(cell);
        }
        if (cell.kind() != ScalarKind.STRING) {
            return withoutSpaces(cell);
        }
        if (isNoValue(cell)) {
            return Scalar.emptyAt(cell);
        }
        if (content == Content.BOOLEANS) {
            return Lookalikes.isLikeBoolean(cell.trimmed()) ? cell.withKind(ScalarKind.BOOLEAN) : cell;
        }
        ScalarKind kind = ScalarKind.ofPlain(cell.number());
        if (kind.isNumber()) {
            return cell.withKind(kind);
        }
        return cell.cellFormat().decimal() == DecimalMark.DOUBTFUL ? withDecimalComma(cell) : cell;
    }

    /** A cell with its text trimmed too, since keys and filters go by the text. */
    private static Scalar withoutSpaces(Scalar cell) {
        String text = cell.trimmed();
        return text.equals(cell.text())
                ? cell
                : new Scalar(
                        cell.file(),
                        cell.offset(),
                        text,
                        cell.kind(),
                        cell.style(),
                        cell.metadata(),
                        cell.cellFormat());
    }

    private Scalar keepingItsSpelling(Scalar cell) {
        boolean isText = (hasPlus(cell) && !hasNegative) || (content != Content.NUMBERS && looksLikeIdentifier(cell));
        return isText && cell.kind() != ScalarKind.STRING ? cell.withKind(ScalarKind.STRING) : cell;
    }

    /** Reads a comma that cannot group thousands, in a file that states no decimal mark. */
    private static Scalar withDecimalComma(Scalar cell) {
        CellFormat old = cell.cellFormat();
        String text = cell.trimmed();
        if (old.decimal().isStated() || !DecimalCommas.isCertain(text)) {
            return cell;
        }
        return cell.withCellFormat(new CellFormat(DecimalMark.COMMA, old.dates(), old.empty(), old.separator()))
                .withKind(ScalarKind.DECIMAL);
    }

    /** Whether it is a cell or a property that is text, and that one of the decimal marks would read as a number. */
    public static boolean needsDecimalMark(Scalar cell) {
        String text = cell.trimmed();
        return cell.style() == Node.ScalarStyle.CELL
                && cell.kind() == ScalarKind.STRING
                && !text.isEmpty()
                && (text.charAt(0) <= '9' || text.charAt(0) == '\u2212')
                && (DecimalMark.COMMA.reads(text) || DecimalMark.POINT.reads(text));
    }

    private boolean isNoValue(Scalar cell) {
        return cell.kind() == ScalarKind.STRING && isMark(cell) && EmptyMarks.isNoValue(cell.trimmed());
    }

    /** Whether it may stand for a missing value, as "unknown" and #DIV/0! do. */
    public boolean isMark(Scalar cell) {
        boolean isSurelyText =
                switch (cell.style()) {
                    case QUOTED -> cell.file() == definitionFile;
                    case TAGGED, EXPANDED, UNRESOLVED -> true;
                    case USUAL, JSON, CELL -> false;
                };
        return !isKey && !isSurelyText && EmptyMarks.looksLikeOne(cell.trimmed());
    }

    /** Whether it is a number with a plus sign, which its value would not keep. */
    public static boolean hasPlus(Scalar cell) {
        return cell.trimmed().startsWith("+")
                && cell.style() != Node.ScalarStyle.TAGGED
                && (cell.kind().isNumber() || needsDecimalMark(cell))
                && !cell.text().equalsIgnoreCase("+.inf");
    }

    public static boolean isNegative(Scalar cell) {
        String text = cell.trimmed();
        return (text.startsWith("-") || text.startsWith("\u2212"))
                && (cell.kind().isNumber() || needsDecimalMark(cell));
    }

    static boolean looksLikeIdentifier(Scalar cell) {
        return cell.kind() == ScalarKind.DECIMAL
                && cell.style() != Node.ScalarStyle.JSON
                && cell.style() != Node.ScalarStyle.TAGGED
                && IDENTIFIER.matcher(cell.trimmed()).matches();
    }
}
