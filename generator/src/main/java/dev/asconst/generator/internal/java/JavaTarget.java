package dev.asconst.generator.internal.java;

import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.check.FeatureChecks;
import dev.asconst.generator.internal.java.check.Interfaces;
import dev.asconst.generator.internal.java.check.JavaRecords;
import dev.asconst.generator.internal.java.check.Limits;
import dev.asconst.generator.internal.java.check.NameChecks;
import dev.asconst.generator.internal.java.emit.EnumEmitter;
import dev.asconst.generator.internal.java.emit.HolderEmitter;
import dev.asconst.generator.internal.java.emit.SealedEmitter;
import dev.asconst.generator.internal.java.emit.SetType;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.JavaType;
import dev.asconst.generator.internal.java.names.LibraryTypes;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Imports;
import dev.asconst.generator.internal.java.syntax.Layout;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Header;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.RecordPolicy;
import dev.asconst.generator.internal.source.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Checks the definitions of a run against what Java allows, and writes them as source. It does no I/O. */
public final class JavaTarget {
    /** Which mappings are records. */
    public static final RecordPolicy RECORDS = new JavaRecords();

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

    public void checkAll(Problems problems) {
        NameChecks.checkPackages(all, problems);
        for (Definition definition : all) {
            check(definition, problems);
        }
    }

    public void check(Definition definition, Problems problems) {
        if (!Limits.allow(definition, problems)) {
            return;
        }
        NameChecks.check(definition, problems);
        List<JavaType> interfaces = interfaces(definition, problems);
        boolean namesOthers = !definition.header().references().isEmpty();
        if (definition instanceof MemberSet set) {
            FeatureChecks.check(set, problems);
            namesOthers |= !set.features().libraries().isEmpty();
        }
        if (namesOthers) {
            NameChecks.checkReachable(definition, new Scope(definition, interfaces, generated, marker), problems);
        }
    }

    /** The file of a definition that passed the check, then any that it needs because of its size. */
    public List<GeneratedFile> emit(Definition definition) {
        List<JavaType> interfaces = interfaces(definition, new Problems());
        Scope scope = new Scope(definition, interfaces, generated, marker);
        List<TypeSpec> types;
        if (definition instanceof MemberSet set) {
            SetType type = new SetType(set, scope.top(), interfaces, scope);
            types = List.of(
                    set.style() == Style.ENUM ? EnumEmitter.emit(type, isInCycle(set)) : SealedEmitter.emit(type));
        } else {
            types = HolderEmitter.emit((HolderTree) definition, scope);
        }
        List<GeneratedFile> files = new ArrayList<>();
        for (TypeSpec type : types) {
            files.add(file(type, definition.header(), scope));
        }
        return files;
    }

    /** Whether a type of this simple name hides one that generated code names without an import. */
    public static boolean hidesJavaLang(String simple) {
        return LibraryTypes.JAVA_LANG.equals(LibraryTypes.packageOf(simple));
    }

    /** Whether Java source has this simple name in its code. */
    public static boolean mentions(String source, String simple) {
        return Imports.simpleNames(source).contains(simple);
    }

    private List<JavaType> interfaces(Definition definition, Problems problems) {
        return definition instanceof MemberSet set
                        && !set.features().interfaces().isEmpty()
                ? Interfaces.read(set, definitions, problems)
                : List.of();
    }

    private static GeneratedFile file(TypeSpec type, Header header, Scope scope) {
        String packageName = header.name().packageName();
        String body = type.toString();
        Set<String> imports = new TreeSet<>();
        for (String name : Imports.simpleNames(body)) {
            String full = scope.importFor(name);
            if (full != null) {
                imports.add("import " + full + ";\n");
            }
        }
        StringBuilder source = new StringBuilder(body.length() * 5 / 4)
                .append("// " + header.notice() + "\npackage " + packageName + ";\n\n")
                .append(String.join("", imports))
                .append(imports.isEmpty() ? "" : "\n");
        Layout.tidy(body, source);
        return new GeneratedFile(new QualifiedName(packageName, type.name()), source.toString(), header);
    }

    /** Whether initialising this enum could lead back to it. Other styles read their references only on demand. */
    private boolean isInCycle(MemberSet set) {
        Set<String> seen = new HashSet<>();
        List<QualifiedName> reached = new ArrayList<>(set.header().references());
        for (int i = 0; i < reached.size(); i++) {
            Definition next = definitions.get(reached.get(i).toString());
            if (next != null
                    && next.style() == Style.ENUM
                    && seen.add(reached.get(i).toString())) {
                reached.addAll(next.header().references());
            }
        }
        return seen.contains(set.header().name().toString());
    }
}
