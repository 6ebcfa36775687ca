package dev.asconst.generator.internal.model;

import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.problems.Problems;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One member of a set.
 *
 * @param values one for each field of the set
 * @param params what is given at run time; a member with any has no constant, and is in no lookup
 * @param call how its templates are filled; null if it has none that filling would change
 */
public record Member(
        Atom key,
        Label label,
        Doc doc,
        List<Value> values,
        List<Atom> aliases,
        List<Field> params,
        @Nullable TemplateCall call) {
    public boolean hasParams() {
        return !params.isEmpty();
    }

    public String constant() {
        return label.constant();
    }

    /** Refuses a parameter called key, for a target in which a member is an object of its key and its parameters. */
    public void checkIsObject(Problems problems) {
        for (Field param : params) {
            if (param.key().equals("key")) {
                problems.error(
                        param.label().at(),
                        "no parameter can be called \"key\": a member with $params is written as an object, whose "
                                + "\"key\" says which member it is",
                        "rename the parameter");
            }
        }
    }
}
