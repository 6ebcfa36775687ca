package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.node.Column;
import java.util.List;
import java.util.regex.Pattern;

/** Knows the values that should not be compiled into a jar. */
public final class Secrets {
    private static final Pattern NAME = Pattern.compile("(?:.* )?(?:\\w*password|passwd|pwd|pass|passphrase|\\w*secret"
            + "|token|credentials?|authorization|apikey|(?:api|private|secret|access|signing|encryption"
            + "|license|service|routing|auth|master) key)");
    private static final int LONGEST_WORD = 15;

    private Secrets() {}

    /** Whether the name of a key or of a property says that its value is one. */
    public static boolean isSecret(String path) {
        List<String> words = Naming.wordsOf(path.replace(".*", ""));
        return NAME.matcher(String.join(" ", words)).matches()
                || words.contains("credentials")
                || words.contains("secrets");
    }

    /** Whether a field must not become a key or a name. A grammar's tokens are words, and no secrets. */
    public static boolean areIn(Column field) {
        List<String> texts = field.sample();
        boolean areWords =
                field.name().equalsIgnoreCase("token") && !Amounts.most(texts, text -> text.length() > LONGEST_WORD);
        return texts.stream().anyMatch(Secrets::holdsOne) || (isSecret(field.name()) && !areWords);
    }

    /** Whether a text shows by itself that there is one in it. */
    public static boolean holdsOne(String text) {
        return text.contains("PRIVATE KEY-----")
                || (text.contains("://")
                        && text.matches("(?s)[\\w:+-]+://[^/\\s:@]+:[^/\\s@$]+@.*|.*[?&;]password=[^$].*"));
    }
}
