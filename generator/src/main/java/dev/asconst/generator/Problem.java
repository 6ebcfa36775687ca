package dev.asconst.generator;

import java.nio.file.Path;

/**
 * Something wrong with a definition or a folder.
 *
 * @param severity whether it stops the run
 * @param file where it is
 * @param line the line, from 1; or 0 if the problem is with the whole file
 * @param column the column, from 1; or 0 likewise
 * @param message what is wrong
 * @param excerpt the source line with a caret, and any second place; may be empty
 * @param cure how to mend it
 */
public record Problem(Severity severity, Path file, int line, int column, String message, String excerpt, String cure) {
    /** Whether a problem stops the run. */
    public enum Severity {
        /** No file is changed. */
        ERROR,
        /** The run goes on. */
        WARNING
    }

    /** Returns whether this problem stops the run. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** Returns the report that a person reads, in several lines. */
    @Override
    public String toString() {
        String place = line == 0 ? file.toString() : file + ":" + line + ":" + column;
        return place + (isError() ? ": error: " : ": warning: ") + message + "\n" + excerpt + "  fix: " + cure;
    }
}
