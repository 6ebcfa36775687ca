package dev.asconst.generator.internal.model;

import dev.asconst.generator.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A closed set of members: an enum or a sealed type.
 *
 * @param fields a table's fields; or {@code value} alone; or none
 * @param byField the lookups besides the one by key
 * @param groups the fields that members are grouped by
 */
public record MemberSet(
        DefinitionInfo header,
        Style style,
        List<Field> fields,
        List<Member> members,
        Lookup byKey,
        List<Lookup> byField,
        List<Lookup> groups,
        Features features,
        List<Type.Nested> nestedTypes)
        implements Definition {
    /** The most constants in an enum: each takes 16 bytes of the initialiser's 65,535, even with no arguments. */
    public static final int MAX_IN_ENUM = 4_095;

    /** The most constants in a sealed type: each takes 10 bytes of the initialiser's 65,535. */
    public static final int MAX_IN_SEALED = 6_500;

    /** The most nested types in any style, since the top class lists them all in its constant pool. */
    public static final int MAX_NESTED_TYPES = 18_000;

    /** The most rows in an enum for the Eclipse compiler, which writes longer code for each constant. */
    public static final int MAX_ROWS_IN_ECLIPSE = 2_000;

    public Field key() {
        return byKey.field();
    }

    public boolean isKey(Field field) {
        return field == key();
    }

    public List<Field> keyAndFields() {
        List<Field> all = new ArrayList<>(List.of(key()));
        all.addAll(fields);
        return all;
    }

    /** Each member's value for a field, or its key, in order. */
    public List<Value> column(Field field) {
        int index = isKey(field) ? -1 : indexOf(field);
        List<Value> values = new ArrayList<>(members.size());
        for (Member member : members) {
            values.add(index < 0 ? member.key() : member.values().get(index));
        }
        return values;
    }

    /** A field's index. It compares keys, since comparing two fields would compare their types at every depth. */
    private int indexOf(Field field) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).key().equals(field.key())) {
                return i;
            }
        }
        throw new IllegalArgumentException("no field " + field.key());
    }

    public List<Lookup> lookups() {
        List<Lookup> all = new ArrayList<>(List.of(byKey));
        all.addAll(byField);
        return all;
    }

    /** Whether each member has one value, and they differ in type. */
    public boolean hasMixedValues() {
        return areMixed(fields);
    }

    private static boolean areMixed(List<Field> fields) {
        return fields.size() == 1 && fields.get(0).type() == ScalarType.ANY;
    }

    /** Whether any member carries run-time data, which makes the set a union of objects. */
    public boolean hasParams() {
        for (Member member : members) {
            if (member.hasParams()) {
                return true;
            }
        }
        return false;
    }

    /** Whether its methods give a record of a member and its filled texts. A union's accessors fill them instead. */
    public boolean hasFilled() {
        return header.shape() == Shape.TABLE && members.get(0).call() != null && !hasParams();
    }

    public List<TemplateCall> calls() {
        return members.stream().map(Member::call).filter(Objects::nonNull).toList();
    }

    /** The members that have a constant. */
    public List<Member> constants() {
        List<Member> constants = new ArrayList<>(members.size());
        for (Member member : members) {
            if (!member.hasParams()) {
                constants.add(member);
            }
        }
        return constants;
    }

    public MemberSet with(Features newFeatures) {
        return new MemberSet(header, style, fields, members, byKey, byField, groups, newFeatures, nestedTypes);
    }

    /** Every type that a field, a value or a parameter has in a set of these. */
    public static List<Type> types(List<Field> fields, List<Member> members) {
        List<Type> types = new ArrayList<>();
        for (Field field : fields) {
            types.add(field.type());
        }
        for (Member member : members) {
            if (areMixed(fields)) {
                types.add(member.values().get(0).type());
            }
            for (Field param : member.params()) {
                types.add(param.type());
            }
        }
        return types;
    }
}
