package dev.asconst.generator.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the key of which another is a typing error, in constant time. It is for keys that may well be meant, so it is
 * far stricter than {@link Suggestions}.
 */
public final class NearWords {
    private static final int LONGEST = 60;
    private static final int SHORTEST_WORD = 5;
    private static final Pattern SEPARATOR = Pattern.compile("(?<![0-9])[-_ ]|[-_ ](?![0-9])");

    /** Each key by its letters and digits, and by those with any one letter left out. */
    private final Map<String, String> whole = new HashMap<>();

    private final Map<String, String> shortened = new HashMap<>();

    public NearWords(Collection<String> keys) {
        keys.forEach(this::add);
    }

    public void add(String key) {
        String bare = bare(key);
        whole.putIfAbsent(bare, key);
        for (String shorter : shortenings(bare)) {
            shortened.putIfAbsent(shorter, key);
        }
    }

    /**
     * The key that is one typing error away, or null. Among names, such as Iceland and Ireland, a changed letter is
     * none.
     */
    public @Nullable String find(String key, boolean isName) {
        String bare = bare(key);
        if (bare.length() > 2 && whole.containsKey(bare)) {
            return whole.get(bare);
        }
        List<@Nullable String> candidates = new ArrayList<>();
        candidates.add(shortened.get(bare));
        for (String shorter : shortenings(bare)) {
            candidates.add(whole.get(shorter));
            candidates.add(shortened.get(shorter));
        }
        for (String candidate : candidates) {
            if (candidate != null && isSlip(words(key), words(candidate), isName)) {
                return candidate;
            }
        }
        return null;
    }

    private static boolean isSlip(List<String> typed, List<String> meant, boolean isName) {
        int[] differing = IntStream.range(0, typed.size() == meant.size() ? typed.size() : 0)
                .filter(i -> !typed.get(i).equals(meant.get(i)))
                .toArray();
        return differing.length == 1 && isSlip(typed.get(differing[0]), meant.get(differing[0]), isName);
    }

    private static boolean isSlip(String typed, String meant, boolean isName) {
        int first = Arrays.mismatch(typed.toCharArray(), meant.toCharArray());
        String a = typed.substring(first);
        String b = meant.substring(first);
        if (a.length() > 1 && a.length() == b.length() && a.equals("" + b.charAt(1) + b.charAt(0) + b.substring(2))) {
            return meant.length() >= SHORTEST_WORD - 1;
        }
        // Words that differ at an end are often two words: host and hosts, serve and server, mount and count.
        if (meant.length() < SHORTEST_WORD
                || first == 0
                || (a + b).equals("s")
                || (a + b).equals("r")
                || (a.length() == 1 && b.length() == 1)) {
            return false;
        }
        if (a.length() == b.length()) {
            return !isName && meant.length() > SHORTEST_WORD && a.substring(1).equals(b.substring(1));
        }
        return a.length() > b.length()
                ? a.substring(1).equals(b)
                : b.substring(1).equals(a);
    }

    private static List<String> words(String key) {
        return List.of(key.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .split("[-_ ]+"));
    }

    private static String bare(String key) {
        return key.isEmpty()
                ? key
                : (key.charAt(0) + SEPARATOR.matcher(key.substring(1)).replaceAll("")).toLowerCase(Locale.ROOT);
    }

    private static List<String> shortenings(String bare) {
        List<String> shorter = new ArrayList<>();
        for (int i = 0; bare.length() <= LONGEST && i < bare.length(); i++) {
            if (Character.isLetter(bare.charAt(i))) {
                shorter.add(bare.substring(0, i) + bare.substring(i + 1));
            }
        }
        return shorter;
    }
}
