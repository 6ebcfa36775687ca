package dev.asconst.generator.internal.resolve;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.outline.Item;
import dev.asconst.generator.internal.outline.Outline;
import dev.asconst.generator.internal.outline.Shape;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.yaml.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Refuses an enum or sealed type that the JVM could not load, and names the style that would fit. */
final class MemberLimits {
    /** Each constant takes 16 bytes of the initialiser's 65,535, even with no arguments. */
    private static final int MOST_ENUM = 4_095;
    /** Each constant takes 10 bytes of the same. */
    private static final int MOST_SEALED = 6_500;
    /** Each accessor takes several of a class's 65,535 constant pool entries. */
    private static final int MOST_FIELDS = 2_000;
    /** A sparse table is written out in full, so a small file could ask for an endless one. */
    private static final long MOST_CELLS = 2_000_000;

    private MemberLimits() {}

    static boolean allow(Outline outline, Style style, Problems problems) {
        int count = outline.members().size();
        int most = style == Style.ENUM ? MOST_ENUM : MOST_SEALED;
        String kind = style == Style.ENUM ? "an enum" : "a sealed type";
        if (count == 0) {
            problems.error(outline.draft().at(), kind + " needs at least one member", "add one, or remove the file");
            return false;
        }
        if (count > most) {
            String sealed = count > MOST_SEALED ? "" : "$style: sealed (up to " + Texts.number(MOST_SEALED) + ") or ";
            problems.error(
                    outline.members().get(most).key().at(),
                    "the JVM's limit of 64 KB a method allows " + kind + " " + Texts.number(most)
                            + " members, and this has " + Texts.number(count),
                    "use " + sealed + "$style: holder, or split the file");
            return false;
        }
        Set<String> fields = new HashSet<>();
        for (Item row : outline.shape() == Shape.TABLE ? outline.members() : List.<Item>of()) {
            for (Node.Entry field : row.fields()) {
                if (fields.add(field.name())
                        && (fields.size() > MOST_FIELDS || (long) fields.size() * count > MOST_CELLS)) {
                    problems.error(
                            field.key().at(),
                            "a table as " + kind + " is limited to " + Texts.number(MOST_FIELDS) + " fields and "
                                    + Texts.number(MOST_CELLS) + " cells, and this field is past that",
                            "use $style: holder");
                    return false;
                }
            }
        }
        return true;
    }
}
