package dev.asconst.generator.internal.java.syntax;

import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * Tightens JavaPoet's layout, which it has no settings for, to what a person writes. Going by lines is safe, since no
 * literal holds a line break and every line of a user's comment starts with a star.
 */
public final class Layout {
    /** One level of indentation, as JavaPoet writes it and as code is given to it. */
    static final String STEP = "  ";

    /** One level of indentation in the finished file. */
    static final String INDENT = "    ";

    private static final int IN_RECORD = 8;
    private static final String OVERRIDE = "@Override";
    private static final String IMPLEMENTS = " implements ";
    private static final int PIECE = 1 << 20;

    /** The declarations of one line that stand together, with no blank line between two of a kind. */
    private enum Kind {
        ACCESSOR,
        PRIVATE_STATIC,
        PRIVATE,
        PUBLIC,
        OTHER,
        NONE
    }

    private record Line(int indent, String text) {
        static final Line BLANK = new Line(0, "");

        Line then(String more) {
            return new Line(indent, text + more);
        }

        Kind kind() {
            if (indent == IN_RECORD && text.startsWith(OVERRIDE + " ")) {
                return Kind.ACCESSOR;
            }
            if (indent == 0
                    || text.startsWith("/*")
                    || text.startsWith("@")
                    || "{}(=".indexOf(text.charAt(text.length() - 1)) >= 0) {
                return Kind.NONE;
            }
            if (text.startsWith("private ")) {
                return text.startsWith("private static ") ? Kind.PRIVATE_STATIC : Kind.PRIVATE;
            }
            return text.startsWith("public ") ? Kind.PUBLIC : Kind.OTHER;
        }
    }

    /** The rows of a file's types, by the line that JavaPoet writes in their place. */
    private final Map<String, RowWriter> rows = new HashMap<>();

    /** Gives an enum these constants. */
    public void addConstants(TypeSpec.Builder type, RowWriter constants) {
        String marker = "$" + rows.size();
        rows.put(marker + ";", constants);
        type.addEnumConstant(marker);
    }

    /** Gives a class these fields. */
    public void addFields(TypeSpec.Builder type, RowWriter fields) {
        String marker = "$" + rows.size();
        if (!fields.text().isEmpty()) {
            rows.put("static int " + marker + ";", fields);
            type.addField(int.class, marker, Modifier.STATIC);
        }
    }

    public void write(TypeSpec type, StringBuilder out) {
        String source = type.toString();
        // A piece at a time, since the lines of a large file would take several times its size.
        for (int start = 0, end; start < source.length(); start = end) {
            int brace = source.indexOf("\n  }\n", start + PIECE);
            end = brace < 0 ? source.length() : brace + "\n  }\n".length();
            List<Line> lines = withShortHeaders(joined(lines(source, start, end)));
            for (int i = 0; i < lines.size(); i++) {
                Line line = lines.get(i);
                RowWriter inPlace = rows.get(line.text());
                if (inPlace != null) {
                    out.append(inPlace.text());
                } else if (line != Line.BLANK || !isNeedlessGap(lines, i)) {
                    out.append(" ".repeat(line.indent())).append(line.text()).append('\n');
                }
            }
        }
    }

    private static List<Line> lines(String source, int from, int to) {
        List<Line> lines = new ArrayList<>();
        for (int start = from, end; start < to; start = end + 1) {
            end = source.indexOf('\n', start);
            lines.add(line(source, start, end));
        }
        return lines;
    }

    /** Each step of indentation becomes four spaces. */
    private static Line line(String source, int start, int end) {
        int first = start;
        while (source.charAt(first) == ' ') {
            first++;
        }
        if (first == end) {
            return Line.BLANK;
        }
        String text = source.substring(first, end).stripTrailing();

        // An odd space is the one before a comment's star.
        int spaces = first - start;
        return new Line(spaces * 2 - spaces % 2, text);
    }

