package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.text.Secrets;
import dev.asconst.generator.internal.tree.Column;
import java.util.List;
import java.util.regex.Pattern;

/** Knows the fields that must not become a key or a name. */
public final class SecretFields {
    private static final Pattern WORD = Pattern.compile("[^0-9]{1,15}");

    private SecretFields() {}

    /** Whether a field holds secrets. A field called token whose values are words is a grammar's, and holds none. */
    public static boolean isOne(Column field) {
        List<String> texts = field.sample();
        boolean areWords = field.name().equalsIgnoreCase("token") && Thresholds.most(texts, WORD.asMatchPredicate());
        return texts.stream().anyMatch(Secrets::holdsOne) || (Secrets.isSecret(field.name()) && !areWords);
    }
}
