package dev.asconst.generator.internal.model;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * A text with holes, as it was parsed.
 *
 * @param pieces its text and its holes in turn. A format's own text is left out, since the JDK fills that.
 */
public record Template(Syntax syntax, String text, List<Piece> pieces) {
    /** How holes are written. */
    public enum Syntax {
        NAMED("template"),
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
     * @param takes whether its format can take such a value
     */
    public record Hole(String name, int position, String written, Predicate<Object> takes) implements Piece {
        public static Hole named(String name) {
            return new Hole(name, -1, "{" + name + "}", value -> true);
        }

        public static Hole at(int position, String written, Predicate<Object> takes) {
            return new Hole(Integer.toString(position), position, written, takes);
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

    /** How many arguments its numbered holes count, with any gaps. */
    public int positions() {
        return holes().stream().mapToInt(hole -> hole.position() + 1).max().orElse(0);
    }
}
