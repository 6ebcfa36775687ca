package dev.asconst.generator.internal.source;

import dev.asconst.generator.internal.text.Texts;

/** A position in a source file. Line and column are worked out only when a problem needs them. */
public record Location(SourceFile file, int offset) {
    private static final int CONTEXT = 80;

    public int line() {
        return file.lineNumber(offset);
    }

    public int column() {
        return file.text().codePointCount(file.startOfLine(line()), offset) + 1;
    }

    /**
     * Marks this location as a misspelt key's and returns it. The key may be a secret's, so its value is never shown.
     */
    public Location ofUnknownKey() {
        file.unknownKeys().add(offset);
        return this;
    }

    /** The source line, cut down if it is long, above a caret. */
    public String excerpt() {
        return excerpt(offset + CONTEXT);
    }

    /** The source line up to an offset, above a caret. */
    public String excerpt(int end) {
        int lineStart = file.startOfLine(line());
        int lineEnd = file.lineEnd(offset);
        int from = Math.max(lineStart, offset - CONTEXT);
        int to = Math.min(lineEnd, end);
        String before = (from > lineStart ? "..." : "") + shown(from, offset);
        String after = shown(offset, to) + (to < lineEnd ? "..." : "");
        String caret = " ".repeat(before.codePointCount(0, before.length())) + "^";
        return ("  " + before + after).stripTrailing() + "\n  " + caret + "\n";
    }

    private String shown(int from, int to) {
        return Texts.visible(file.text().substring(from, to).replace("\t", "    "));
    }

    @Override
    public String toString() {
        return file.path() + ":" + line() + ":" + column();
    }
}
