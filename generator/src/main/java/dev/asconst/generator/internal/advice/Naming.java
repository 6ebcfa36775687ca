package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.tree.Column;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds constants that a person can read. */
public final class Naming {
    private static final Set<String> USUAL =
            Set.of("name", "constant", "keyword", "mnemonic", "label", "title", "phrase", "reason");
    private static final int WORDS_OF_A_SENTENCE = 8;
    private static final Pattern SERIAL = Pattern.compile("\\p{L}{1,4}[-_ ]?[0-9]{2,}");

    private Naming() {}

    /** The words of a field's or a key's name, in small letters. */
    public static List<String> wordsOf(String name) {
        return Name.of(name).words().stream()
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    /** Whether most of these texts give constants that say something, unlike _404, E1001, a hash or a sentence. */
    public static boolean areReadable(List<String> texts) {
        return !Thresholds.most(texts, text -> !isReadable(text));
    }

    private static boolean isReadable(String text) {
        Name name = Name.of(text);
        long digits = name.constant().chars().filter(Character::isDigit).count();
        long letters = name.constant().chars().filter(Character::isLetter).count();
        // An identifier is a name already, however long.
        boolean isSentence = name.words().size() >= WORDS_OF_A_SENTENCE && !text.matches("[\\w.-]+");
        boolean isConstant = text.matches("[A-Z]++(_[A-Z0-9]++)++");
        return !name.constant().startsWith("_")
                && !isSentence
                && (letters > digits || isConstant)
                && !SERIAL.matcher(text).matches();
    }

    /** The field whose texts make the best names, or null. A few of them may be missing or repeated. */
    public static @Nullable Column field(List<Column> fields) {
        return candidates(fields).stream().findFirst().orElse(null);
    }

    /** The fields whose texts make good names: ASCII ones first, then those called a name, then by fewest repeats. */
    public static List<Column> candidates(List<Column> fields) {
        return fields.stream()
                .filter(field -> field.isPlain()
                        && Thresholds.isMost(field.distinct(), field.rows())
                        && areNames(field.sample())
                        && !SecretFields.isOne(field))
                .sorted(Comparator.comparing((Column field) -> !Thresholds.most(field.sample(), Characters::isAscii))
                        .thenComparing(field -> !USUAL.contains(field.name().toLowerCase(Locale.ROOT)))
                        .thenComparing(field -> Collections.disjoint(wordsOf(field.name()), USUAL))
                        .thenComparingInt(field -> -field.distinct()))
                .toList();
    }

    public static boolean areNames(List<String> texts) {
        return Thresholds.nearlyAll(texts, text -> isReadable(text) && !text.contains("@"))
                && !KeyChooser.areMeasures(texts);
    }
}
