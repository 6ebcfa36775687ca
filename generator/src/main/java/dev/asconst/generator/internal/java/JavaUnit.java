package dev.asconst.generator.internal.java;

import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.annotations.UserAnnotations;
import dev.asconst.generator.internal.java.emit.EnumColumns;
import dev.asconst.generator.internal.java.emit.EnumEmitter;
import dev.asconst.generator.internal.java.emit.HolderEmitter;
import dev.asconst.generator.internal.java.emit.JavaSet;
import dev.asconst.generator.internal.java.emit.LibrarySupport;
import dev.asconst.generator.internal.java.emit.SealedEmitter;
import dev.asconst.generator.internal.java.emit.SettingsEmitter;
import dev.asconst.generator.internal.java.names.JavaType;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Layout;
import dev.asconst.generator.internal.model.Annotated;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.DefinitionInfo;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.Label;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.SettingsRecord;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** One definition that has been checked, with all that the check found out and that writing it needs. */
public final class JavaUnit {
    private final Definition definition;
    private final List<JavaType> interfaces;
    private final List<LibrarySupport> libraries;
    private final UserAnnotations annotations;
    private final Scope scope;
    private final boolean inCycle;

    JavaUnit(
            Definition definition,
            List<JavaType> interfaces,
            List<LibrarySupport> libraries,
            UserAnnotations annotations,
            Scope scope,
            boolean inCycle) {
        this.definition = definition;
        this.interfaces = interfaces;
        this.libraries = libraries;
        this.annotations = annotations;
        this.scope = scope;
        this.inCycle = inCycle;
    }

    /** Refuses an annotation for a field that the enum will not have. */
    void checkAnnotatedFields(Problems problems) {
        for (Map.Entry<Annotated, List<LocatedText>> entry :
                definition.header().annotations().entrySet()) {
            if (entry.getKey().part() == Annotated.Part.FIELD && definition instanceof MemberSet set) {
                JavaSet type = new JavaSet(set, scope.top(), interfaces, libraries, annotations, scope);
                if (!EnumColumns.areAllFields(type, inCycle)) {
                    problems.error(
                            entry.getValue().get(0).at(),
                            "this enum has no Java fields to annotate: its values are stored elsewhere, since it is "
                                    + "too large or its references form a cycle",
                            "annotate the accessor, by writing () after the field's name; or keep fewer rows");
                }
                return;
            }
        }
    }

    /** Refuses a record whose code the JVM could not hold, which shows only once it is written. */
    void checkSettings(Problems problems) {
        if (definition instanceof SettingsRecord settings) {
            TypeSpec type = SettingsEmitter.emit(settings, annotations, scope, new Layout(), problems);
            Label hider = settings.root().type().fields().stream()
                    .map(Field::label)
                    .filter(label -> label.name().variable().equals("java"))
                    .findFirst()
                    .orElse(null);
            if (hider != null && JavaTarget.mentions(type.toString(), "java\\.\\w+")) {
                problems.error(
                        hider.at(),
                        "this key hides the package java, which the generated code "
                                + "must name because a simple name is taken too",
                        hider.renaming("JVM"));
            }
        }
    }

    /** Its file, then any that it needs because of its size. Only for a definition with no error. */
    public List<GeneratedFile> emit() {
        Layout layout = new Layout();
        List<TypeSpec> types;
        if (definition instanceof MemberSet set) {
            JavaSet type = new JavaSet(set, scope.top(), interfaces, libraries, annotations, scope);
            types = List.of(
                    set.style() == Style.ENUM
                            ? EnumEmitter.emit(type, inCycle, layout)
                            : SealedEmitter.emit(type, layout));
        } else if (definition instanceof SettingsRecord settings) {
            types = List.of(SettingsEmitter.emit(settings, annotations, scope, layout, Problems.ignored()));
        } else {
            types = HolderEmitter.emit((HolderTree) definition, annotations, scope, layout);
        }
        List<GeneratedFile> files = new ArrayList<>();
        for (TypeSpec type : types) {
            StringBuilder body = new StringBuilder();
            layout.write(type, body);
            files.add(file(type.name(), body, types.size() > 1));
        }
        return files;
    }

    private GeneratedFile file(String name, StringBuilder body, boolean isOneOfSeveral) {
        DefinitionInfo header = definition.header();
        String packageName = header.name().packageName();
        StringJoiner imports = new StringJoiner("", "", "\n").setEmptyValue("");
        for (String type : scope.imports()) {
            // The files of a very large holder share one scope, and each has only some of its types.
            if (!isOneOfSeveral || body.indexOf(type.substring(type.lastIndexOf('.') + 1)) >= 0) {
                imports.add("import " + type + ";\n");
            }
        }
        body.insert(0, "// " + header.notice() + "\npackage " + packageName + ";\n\n" + imports);
        return new GeneratedFile(new QualifiedName(packageName, name), body.toString(), header);
    }
}
