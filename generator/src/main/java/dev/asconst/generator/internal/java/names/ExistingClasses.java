package dev.asconst.generator.internal.java.names;

import dev.asconst.generator.internal.model.ExistingTypes;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Texts;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the JDK's classes and their constants. Those of others are not compiled yet, and are left to javac. */
public final class ExistingClasses implements ExistingTypes {
    private static final int LONGEST_NAME = 1000;

    /** The narrow numbers, and the types that take their place. */
    private static final Map<String, String> WIDENED =
            Map.of("float", "double", "java.lang.Float", "double", "java.lang.Short", "int");

    /** The word in $types for a class, which reads values and not the names of constants. Null if there is none. */
    private static @Nullable String wordFor(String className) {
        return Stream.of(ScalarType.values())
                .filter(type -> JdkTypes.of(type).getName().equals(className))
                .map(ScalarType::word)
                .findFirst()
                .orElse(WIDENED.get(className));
    }

    @Override
    public Type.@Nullable JavaClassType named(
            LocatedText name, List<Type.JavaClassType> arguments, String packageName, Problems problems) {
        JavaClass type = resolve(name, packageName, problems);
        Class<?> known = type == null ? null : type.inJdk();
        int parameters = known == null ? arguments.size() : known.getTypeParameters().length;
        if (parameters != arguments.size()) {
            problems.error(
                    name.at(),
                    type + " takes " + Texts.count(parameters, "type argument"),
                    parameters == 0
                            ? "remove the inner <...>"
                            : "add them, like 'java<" + type + "<"
                                    + String.join(", ", Collections.nCopies(parameters, "String")) + ">>'");
            return null;
        }
        return type == null ? null : new Type.JavaClassType(type.toString(), arguments);
    }

    /**
     * A name with no package is in java.lang or in the given one. Returns null after reporting a name that is no
     * class's.
     */
    public static @Nullable JavaClass resolve(LocatedText name, String packageName, Problems problems) {
        JavaClass type = Identifiers.isQualified(name.text()) && name.text().length() <= LONGEST_NAME
                ? JavaClass.parse(name.text())
                : null;
        if (type == null || !Character.isUpperCase(type.outermost().codePointAt(0))) {
            problems.error(
                    name.at(),
                    Texts.quote(name.text()) + " is not a class's name",
                    wordFor(name.text()) != null
                            ? "write " + wordFor(name.text()) + ", without java<...>"
                            : "write its full name, like java.time.DayOfWeek, in which "
                                    + "the class starts with a capital");
            return null;
        }
        if (type.packageName().isEmpty()) {
            JavaClass builtIn = new JavaClass(JdkNames.JAVA_LANG, type.names());
            return isPublic(builtIn.inJdk()) ? builtIn : new JavaClass(packageName, type.names());
        }
        Class<?> known = type.inJdk();
        if (known == null ? !Identifiers.isPackage(type.packageName()) : !isPublic(known)) {
            problems.error(
                    name.at(), "the JDK has no public class " + Texts.brief(type.toString()), "correct its name");
            return null;
        }
        return type;
    }

    private static boolean isPublic(@Nullable Class<?> type) {
        return type != null
                && java.lang.reflect.Modifier.isPublic(type.getModifiers())
                && type.getModule().isExported(type.getPackageName());
    }

    @Override
    public @Nullable String constant(Type.JavaClassType type, LocatedText value, Problems problems) {
        JavaClass owner = JavaClass.parse(type.name());
        String text = value.text();
        // A name that is a constant's already stays as it is, with any doubled or final underscore.
        String constant =
                text.matches("[A-Z_][A-Z0-9_]*") ? text : Name.of(text).constant();
        boolean isQualified = text.startsWith(owner.simple() + ".") || text.startsWith(owner + ".");
        if (isQualified
                || text.length() > LONGEST_NAME
                || !text.matches("[\\p{L}\\p{M}\\p{Nd} _./-]+")
                || !Identifiers.isIdentifier(constant)) {
            problems.error(
                    value.at(),
                    Texts.quote(text) + " cannot name a constant of " + owner.simple(),
                    "write the constant's name alone, in letters, digits and separators, like NOT_FOUND or not-found");
            return null;
        }
        Class<?> known = owner.inJdk();
        List<String> constants = known == null ? List.of(constant) : constantsOf(known);
        if (constants.contains(constant) || constants.contains(text)) {
            return constants.contains(constant) ? constant : text;
        }
        String word = wordFor(owner.toString());
        if (word != null) {
            problems.error(
                    value.at(),
                    owner + " has no constant " + Texts.quote(text),
                    "declare it as " + word + ", since a value of java<...> can only name a constant");
        } else if (constants.isEmpty()) {
            problems.error(
                    value.at(),
                    owner + " has no constant of its own type, so " + Texts.quote(text) + " cannot refer to one",
                    "declare one of asconst's types, such as string; only $params can have a class with no constants");
        } else {
            problems.unknown(value.at(), owner + " has no constant " + Texts.quote(text), constant, constants);
        }
        return null;
    }

    /**
     * The first constant that equals this one. Only java.base is asked, since another class could load a native
     * library.
     */
    @Override
    public String firstEqual(Type.JavaClassType type, String constant) {
        Class<?> known = JavaClass.parse(type.name()).inJdk();
        if (known == null || known.getModule() != Object.class.getModule()) {
            return constant;
        }
        try {
            Object value = known.getField(constant).get(null);
            for (String other : constantsOf(known)) {
                if (Objects.equals(value, known.getField(other).get(null))) {
                    return other;
                }
            }
            return constant;
        } catch (ReflectiveOperationException e) {
            return constant;
        }
    }

    private static List<String> constantsOf(Class<?> type) {
        return Stream.of(type.getFields())
                .filter(field -> java.lang.reflect.Modifier.isStatic(field.getModifiers())
                        && java.lang.reflect.Modifier.isFinal(field.getModifiers())
                        && type.isAssignableFrom(field.getType()))
                .map(java.lang.reflect.Field::getName)
                .toList();
    }
}
