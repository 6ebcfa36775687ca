package dev.asconst.generator.internal.emit.code;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Header;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.naming.Identifiers;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The names in one definition's file. A user's key can take any name, {@code String} and {@code URI} included, so
 * every type is named and imported through here, and every private name is chosen here.
 */
public final class Scope {
    /** The simple names of library types that could be mistaken for constants. */
    private static final Set<String> UPPER_CASE_TYPES = Set.of("URI", "UUID");

    /** Of library types. Making a ClassName checks its name, which adds up over hundreds of files. */
    private static final Map<String, ClassName> SIMPLE_NAMES = new ConcurrentHashMap<>();

    private final Header header;
    private final ClassName top;
    private final Set<String> generated;
    private final Set<String> variables = new HashSet<>();
    private final Set<String> nestedTypes = new HashSet<>();
    private final Set<String> foldedTypes = new HashSet<>();
    private final Set<String> accessors = new HashSet<>();
    private final Set<String> referenced = new HashSet<>();
    private final Set<String> packageRoots = new HashSet<>(Set.of("java"));
    private final Set<String> claimed = new HashSet<>();
    private final Map<Class<?>, ClassName> library = new HashMap<>();
    private final Map<String, String> packageOf = new HashMap<>();
    private final Set<String> imports = new TreeSet<>();

    /** {@code generated} holds the full name of every definition in the run. */
    public Scope(Definition definition, Set<String> generated) {
        header = definition.header();
        this.generated = generated;
        top = spelt(header.name().simple());
        packageOf.put(header.name().simple(), header.name().packageName());
        for (Type.Struct struct : definition.structs()) {
            addType(struct.name().simple());
            addFields(struct.fields());
        }
        if (definition instanceof MemberSet set) {
            addMembers(set);
        } else {
            for (HolderTree.Holder holder : ((HolderTree) definition).holders()) {
                if (holder.name().names().size() > 1) {
                    addType(holder.name().simple());
                }
                for (HolderTree.Constant constant : holder.constants()) {
                    variables.add(constant.name());
                }
            }
        }
        for (QualifiedName other : header.references()) {
            referenced.add(other.simple());
            packageRoots.add(other.packageName().split("\\.", -1)[0]);
        }
    }

    private void addMembers(MemberSet set) {
        addFields(set.fields());
        for (Member member : set.members()) {
            variables.add(member.constant());
            addFields(member.params());
            if (set.style() == Style.SEALED) {
                addType(header.name().nested(member.name().type()).simple());
            }
        }
        if (set.features().open()) {
            addType(header.name().nested(Features.UNKNOWN).simple());
        }
        if (set.features().jpa()) {
            addType(header.name().nested(Features.CONVERTER).simple());
        }
        for (Features.Supertype supertype : set.features().interfaces()) {
            addReferenced(supertype);
        }
    }

    private void addReferenced(Features.Supertype type) {
        if (!type.name().packageName().startsWith("java.")) {
            referenced.add(type.name().names().get(0));
        }
        type.arguments().forEach(this::addReferenced);
    }

    private void addType(String name) {
        nestedTypes.add(name);
        foldedTypes.add(Features.fold(name));
    }

    private void addFields(List<Field> fields) {
        for (Field field : fields) {
            accessors.add(field.accessor());
        }
    }

    public QualifiedName topName() {
        return header.name();
    }

    public ClassName top() {
        return top;
    }

    /** A type of this definition, which JavaPoet shortens to suit the place where it is written. */
    public ClassName own(QualifiedName name) {
        List<String> names = name.names();
        return names.size() == 1
                ? top
                : ClassName.get("", names.get(0), names.subList(1, names.size()).toArray(new String[0]));
    }

    /** Another definition or a user's type, or one of ours from another file: in full if its name is hidden. */
    public ClassName other(QualifiedName name) {
        String outer = name.names().get(0);
        String packageName = name.packageName();
        if (isHidden(outer) || !packageName.equals(packageOf.computeIfAbsent(outer, first -> packageName))) {
            return spelt(name.toString());
        }
        if (!packageName.equals(header.name().packageName())) {
            imports.add(packageName + "." + outer);
        }
        return outer.equals(header.name().simple()) ? own(name) : spelt(String.join(".", name.names()));
    }

