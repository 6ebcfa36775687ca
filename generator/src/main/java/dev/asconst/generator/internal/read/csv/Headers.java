package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.tree.EmptyMarks;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a table's header from the titles above it, and from the rows below. Each row has a value in some cell. */
public final class Headers {
    private static final int MAX_TITLE_ROWS = 10;
    private static final int ROWS_SAMPLED = 200;

    /**
     * The fewest rows that show a first line of capitals to be a row. With fewer, it may resemble the codes by chance.
     */
    private static final int MANY_ROWS = 10;

    private static final Pattern USUAL_NAME =
            Pattern.compile("(?i)(?<![a-z])(id|key|code|name|label|title|description)(?![a-z])");

    private Headers() {}

    /** How many lines a reader skips unasked: remarks, titles of one cell, and narrow titles that stand apart. */
    static int titleRows(List<List<Scalar>> rows) {
        int remarks = remarks(rows);
        for (int i = remarks; i < Math.min(rows.size() - 1, remarks + MAX_TITLE_ROWS); i++) {
            List<Scalar> row = rows.get(i);
            List<Scalar> next = rows.get(i + 1);
            boolean apart = standApart(row, next) && filled(next) > filled(row) && isText(next);
            if (filled(row) > 1 && !apart) {
                // With two cells, the second a number, this is more likely a row with a decimal comma.
                return isText(row) || filled(row) > 2 ? i : remarks;
            }
        }
        return remarks;
    }

    /** How many of the first lines start with #, and are shorter than the first that does not. */
    private static int remarks(List<List<Scalar>> rows) {
        int other = 0;
        while (other < rows.size() - 1 && SkippedLines.startsWithHash(rows.get(other))) {
            other++;
        }
        int width = usedWidth(rows.get(other));
        int count = 0;
        while (count < other && (rows.get(count).size() < width || SkippedLines.isSentence(rows.get(count)))) {
            count++;
        }
        return count;
    }

    /** The index of the row that most likely names the columns, below any titles and groups. */
    static int likeliest(List<List<Scalar>> all) {
        List<List<Scalar>> rows = sample(all);
        long widest = rows.stream().mapToLong(Headers::filled).max().orElse(0);
        int wide = 0;
        while (wide < rows.size() - 2 && isNarrow(rows.get(wide), widest)) {
            wide++;
        }
        if (wide == 0 || !isText(rows.get(wide))) {
            return 0;
        }
        List<Scalar> row = rows.get(wide);
        if (!wordsAboveNumbers(row, rows.subList(wide + 1, rows.size())).isEmpty()) {
            return wide;
        }
        // A header that lacks some names is as narrow as a line of groups, and to pass over it would lose rows.
        boolean seemsHeader = standApart(rows.get(wide - 1), row) || hasUsualName(row);
        for (int i = 0; i < wide; i++) {
            List<Scalar> above = rows.get(i);
            boolean isNamed = above.stream()
                    .anyMatch(cell -> USUAL_NAME.matcher(cell.text()).matches());
            if (above.size() > 1 && (isNamed || (filled(above) > 1 && !seemsHeader))) {
                return i;
            }
        }
        return wide;
    }

    /**
     * Whether a line names at most two thirds of the columns, as a title does. A data frame names all but its index.
     */
    private static boolean isNarrow(List<Scalar> row, long widest) {
        long names = row.stream()
                .filter(cell -> !cell.isNull())
                .map(Scalar::text)
                .distinct()
                .count();
        return names * 3 <= widest * 2 && !(row.get(0).isNull() && names == widest - 1);
    }

    /** A cell that shows a supposed header to be a row, since it is a number or like those below it; or null. */
    public static @Nullable Scalar valueAmong(List<Scalar> header, List<List<Scalar>> data) {
        // Years are names, and so are the numbers that head a run of columns.
        List<Scalar> numbers = header.stream()
                .filter(cell -> isValue(cell) && !cell.text().matches("(19|20)[0-9]{2}"))
                .toList();
        boolean areNames = numbers.size() > 2
                && numbers.stream().allMatch(cell -> cell.text().matches("[0-9]{1,2}") && cell != header.get(0));
        if (!numbers.isEmpty() && !areNames) {
            return numbers.get(0);
        }
        for (int i = 0; i < header.size(); i++) {
            String shape = shapeOf(header.get(i));
            List<Scalar> below = valuesIn(sample(data), i);
            boolean isCode = shape.matches("A+") && below.size() >= MANY_ROWS && !hasUsualName(header);
            boolean isSerial = shape.contains("0") && !shape.equals("0") && below.size() > 1;
            if ((isCode || isSerial)
                    && below.stream().allMatch(cell -> shapeOf(cell).equals(shape))) {
                return header.get(i);
            }
        }
        return null;
    }

