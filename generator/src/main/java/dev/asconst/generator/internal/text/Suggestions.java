package dev.asconst.generator.internal.text;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what a misspelt word was meant to be. */
public final class Suggestions {
    private static final int LONGEST_WORD = 100;

    private Suggestions() {}

    /** A fix that names the nearest choice if one is near, and else lists the choices. */
    public static String fix(String word, Collection<String> choices) {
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
        String wanted = word.toLowerCase(Locale.ROOT);
        for (String choice : choices) {
            if (Math.abs(choice.length() - word.length()) < bound) {
                int distance = distance(wanted, choice.toLowerCase(Locale.ROOT), bound);
                if (distance < bound) {
                    best = choice;
                    bound = distance;
                }
            }
        }
        return best;
    }

    /** The nearest dotted path; else the first that ends as this one does, from another section. */
    public static @Nullable String nearestPath(String path, Collection<String> choices) {
        String nearest = nearest(path, choices);
        return nearest != null ? nearest : deeperPath(path, choices);
    }

    /** The first choice that ends as this path does, or null. */
    public static @Nullable String deeperPath(String path, Collection<String> choices) {
        String ending = "." + path.replace("*.", "");
        return choices.stream()
                .filter(choice -> choice.endsWith(ending))
                .findFirst()
                .orElse(null);
    }

    /** Edit distance, in which swapping two neighbours is one edit; or the bound, as soon as it cannot be less. */
    private static int distance(String a, String b, int bound) {
        int[][] rows = new int[3][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int[] row = rows[i % 3];
            int[] above = rows[(i + 2) % 3];
            int least = i;
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                row[j] = row[j - 1] + 1;
                if (i > 0) {
                    int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                    row[j] = Math.min(row[j], Math.min(replace, above[j] + 1));
                }
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
                }
                least = Math.min(least, row[j]);
            }
            if (least >= bound) {
                return bound;
            }
        }
        return rows[a.length() % 3][b.length()];
    }
}
