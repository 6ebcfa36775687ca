package dev.asconst.generator.internal.java.check;

import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.model.Label;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.text.Texts;
import java.util.HashMap;
import java.util.Map;

/** The names in one scope. Two keys never share one, and neither is numbered behind the user's back. */
final class NameTable {
    /** The most characters in a name, which is well inside a class file's 65,535 bytes in any script. */
    private static final int LONGEST = 10_000;

    private final String packageName;
    private final Problems problems;
    private final Map<String, Label> taken = new HashMap<>();
    private final Map<String, Integer> suggested = new HashMap<>();

    NameTable(String packageName, Problems problems) {
        this.packageName = packageName;
        this.problems = problems;
    }

    /** Claims a name for a key. Returns false after reporting why it cannot have it. */
    boolean claim(String name, Label label) {
        return isUsable(label) && claim(name, name, label);
    }

    /** Claims a class file, whose name some file systems compare without regard to case. */
    boolean claimClassFile(JavaClass type, Label label) {
        return claim(Characters.fold(type.binary()), type.simple(), label);
    }

    /** Claims an accessor, and the part that follows "with" or "from" in the names of other methods. */
    boolean claimField(String accessor, Label label) {
        return claim(accessor, label)
                && claim(suffixOf(label.name()), label.name().title(), label);
    }

    /** Claims a bean's property, which isOpen() and getOpen() would share. */
    void claimProperty(String title, Label label) {
        claim(title, title + " for a getter", label);
    }

    /** The entry for the part after "with" or "from". Its space keeps it apart from every accessor. */
    static String suffixOf(Name field) {
        return " " + field.title();
    }

    static boolean canBeName(Name name) {
        return !name.isEmpty() && name.constant().length() <= LONGEST;
    }

    /** Whether a key has a name at all, and one that Java allows. */
    private boolean isUsable(Label label) {
        LocatedText chosen = label.chosen();
        if (chosen != null) {
            // A constant named like the start of a package would hide that package.
            boolean hides = chosen.text().equals("java") || (packageName + ".").startsWith(chosen.text() + ".");
            if (!Identifiers.isIdentifier(chosen.text()) || label.name().isEmpty() || hides) {
                String better = label.name().isEmpty()
                        ? "MY_NAME"
                        : Texts.brief(label.name().constant());
                problems.error(
                        chosen.at(), Texts.quote(chosen.text()) + " cannot be a constant's name", "write " + better);
                return false;
            }
        }
        if (label.name().isEmpty()) {
            problems.error(
                    label.at(),
                    "the key " + Texts.quote(label.path()) + " has no letter or digit from which to make a name",
                    mend(label, "UNNAMED"));
            return false;
        }
        if (label.constant().length() > LONGEST) {
            problems.error(label.at(), "this key is too long to be a name", "shorten it, or name it in $names");
            return false;
        }
        return true;
    }

    private boolean claim(String identity, String name, Label label) {
        Label other = taken.putIfAbsent(identity, label);
        if (other == null) {
            return true;
        }
        String keys = "the keys " + Texts.quote(other.path()) + " and " + Texts.quote(label.path());
        String otherType = other.name().type();
        boolean byCase = !otherType.equals(name)
                && otherType.equalsIgnoreCase(name)
                && name.equals(label.name().type());
        String message = byCase
                ? keys + " give the classes " + otherType + " and " + name + ", whose files differ only in letter case"
                : keys + " both give the name " + Texts.brief(name);
        problems.clash(label.at(), message, other.at(), mend(label, label.name().constant()));
        return false;
    }

    private String mend(Label label, String stem) {
        return label.renaming(stem + "_" + (suggested.merge(stem, 1, Integer::sum) + 1));
    }
}