    /**
     * Puts short Javadoc and annotations, empty bodies, signatures and a member's constant accessors each on one line.
     */
    private static List<Line> joined(List<Line> lines) {
        List<Line> joined = new ArrayList<>(lines.size());
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            String text = line.text();
            int left = lines.size() - i;
            String next = left > 1 ? lines.get(i + 1).text() : "";
            Line one = line;
            int more = 0;
            if (left > 2 && text.equals("/**") && lines.get(i + 2).text().equals("*/")) {
                one = line.then(next.substring(1) + " */");
                more = 2;
            } else if (text.startsWith("@") && (text.endsWith("(") || text.endsWith("({"))) {
                while (one.text().length() <= ExpressionWriter.LINE
                        && (more == 0 || lines.get(i + more).indent() > line.indent())) {
                    one = one.then((one.text().endsWith(",") ? " " : "")
                            + lines.get(i + ++more).text());
                }
            } else if (next.equals("}") && text.endsWith(" {")) {
                one = line.then("}");
                more = 1;
            } else if (next.endsWith(") {")
                    && text.endsWith(",")
                    && !text.startsWith("*")
                    && text.indexOf('(') > 0
                    && !text.startsWith("@")) {
                one = line.then(" " + next);
                more = 1;
            } else if (left > 3
                    && line.indent() == IN_RECORD
                    && text.equals(OVERRIDE)
                    && next.endsWith("() {")
                    && lines.get(i + 3).text().equals("}")) {
                one = line.then(" " + next + " " + lines.get(i + 2).text() + " }");
                more = 3;
            }
            boolean fits = one.indent() + one.text().length() <= ExpressionWriter.LINE;
            joined.add(fits ? one : line);
            i += fits ? more : 0;
        }
        return joined;
    }

    private static List<Line> withShortHeaders(List<Line> lines) {
        List<Line> all = new ArrayList<>(lines.size());
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            int last = i;
            while ((line.text().startsWith("record ") || line.text().startsWith("public record "))
                    && !lines.get(last).text().endsWith("{")
                    && !lines.get(last).text().endsWith("{}")) {
                last++;
            }
            List<Line> header = lines.subList(i, last + 1);
            if (last > i
                    && header.stream()
                            .anyMatch(each -> each.text().startsWith("@")
                                    && each.indent() + each.text().length() > ExpressionWriter.LINE)) {
                int inner = line.indent() + IN_RECORD;
                List<String> texts = RecordHeader.lines(
                        header.stream().map(Line::text).collect(Collectors.joining(" ")),
                        ExpressionWriter.LINE - inner);
                all.add(new Line(line.indent(), texts.get(0)));
                texts.stream().skip(1).forEach(text -> all.add(new Line(inner, text)));
                i = last;
            } else if (isWideClassHeader(line)) {
                int cut = line.text().indexOf(IMPLEMENTS);
                all.add(new Line(line.indent(), line.text().substring(0, cut)));
                all.add(new Line(line.indent() + IN_RECORD, line.text().substring(cut + 1)));
            } else {
                all.add(line);
            }
        }
        return all;
    }

    private static boolean isWideClassHeader(Line line) {
        return line.indent() + line.text().length() > ExpressionWriter.LINE
                && line.text().startsWith("public static final class ")
                && line.text().contains(IMPLEMENTS);
    }

    /** A blank line between two one-line declarations of a kind, neither with a comment or an annotation. */
    private static boolean isNeedlessGap(List<Line> lines, int i) {
        if (i < 2 || i + 1 == lines.size()) {
            return false;
        }
        Line before = lines.get(i - 1);
        Line after = lines.get(i + 1);
        String above = lines.get(i - 2).text();
        Kind kind = after.kind();
        return kind != Kind.NONE
                && before.indent() == after.indent()
                && before.kind() == kind
                && !above.endsWith("*/")
                && !(above.startsWith("@") && !above.startsWith(OVERRIDE + " "))
                && !above.equals(")")
                && !above.equals("})");
    }
}
