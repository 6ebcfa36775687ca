package dev.asconst.generator.internal.load.directives;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataPath;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a name means where a directive names a field. Beside the data's own fields, there is the word "key". */
public final class FieldNames {
    public static final String KEY = "key";

    /** What a name stands for. */
    public enum Meaning {
        FIELD,
        KEY,
        NOTHING
    }

    private final Set<String> fields;
    private final boolean keyIsCalledKey;

    /** {@code fields} are in the order in which to suggest them. */
    public FieldNames(Collection<String> fields, Settings.Structure structure) {
        this.fields = new LinkedHashSet<>(fields);
        keyIsCalledKey = structure.key() != null && structure.key().text().equals(KEY);
    }

    public Meaning of(Directive directive, String name) {
        boolean isField = fields.contains(name);
        boolean isKey = name.equals(KEY)
                && switch (directive) {
                    // These default to the key or add to it, so they must be able to name it beside any field.
                    case WIRE, LITERALS -> true;
                    case LOOKUP -> !isField || keyIsCalledKey;
                    case WHERE, EXCEPT, TYPES -> !isField;
                    default -> false;
                };
        if (isKey) {
            return Meaning.KEY;
        }
        return isField ? Meaning.FIELD : Meaning.NOTHING;
    }

    /** Whether a dotted path starts with a field. */
    public boolean lead(String path) {
        return DataPath.of(path).startsWithAny(fields);
    }

    /**
     * What a name means, as {@link #of} says. It reports a name that means nothing. {@code owner} is "row" or "member".
     */
    public Meaning require(Directive directive, LocatedText name, String owner, Problems problems) {
        Meaning meaning = of(directive, name.text());
        if (meaning == Meaning.NOTHING) {
            Set<String> choices = new LinkedHashSet<>(directive == Directive.LITERALS ? List.of(KEY) : List.of());
            choices.addAll(fields);
            problems.unknown(name.at(), noField(directive, name, owner), name.text(), choices);
        }
        return meaning;
    }

    public static String noField(Directive directive, LocatedText name, String owner) {
        return directive + " names the field " + Texts.quote(name.text()) + ", which no " + owner + " has";
    }
}
