package dev.asconst.generator.internal.java.check;

import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.DefinitionInfo;
import dev.asconst.generator.internal.model.Label;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.text.Texts;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** Checks that the class files of one definition can exist side by side on any machine. */
final class ClassFiles {
    private static final int LONGEST_FILE_NAME = 255;

    /** Leaves room in the top type's name for the helpers that may be nested in it. */
    private static final String LONGEST_HELPER = "$Index_$Part1000_";

    private final JavaClass top;
    private final Problems problems;
    private final NameTable names;
    private final Map<String, String> reserved = new HashMap<>();
    private boolean warned;
    private int count;

    ClassFiles(Definition definition, Problems problems) {
        DefinitionInfo header = definition.header();
        top = JavaClass.of(header.name());
        this.problems = problems;
        names = new NameTable(top.packageName(), problems);
        // A member's constant takes five entries of the same pool.
        count = definition instanceof MemberSet set
                ? Math.min(set.members().size() * 5 / 3, MemberSet.MAX_NESTED_TYPES)
                : 0;
        if (isTooLong(top.simple() + LONGEST_HELPER)) {
            problems.error(
                    header.at(),
                    "this type's name is too long for a class file's 255 bytes",
                    "give it a $name that is short");
        }
        warnUnlessAscii(top.simple(), header.at(), "give it a $name in ASCII");
        warnUnlessAscii(top.packageName(), header.at(), "give it a $package in ASCII");
    }

    /** Keeps a nested type's name for a directive. */
    void reserve(String name, String directive) {
        reserved.put(Characters.fold(top.nested(name).binary()), directive);
    }

    void claim(JavaClass type, Label label) {
        if (++count == MemberSet.MAX_NESTED_TYPES + 1) {
            problems.error(
                    label.at(),
                    "the JVM allows a class at most " + Texts.number(MemberSet.MAX_NESTED_TYPES)
                            + " nested types, and this is too many",
                    "split the file; or make the mappings one value of a holder, "
                            + "by nesting them under a key that $types declares as map<record>");
        }
        String binary = type.binary();
        String directive = reserved.isEmpty() ? null : reserved.get(Characters.fold(binary));
        if (directive != null) {
            problems.error(
                    label.at(),
                    "the name " + type.simple() + " is needed for the type that " + directive + " adds",
                    label.renaming(label.name().constant() + "_MEMBER"));
        } else if (isTooLong(binary)) {
            if (!isTooLong(binary.substring(0, binary.lastIndexOf('$')))) {
                problems.error(
                        label.at(),
                        "the class file of " + Texts.brief(type.simple()) + " would have a name of over 255 bytes",
                        "nest it less deeply, or " + label.renaming("SHORT"));
            }
        } else if (names.claimClassFile(type, label) && !warned && !Characters.isAscii(type.simple())) {
            warnUnlessAscii(type.simple(), label.at(), label.renaming("ASCII_NAME"));
        }
    }

    private void warnUnlessAscii(String name, Location at, String fix) {
        if (!warned && !Characters.isAscii(name)) {
            warned = true;
            problems.warning(
                    at,
                    "the name " + Texts.brief(name)
                            + " is not ASCII, so javac cannot write its file under a POSIX locale",
                    "build in a UTF-8 locale, or " + fix);
        }
    }

    private static boolean isTooLong(String binaryName) {
        return (binaryName + ".class").getBytes(StandardCharsets.UTF_8).length > LONGEST_FILE_NAME;
    }
}
