package dev.asconst.generator.internal.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a dotted path means, to every directive, layer and placeholder. It names the value whose keys, joined by dots,
 * spell it. So a key may have dots of its own, and where two values are spelt alike the longer key comes first.
 */
public final class DottedPaths {
    /** A list's index, or a map's key as Spring writes one. */
    private static final Pattern INDEX = Pattern.compile("\\[([^\\[\\]]+)](?=$|[.\\[])");

    /** Data that a path can go through. */
    public interface Tree<T> {
        /** The value under this key, or the list's item of this number; null if there is none. */
        @Nullable
        T child(T parent, String key);
    }

    /** A position on the way, and the part of the path that goes on from it. */
    public record Reach<T>(T position, String rest) {}

    /** What stands on either side of one dot. */
    public record Split(String before, String after) {}

    private DottedPaths() {}

    /** A path's first step, and the rest; or null if it is one step. */
    public static @Nullable Split atFirstDot(String path) {
        return splitAt(path, path.indexOf('.'));
    }

    /** A path's last step, and all before it; or null if it is one step. */
    public static @Nullable Split atLastDot(String path) {
        return splitAt(path, path.lastIndexOf('.'));
    }

    private static @Nullable Split splitAt(String path, int dot) {
        return dot < 0 ? null : new Split(path.substring(0, dot), path.substring(dot + 1));
    }

    /** The parts between the dots, and those in brackets. A key with dots is as many steps. */
    public static List<String> steps(String path) {
        return List.of(withoutBrackets(path).split("\\.", -1));
    }

    /** Each key that a path could start with, the longest first: a.b.c, a.b and a. */
    public static List<String> heads(String path) {
        List<String> heads = new ArrayList<>(2);
        for (int end = path.length(); end >= 0; end = path.lastIndexOf('.', end - 1)) {
            heads.add(path.substring(0, end));
        }
        return heads;
    }

    /** The same, and the parts that end before a bracket. */
    public static List<String> starts(String key) {
        List<String> starts = new ArrayList<>(2);
        for (int end = key.length(); end > 0; end--) {
            if (end == key.length() || key.charAt(end) == '.' || key.charAt(end) == '[') {
                starts.add(key.substring(0, end));
            }
        }
        return starts;
    }

    /** A path with each index in brackets as a step: servers[1].port is servers.1.port. */
    public static String withoutBrackets(String path) {
        return path.indexOf('[') < 0
                ? path
                : INDEX.matcher(path).replaceAll(index -> index.start() == 0 ? "$1" : ".$1");
    }

    /** Which steps are numbers in brackets, and so are surely a list's items. */
    public static Set<Integer> indexSteps(String path) {
        return path.indexOf('[') < 0
                ? Set.of()
                : INDEX.matcher(path)
                        .results()
                        .filter(index -> isNumber(index.group(1)))
                        .map(index -> steps(path.substring(0, index.end())).size() - 1)
                        .collect(Collectors.toSet());
    }

    /** What a key has after a path, as the key spells it: "" if it is that path, and null if it does not start so. */
    public static @Nullable String after(String key, String path) {
        String wanted = withoutBrackets(path);
        if (withoutBrackets(key).startsWith(wanted)) {
            for (int end = 0; end <= key.length(); end++) {
                boolean endsStep = end == key.length() || key.charAt(end) == '.' || key.charAt(end) == '[';
                if (endsStep && withoutBrackets(key.substring(0, end)).equals(wanted)) {
                    return key.substring(key.startsWith(".", end) ? end + 1 : end);
                }
            }
        }
        return null;
    }

    public static boolean isNumber(String step) {
        return !step.isEmpty() && step.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    /** The item that a step picks from a list of this size, or -1. */
    public static int index(String step, int size) {
        return step.matches("[0-9]{1,9}") && Integer.parseInt(step) < size ? Integer.parseInt(step) : -1;
    }

    /** The first value that the path names and that is wanted, or null. */
    public static <T> @Nullable T find(T from, String path, Tree<T> tree, Predicate<T> wanted) {
        for (String head : heads(path)) {
            T found = tree.child(from, head);
            if (found != null && head.length() < path.length()) {
                found = find(found, path.substring(head.length() + 1), tree, wanted);
            }
            if (found != null && wanted.test(found)) {
                return found;
            }
        }
        return null;
    }

    /** How far a path leads, short of its last step, through positions that are wanted. */
    public static <T> Reach<T> reach(T from, String path, Tree<T> tree, Predicate<T> wanted) {
        Reach<T> furthest = new Reach<>(from, path);
        for (String head : heads(path)) {
            T next = head.length() < path.length() ? tree.child(from, head) : null;
            if (next != null && wanted.test(next)) {
                Reach<T> reach = reach(next, path.substring(head.length() + 1), tree, wanted);
                furthest = reach.rest().length() < furthest.rest().length() ? reach : furthest;
            }
        }
        return furthest;
    }
}
