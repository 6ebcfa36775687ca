package dev.asconst.generator.internal.java.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * Tightens JavaPoet's layout, which it has no settings for, to what a person writes. Going by lines is safe, since no
 * literal holds a line break and every line of a user's comment starts with a star.
 */
public final class Layout {
    /** One level of indentation, as JavaPoet writes it and as code is given to it. */
    static final String STEP = "  ";

    private static final String IN_RECORD = " ".repeat(8);
    private static final String OVERRIDE = IN_RECORD + "@Override";

    private static final int PIECE = 1 << 20;

    private Layout() {}

    public static void tidy(String source, StringBuilder out) {
        // A piece at a time, since the lines of a large file would take several times its size.
        for (int start = 0, end; start < source.length(); start = end) {
            int brace = source.indexOf("\n  }\n", start + PIECE);
            end = brace < 0 ? source.length() : brace + "\n  }\n".length();
            List<String> lines = joined(lines(source.substring(start, end)));
            for (int i = 0; i < lines.size(); i++) {
                if (!isNeedlessGap(lines, i)) {
                    out.append(lines.get(i)).append('\n');
                }
            }
        }
    }

    /** Each step of indentation becomes four spaces. */
    private static List<String> lines(String source) {
        List<String> lines = new ArrayList<>();
        for (int start = 0, end; start < source.length(); start = end + 1) {
            end = source.indexOf('\n', start);
            int width = 0;
            for (; source.charAt(start) == ' '; start++) {
                width += 2;
            }
            String text = source.substring(start, end).stripTrailing();
            if (text.startsWith("public static record ")) {
                text = text.replace("public static record ", "public record ");
            } else if (text.startsWith("public static enum ")) {
                text = text.replace("public static enum ", "public enum ");
            }
            // An odd space is the one before a comment's star.
            lines.add(text.isEmpty() ? "" : " ".repeat(width - width % 4 / 2).concat(text));
        }
        return lines;
    }

    /** Puts short Javadoc, empty bodies, signatures and a member's constant accessors each on one line. */
    private static List<String> joined(List<String> lines) {
        List<String> joined = new ArrayList<>(lines.size());
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            int left = lines.size() - i;
            String one = line;
            int more = 0;
            if (left > 2 && line.endsWith("/**") && isOnly(line, "/**") && isOnly(lines.get(i + 2), "*/")) {
                one = line + lines.get(i + 1).stripLeading().substring(1) + " */";
                more = 2;
            } else if (left > 1 && line.endsWith(" {") && isOnly(lines.get(i + 1), "}")) {
                one = line + "}";
                more = 1;
            } else if (left > 1 && line.endsWith(",") && lines.get(i + 1).endsWith(") {") && !isComment(line)) {
                one = line + " " + lines.get(i + 1).stripLeading();
                more = 1;
            } else if (left > 3
                    && line.equals(OVERRIDE)
                    && lines.get(i + 1).endsWith("() {")
                    && isOnly(lines.get(i + 3), "}")) {
                one = line + " " + lines.get(i + 1).strip() + " "
                        + lines.get(i + 2).strip() + " }";
                more = 3;
            }
            boolean fits = one.length() <= ExpressionWriter.LINE;
            joined.add(fits ? one : line);
            i += fits ? more : 0;
        }
        return joined;
    }

    private static boolean isComment(String line) {
        return line.startsWith("*", indent(line));
    }

    private static boolean isOnly(String line, String text) {
        return line.endsWith(text) && indent(line) == line.length() - text.length();
    }

    /** A blank line between two one-line declarations of a kind, neither with a comment or an annotation. */
    private static boolean isNeedlessGap(List<String> lines, int i) {
        if (!lines.get(i).isEmpty() || i < 2 || i + 1 == lines.size()) {
            return false;
        }
        String before = lines.get(i - 1);
        String after = lines.get(i + 1);
        String above = lines.get(i - 2);
        boolean described = above.endsWith("*/") || above.endsWith("Deprecated");
        return !described
                && indent(before) > 0
                && indent(before) == indent(after)
                && kind(before) == kind(after)
                && kind(after) != 0;
    }

    private static int kind(String line) {
        int start = indent(line);
        if (line.startsWith(OVERRIDE + " ")) {
            return 1;
        }
        if (line.startsWith("/*", start) || line.startsWith("@", start) || line.endsWith("}") || line.endsWith("{")) {
            return 0;
        }
        if (line.endsWith("(") || line.endsWith("=")) {
            return 0;
        }
        if (line.startsWith("private ", start)) {
            return line.startsWith("private static ", start) ? 2 : 3;
        }
        return line.startsWith("public ", start) ? 4 : 5;
    }

    private static int indent(String line) {
        int indent = 0;
        while (indent < line.length() && line.charAt(indent) == ' ') {
            indent++;
        }
        return indent;
    }
}
