package dev.asconst.generator.internal.java.check;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.SettingsRecord;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import java.util.List;

/** Refuses a type that the JVM could not load, and names what would fit. */
public final class Limits {

    /** The Eclipse compiler's limit for an enum whose members have no values. */
    private static final int MAX_KEYS_IN_ECLIPSE = 2_400;

    /** Each accessor takes several of a class's 65,535 constant pool entries, and so does each lookup. */
    private static final int MAX_FIELDS = 2_000;

    private static final int MAX_LOOKUPS = 2_000;

    private Limits() {}

    /** Returns false after reporting a set that is too large for its style. */
    public static boolean allow(Definition definition, Problems problems) {
        for (Type.Nested nested : definition.nestedTypes()) {
            if (nested instanceof Type.RecordType struct) {
                checkRecord(struct.fields(), struct.label().at(), problems);
            } else if (((Type.InlineEnum) nested).members().size() > MemberSet.MAX_IN_ENUM) {
                problems.error(
                        nested.label().at(),
                        "the JVM allows an enum " + Texts.number(MemberSet.MAX_IN_ENUM)
                                + " members, and the data has more distinct values than that",
                        "declare it as string");
            }
        }
        if (definition instanceof SettingsRecord settings) {
            checkRecord(settings.root().type().fields(), settings.header().at(), problems);
        }
        if (!(definition instanceof MemberSet set)) {
            return true;
        }
        for (Member member : set.members()) {
            if (member.hasParams()) {
                checkRecord(member.params(), member.params().get(0).label().at(), problems);
            }
        }
        return allowMembers(set, problems) && allowFields(set, problems);
    }

    private static boolean allowMembers(MemberSet set, Problems problems) {
        int count = set.members().size();
        boolean isEnum = set.style() == Style.ENUM;
        int most = isEnum ? MemberSet.MAX_IN_ENUM : MemberSet.MAX_IN_SEALED;
        int mostInEclipse = set.fields().isEmpty() ? MAX_KEYS_IN_ECLIPSE : MemberSet.MAX_ROWS_IN_ECLIPSE;
        if (count > most) {
            String sealed = count > MemberSet.MAX_IN_SEALED
                    ? ""
                    : "$style: sealed (up to " + Texts.number(MemberSet.MAX_IN_SEALED) + ") or ";
            problems.error(
                    set.members().get(most).label().at(),
                    "the JVM's limit of 64 KB per method allows " + kind(set) + " " + Texts.number(most)
                            + " members, and this has " + Texts.number(count),
                    "use " + sealed + "$style: holder, or split the file");
        } else if (isEnum && count > mostInEclipse) {
            problems.warning(
                    set.members().get(mostInEclipse).label().at(),
                    "javac compiles an enum of " + Texts.number(count)
                            + " members, but the compiler of Eclipse and VS Code may refuse one of over "
                            + Texts.number(mostInEclipse),
                    "if anyone builds with those, use $style: sealed, or keep fewer rows");
        }
        return count <= most;
    }

    private static boolean allowFields(MemberSet set, Problems problems) {
        if (set.fields().size() > MAX_FIELDS) {
            problems.error(
                    set.fields().get(MAX_FIELDS).label().at(),
                    "a table as " + kind(set) + " is limited to " + Texts.number(MAX_FIELDS)
                            + " fields, and this field takes it over that limit",
                    "use $style: holder");
        } else if (set.byField().size() + set.groups().size() > MAX_LOOKUPS) {
            problems.error(
                    set.header().at(),
                    "$lookup and $groupBy are together limited to " + Texts.number(MAX_LOOKUPS) + " fields",
                    "list fewer");
        } else {
            return true;
        }
        return false;
    }

    private static void checkRecord(List<Field> fields, Location at, Problems problems) {
        if (!new JavaRecords().canHold(fields)) {
            problems.error(
                    at,
                    "a record has at most " + JavaRecords.MAX_FIELDS + " fields, or fewer if many are long or double",
                    "declare it as a map, or split it");
        }
    }

    private static String kind(MemberSet set) {
        return set.style() == Style.ENUM ? "an enum" : "a sealed type";
    }
}
