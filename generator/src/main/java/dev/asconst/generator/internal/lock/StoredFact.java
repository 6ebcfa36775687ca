package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.text.Texts;
import java.util.Locale;

/**
 * One thing about a member that a stored value may rely on.
 *
 * @param name the lookup's field, or the parameter; else ""
 * @param value the text that finds the member, a parameter's type, or a value that a parameter's enum has
 */
record StoredFact(Kind kind, String name, String value) implements Comparable<StoredFact> {
    static final StoredFact NEEDS_DATA = new StoredFact(Kind.NEEDS, "", "data");

    /** The kinds of facts, in the order in which a line has them. */
    enum Kind {
        KEY,
        ALIAS,
        LOOKUP,
        PARAM,
        CHOICE,
        /** That a member has parameters, where no library writes them. */
        NEEDS;

        boolean hasName() {
            return !isKey() && this != NEEDS;
        }

        boolean isKey() {
            return this == KEY || this == ALIAS;
        }

        /** Whether a stored value of this kind is looked up, to find its member. */
        boolean finds() {
            return isKey() || this == LOOKUP;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** This fact in the form in which it is compared, so that a key equals an alias of the same text. */
    StoredFact comparable(boolean inAnyCase) {
        return new StoredFact(kind.isKey() ? Kind.KEY : kind, name, inAnyCase ? Characters.fold(value) : value);
    }

    /** This fact as a message names it: the code 2, or the alias "x". */
    String describe() {
        return "the " + (kind.isKey() ? kind.word() : Texts.brief(name)) + " " + Texts.quote(value);
    }

    @Override
    public int compareTo(StoredFact other) {
        if (kind != other.kind) {
            return kind.compareTo(other.kind);
        }
        return name.equals(other.name) ? value.compareTo(other.value) : name.compareTo(other.name);
    }
}
