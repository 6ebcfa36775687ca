package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.tree.SizeLimits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text split at its placeholders: <code>${name}</code>, and <code>${name:default}</code>, whose default is one too.
 */
public record PlaceholderText(List<Piece> pieces) {
    /** One part of such a text. */
    public sealed interface Piece {}

    /** Text that stands for itself. */
    public record Text(String text) implements Piece {}

    /** A name, which may have placeholders of its own, and what to take if it has no value. */
    public record Placeholder(
            PlaceholderText name, @Nullable PlaceholderText fallback) implements Piece {
        /**
         * The text that it gives if no name in it has a value; null if there is none, or that has placeholders among
         * its text.
         */
        public @Nullable String lastDefault() {
            if (fallback == null) {
                return null;
            }
            Placeholder next = fallback.asPlaceholder();
            return next == null ? fallback.asText() : next.lastDefault();
        }

        /** Whether it is such as <code>${project.version}</code>, which is the same in every environment. */
        public boolean isOfProject() {
            String text = name.asText();
            return text != null && text.startsWith("project.");
        }
    }

    /** Says why a text's placeholders cannot be parsed. */
    public static final class Malformed extends Exception {
        private static final long serialVersionUID = 1;

        Malformed(String message) {
            super(message, null, false, false);
        }
    }

    public static PlaceholderText parse(String text) throws Malformed {
        return new Parser(text).template(0);
    }

    /** The pieces of a text; none if it is malformed, which is reported where it is replaced. */
    public static List<Piece> piecesOf(String text) {
        try {
            return parse(text).pieces();
        } catch (Malformed e) {
            return List.of();
        }
    }

    /** The placeholder that is the whole of a text, or null. */
    static @Nullable Placeholder lone(String text) {
        return text.startsWith("${") ? new PlaceholderText(piecesOf(text)).asPlaceholder() : null;
    }

    /** Its text, or null if it has a placeholder. */
    public @Nullable String asText() {
        if (pieces.isEmpty()) {
            return "";
        }
        return pieces.size() == 1 && pieces.get(0) instanceof Text only ? only.text() : null;
    }

    /** The placeholder that is all of it, or null. */
    @Nullable
    Placeholder asPlaceholder() {
        return pieces.size() == 1 && pieces.get(0) instanceof Placeholder only ? only : null;
    }

    private static final class Parser {
        private final String text;
        private int position;

        Parser(String text) {
            this.text = text;
        }

        /** Reads to the end of the text or, inside a placeholder, to the brace that closes it. */
        PlaceholderText template(int level) throws Malformed {
            List<Piece> pieces = new ArrayList<>();
            StringBuilder plain = new StringBuilder();
            int open = 0;
            while (position < text.length() && !(level > 0 && open == 0 && text.charAt(position) == '}')) {
                if (text.startsWith("${", position)) {
                    flush(plain, pieces);
                    pieces.add(placeholder(level + 1));
                } else if (text.startsWith("$${", position)) {
                    plain.append("${");
                    position += 3;
                    open++;
                } else {
                    char c = text.charAt(position++);
                    if (c == '{') {
                        open++;
                    } else if (c == '}') {
                        open--;
                    }
                    plain.append(c);
                }
            }
            flush(plain, pieces);
            return new PlaceholderText(pieces);
        }

        private Placeholder placeholder(int level) throws Malformed {
            if (level > SizeLimits.MAX_LEVELS) {
                throw new Malformed("placeholders are nested more than " + SizeLimits.MAX_LEVELS + " levels deep here");
            }
            position += 2;
            PlaceholderText name = name(level);
            PlaceholderText fallback = null;
            if (text.startsWith(":", position)) {
                position++;
                fallback = template(level);
            }
            if (position++ >= text.length()) {
                throw new Malformed("this placeholder has no closing brace");
            }
            String plain = name.asText();
            if (plain != null && plain.isBlank()) {
                throw new Malformed("this placeholder has no name");
            }
            return new Placeholder(name, fallback);
        }

        private PlaceholderText name(int level) throws Malformed {
            List<Piece> pieces = new ArrayList<>();
            StringBuilder plain = new StringBuilder();
            while (position < text.length() && ":}".indexOf(text.charAt(position)) < 0) {
                if (text.startsWith("${", position)) {
                    flush(plain, pieces);
                    pieces.add(placeholder(level + 1));
                } else if (text.charAt(position) == '{') {
                    throw new Malformed("a placeholder's name cannot hold a brace");
                } else {
                    plain.append(text.charAt(position++));
                }
            }
            flush(plain, pieces);
            return new PlaceholderText(pieces);
        }

        private static void flush(StringBuilder plain, List<Piece> pieces) {
            if (!plain.isEmpty()) {
                pieces.add(new Text(plain.toString()));
                plain.setLength(0);
            }
        }
    }
}
