package dev.asconst.generator.internal.resolve;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.load.Draft;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.outline.Outline;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.typing.NameTable;
import dev.asconst.generator.internal.typing.Position;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;

/** Checks that the class files of one definition can exist side by side on any machine. */
final class ClassFiles {
    private static final int LONGEST_FILE_NAME = 255;
    /** Leaves room in the top type's name for the helpers that may be nested in it. */
    private static final String LONGEST_HELPER = "$Index_$Part1000_";
    /** The top class lists every type inside it, at three of its 65,535 constant pool entries each. */
    private static final int MOST_TYPES = 18_000;

    private final Outline outline;
    private final Problems problems;
    private final NameTable names;
    private final Set<String> reserved = new HashSet<>();
    private boolean warned;
    private int count;

    ClassFiles(Outline outline, Style style, Problems problems) {
        this.outline = outline;
        this.problems = problems;
        names = new NameTable(problems);
        // A member's constant takes five entries of the same pool.
        count = style == Style.HOLDER ? 0 : Math.min(outline.members().size() * 5 / 3, MOST_TYPES);
        Draft draft = outline.draft();
        String cure = "give it a $name";
        if (isTooLong(draft.name().simple() + LONGEST_HELPER)) {
            problems.error(
                    draft.at(), "this type's name is too long for a class file's 255 bytes", cure + " that is short");
        }
        warnUnlessAscii(draft.name().simple(), draft.at(), cure + " in ASCII");
        warnUnlessAscii(draft.name().packageName(), draft.at(), "give it a $package in ASCII");
    }

    /** Keeps a nested type's name for a feature. */
    void reserve(String name) {
        reserved.add(Features.fold(outline.draft().name().nested(name).binary()));
    }

    void claim(QualifiedName type, Position position) {
        if (++count == MOST_TYPES + 1) {
            problems.error(
                    position.at(),
                    "the JVM allows a class at most " + Texts.number(MOST_TYPES)
                            + " nested types, and this is too many",
                    "split the file; or make the mappings one value of a holder, by nesting them under a key"
                            + " that $types declares as map<record>");
        }
        if (!reserved.isEmpty() && reserved.contains(Features.fold(type.binary()))) {
            problems.error(
                    position.at(),
                    "the name " + type.simple() + " is needed for the type that $open or $with adds",
                    NameTable.line(position.path(), position.name().constant() + "_MEMBER"));
        } else if (isTooLong(type.binary())) {
            if (!isTooLong(type.binary().substring(0, type.binary().lastIndexOf('$')))) {
                problems.error(
                        position.at(),
                        "the class file of " + Texts.brief(type.simple()) + " would have a name of over 255 bytes",
                        "nest it less deeply, or " + NameTable.line(position.path(), "SHORT"));
            }
        } else if (names.claimClassFile(type, position) && !warned && !Texts.isAscii(type.simple())) {
            warnUnlessAscii(type.simple(), position.at(), NameTable.line(position.path(), "ASCII_NAME"));
        }
    }

    /** Whether there are too many types, which has been reported. */
    boolean isOverfull() {
        return count > MOST_TYPES;
    }

    void claimRecords(Definition definition) {
        for (Type.Struct struct : definition.structs()) {
            claim(struct.name(), outline.root().of(struct));
        }
    }

    private void warnUnlessAscii(String name, Place at, String cure) {
        if (!warned && !Texts.isAscii(name)) {
            warned = true;
            problems.warning(
                    at,
                    "the name " + Texts.brief(name)
                            + " is not ASCII, so javac cannot write its file under a POSIX locale",
                    "build in a UTF-8 locale, or " + cure);
        }
    }

    private static boolean isTooLong(String binaryName) {
        return (binaryName + ".class").getBytes(StandardCharsets.UTF_8).length > LONGEST_FILE_NAME;
    }
}
