package dev.asconst.generator.internal.model;

import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.text.WordSplitter;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A key split into words, which give a constant such as {@code NOT_FOUND}, a type or an accessor. */
public record Name(List<String> words, String constant) {
    public static final Name NONE = of(List.of());

    public static Name of(String key) {
        return of(key, true);
    }

    /** Splits a key into words. Without {@code splitCase}, only separators divide them. */
    public static Name of(String key, boolean splitCase) {
        return of(WordSplitter.split(key, splitCase));
    }

    private static Name of(List<String> words) {
        return new Name(words, legal(String.join("_", words).toUpperCase(Locale.ROOT)));
    }

    public boolean isEmpty() {
        return words.isEmpty();
    }

    public Name then(Name next) {
        if (isEmpty()) {
            return next;
        }
        List<String> joined = new ArrayList<>(words);
        joined.addAll(next.words);
        return of(joined);
    }

    /** The name as a type's, such as {@code NotFound}. It has no accents, since it is also a file's name. */
    public String type() {
        return legal(withoutAccents(title()));
    }

    /** The name as a variable's, such as {@code notFound}. It may be a keyword of a target language. */
    public String variable() {
        return legal(camel(false));
    }

    /** The name to follow a prefix such as {@code from} or {@code with}, such as {@code NotFound}. */
    public String title() {
        return camel(true);
    }

    private String camel(boolean upperFirst) {
        StringBuilder name = new StringBuilder();
        for (String word : words) {
            int first = word.codePointAt(0);
            if (name.isEmpty() && !upperFirst) {
                name.append(word.toLowerCase(Locale.ROOT));
                continue;
            }
            // Else 1.10 and 11.0 would be one name.
            if (!name.isEmpty() && Character.isDigit(first) && Character.isDigit(name.charAt(name.length() - 1))) {
                name.append('_');
            }
            name.appendCodePoint(Character.toTitleCase(first));
            name.append(word.substring(Character.charCount(first)).toLowerCase(Locale.ROOT));
        }
        return name.toString();
    }

    private static String legal(String name) {
        return name.isEmpty() || !Character.isDigit(name.codePointAt(0)) ? name : "_" + name;
    }

    /** A text without the accents of Latin letters. In other scripts a mark can be a vowel, and stays. */
    private static String withoutAccents(String name) {
        if (Characters.isAscii(name)) {
            return name;
        }
        String apart = Normalizer.normalize(name, Normalizer.Form.NFD);
        return Normalizer.normalize(apart.replaceAll("(?<=[A-Za-z])\\p{Mn}+", ""), Normalizer.Form.NFC);
    }
}
