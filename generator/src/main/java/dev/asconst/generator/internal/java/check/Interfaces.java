package dev.asconst.generator.internal.java.check;

import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.JavaType;
import dev.asconst.generator.internal.java.names.JdkNames;
import dev.asconst.generator.internal.java.names.UserNames;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code $implements}, whose entries look like {@code com.acme.Coded} or {@code com.acme.Id<String>}. */
public final class Interfaces {
    private static final int MOST_TOKENS = 100;

    private final MemberSet set;
    private final Map<String, Definition> definitions;
    private final LocatedText written;
    private final Problems problems;
    private final Deque<String> tokens = new ArrayDeque<>();

    private Interfaces(MemberSet set, Map<String, Definition> definitions, LocatedText written, Problems problems) {
        this.set = set;
        this.definitions = definitions;
        this.written = written;
        this.problems = problems;
        Pattern.compile("[<>,]|[^<>,\\s]+")
                .matcher(written.text())
                .results()
                .forEach(token -> tokens.add(token.group()));
    }

    /** The interfaces of a set, less those that were reported. {@code definitions} are the run's, by full name. */
    public static List<JavaType> read(MemberSet set, Map<String, Definition> definitions, Problems problems) {
        Map<String, JavaType> interfaces = new LinkedHashMap<>();
        for (LocatedText written : set.features().interfaces()) {
            JavaType type = new Interfaces(set, definitions, written, problems).read();
            if (type != null && interfaces.putIfAbsent(type.raw().toString(), type) != null) {
                problems.error(written.at(), type.raw() + " is listed twice", "remove one of them");
            }
        }
        return new ArrayList<>(interfaces.values());
    }

    private @Nullable JavaType read() {
        int errors = problems.errorCount();
        JavaType type = tokens.size() > MOST_TOKENS ? null : type(false);
        if (type == null || !tokens.isEmpty()) {
            problems.error(
                    written.at(),
                    Texts.quote(written.text()) + " is not an interface's name",
                    "write it like com.acme.Coded, and in quotes if it has a comma: 'com.acme.Pair<String, Long>'");
        } else if (definitionOf(type.raw()) != null) {
            problems.error(
                    written.at(), type.raw() + " is a generated type, so no other type can extend it", "remove it");
        } else if (problems.errorCount() == errors) {
            new JdkInterfaces(set, definitions).check(type, written.at(), problems);
        }
        return problems.errorCount() == errors ? type : null;
    }

    private @Nullable JavaType type(boolean isArgument) {
        String name = tokens.poll();
        if (name == null || !Identifiers.isQualified(name)) {
            return null;
        }
        List<JavaType> arguments = new ArrayList<>();
        if ("<".equals(tokens.peek())) {
            do {
                tokens.poll();
                JavaType argument = type(true);
                if (argument == null) {
                    return null;
                }
                arguments.add(argument);
            } while (",".equals(tokens.peek()));
            if (!">".equals(tokens.poll())) {
                return null;
            }
        }
        JavaType type = new JavaType(resolve(JavaClass.parse(name), isArgument), arguments);
        checkExists(type);
        return type;
    }

    /** With no package, a name is read as javac would; and an argument may be a definition of another package. */
    private JavaClass resolve(JavaClass name, boolean isArgument) {
        if (!name.packageName().isEmpty()) {
            return name;
        }
        JavaClass own = new JavaClass(set.header().name().packageName(), name.names());
        if (definitionOf(own) != null) {
            return own;
        }
        List<QualifiedName> named = definitions.values().stream()
                .map(definition -> definition.header().name())
                .filter(other -> isArgument && other.simple().equals(name.outermost()))
                .toList();
        List<QualifiedName> referred =
                named.stream().filter(set.header().references()::contains).toList();
        JavaClass builtIn = new JavaClass(JdkNames.JAVA_LANG, name.names());
        if (referred.isEmpty() && builtIn.inJdk() != null) {
            return builtIn;
        }
        List<QualifiedName> found = referred.isEmpty() ? named : referred;
        if (found.size() > 1) {
            problems.error(
                    written.at(),
                    "several definitions are called " + name.outermost(),
                    "write one of: "
                            + Texts.some(found.stream()
                                    .map(QualifiedName::toString)
                                    .sorted()
                                    .toList()));
        }
        return found.isEmpty() ? own : new JavaClass(found.get(0).packageName(), name.names());
    }

    private @Nullable Definition definitionOf(JavaClass type) {
        return definitions.get(type.packageName() + "." + type.outermost());
    }

    /** A user's own types are not compiled yet, so those are left to javac. */
    private void checkExists(JavaType type) {
        JavaClass raw = type.raw();
        Class<?> known = raw.inJdk();
        Definition definition = definitionOf(raw);
        if (known == null && !Identifiers.isPackage(raw.packageName()) && definition == null) {
            problems.error(written.at(), "the JDK has no " + raw, "correct its name");
        } else if (known != null && !java.lang.reflect.Modifier.isPublic(known.getModifiers())) {
            problems.error(written.at(), raw + " is not public", "name another type");
        } else if (definition != null && raw.names().size() > 1 && !UserNames.hasType(definition, raw.simple())) {
            problems.error(
                    written.at(),
                    definition.header().name() + " has no nested type " + raw.simple(),
                    "correct its name");
        } else if (known != null || definition != null) {
            int parameters = known == null ? 0 : known.getTypeParameters().length;
            if (parameters != type.arguments().size()) {
                String example = raw + "<" + String.join(", ", Collections.nCopies(parameters, "String")) + ">";
                problems.error(
                        written.at(),
                        raw + " takes " + Texts.count(parameters, "type argument"),
                        parameters == 0 ? "remove the <...>" : "add them, like '" + example + "'");
            }
        }
    }
}
