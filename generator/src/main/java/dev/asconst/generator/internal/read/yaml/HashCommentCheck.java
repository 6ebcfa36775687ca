package dev.asconst.generator.internal.read.yaml;

import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a colour, an issue's number or a channel from a comment. To YAML, a # after a space is always a comment. */
final class HashCommentCheck {
    private static final String COLOUR = "(?:\\p{XDigit}{8}|\\p{XDigit}{6}|\\p{XDigit}{3,4})";
    private static final String LAST = "(?=\\s*$|\\s+#)";

    /** Matches a colour that cannot be a word, as "#add" and "#bad" can before more words. */
    private static final String SURE_COLOUR = "(?=[a-fA-F]*\\d|(?<twice>[a-fA-F])\\k<twice>)" + COLOUR + "(?=[\\s,;)])";

    private static final String NUMBER_OR_COLOUR = COLOUR + LAST + "|" + SURE_COLOUR + "|\\d++(?![\\p{L}_]|[-.:/]\\S)";
    private static final Pattern PART_OF_TEXT = Pattern.compile("#(?:" + NUMBER_OR_COLOUR + ")");
    private static final Pattern WHOLE_VALUE = Pattern.compile(
            "#(?:" + NUMBER_OR_COLOUR + "|(?!(?i:todo|fixme|tbd)\\b)[\\p{L}\\p{N}][\\p{L}\\p{N}_-]*+" + LAST + ")");
    private static final Pattern UNFINISHED =
            Pattern.compile("(?i)(?:^join|\\s(?:in|on|to|at|of|the|see|join|via|use|channel))$");

    private HashCommentCheck() {}

    static @Nullable Finding after(Scalar value, int end) {
        String text = value.file().text();
        boolean empty = value.text().isEmpty();
        int hash = end;
        while (hash < text.length() && (text.charAt(hash) == ' ' || text.charAt(hash) == '\t')) {
            hash++;
        }
        // Whoever lines a comment up with more spaces means a comment.
        if (!text.startsWith("#", hash) || !(empty || (value.kind() == ScalarKind.STRING && hash == end + 1))) {
            return null;
        }
        String comment = text.substring(hash, value.file().lineEnd(hash)).stripTrailing();
        boolean unfinished = !empty && UNFINISHED.matcher(value.text()).find();
        if (!(empty || unfinished ? WHOLE_VALUE : PART_OF_TEXT).matcher(comment).lookingAt()) {
            return null;
        }
        String meant = (value.text() + " " + comment.split("\\s+#\\s", -1)[0]).strip();
        return new Finding(
                Finding.Excuse.NAMED_TYPE,
                value.file().at(hash),
                "YAML takes " + Texts.brief(comment) + " for a comment, so the value is read as " + value.describe(),
                "if the # is part of the value, put it in quotes: " + quoted(meant)
                        + "; for a comment, put a space after the #",
                meant);
    }

    static String quoted(String text) {
        return "'" + Texts.visible(text).replace("'", "''") + "'";
    }
}
