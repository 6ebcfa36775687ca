package dev.asconst.generator.internal.advice;

import java.util.List;
import java.util.function.Predicate;

/** The thresholds that the rules of this package share, so that no rule has a number of its own. */
public final class Thresholds {
    /** The fewest similar things that count as a pattern. */
    public static final int SEVERAL = 3;

    /** The fewest entries of one kind that count as a table, and not as settings. */
    public static final int MANY = 10;

    private Thresholds() {}

    /** More than half. */
    public static boolean isMost(long part, long whole) {
        return part * 2 > whole;
    }

    /** Four in five, or more. */
    public static boolean isNearlyAll(long part, long whole) {
        return part > 0 && part * 5 >= whole * 4;
    }

    public static <T> boolean most(List<T> items, Predicate<T> test) {
        return isMost(items.stream().filter(test).count(), items.size());
    }

    public static <T> boolean nearlyAll(List<T> items, Predicate<T> test) {
        return isNearlyAll(items.stream().filter(test).count(), items.size());
    }
}
