package dev.asconst.generator.internal.model;

import dev.asconst.generator.internal.naming.Name;
import java.util.List;

/**
 * One member of an enum or a sealed type.
 *
 * @param name what its own type is named after, in the sealed style
 * @param values one for each field of the set
 * @param params what is given at run time; a member with any has no constant
 */
public record Member(
        Value.Atom key,
        String constant,
        Name name,
        Doc doc,
        List<Value> values,
        List<Value.Atom> aliases,
        List<Field> params) {

    public boolean isConstant() {
        return params.isEmpty();
    }
}
