package dev.asconst.generator.internal.advice;

import java.util.List;
import java.util.function.Predicate;

/** The few amounts in which every rule of advice is stated, so that none has a number of its own. */
public final class Thresholds {
    /** Enough for a likeness to be no chance. */
    public static final int SEVERAL = 3;

    /** More than a configuration has of one kind. */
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
