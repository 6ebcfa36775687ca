package dev.asconst.generator.internal.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A path such as {@code servers[0].port} or {@code *.secret}, as every directive, layer and placeholder reads it. It
 * names the value whose keys, joined by dots, spell it. So a key may have dots of its own, and where two values are
 * spelt alike the longer key comes first.
 */
public final class DataPath {
    /** A list's index, or a map's key as Spring writes one. */
    private static final Pattern BRACKETS = Pattern.compile("\\[([^\\[\\]]+)](?=$|[.\\[])");

    /** Data that a path can go through. */
    public interface Tree<T> {
        /** The value under this key, or the list's item of this number; null if there is none. */
        @Nullable
        T child(T parent, String key);
    }

    /**
     * A part between dots, or in brackets.
     *
     * @param isIndex whether it is a number in brackets, and so is surely an item of a list
     * @param end the offset in the path at which it ends
     */
    public record Step(String name, boolean isIndex, int end) {
        public boolean isStar() {
            return name.equals("*");
        }

        public boolean isNumber() {
            return !name.isEmpty() && name.chars().allMatch(c -> c >= '0' && c <= '9');
        }
    }

    /** A value on the way, and the part of the path that goes on from it. */
    public record Reach<T>(T position, DataPath rest) {}

    /** What stands before and after the end of one step. */
    public record Split(String before, String after) {}

    private final String text;
    private final List<Step> steps = new ArrayList<>(2);

    private DataPath(String text) {
        this.text = text;
    }

    /** Parses a path. Any text is one, and a key with dots is as many steps, in brackets too. */
    public static DataPath of(String text) {
        DataPath path = new DataPath(text);
        int start = 0;
        if (text.indexOf('[') >= 0) {
            for (MatchResult brackets : BRACKETS.matcher(text).results().toList()) {
                if (brackets.start() >= Math.max(start, 1) && text.charAt(brackets.start() - 1) != '.') {
                    path.addSteps(start, brackets.start());
                } else if (brackets.start() > start) {
                    path.addSteps(start, brackets.start() - 1);
                }
                path.addSteps(brackets.start(1), brackets.end(1));
                Step last = path.steps.remove(path.steps.size() - 1);
                boolean isIndex = last.isNumber() && last.name().equals(brackets.group(1));
                path.steps.add(new Step(last.name(), isIndex, brackets.end()));
                start = brackets.end() + 1;
            }
        }
        if (start <= text.length()) {
            path.addSteps(start, text.length());
        }
        return path;
    }

    private void addSteps(int from, int to) {
        int start = from;
        for (int i = from; i <= to; i++) {
            if (i == to || text.charAt(i) == '.') {
                steps.add(new Step(text.substring(start, i), false, i));
                start = i + 1;
            }
        }
    }

    /** The item that a key picks from a list of this size, or -1. */
    public static int index(String key, int size) {
        return key.matches("[0-9]{1,9}") && Integer.parseInt(key) < size ? Integer.parseInt(key) : -1;
    }

    /** The steps, of which there is at least one. */
    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    public Step first() {
        return steps.get(0);
    }

    public Step last() {
        return steps.get(steps.size() - 1);
    }

    public List<String> names() {
        return steps.stream().map(Step::name).toList();
    }

    /** The path with no brackets: servers[1].port is servers.1.port. */
    public String dotted() {
        return text.indexOf('[') < 0 ? text : String.join(".", names());
    }

    /** Each key that the path could start with, the longest first: a.b[0], a.b and a. */
    public List<String> heads() {
        List<String> heads = new ArrayList<>(steps.size());
        for (int i = steps.size() - 1; i >= 0; i--) {
            heads.add(text.substring(0, steps.get(i).end()));
        }
        return heads;
    }

    /** Whether the path is one of these, or goes on from one. */
    public boolean startsWithAny(Collection<String> paths) {
        return heads().stream().anyMatch(paths::contains);
    }

    /** What follows one of the {@link #heads}, as a key of its own. */
    public String after(String head) {
        String rest = text.substring(head.length());
        return rest.startsWith(".") ? rest.substring(1) : rest.replaceFirst("^\\[([^]]*)]", "$1");
    }

    /** What follows another path, however the two are spelt: "" if they are the same, and null if it is no start. */
    public @Nullable String below(DataPath start) {
        int count = start.steps.size();
        return count <= steps.size() && names().subList(0, count).equals(start.names())
                ? after(text.substring(0, steps.get(count - 1).end()))
                : null;
    }

    /** The first step and the rest; or null if there is only one. */
    public @Nullable Split splitFirst() {
        return splitAfter(0);
    }

    /** The last step and all before it; or null if there is only one. */
    public @Nullable Split splitLast() {
        return splitAfter(steps.size() - 2);
    }

    private @Nullable Split splitAfter(int step) {
        if (steps.size() == 1) {
            return null;
        }
        String head = text.substring(0, steps.get(step).end());
        return new Split(head, after(head));
    }

    /** The first value that the path names and that is wanted, or null. */
    public <T> @Nullable T find(T from, Tree<T> tree, Predicate<T> wanted) {
        for (String head : heads()) {
            T found = tree.child(from, head);
            if (found != null && head.length() < text.length()) {
                found = of(after(head)).find(found, tree, wanted);
            }
            if (found != null && wanted.test(found)) {
                return found;
            }
        }
        return null;
    }

    /** How far the path leads, short of its last step, through values that are wanted. */
    public <T> Reach<T> reach(T from, Tree<T> tree, Predicate<T> wanted) {
        Reach<T> furthest = new Reach<>(from, this);
        for (String head : heads()) {
            T next = head.length() < text.length() ? tree.child(from, head) : null;
            if (next != null && wanted.test(next)) {
                Reach<T> reach = of(after(head)).reach(next, tree, wanted);
                furthest = reach.rest().steps.size() < furthest.rest().steps.size() ? reach : furthest;
            }
        }
        return furthest;
    }

    /** The path as it is written. */
    @Override
    public String toString() {
        return text;
    }
}
