package dev.asconst.generator.internal.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The decoded text of one file, with LF line ends. */
public final class SourceFile {
    public static final int MAX_BYTES = 64 * 1024 * 1024;

    /** What a definition drops of a file, which neither a message nor a report may then show. */
    public enum Loss {
        NOTHING,
        ROWS,
        VALUES
    }

    /** Tells which cells of a table are secrets. */
    public interface Cells {
        List<String> secretsBetween(int start, int end);
    }

    private final Path path;
    private final String text;
    private final NavigableSet<Integer> unknownKeys = new TreeSet<>();
    private @Nullable Cells cells;
    private int @Nullable [] lineStarts;
    private Loss loss = Loss.NOTHING;

    public SourceFile(Path path, String text) {
        this.path = path;
        this.text = text;
    }

    public Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    /** The most that any definition drops. */
    public Loss loss() {
        return loss;
    }

    public void note(Loss another) {
        loss = another.compareTo(loss) > 0 ? another : loss;
    }

    /** Null unless the file was read as a table. */
    public @Nullable Cells cells() {
        return cells;
    }

    public void noteTable(Cells tableCells) {
        cells = tableCells;
    }

    /** The offsets of the keys that are refused as misspelt. */
    public NavigableSet<Integer> unknownKeys() {
        return unknownKeys;
    }

    public Location at(int offset) {
        return new Location(this, Math.max(0, Math.min(offset, text.length())));
    }

    /** The offset at which the line around this offset starts. */
    public int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    /** The offset of the line break that ends the line around this offset. */
    public int lineEnd(int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    int lineNumber(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** As {@link #lineStart}, but quick however long the line, once the lines have been counted. */
    public int startOfLine(int number) {
        return lineStarts()[number - 1];
    }

    private int[] lineStarts() {
        if (lineStarts == null) {
            lineStarts = IntStream.rangeClosed(0, text.length())
                    .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
                    .toArray();
        }
        return lineStarts;
    }
}
