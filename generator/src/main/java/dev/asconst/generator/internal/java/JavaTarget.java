package dev.asconst.generator.internal.java;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.annotations.UserAnnotations;
import dev.asconst.generator.internal.java.check.FeatureChecks;
import dev.asconst.generator.internal.java.check.Interfaces;
import dev.asconst.generator.internal.java.check.JavaRecords;
import dev.asconst.generator.internal.java.check.Limits;
import dev.asconst.generator.internal.java.check.MethodChecks;
import dev.asconst.generator.internal.java.check.NameChecks;
import dev.asconst.generator.internal.java.emit.LibrarySupport;
import dev.asconst.generator.internal.java.libraries.Libraries;
import dev.asconst.generator.internal.java.names.ExistingClasses;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.JavaType;
import dev.asconst.generator.internal.java.names.JdkNames;
import dev.asconst.generator.internal.java.names.LibraryNames;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.ExistingTypes;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.RecordPolicy;
import dev.asconst.generator.internal.problems.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks the definitions of a run against what Java allows, and readies them to be written. It does no I/O. */
public final class JavaTarget {
    /** Decides which mappings can be Java records. */
    public static final RecordPolicy RECORDS = new JavaRecords();

    /** Decides which classes and constants {@code java<T>} can name. */
    public static final ExistingTypes EXISTING = new ExistingClasses();

    private final List<Definition> all;
    private final Map<String, Definition> definitions = new HashMap<>();
    private final Set<String> generated = new HashSet<>();
    private final @Nullable JavaClass marker;

    /**
     * Takes a run's definitions.
     *
     * @param neighbours the full names of the types that other executions generate
     * @param annotation the full name of an annotation for every generated type
     */
    public JavaTarget(List<Definition> all, Set<String> neighbours, @Nullable String annotation) {
        this.all = all;
        for (Definition definition : all) {
            definitions.put(definition.header().name().toString(), definition);
        }
        generated.addAll(definitions.keySet());
        generated.addAll(neighbours);
        marker = annotation == null ? null : JavaClass.parse(annotation);
    }

    /**
     * Checks every definition, and returns those that are not too large. They can be emitted if no error was reported.
     */
    public List<JavaUnit> checkAll(Problems problems) {
        NameChecks.checkPackages(all, problems);
        List<JavaUnit> units = new ArrayList<>();
        for (Definition definition : all) {
            JavaUnit unit = check(definition, problems);
            if (unit != null) {
                units.add(unit);
            }
        }
        return units;
    }

    /** Returns null after reporting a definition that is too large. */
    public @Nullable JavaUnit check(Definition definition, Problems problems) {
        if (!Limits.allow(definition, problems)) {
            return null;
        }
        List<LibrarySupport> libraries = Libraries.of(definition);
        List<LibraryNames> names = new ArrayList<>();
        for (LibrarySupport library : libraries) {
            names.add(library.names());
        }
        if (definition.header().isNullMarked()) {
            names.add(LibraryNames.JSPECIFY);
        }
        NameChecks.check(definition, names, problems);
        MethodChecks.check(definition, problems);
        List<JavaType> interfaces = List.of();
        if (definition instanceof MemberSet set) {
            interfaces =
                    set.features().interfaces().isEmpty() ? List.of() : Interfaces.read(set, definitions, problems);
            FeatureChecks.check(set, libraries, problems);
        }
        UserAnnotations annotations = UserAnnotations.read(definition, problems);
        for (UserAnnotations.Use annotation : annotations.uses()) {
            // Only a set has libraries.
            libraries.forEach(library -> library.checkAnnotation((MemberSet) definition, annotation, problems));
        }
        Scope scope = new Scope(definition, interfaces, annotations.classes(), names, generated, marker);
        NameChecks.checkReachable(definition, names, scope, problems);
        JavaUnit unit = new JavaUnit(definition, interfaces, libraries, annotations, scope, isInCycle(definition));
        // This translates the values, and JavaPoet throws on a name that the checks above have refused.
        if (problems.errorCount() == 0) {
            unit.checkAnnotatedFields(problems);
            unit.checkSettings(problems);
        }
        return unit;
    }

    /** A definition that passed the check, without the user's libraries, interfaces and annotations. */
    public JavaUnit bare(Definition definition) {
        Definition bare =
                definition instanceof MemberSet set ? set.with(set.features().withoutUserTypes()) : definition;
        return new JavaUnit(
                bare,
                List.of(),
                List.of(),
                UserAnnotations.NONE,
                new Scope(bare, List.of(), List.of(), List.of(), generated, null),
                isInCycle(bare));
    }

    /** Whether a type of this simple name hides one that generated code names without an import. */
    public static boolean hidesJavaLang(String simple) {
        return JdkNames.JAVA_LANG.equals(JdkNames.packageOf(simple));
    }

    /** Whether Java source has this simple name in its code. */
    public static boolean mentions(String source, String simple) {
        String code = source.replaceAll("(?s)\"(?:[^\"\\\\]++|\\\\.)*+\"|'\"'|/\\*.*?\\*/|//[^\n]*+", " ");
        return Pattern.compile("(?<![\\p{L}\\p{N}_.])" + simple + "(?![\\p{L}\\p{N}_])")
                .matcher(code)
                .find();
    }

    /** Whether initialising this enum could lead back to it. Other styles read their references only on demand. */
    private boolean isInCycle(Definition definition) {
        Set<String> seen = new HashSet<>();
        List<QualifiedName> reached = new ArrayList<>(definition.header().references());
        for (int i = 0; i < reached.size(); i++) {
            Definition next = definitions.get(reached.get(i).toString());
            if (next != null
                    && next.style() == Style.ENUM
                    && seen.add(reached.get(i).toString())) {
                reached.addAll(next.header().references());
            }
        }
        return seen.contains(definition.header().name().toString());
    }
}
