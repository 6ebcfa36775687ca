package dev.asconst.generator.internal.java.syntax;

import java.util.ArrayList;
import java.util.List;

/** Breaks the header of a record whose annotated components are too long for their lines. */
final class RecordHeader {
    private RecordHeader() {}

    /** The opening, and then a line for each component; or if that is wider than this, for each of its annotations. */
    static List<String> lines(String header, int width) {
        int open = header.indexOf('(') + 1;
        List<String> lines = new ArrayList<>(List.of(header.substring(0, open)));
        List<String> component = new ArrayList<>();
        int depth = 0;
        boolean inString = false;
        int start = open;
        for (int i = open; i < header.length() && depth >= 0; i++) {
            char c = header.charAt(i);
            if (inString) {
                i += c == '\\' ? 1 : 0;
                inString = c != '"';
                continue;
            }
            switch (c) {
                case '"' -> inString = true;
                case '(', '<' -> depth++;
                case ')', '>' -> depth--;
                default -> {}
            }
            if (depth < 0 || (depth == 0 && (c == ')' || c == ','))) {
                int end = depth < 0 ? header.length() : i + 1;
                component.add(header.substring(start, end).strip());
                start = end;
            }
            if (depth < 0 || (depth == 0 && c == ',')) {
                String whole = String.join(" ", component);
                lines.addAll(whole.length() <= width ? List.of(whole) : component);
                component.clear();
            }
        }
        return lines;
    }
}
