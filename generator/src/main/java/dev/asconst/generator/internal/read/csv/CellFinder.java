package dev.asconst.generator.internal.read.csv;

import java.util.stream.IntStream;

/** Finds where each cell starts, and where quotes go wrong. FastCSV reads the cells, but tells only a row's line. */
final class CellFinder {
    private final String text;
    private final char separator;
    private int position;
    private int faultyQuote = -1;

    CellFinder(String text, int start, char separator) {
        this.text = text;
        this.separator = separator;
        position = start;
    }

    boolean hasRow() {
        return position < text.length() && faultyQuote < 0;
    }

    /** The opening quote of a cell that does not end as it should, or -1. */
    int faultyQuote() {
        return faultyQuote;
    }

    /** The offsets of the next row's cells: of the quote, or of the first character that is no space. */
    int[] nextRow() {
        IntStream.Builder starts = IntStream.builder();
        do {
            skipSpaces();
            starts.add(position);
            if (text.startsWith("\"", position)) {
                skipQuoted();
            }
            while (!isAtCellEnd()) {
                position++;
            }
        } while (position < text.length() && text.charAt(position++) == separator);
        return starts.build().toArray();
    }

    private void skipQuoted() {
        int opening = position;
        do {
            position = text.indexOf('"', position + 1) + 1;
        } while (position > 0 && text.startsWith("\"", position));
        if (position == 0) {
            position = text.length();
            faultyQuote = opening;
        }
        skipSpaces();
        if (!isAtCellEnd()) {
            faultyQuote = opening;
        }
    }

    private void skipSpaces() {
        while (!isAtCellEnd() && text.charAt(position) <= ' ') {
            position++;
        }
    }

    private boolean isAtCellEnd() {
        return position == text.length() || text.charAt(position) == separator || text.charAt(position) == '\n';
    }
}
