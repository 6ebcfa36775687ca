package dev.asconst.generator.internal.source;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what a misspelt word was meant to be. */
public final class Suggestions {
    private static final int LONGEST_WORD = 100;

    private Suggestions() {}

    /** A cure that names the nearest choice if one is near, and else lists the choices. */
    public static String cure(String word, Collection<String> choices) {
        String nearest = nearest(word, choices);
        if (nearest != null) {
            return "did you mean " + Texts.brief(nearest) + "?";
        }
        return choices.isEmpty() ? "remove it" : "use one of: " + Texts.some(choices);
    }

    public static @Nullable String nearest(String word, Collection<String> choices) {
        if (word.length() > LONGEST_WORD) {
            return null;
        }
        String best = null;
        int bound = Math.max(1, (word.length() + 1) / 3) + 1;
        for (String choice : choices) {
            if (Math.abs(choice.length() - word.length()) < bound) {
                int distance = distance(word.toLowerCase(Locale.ROOT), choice.toLowerCase(Locale.ROOT));
                if (distance < bound) {
                    best = choice;
                    bound = distance;
                }
            }
        }
        return best;
    }

    /** Edit distance, in which swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
