package dev.asconst.generator.internal.model;

import dev.asconst.generator.Style;
import java.util.ArrayList;
import java.util.List;

/**
 * An enum or a sealed type.
 *
 * @param fields a table's fields; or {@code value} alone; or none
 * @param lookups the lookup by key, then the others
 * @param groups the fields that members are grouped by
 */
public record MemberSet(
        Header header,
        Style style,
        List<Field> fields,
        List<Member> members,
        List<Lookup> lookups,
        List<Lookup> groups,
        Features features)
        implements Definition {

    public Field key() {
        return lookups.get(0).field();
    }

    /** Whether each member has one value, and they differ in type. */
    public boolean hasMixedValues() {
        return fields.size() == 1 && fields.get(0).type() == Basic.ANY;
    }

    /** The members that have a constant. */
    public List<Member> constants() {
        List<Member> constants = new ArrayList<>(members.size());
        for (Member member : members) {
            if (member.isConstant()) {
                constants.add(member);
            }
        }
        return constants;
    }

    @Override
    public List<Type> types() {
        List<Type> types = new ArrayList<>();
        for (Field field : fields) {
            types.add(field.type());
        }
        for (Member member : members) {
            if (hasMixedValues()) {
                types.add(member.values().get(0).type());
            }
            for (int i = 0; i < member.params().size(); i++) {
                types.add(member.params().get(i).type());
            }
        }
        return types;
    }
}
