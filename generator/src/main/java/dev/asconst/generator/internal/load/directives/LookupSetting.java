package dev.asconst.generator.internal.load.directives;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An item of {@code $lookup}.
 *
 * @param name that of a further method, or null
 * @param orElse what that method gives for unknown input: an empty value for null, or a member's key. Null leaves it to
 *     the usual lookup.
 */
public record LookupSetting(
        LocatedText field,
        @Nullable LocatedText name,
        @Nullable Scalar orElse) {
    private static final List<String> KEYS = List.of("field", "name", "orElse");

    /** Parses the items of {@code $lookup}. Malformed ones are reported and left out. */
    static List<LookupSetting> parse(@Nullable Node value, Problems problems) {
        List<LookupSetting> lookups = new ArrayList<>();
        if (value == null) {
            return lookups;
        }
        for (Node item : Directives.items(value)) {
            if (item instanceof Scalar field) {
                lookups.add(new LookupSetting(field.located(), null, null));
            } else if (item instanceof Mapping given && isValid(given, problems)) {
                lookups.add(new LookupSetting(
                        ((Scalar) Objects.requireNonNull(given.get("field"))).located(),
                        ((Scalar) Objects.requireNonNull(given.get("name"))).located(),
                        (Scalar) given.get("orElse")));
            }
        }
        return lookups;
    }

    private static boolean isValid(Mapping given, Problems problems) {
        int errors = problems.errorCount();
        String fix = "write it like {field: code, name: forCode, orElse: null}";
        for (Entry entry : given.entries()) {
            if (!KEYS.contains(entry.name())) {
                problems.unknown(
                        entry.key().at(),
                        "unknown setting of a lookup " + entry.key().describe(),
                        entry.name(),
                        KEYS);
            } else if (!(entry.value() instanceof Scalar)
                    || (entry.value().isNull() && !entry.name().equals("orElse"))) {
                problems.error(
                        entry.value().at(),
                        entry.name() + " takes a single value, and this is "
                                + entry.value().describe(),
                        fix);
            }
        }
        if (problems.errorCount() == errors && (given.get("field") == null || given.get("name") == null)) {
            problems.error(given.at(), "this lookup needs both a field and a name", fix);
        }
        return problems.errorCount() == errors;
    }
}
