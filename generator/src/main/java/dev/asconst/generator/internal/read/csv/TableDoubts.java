package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.problems.Doubt;
import dev.asconst.generator.internal.text.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the rows and cells of a table that are read as data, and may not be meant so. */
final class TableDoubts {
    private static final String NULL = "\\N";
    private static final String AS_CSV = "export the table as CSV, as psql's \\copy ... csv header does";

    private final List<Scalar> names;
    private final List<List<Scalar>> data;
    private final char separator;
    private final Map<Integer, Doubt> doubts = new HashMap<>();

    /** A column that is left out has an empty name. */
    TableDoubts(List<Scalar> names, List<List<Scalar>> data, char separator) {
        this.names = names;
        this.data = data;
        this.separator = separator;
    }

    /** By the offsets of their cells. */
    Map<Integer, Doubt> all() {
        boolean isDump = false;
        for (List<Scalar> row : data) {
            for (Scalar cell : row) {
                doubtLoneQuotes(cell);
                isDump |= separator == '\t' && cell.text().equals(NULL);
            }
        }
        if (isDump) {
            data.forEach(row -> row.forEach(this::doubtEscapes));
        }
        return doubts;
    }

    void findHeaders(List<Scalar> header) {
        for (Scalar cell : Headers.secondHeader(header, data)) {
            Scalar name = names.get(data.get(0).indexOf(cell));
            if (!name.isNull()) {
                add(
                        Doubt.Kind.SECOND_HEADER,
                        cell,
                        "this row has words above columns of numbers, so it looks like a second header; "
                                + "it is read as data",
                        dropping(name, cell) + "; or to take its names, "
                                + Texts.option(
                                        "header",
                                        Integer.toString(data.get(0).get(0).at().line()))
                                + "; if it is data, declare the field in $types as string");
                break;
            }
        }
        // Files that were joined, and printed reports, have their header again further down.
        int column = 0;
        while (column < names.size() - 1 && names.get(column).isNull()) {
            column++;
        }
        for (List<Scalar> row : data) {
            if (repeats(header, row) && column < row.size()) {
                add(
                        Doubt.Kind.REPEATED_HEADER,
                        row.get(column),
                        "this row repeats the header, and is read as data",
                        dropping(names.get(column), row.get(column)));
            }
        }
    }

    private static boolean repeats(List<Scalar> header, List<Scalar> row) {
        boolean same = header.size() > 1 && row.size() == header.size();
        for (int i = 0; same && i < row.size(); i++) {
            same = row.get(i).text().equals(header.get(i).text());
        }
        return same;
    }

    private static String dropping(Scalar name, Scalar cell) {
        return "drop it with $except: {" + Texts.yamlKey(name.text()) + ": " + Texts.yamlKey(cell.text()) + "}";
    }

    /** A database's text format, which is known by its cell for null, has escapes that a TSV does not. */
    private void doubtEscapes(Scalar cell) {
        if (cell.text().equals(NULL)) {
            add(
                    Doubt.Kind.NULL_CELL,
                    cell,
                    "\\N is how psql's text format writes null; here it is text, and so is any other escape",
                    AS_CSV + "; or to read it as no value, " + Texts.option("empty", "['\\N']"));
        } else if (cell.text().matches("(?s).*\\\\[\\\\bfnrtv].*")) {
            add(
                    Doubt.Kind.ESCAPED_CELL,
                    cell,
                    "this file looks like psql's text format, and the escape in " + cell.describe()
                            + " stays as it is written",
                    AS_CSV + "; if the backslash is meant, declare the field in $types as string");
        }
    }

    /** Two cells that are each one quote make a single cell of all that lies between them. */
    private void doubtLoneQuotes(Scalar cell) {
        String text = cell.text();
        if (text.length() > 2
                && isEdge(text.charAt(0))
                && isEdge(text.charAt(text.length() - 1))
                && text.indexOf('\n') >= 0
                && text.indexOf(separator) >= 0
                && !(text.startsWith("\n") && text.endsWith("\n"))) {
            add(
                    Doubt.Kind.LONE_QUOTES,
                    cell,
                    "this quote opens a cell that ends on a later line, so the rows between are part of its text",
                    "if the cell is just one quote character, write four: \"\"\"\"; if the text is meant, "
                            + "declare the field in $types as string");
        }
    }

    private boolean isEdge(char c) {
        return c == separator || c == '\n';
    }

    private void add(Doubt.Kind kind, Scalar cell, String message, String cure) {
        doubts.put(cell.offset(), new Doubt(kind, cell.at(), message, cure));
    }
}
