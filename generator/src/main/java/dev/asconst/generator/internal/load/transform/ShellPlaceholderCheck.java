package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import java.util.Locale;

/** Refuses the placeholders of a shell or of Log4j, which are valid here and mean something else. */
final class ShellPlaceholderCheck {
    private static final String VARIABLE = "(?:env\\.)?[A-Z][A-Z0-9_]*";
    private static final String STAGE =
            "DEV|DEVELOPMENT|TEST|QA|UAT|INT|CI|LOCAL|STAGE|STAGING|PROD|PRODUCTION|LIVE|DEFAULT";

    private ShellPlaceholderCheck() {}

    static void check(PlaceholderText.Placeholder placeholder, Location at, Problems problems) {
        String name = placeholder.name().asText();
        PlaceholderText fallback = placeholder.fallback();
        if (name == null
                || fallback == null
                || fallback.pieces().isEmpty()
                || name.equals("default")
                || !(fallback.pieces().get(0) instanceof PlaceholderText.Text first)) {
            return;
        }
        String text = Texts.brief(first.text()) + (fallback.pieces().size() > 1 ? "..." : "");
        String start = "${" + Texts.brief(name) + ":";
        String keep = "; if the default is " + text + ", write " + start + "${default:" + text + "}}"
                + Placeholders.GIVE_ANEW;
        if (isOfShell(name, first.text())) {
            problems.error(
                    at,
                    "the default of " + start + text + "} is " + text + ", since the " + text.charAt(0)
                            + " counts as part of the default here, unlike in a shell",
                    "write " + (text.startsWith("?") ? "${" + Texts.brief(name) : start + text.substring(1)) + "}"
                            + keep);
        }
        String variable = first.text().replaceFirst("(?s):.*", "");
        boolean isEnv = name.equalsIgnoreCase("env") && variable.matches(VARIABLE) && !variable.matches(STAGE);
        if (isEnv || (name.equals("sys") && variable.contains("."))) {
            problems.error(
                    at,
                    start + text + "} is the property " + name + " with the default " + text
                            + "; asconst has no prefixes for looking up values elsewhere",
                    "write ${" + (isEnv ? "env." : "") + Texts.brief(variable) + "}, which a build fills in" + keep);
        }
    }

    /**
     * Whether a default has a shell's :- form. A negative number or -SNAPSHOT does not, unless the name is a shell's.
     */
    private static boolean isOfShell(String name, String fallback) {
        if (name.matches(VARIABLE)) {
            return fallback.matches("(?s)[-=?].*");
        }
        String word = name.toLowerCase(Locale.ROOT);
        return fallback.matches("-[0-9]{2,5}")
                ? word.matches("(.*[._-])?port")
                : fallback.matches("(?s)-(?:[/$]|[a-z]{2}).*")
                        && !word.matches(
                                ".*(suffix|postfix|qualifier|changelist|classifier|flags?|opts?|options?|args?)");
    }
}
