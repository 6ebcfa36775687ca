package dev.asconst.generator.internal.java.emit;

import dev.asconst.generator.internal.model.Template;
import java.util.ArrayList;
import java.util.List;

/** Cuts a {@code template<uri>} so that each segment of its path that has a hole can be checked as a whole. */
final class UriParts {
    /** Text, a hole after the path, or one segment of the path with a hole in it. */
    record Part(List<Template.Piece> pieces, boolean isSegment) {}

    private final List<Part> parts = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final List<Template.Piece> segment = new ArrayList<>();
    private boolean isInPath = true;

    private UriParts() {}

    static List<Part> of(List<Template.Piece> pieces) {
        UriParts cut = new UriParts();
        for (Template.Piece piece : pieces) {
            if (piece instanceof Template.Hole hole) {
                cut.add(hole);
            } else {
                ((Template.Literal) piece).text().chars().forEach(c -> cut.add((char) c));
            }
        }
        cut.endSegment();
        cut.endText(cut.text.length());
        return cut.parts;
    }

    private void add(char c) {
        // Servers drop what follows a semicolon before they look for dots.
        if (c == '/' || c == ';' || c == '?' || c == '#') {
            endSegment();
            isInPath &= c == '/' || c == ';';
        }
        text.append(c);
    }

    private void add(Template.Hole hole) {
        if (isInPath) {
            endText(segment.isEmpty() ? Math.max(text.lastIndexOf("/"), text.lastIndexOf(";")) + 1 : 0);
            moveTextToSegment();
            segment.add(hole);
        } else {
            endText(text.length());
            parts.add(new Part(List.of(hole), false));
        }
    }

    /** Makes a part of the first characters of the text. */
    private void endText(int length) {
        if (length > 0) {
            parts.add(new Part(List.of(new Template.Literal(text.substring(0, length))), false));
            text.delete(0, length);
        }
    }

    private void endSegment() {
        if (!segment.isEmpty()) {
            moveTextToSegment();
            parts.add(new Part(List.copyOf(segment), true));
            segment.clear();
        }
    }

    private void moveTextToSegment() {
        if (!text.isEmpty()) {
            segment.add(new Template.Literal(text.toString()));
            text.setLength(0);
        }
    }
}
