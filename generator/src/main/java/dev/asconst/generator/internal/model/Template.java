package dev.asconst.generator.internal.model;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * A text with holes, as it was parsed.
 *
 * @param pieces its text and its holes in turn. Beside a format's holes the text is left out, since the JDK fills that.
 */
public record Template(Syntax syntax, String text, List<Piece> pieces) {
    /** How holes are written. */
    public enum Syntax {
        NAMED("template"),
        TEXT("template<text>"),
        URI("template<uri>"),
        SLF4J("template<slf4j>"),
        MESSAGE_FORMAT("template<message-format>"),
        PRINTF("template<printf>");

        private final String word;

        Syntax(String word) {
            this.word = word;
        }

        /** The type in {@code $types}. */
        public String word() {
            return word;
        }
    }

    /** A part of the text. */
    public sealed interface Piece {}

    /** What stands between two holes, with its escapes undone. */
    public record Literal(String text) implements Piece {}

    /**
     * One use of a hole.
     *
     * @param name its name, or its position in digits
     * @param position from 0; or -1 for a named one
     * @param written as the text has it, such as {@code %05d}
     * @param needsLocale whether it gives a currency, or the name of a month, a day or a zone
     * @param takes whether its format can take such a value
     */
    public record Hole(String name, int position, String written, boolean needsLocale, Predicate<Object> takes)
            implements Piece {
        public static Hole named(String name, String written) {
            return new Hole(name, -1, written, false, value -> true);
        }

        /** Whether it is Spring's {@code {*path}}, whose value may have slashes. */
        public boolean isPath() {
            return written.startsWith("{*");
        }

        public static Hole at(int position, String written, boolean needsLocale, Predicate<Object> takes) {
            return new Hole(Integer.toString(position), position, written, needsLocale, takes);
        }
    }

    /** Each use, in the order of the text. */
    public List<Hole> holes() {
        return pieces.stream()
                .filter(Hole.class::isInstance)
                .map(Hole.class::cast)
                .toList();
    }

    /** The names of its holes: by position, or by first use. */
    public List<String> names() {
        return holes().stream()
                .sorted(Comparator.comparingInt(Hole::position))
                .map(Hole::name)
                .distinct()
                .toList();
    }

    public boolean needsLocale() {
        return holes().stream().anyMatch(Hole::needsLocale);
    }

    /** Whether filling gives the text as it is written, so that it needs no method. */
    public boolean isPlain() {
        return text.isEmpty() || pieces.equals(List.of(new Literal(text)));
    }

    /** How many arguments its numbered holes count, with any gaps. */
    public int positions() {
        return holes().stream().mapToInt(hole -> hole.position() + 1).max().orElse(0);
    }
}