    /** A type of the JDK, which is imported if need be. Ask only for one that will be written. */
    public ClassName library(Class<?> type) {
        ClassName name = library.get(type);
        if (name == null) {
            name = library(type.getPackageName(), type.getSimpleName());
            library.put(type, name);
        }
        return name;
    }

    public ClassName library(String packageName, String simple) {
        if (hidesLibrary(simple)) {
            return spelt(packageName + "." + simple);
        }
        if (!packageName.equals("java.lang")) {
            imports.add(packageName + "." + simple);
        }
        return SIMPLE_NAMES.computeIfAbsent(simple, Scope::spelt);
    }

    /** The same as {@link #library(Class)}, for code that is put together as text. */
    public String name(Class<?> type) {
        return library(type).simpleName();
    }

    /** Whether a library type of this name has to be written in full. */
    public boolean hidesLibrary(String simple) {
        return isHidden(simple)
                || referenced.contains(simple)
                || header.name().simple().equals(simple)
                || generated.contains(header.name().packageName() + "." + simple);
    }

    /** A type that JavaPoet writes as it is given. */
    public static ClassName spelt(String text) {
        return ClassName.get("", text);
    }

    /** How a type is written, if that is the same throughout the file; else null. */
    static @Nullable String spelling(TypeName type) {
        return type instanceof ClassName name && name.enclosingClassName() == null ? name.simpleName() : null;
    }

    /** The full names of the types to import, in order. */
    public Set<String> imports() {
        return imports;
    }

    private boolean isHidden(String simple) {
        return variables.contains(simple) || nestedTypes.contains(simple) || accessors.contains(simple);
    }

    /**
     * Whether a field is called {@code java}, or like another package's start. As a record's component it hides that
     * package, in that record and in those inside it.
     */
    public boolean mayHidePackage() {
        return !Collections.disjoint(accessors, packageRoots);
    }

    public TypeName type(Type type) {
        if (type instanceof Basic basic) {
            return basic.isPrimitive() ? TypeName.get(basic.javaClass()) : library(basic.javaClass());
        }
        if (type instanceof Type.Container container) {
            return container.kind() == Type.Kind.MAP
                    ? generic(Map.class, library(String.class), boxed(container.item()))
                    : generic(container.kind().javaClass(), boxed(container.item()));
        }
        return type instanceof Type.Struct struct ? own(struct.name()) : other(((Type.Reference) type).target());
    }

    public TypeName boxed(Type type) {
        return type instanceof Basic basic ? library(basic.boxedClass()) : type(type);
    }

    public TypeName generic(Class<?> raw, TypeName... arguments) {
        return ParameterizedTypeName.get(library(raw), arguments);
    }

    public AnnotationSpec annotation(Class<?> type) {
        return AnnotationSpec.builder(library(type)).build();
    }

    public AnnotationSpec suppress(String warning) {
        return AnnotationSpec.builder(library(SuppressWarnings.class))
                .addMember("value", "$S", warning)
                .build();
    }

    /** A name for a private class, static field or method that nothing else in the file has. */
    public String claim(String wanted) {
        String name = wanted;
        while (isTaken(name) || accessors.contains(name) || isTypeInAnyCase(name) || !claimed.add(name)) {
            name += "_";
        }
        return name;
    }

    /** A name for a variable that hides nothing, and is none of those in use beside it, to which it is added. */
    public String variable(String wanted, Set<String> beside) {
        String name = wanted;
        while (isTaken(name) || claimed.contains(name) || Identifiers.isKeyword(name) || !beside.add(name)) {
            name += "_";
        }
        return name;
    }

    public String variable(String wanted) {
        return variable(wanted, new HashSet<>());
    }

    private boolean isTypeInAnyCase(String name) {
        return !name.equals(name.toUpperCase(Locale.ROOT))
                && (foldedTypes.contains(Features.fold(name))
                        || generated.contains(header.name().packageName() + "." + name));
    }

    private boolean isTaken(String name) {
        return variables.contains(name)
                || nestedTypes.contains(name)
                || referenced.contains(name)
                || packageRoots.contains(name)
                || UPPER_CASE_TYPES.contains(name)
                || header.name().simple().equals(name);
    }
}
