package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.tree.CellFormat;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.NodeMetadata;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads rows of cells by RFC 4180. The libraries tell a row's line at most, and a message needs a cell's place. */
final class RowScanner {
    private final SourceFile source;
    private final String text;
    private final char separator;
    private final boolean quotes;
    private final CellFormat cellFormat;
    private int position;
    private @Nullable Location faultyQuote;

    RowScanner(SourceFile source, Dialect dialect) {
        this.source = source;
        text = source.text();
        separator = dialect.separator();
        quotes = dialect.quotes();
        cellFormat = CellFormat.ofTable(separator);
        position = dialect.start();
    }

    boolean hasRow() {
        return position < text.length() && faultyQuote == null;
    }

    /** The opening quote of a cell that does not end as it should. */
    @Nullable
    Location faultyQuote() {
        return faultyQuote;
    }

    List<Scalar> nextRow() {
        List<Scalar> cells = new ArrayList<>();
        do {
            cells.add(cell());
        } while (position < text.length() && text.charAt(position++) == separator);
        return cells;
    }

    /** Reads one cell. Its location is its quote, or else its first character that is no space. */
    private Scalar cell() {
        while (!isAtCellEnd() && text.charAt(position) <= ' ') {
            position++;
        }
        int start = position;
        String quoted = quotes && text.startsWith("\"", start) ? quoted() : null;
        String rest = restOfCell();
        if (quoted != null && !rest.isEmpty()) {
            faultyQuote = source.at(start);
        }
        String content = quoted == null ? rest : quoted;
        if (content.isEmpty()) {
            return new Scalar(source, start, "", ScalarKind.NULL, Node.ScalarStyle.CELL, NodeMetadata.NONE);
        }
        return Scalar.ofCell(source, start, content, cellFormat);
    }

    private String quoted() {
        int opening = position;
        do {
            position = text.indexOf('"', position + 1) + 1;
        } while (position != 0 && text.startsWith("\"", position));
        if (position == 0) {
            position = text.length();
            faultyQuote = source.at(opening);
            return "";
        }
        return text.substring(opening + 1, position - 1).replace("\"\"", "\"");
    }

    private String restOfCell() {
        int start = position;
        while (!isAtCellEnd()) {
            position++;
        }
        return text.substring(start, position).trim();
    }

    private boolean isAtCellEnd() {
        return position == text.length() || text.charAt(position) == separator || text.charAt(position) == '\n';
    }
}
