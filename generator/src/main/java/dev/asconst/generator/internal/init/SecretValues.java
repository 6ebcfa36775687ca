package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.text.Secrets;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Column;
import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Points out the values that should not be compiled into a jar, and offers the line that drops them. */
final class SecretValues {
    /** A placeholder with no default, a sentence about a token, a password field's label, a small count or a path. */
    private static final Pattern HARMLESS = Pattern.compile("\\$\\{[^:]*:?}|@[\\w.-]+@|<%= *ENV[^|,]*%>"
            + "|\\p{Lu}.* .*\\.|(Password|Passphrase|Secret|Token):?|[0-9]{1,2}|/[a-z_./{}-]*");

    /** Which values under a key such as password are a form's labels, and so no secrets. */
    enum Labels {
        NONE,
        CAPITALISED,
        ANY_WORD;

        private static final Pattern PHRASE = Pattern.compile("(?s).*(\\s|[^\\x00-\\x7f]).*");
        private static final Pattern WORD = Pattern.compile("\\p{Lu}[\\p{L}-]*:?");

        boolean include(String text) {
            return switch (this) {
                case NONE -> false;
                case CAPITALISED ->
                    PHRASE.matcher(text).matches() || WORD.matcher(text).matches();
                case ANY_WORD -> PHRASE.matcher(text).matches() || text.chars().noneMatch(Character::isDigit);
            };
        }
    }

    private SecretValues() {}

    static void inSettings(Node root, Labels labels, Proposal proposal) {
        List<String> paths = pathsIn(List.of(root), labels);
        if (paths.isEmpty()) {
            return;
        }
        List<String> dropped =
                paths.stream().map(path -> path.replace(".*", "")).distinct().toList();
        // db.password is also the section of db.password.min.
        Set<String> below = new LinkedHashSet<>();
        NodeAtPath.forEachValue(root, (path, value) -> {
            if (!paths.contains(path) && !Collections.disjoint(DataPath.of(path).heads(), dropped)) {
                below.add(path);
            }
        });
        String reason = "Switch this on to keep these out of the jar."
                + (below.isEmpty() ? "" : " It drops " + Texts.some(below) + " too.");
        offer(paths, ProposalLine.of(Directive.EXCEPT, ProposalLine.list(dropped), reason), proposal);
    }

    /** Points out the secrets in a table, and offers {@code $fields} without the fields that have them. */
    static void inRows(List<Node> rows, @Nullable String keyField, Proposal proposal) {
        List<String> paths = pathsIn(rows, Labels.NONE);
        List<String> kept = Column.of(rows).stream()
                .map(Column::name)
                .filter(name -> paths.stream().noneMatch(path -> path.equals(name) || path.startsWith(name + ".")))
                .toList();
        boolean canDrop =
                !kept.isEmpty() && (keyField == null || kept.contains(keyField)) && !proposal.has(Directive.FIELDS);
        offer(
                paths,
                canDrop
                        ? ProposalLine.of(
                                Directive.FIELDS,
                                ProposalLine.list(kept),
                                "Switch this on to keep the other fields out of the jar, and remove any line for them.")
                        : null,
                proposal);
    }

    /** Points out the secrets among the single values of members. */
    static void inValues(Node table, Proposal proposal) {
        offer(pathsIn(List.of(table), Labels.NONE), null, proposal);
    }

    /** Adds the caution and the commented line. Neither repeats a secret. */
    private static void offer(List<String> paths, @Nullable ProposalLine fix, Proposal proposal) {
        if (paths.isEmpty()) {
            return;
        }
        String remedy = "Take such a value out of the file";
        if (fix != null) {
            proposal.add(fix.onlyIf(false));
            remedy = "Switch on the commented " + fix.directive() + " to leave such a value out";
        }
        proposal.caution("Caution: " + Texts.some(paths) + " may be secret, and would be baked into the jar. " + remedy
                + ", and read it at run time.");
    }

    private static List<String> pathsIn(List<Node> owners, Labels labels) {
        Set<String> paths = new LinkedHashSet<>();
        Map<String, Boolean> byPath = new HashMap<>();
        for (Node owner : owners) {
            NodeAtPath.forEachValue(owner, (path, value) -> {
                boolean couldBeOne = value.kind() != ScalarKind.BOOLEAN
                        && !value.text().isBlank()
                        && !HARMLESS.matcher(value.text()).matches();
                boolean isNamedOne = byPath.computeIfAbsent(path, Secrets::isSecret) && !labels.include(value.text());
                if (couldBeOne && (isNamedOne || Secrets.holdsOne(value.text()))) {
                    paths.add(path);
                }
            });
        }
        return List.copyOf(paths);
    }
}