    private static boolean isValue(Scalar cell) {
        String text = cell.trimmed().replace(',', '.');
        return cell.kind() == ScalarKind.BOOLEAN || ScalarKind.spelledBy(text).isNumber();
    }

    /** A text's pattern of letters and digits, which is equal for E1 and E17, for two dates, and for NO and SE. */
    private static String shapeOf(Scalar cell) {
        return cell.text().matches("[A-Z]+")
                ? "A".repeat(cell.text().length())
                : cell.text().replaceAll("[0-9]+", "0");
    }

    /** The cells that show the first row to be a second header, or one of units: words above columns of numbers. */
    public static List<Scalar> secondHeader(List<Scalar> header, List<List<Scalar>> data) {
        if (data.size() < 3 || !isText(data.get(0))) {
            return List.of();
        }
        List<Scalar> row =
                data.get(0).subList(0, Math.min(header.size(), data.get(0).size()));
        List<Scalar> words = wordsAboveNumbers(row, data.subList(1, data.size()));
        boolean echoes = false;
        for (int i = 0; i < row.size(); i++) {
            echoes |= !row.get(i).isNull()
                    && row.get(i).text().equalsIgnoreCase(header.get(i).text());
        }
        // One word may be a value, in a row that has its name as the others do.
        return words.size() > 1 || echoes || !hasValue(row.get(0)) ? words : List.of();
    }

    /** Whether a row shows by itself, or by the rows below it, that it names the columns. */
    public static boolean isSure(List<Scalar> header, List<List<Scalar>> data) {
        // The names of a header are in one style, unlike a key and its label.
        boolean isOneStyle = header.stream()
                        .filter(cell -> !cell.isNull())
                        .map(cell -> Character.isUpperCase(cell.text().charAt(0)))
                        .distinct()
                        .count()
                == 1;
        // A phrase such as "Name on card" is as likely a message.
        List<Scalar> shortNames = header.stream()
                .filter(cell -> cell.text().split(" ").length <= 2)
                .toList();
        return header.get(0).isNull()
                || (hasUsualName(shortNames) && isOneStyle)
                || !wordsAboveNumbers(header, sample(data)).isEmpty();
    }

    /** The cells of a row that have a word, where the rows below have numbers or nothing. */
    private static List<Scalar> wordsAboveNumbers(List<Scalar> row, List<List<Scalar>> below) {
        List<Scalar> words = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            Scalar cell = row.get(i);
            if (areNumbers(below, i) && hasValue(cell) && !isNumber(cell)) {
                words.add(cell);
            }
        }
        return words;
    }

    private static boolean areNumbers(List<List<Scalar>> rows, int column) {
        int count = 0;
        for (List<Scalar> row : rows) {
            if (column < row.size() && isNumber(row.get(column))) {
                count++;
            } else if (column < row.size() && hasValue(row.get(column))) {
                return false;
            }
        }
        return count > 1;
    }

    private static List<Scalar> valuesIn(List<List<Scalar>> rows, int column) {
        return rows.stream()
                .filter(row -> column < row.size() && hasValue(row.get(column)))
                .map(row -> row.get(column))
                .toList();
    }

    private static boolean isNumber(Scalar cell) {
        return cell.kind().isNumber()
                || (!cell.isNull()
                        && Character.isDigit(cell.text().charAt(0))
                        && cell.text().chars().noneMatch(Character::isLetter));
    }

    private static boolean hasValue(Scalar cell) {
        return !cell.isNull() && !EmptyMarks.looksLikeOne(cell.text());
    }

    private static boolean hasUsualName(List<Scalar> row) {
        return row.stream().anyMatch(cell -> USUAL_NAME.matcher(cell.text()).find());
    }

    /** Whether a blank line lies between two rows. */
    static boolean standApart(List<Scalar> row, List<Scalar> next) {
        return next.get(0).at().line() > row.get(row.size() - 1).at().line() + 1;
    }

    private static List<List<Scalar>> sample(List<List<Scalar>> rows) {
        return rows.subList(0, Math.min(rows.size(), ROWS_SAMPLED));
    }

    private static boolean isText(List<Scalar> row) {
        for (Scalar cell : row) {
            if (cell.kind() != ScalarKind.STRING && !cell.isNull()) {
                return false;
            }
        }
        return true;
    }

    /** The number of its cells, less the empty ones at its end. */
    public static int usedWidth(List<Scalar> row) {
        int width = row.size();
        while (width > 0 && row.get(width - 1).isNull()) {
            width--;
        }
        return width;
    }

    static long filled(List<Scalar> row) {
        long filled = 0;
        for (Scalar cell : row) {
            filled += cell.isNull() ? 0 : 1;
        }
        return filled;
    }
}
