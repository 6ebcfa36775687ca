package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.text.Texts;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Points out the values that should not be compiled into a jar. It never repeats one. */
public final class Secrets {
    private static final Pattern NAME = Pattern.compile("(?:.* "
            + ")?(?:\\w*password|passwd|pwd|pass|passphrase|\\w*secret|token|credentials?|authorization|apikey"
            + "|(?:api|private|secret|access|signing|encryption|license) key)");

    private Secrets() {}

    /** {@code owners} are a configuration, or a table's rows. */
    static void judge(List<Node> owners, Proposal proposal) {
        Set<String> paths = new LinkedHashSet<>();
        Map<String, Boolean> isSecret = new HashMap<>();
        for (Node owner : owners) {
            Spot.forEach(owner, "", spot -> {
                if (!spot.isKey()
                        && spot.node() instanceof Scalar value
                        && !value.isNull()
                        && value.kind() != ScalarKind.BOOLEAN
                        && !value.text().isBlank()
                        && !value.text().startsWith("${")
                        && (isSecret.computeIfAbsent(spot.path(), Secrets::isSecret) || holdsOne(value.text()))) {
                    paths.add(spot.path());
                }
            });
        }
        if (!paths.isEmpty()) {
            proposal.caution("Caution: " + Texts.some(paths)
                    + " may be secret, and would be baked into the jar. Leave such a value out with "
                    + "$except or $fields, and read it at run time.");
        }
    }

    /** Whether the name of a key or of a property says that its value is one. */
    public static boolean isSecret(String path) {
        List<String> words = Cells.wordsOf(path.replace(".*", ""));
        return NAME.matcher(String.join(" ", words)).matches()
                || words.contains("credentials")
                || words.contains("secrets");
    }

    /** Whether a field must not become a key or a name. A grammar's tokens are words, and no secrets. */
    static boolean areIn(Cells field) {
        List<String> texts = field.sample();
        return texts.stream().anyMatch(Secrets::holdsOne)
                || (isSecret(field.name())
                        && (!field.name().equalsIgnoreCase("token")
                                || Cells.share(texts, text -> text.length() >= 16) > 0.5));
    }

    /** Whether a text shows by itself that there is one in it. */
    public static boolean holdsOne(String text) {
        return text.contains("PRIVATE KEY-----")
                || (text.contains("://")
                        && text.matches("(?s)[\\w:+-]+://[^/\\s:@]+:[^/\\s@$]+@.*|.*[?&;]password=[^$].*"));
    }
}
