package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.text.Characters;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds constants that a person can read. */
public final class Naming {
    private static final List<String> USUAL = List.of("name", "constant", "keyword", "mnemonic", "label", "title");
    private static final int TOO_MANY_WORDS = 8;

    private Naming() {}

    /** Whether most of these texts give constants that say something, unlike _404, E1001, a hash or a sentence. */
    public static boolean areReadable(List<String> texts) {
        return Cells.share(texts, Naming::isReadable) >= 0.5;
    }

    private static boolean isReadable(String text) {
        String constant = Name.of(text).constant();
        long digits = constant.chars().filter(Character::isDigit).count();
        long letters = constant.chars().filter(Character::isLetter).count();
        return !constant.startsWith("_")
                && Name.of(text).words().size() < TOO_MANY_WORDS
                && letters > digits
                && digits < 8
                && !(digits >= 2 && letters <= 4 && text.matches("\\p{L}+[-_ ]?[0-9]{2,}"));
    }

    /** The field whose texts make the best names, or null. A few of them may be missing or repeated. */
    public static @Nullable Cells field(List<Cells> fields) {
        return candidates(fields).stream().findFirst().orElse(null);
    }

    /** All such fields, the best first. */
    static List<Cells> candidates(List<Cells> fields) {
        return fields.stream()
                .filter(Naming::holdsNames)
                .sorted(Comparator.comparingDouble(Naming::score).reversed())
                .toList();
    }

    /** The same for a key, if that itself gives no good names. */
    public static @Nullable Cells insteadOf(Cells key, List<Cells> fields) {
        return areReadable(key.sample()) ? null : field(fields);
    }

    static boolean holdsNames(Cells field) {
        return field.isPlain()
                && field.distinct() * 3 >= field.rows() * 2
                && areNames(field.sample())
                && !Secrets.areIn(field);
    }

    static boolean areNames(List<String> texts) {
        return Cells.share(
                        texts,
                        text -> isReadable(text)
                                && !text.contains("://")
                                && !text.contains("@")
                                && !text.matches("(?i)true|false|yes|no|y|n"))
                >= 0.8;
    }

    private static double score(Cells field) {
        List<String> words = Cells.wordsOf(field.name());
        double length =
                field.sample().stream().mapToInt(String::length).average().orElse(0);
        boolean called = words.stream().anyMatch(USUAL::contains);
        return 10.0 * field.distinct() / field.rows()
                + (called ? 1 + 1.0 / words.size() : 0)
                - Math.max(0, length - 25) / 10
                + Cells.share(field.sample(), Characters::isAscii)
                - (length < 2 ? 2 : 0);
    }

    /**
     * A name for each row whose text gives none, or gives that of an earlier row.
     *
     * @param texts what each row would be named after, by its key
     */
    static Map<String, String> exceptions(Map<String, String> texts) {
        Set<String> taken = new HashSet<>();
        Map<String, String> names = new LinkedHashMap<>();
        texts.forEach((key, text) -> {
            if (Name.of(text).isEmpty() || !taken.add(Name.of(text).constant())) {
                names.put(key, "");
            }
        });
        names.replaceAll((key, unused) -> {
            String text = texts.getOrDefault(key, "");
            Name stem = Name.of(text).isEmpty() ? Name.of("unnamed") : Name.of(text);
            Name wanted = text.equals(key) || Name.of(key).words().size() > 3 ? stem : stem.then(Name.of(key));
            String name = wanted.constant();
            for (int n = 2; !taken.add(name); n++) {
                name = wanted.constant() + "_" + n;
            }
            return name;
        });
        return names;
    }
}
