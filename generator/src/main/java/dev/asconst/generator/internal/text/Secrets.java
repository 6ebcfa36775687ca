package dev.asconst.generator.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Knows the values that should not be compiled into a jar. */
public final class Secrets {
    private static final Pattern NAME = Pattern.compile("(?:.* )?(?:\\w*password|passwd|pwd|(?:store|key)?pass"
            + "|passphrase|\\w*secret|secret key base|token|credentials?|authorization|apikey|(?:api|private|secret"
            + "|access|signing|encryption|license|service|routing|auth|master) keys?) ?[0-9]*");

    private static final Set<String> SECTIONS = Set.of("credentials", "secrets", "passwords");

    /** Matches a password in a URL, in Oracle's form of one, or as a setting inside a text. A placeholder is none. */
    private static final Pattern PASSWORD_INSIDE =
            Pattern.compile("(?<![^\\s=\"'])[\\w:+-]++(?<=:)//[^/\\s:@]*+:[^/\\s@$]++@"
                    + "|^jdbc:oracle:\\w++:\\w++/[^@$]++@|(?i:password)=[\"']?+[^\\s\"';&$%{<]");

    /** A key with its colon or equals sign: at the start of a line, or inside braces or brackets. */
    private static final Pattern KEY =
            Pattern.compile("(?:^[\\s#-]*+|(?<!\\$)[{\\[,]\\s*+)[\"']?+([\\w$.\\[\\]-]++)[\"']?+\\s*+[:=]");

    private static final Pattern ASSIGNMENT = Pattern.compile("[:=]");

    /** How much of a comment before a colon or an equals sign is taken for a key. */
    private static final int LONGEST_KEY = 100;

    /** What a message shows between spaces or quotes, less the punctuation after it. */
    private static final Pattern SHOWN_WORD = Pattern.compile("[^\\s\"']*[^\\s\"'.,;:?}\\]]");

    private static final Pattern COMMENTS = Pattern.compile("(?<!\\S)#.*+(?:\n[ \t]*+#.*+)*+");

    /** A word that shares so many characters in a row with a secret is taken for a piece of it. */
    private static final int PIECE = 4;

    /** A key and its value, as a line of any format has them. */
    public record Setting(String key, String value) {}

    private Secrets() {}

    /** Whether the name of a key or of a property says that its value is a secret. */
    public static boolean isSecret(String path) {
        List<String> words = WordSplitter.split(path.replace(".*", ""), true).stream()
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
        return NAME.matcher(String.join(" ", words)).matches() || !Collections.disjoint(words, SECTIONS);
    }

    /** Whether a text contains a password or a private key, whatever its name. */
    public static boolean holdsOne(String text) {
        return text.contains("PRIVATE KEY-----")
                || PASSWORD_INSIDE.matcher(text).find();
    }

    /** The keys and values on a line, from its text alone, since it may be in a file that cannot be parsed. */
    public static List<Setting> settingsIn(String line) {
        List<MatchResult> keys = KEY.matcher(line)
                .results()
                .limit(line.contains("{") || line.contains("\":") ? Long.MAX_VALUE : 1)
                .toList();
        List<Setting> settings = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            int end = i + 1 < keys.size() ? keys.get(i + 1).start() : line.length();
            settings.add(new Setting(
                    keys.get(i).group(1), line.substring(keys.get(i).end(), end).strip()));
        }
        return settings;
    }

    /** Comments, less each line that gives a secret, as "old password: x" does. An empty value may go on below. */
    public static String withoutSettings(String comment) {
        StringJoiner kept = new StringJoiner("\n");
        for (String line : comment.split("\n", -1)) {
            List<String> secrets = ASSIGNMENT
                    .matcher(line)
                    .results()
                    .filter(sign -> isSecret(line.substring(Math.max(0, sign.start() - LONGEST_KEY), sign.start())))
                    .map(sign -> line.substring(sign.end()).strip())
                    .toList();
            if (secrets.stream().anyMatch(value -> value.matches("([|>].?)?"))) {
                break;
            }
            if (secrets.isEmpty() && !holdsOne(line)) {
                kept.add(line);
            }
        }
        return kept.toString().strip();
    }

    /** A file's text, without the comments that give a secret. */
    public static String withoutCommentedSettings(String text) {
        return COMMENTS.matcher(text)
                .replaceAll(comments -> comments.group().strip().equals(withoutSettings(comments.group())) ? "$0" : "");
    }

    /** A message with stars for each word of these secrets. A secret such as "e" leaves the other words alone. */
    public static String masked(String message, Collection<String> secrets) {
        List<String> hidden = secrets.stream()
                .flatMap(secret -> SHOWN_WORD.matcher(Texts.visible(secret)).results())
                .map(MatchResult::group)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
        String masked = message;
        for (String word : hidden) {
            masked = masked.replaceAll("(?<![\\w$])" + Pattern.quote(word) + "(?![\\w\\\\])", "***");
        }
        String rest = masked;
        return SHOWN_WORD.matcher(rest).replaceAll(word -> showsPiece(hidden, rest, word) ? "***" : "$0");
    }

    /** Whether a word of a message is part of a secret, which the message may have cut short or escaped. */
    private static boolean showsPiece(List<String> secrets, String message, MatchResult word) {
        String text = word.group();
        if (text.matches("[a-z]{1,12}") && !message.startsWith("\"", word.start() - 1)) {
            return false;
        }
        return IntStream.rangeClosed(PIECE, text.length())
                .mapToObj(end -> text.substring(end - PIECE, end))
                .anyMatch(piece -> secrets.stream().anyMatch(secret -> secret.contains(piece)));
    }
}
