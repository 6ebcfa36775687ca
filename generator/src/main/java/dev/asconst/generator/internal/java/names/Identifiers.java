package dev.asconst.generator.internal.java.names;

import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.text.Characters;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Which names Java allows, and what becomes of those it does not. */
public final class Identifiers {
    private static final Set<String> KEYWORDS = words("""
            _ abstract assert boolean break byte case catch char class const continue default do double else enum \
            extends false final finally float for goto if implements import instanceof int interface long native \
            new null package private protected public return short static strictfp super switch synchronized this \
            throw throws transient true try void volatile while""");

    static final Set<String> OBJECT_METHODS =
            words("clone equals finalize getClass hashCode notify notifyAll toString wait");

    /** The methods of every style, so that changing the style renames nothing. */
    static final Set<String> STYLE_METHODS = words("""
            name ordinal values valueOf compareTo getDeclaringClass describeConstable readResolve writeReplace \
            readObject readObjectNoData writeObject key all fromKey findByKey keys asMap findKey""");

    private Identifiers() {}

    /** The accessor for a field of an enum's or a sealed type's members. */
    public static String memberAccessor(Name name) {
        return accessor(name, STYLE_METHODS);
    }

    /** The accessor for a field of a nested record, which has only the methods of {@code Object} to avoid. */
    public static String recordAccessor(Name name) {
        return accessor(name, Set.of());
    }

    private static String accessor(Name name, Set<String> methods) {
        String plain = name.variable();
        if (!isKeyword(plain) && !OBJECT_METHODS.contains(plain) && !methods.contains(plain)) {
            return plain;
        }
        String getter = "get" + name.title();
        return OBJECT_METHODS.contains(getter) || methods.contains(getter) ? plain + "_" : getter;
    }

    public static boolean isKeyword(String name) {
        return KEYWORDS.contains(name);
    }

    /** Whether a text is a Java identifier with no $, which javac keeps for the names that it makes itself. */
    public static boolean isIdentifier(String name) {
        for (int i = 0; i < name.length(); ) {
            int c = name.codePointAt(i);
            boolean legal = i == 0 ? Character.isJavaIdentifierStart(c) : Character.isJavaIdentifierPart(c);
            if (!legal || c == '$' || Characters.isInvisible(c)) {
                return false;
            }
            i += Character.charCount(c);
        }
        return !name.isEmpty() && !isKeyword(name);
    }

    public static boolean isQualified(String name) {
        for (String part : name.split("\\.", -1)) {
            if (!isIdentifier(part)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a text can name a package of ours. The JVM refuses one that starts with {@code java}. */
    public static boolean isPackage(String name) {
        return isQualified(name) && !(name + ".").startsWith("java.");
    }

    /** Makes a package name of a Maven groupId such as {@code com.my-company.3d}. */
    public static String legalPackage(String name) {
        StringJoiner legal = new StringJoiner(".");
        for (String part : name.split("\\.")) {
            String word = isIdentifier(part) ? part : part.replaceAll("[^A-Za-z0-9_]", "_");
            if (isKeyword(word) || (legal.length() == 0 && word.equals("java"))) {
                legal.add(word + "_");
            } else if (!word.isEmpty()) {
                legal.add(isIdentifier(word) ? word : "_" + word);
            }
        }
        return legal.length() == 0 ? "constants" : legal.toString();
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }

    /** The accessor for a set's key, or for one of its fields. */
    public static String accessor(MemberSet set, Field field) {
        if (set.isKey(field)) {
            return "key";
        }
        if (!set.features().getters()) {
            return memberAccessor(field.name());
        }
        String getter = (field.type() == ScalarType.BOOLEAN ? "is" : "get") + beanProperty(field);
        return OBJECT_METHODS.contains(getter) || STYLE_METHODS.contains(getter)
                ? field.name().variable() + "_"
                : getter;
    }

    /** What follows "get" or "is" in a field's getter. A boolean's own "is" is not said twice. */
    public static String beanProperty(Field field) {
        List<String> words = field.name().words();
        boolean hasPrefix = field.type() == ScalarType.BOOLEAN
                && words.size() > 1
                && words.get(0).equalsIgnoreCase("is");
        return field.name().title().substring(hasPrefix ? "Is".length() : 0);
    }

    /** The class of constants that {@code $literals} gives for a field. */
    public static String literalsClass(Field field) {
        return field.name().then(Name.of("of")).type();
    }
}
