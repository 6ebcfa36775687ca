package dev.asconst.generator.internal.typing;

import dev.asconst.generator.internal.yaml.Node.Scalar;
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

    private final Step<T> root = new Step<>(0);
    private final List<Rule<T>> rules = new ArrayList<>();

    private static final class Rule<T> {
        private final Scalar source;
        private final T value;
        private boolean used;

        Rule(Scalar source, T value) {
            this.source = source;
            this.value = value;
        }
    }

    private static final class Step<T> {
        private final Map<String, Step<T>> next = new HashMap<>();
        private final int stars;
        private @Nullable Rule<T> rule;

        Step(int stars) {
            this.stars = stars;
        }
    }

    /** Adds a rule for a dotted path, in which {@code *} is any one step. */
    public void add(String path, Scalar source, T value) {
        Step<T> step = root;
        for (String part : path.split("\\.", -1)) {
            Step<T> next = step.next.get(part);
            if (next == null) {
                next = new Step<>(step.stars + (part.equals("*") ? 1 : 0));
                step.next.put(part, next);
            }
            step = next;
        }
        step.rule = new Rule<>(source, value);
        rules.add(step.rule);
    }

    /** The same, for a rule about one key: a star at the end is that key, and no pattern. */
    public void addForKey(String path, Scalar source, T value) {
        boolean star = ("." + path).endsWith(".*");
        add(star ? path.substring(0, path.length() - 1) + LITERAL_STAR : path, source, value);
    }

    public Cursor<T> start() {
        return new Cursor<>(rules.isEmpty() ? List.of() : List.of(root));
    }

    /** The keys of the rules that nothing has taken. */
    public List<Scalar> unused() {
        List<Scalar> unused = new ArrayList<>();
        for (Rule<T> rule : rules) {
            if (!rule.used) {
                unused.add(rule.source);
            }
        }
        return unused;
    }

    /** The rules that can still match at one position in the data. */
    public static final class Cursor<T> {
        private final List<Step<T>> steps;

        private Cursor(List<Step<T>> steps) {
            this.steps = steps;
        }

        /** Enters a key. One with dots is as many steps, and for a {@code *} also one. */
        public Cursor<T> key(String key) {
            return steps.isEmpty() ? this : walk(key, true).with(any());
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
            return steps.isEmpty() ? this : any().with(below());
        }

        /** This position without its own rule. */
        public Cursor<T> below() {
            List<Step<T>> open = new ArrayList<>();
            for (Step<T> step : steps) {
                Step<T> bare = new Step<>(step.stars);
                bare.next.putAll(step.next);
                open.add(bare);
            }
            return new Cursor<>(open);
        }

        /** The rule for this position: of those that match, the one with the fewest stars. */
        public @Nullable T peek() {
            Step<T> best = null;
            for (Step<T> step : steps) {
                if (step.rule != null && (best == null || step.stars < best.stars)) {
                    best = step;
                }
            }
            return best == null || best.rule == null ? null : best.rule.value;
        }

        /** The same, and notes that the rules here have matched something. */
        public @Nullable T take() {
            for (Step<T> step : steps) {
                if (step.rule != null) {
                    step.rule.used = true;
                }
            }
            return peek();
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
            for (String part : key.split("\\.", -1)) {
                Cursor<T> exact = cursor.child(part.equals("*") ? LITERAL_STAR : part);
                cursor = stars ? exact.with(cursor.any()) : exact;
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
