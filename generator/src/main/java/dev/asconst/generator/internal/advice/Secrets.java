package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.node.Column;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Knows the values that should not be compiled into a jar. */
public final class Secrets {
    private static final Pattern NAME = Pattern.compile("(?:.* )?(?:\\w*password|passwd|pwd|(?:store|key)?pass"
            + "|passphrase|\\w*secret|secret key base|token|credentials?|authorization|apikey|(?:api|private|secret"
            + "|access|signing|encryption|license|service|routing|auth|master) keys?) ?[0-9]*");

    private static final Set<String> SECTIONS = Set.of("credentials", "secrets", "passwords");

    /** In a URL, in Oracle's form of one, and as a setting inside a text. A placeholder is none. */
    private static final Pattern PASSWORD_INSIDE = Pattern.compile("^[\\w:+-]++(?<=:)//[^/\\s:@]*+:[^/\\s@$]++@"
            + "|^jdbc:oracle:\\w++:\\w++/[^@$]++@|(?i:password)=[\"']?+[^\\s\"';&$%{<]");

    private static final Pattern WORD = Pattern.compile("[^0-9]{1,15}");

    private Secrets() {}

    /** Whether the name of a key or of a property says that its value is one. */
    public static boolean isSecret(String path) {
        List<String> words = Naming.wordsOf(path.replace(".*", ""));
        return NAME.matcher(String.join(" ", words)).matches() || !Collections.disjoint(words, SECTIONS);
    }

    /** Whether a field must not become a key or a name. A grammar's tokens are words, and no secrets. */
    public static boolean areIn(Column field) {
        List<String> texts = field.sample();
        boolean areWords = field.name().equalsIgnoreCase("token") && Amounts.most(texts, WORD.asMatchPredicate());
        return texts.stream().anyMatch(Secrets::holdsOne) || (isSecret(field.name()) && !areWords);
    }

    /** Whether a text shows by itself that there is one in it. */
    public static boolean holdsOne(String text) {
        return text.contains("PRIVATE KEY-----")
                || PASSWORD_INSIDE.matcher(text).find();
    }
}
