package dev.asconst.generator.internal.load.directives;

import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.tree.DataPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The entries of {@code $types} or {@code $names}, found by walking the data one key at a time. */
public final class PathRules<T> {
    /** Stands for a key that is itself a star. No file can hold a NUL. */
    private static final String LITERAL_STAR = "\0*";

    /** A rule, with the path that it stands for from the top of the data. */
    public record Bound<T>(LocatedText written, DataPath path, T value) {}

    private static final class Step<T> {
        private final Map<String, Step<T>> next;
        private final int stars;
        private @Nullable Bound<T> rule;

        Step(Map<String, Step<T>> next, int stars) {
            this.next = next;
            this.stars = stars;
        }
    }

    private final Step<T> root = new Step<>(new HashMap<>(), 0);

    /** Adds a rule for a dotted path, in which {@code *} is any one step. */
    public void add(String path, Rule<T> rule) {
        DataPath parsed = DataPath.of(path);
        Step<T> step = root;
        for (DataPath.Step part : parsed.steps()) {
            int stars = step.stars + (part.isStar() ? 1 : 0);
            step = step.next.computeIfAbsent(part.name(), key -> new Step<>(new HashMap<>(), stars));
        }
        step.rule = new Bound<>(rule.path(), parsed, rule.value());
    }

    /** Adds a rule about one key, for which a star at the end is that key and no pattern. */
    public void addForKey(String path, Rule<T> rule) {
        add(("." + path).endsWith(".*") ? path.substring(0, path.length() - 1) + LITERAL_STAR : path, rule);
    }

    public Cursor<T> start() {
        return new Cursor<>(root.next.isEmpty() ? List.of() : List.of(root));
    }

    /** The rules that can still match at one position in the data. */
    public static final class Cursor<T> {
        private final List<Step<T>> steps;

        private Cursor(List<Step<T>> steps) {
            this.steps = steps;
        }

        public static <T> Cursor<T> none() {
            return new Cursor<>(List.of());
        }

        public boolean isEmpty() {
            return steps.isEmpty();
        }

        /** Enters a key. One with dots is as many steps, and for a {@code *} also one. */
        public Cursor<T> key(String key) {
            return steps.isEmpty() ? this : walk(key, true).with(any());
        }

        /** Enters a path that is no single key. */
        public Cursor<T> path(String path) {
            return steps.isEmpty() ? this : walk(path, true);
        }

        /** Enters a table's row, which is one step whatever its key. */
        public Cursor<T> row(String key) {
            return steps.isEmpty() ? this : walk(key, false).with(any());
        }

        /** Enters every key at once. */
        public Cursor<T> any() {
            return steps.isEmpty() ? this : child("*");
        }

        /** Enters a list's items, which a path may write as {@code *} or pass over. */
        public Cursor<T> items() {
            if (steps.isEmpty()) {
                return this;
            }
            List<Step<T>> passed = new ArrayList<>();
            for (Step<T> step : steps) {
                passed.add(new Step<>(step.next, step.stars));
            }
            return any().with(new Cursor<>(passed));
        }

        /** Enters one item of a list, which a path may write as its number or as {@code *}, or pass over. */
        public Cursor<T> item(int index) {
            return steps.isEmpty() ? this : child(Integer.toString(index)).with(items());
        }

        /** The rules that match here, the winner first: it has the fewest stars, or else names the later step. */
        public List<Bound<T>> matches() {
            if (steps.isEmpty()) {
                return List.of();
            }
            List<Bound<T>> rules = new ArrayList<>();
            int fewest = Integer.MAX_VALUE;
            for (Step<T> step : steps) {
                if (step.rule != null) {
                    rules.add(step.stars < fewest ? 0 : rules.size(), step.rule);
                    fewest = Math.min(fewest, step.stars);
                }
            }
            return rules;
        }

        public Cursor<T> with(Cursor<T> other) {
            if (other.steps.isEmpty()) {
                return this;
            }
            Set<Step<T>> both = new LinkedHashSet<>(steps);
            both.addAll(other.steps);
            return new Cursor<>(new ArrayList<>(both));
        }

        private Cursor<T> walk(String key, boolean stars) {
            Cursor<T> cursor = this;
            for (DataPath.Step part : DataPath.of(key).steps()) {
                Cursor<T> exact = cursor.child(part.isStar() ? LITERAL_STAR : part.name());
                if (part.isIndex()) {
                    cursor = exact.with(cursor.items());
                } else {
                    cursor = stars ? exact.with(cursor.any()) : exact;
                }
            }
            return cursor;
        }

        private Cursor<T> child(String part) {
            List<Step<T>> found = new ArrayList<>();
            for (Step<T> step : steps) {
                Step<T> next = step.next.get(part);
                if (next != null) {
                    found.add(next);
                }
            }
            return new Cursor<>(found);
        }
    }
}
