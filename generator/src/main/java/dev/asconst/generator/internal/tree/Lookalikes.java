package dev.asconst.generator.internal.tree;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Texts that are booleans or numbers in other languages, and not in YAML 1.2. */
public final class Lookalikes {
    private static final String NUMBER = "[0-9]++(?:_[0-9]++)*+(?:\\.[0-9]++)?";
    private static final Pattern BOOLEAN = Pattern.compile("(?i)yes|no|on|off");
    private static final Pattern OTHER_NUMBER = Pattern.compile(
            "[-+]?(?:[0-9]++(?:_[0-9]{3})++(?:\\.[0-9]++)?L?|[0-9]++L|[0-9]++\\.[0-9]++[fFdD]|(?i:inf|infinity)|"
                    + NUMBER + "L?(?:(?: ?\\* ?| \\+ | ?<< ?)" + NUMBER + "L?){1,9})");

    private Lookalikes() {}

    public static boolean isLikeBoolean(String text) {
        return BOOLEAN.matcher(text).matches();
    }

    /** What a text means as a declared boolean, or null. */
    public static @Nullable Boolean truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "t", "yes", "y", "on", "1" -> true;
            case "false", "f", "no", "n", "off", "0" -> false;
            default -> null;
        };
    }

    /** Whether a text looks like a number in another language, such as 30L, 60 * 60 or inf. */
    public static boolean isLikeNumber(String text) {
        return OTHER_NUMBER.matcher(text).matches();
    }
}
