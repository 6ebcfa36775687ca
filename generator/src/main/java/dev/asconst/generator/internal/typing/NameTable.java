package dev.asconst.generator.internal.typing;

import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.naming.Identifiers;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import java.util.HashMap;
import java.util.Map;

/** The names in one scope. Two keys never share one, and neither is numbered behind the user's back. */
public final class NameTable {
    /** Well inside the 65,535 bytes that a class file allows, in any script. */
    private static final int LONGEST = 10_000;

    private final Problems problems;
    private final Map<String, Position> taken = new HashMap<>();
    private final Map<String, Integer> suggested = new HashMap<>();

    public NameTable(Problems problems) {
        this.problems = problems;
    }

    /** Claims a name for a position. Returns false after reporting why it cannot have it. */
    public boolean claim(String name, Position position) {
        return isUsable(position) && claim(name, name, position);
    }

    /** Claims a class file, whose name some file systems compare without regard to case. */
    public boolean claimClassFile(QualifiedName type, Position position) {
        return claim(Features.fold(type.binary()), type.simple(), position);
    }

    /** Claims an accessor, and the part that follows "with" or "from" in the names of other methods. */
    public boolean claimField(String accessor, Position position) {
        return claim(accessor, position)
                && claim(" " + position.name().title(), position.name().title(), position);
    }

    /** Whether a position has a name at all, and one that Java allows. */
    public boolean isUsable(Position position) {
        Scalar given = position.given();
        if (given != null) {
            // A constant named like the start of a package would hide that package.
            boolean hides = given.text().equals("java")
                    || (position.owner().packageName() + ".").startsWith(given.text() + ".");
            if (!Identifiers.isIdentifier(given.text()) || position.name().isEmpty() || hides) {
                String better = position.name().isEmpty()
                        ? "MY_NAME"
                        : Texts.brief(position.name().constant());
                problems.error(
                        given.at(), Texts.quote(given.text()) + " cannot be a constant's name", "write " + better);
                return false;
            }
        }
        if (position.name().isEmpty()) {
            String message = "the key " + Texts.quote(position.path()) + " has no letter or digit to make a name of";
            problems.error(position.at(), message, mend(position, "UNNAMED"));
            return false;
        }
        if (position.constant().length() > LONGEST) {
            problems.error(position.at(), "this key is too long to be a name", "shorten it, or name it in $names");
            return false;
        }
        return true;
    }

    private boolean claim(String identity, String name, Position position) {
        Position other = taken.putIfAbsent(identity, position);
        if (other == null) {
            return true;
        }
        String keys = "the keys " + Texts.quote(other.path()) + " and " + Texts.quote(position.path());
        String otherType = other.name().type();
        boolean byCase = !otherType.equals(name)
                && otherType.equalsIgnoreCase(name)
                && name.equals(position.name().type());
        String message = byCase
                ? keys + " give the classes " + otherType + " and " + name + ", whose files differ only in letter case"
                : keys + " both give the name " + Texts.brief(name);
        problems.clash(
                position.at(),
                message,
                other.at(),
                mend(position, position.name().constant()));
        return false;
    }

    private String mend(Position position, String stem) {
        return line(position.path(), stem + "_" + (suggested.merge(stem, 1, Integer::sum) + 1));
    }

    /** The cure for any trouble with a key's name. */
    public static String line(String path, String name) {
        return "choose its name at the top of the definition, like $names: {" + Texts.yamlKey(path) + ": " + name + "}";
    }
}
