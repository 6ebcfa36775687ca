package dev.asconst.generator.internal.java.check;

import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.JavaType;
import dev.asconst.generator.internal.java.names.JdkNames;
import dev.asconst.generator.internal.model.ClassText;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads {@code $implements}, whose entries look like {@code com.acme.Coded} or {@code com.acme.Id<String>}.
 * Whether the type fits the interface is for javac to say. */
public final class Interfaces {

    private final MemberSet set;
    private final Map<String, Definition> definitions;
    private final LocatedText written;
    private final Problems problems;

    private Interfaces(MemberSet set, Map<String, Definition> definitions, LocatedText written, Problems problems) {
        this.set = set;
        this.definitions = definitions;
        this.written = written;
        this.problems = problems;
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
        ClassText text = ClassText.parse(written.text());
        if (text == null || !hasLegalNames(text)) {
            problems.error(
                    written.at(),
                    Texts.quote(written.text()) + " is not an interface's name",
                    "write it like com.acme.Coded, and in quotes if it has a comma: 'com.acme.Pair<String, Long>'");
            return null;
        }
        return type(text, false);
    }

    private static boolean hasLegalNames(ClassText text) {
        return Identifiers.isQualified(text.name()) && text.arguments().stream().allMatch(Interfaces::hasLegalNames);
    }

    private JavaType type(ClassText text, boolean isArgument) {
        return new JavaType(
                resolve(JavaClass.parse(text.name()), isArgument),
                text.arguments().stream().map(argument -> type(argument, true)).toList());
    }

    /** With no package, a name is read as javac would; and an argument may be a definition of another package. */
    private JavaClass resolve(JavaClass name, boolean isArgument) {
        if (!name.packageName().isEmpty()) {
            return name;
        }
        JavaClass generatedClass = new JavaClass(set.header().name().packageName(), name.names());
        if (definitionOf(generatedClass) != null) {
            return generatedClass;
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
        return found.isEmpty() ? generatedClass : new JavaClass(found.get(0).packageName(), name.names());
    }

    private @Nullable Definition definitionOf(JavaClass type) {
        return definitions.get(type.packageName() + "." + type.outermost());
    }
}
