package dev.asconst.generator.internal.java.names;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Container;
import dev.asconst.generator.internal.model.Type.Kind;
import dev.asconst.generator.internal.text.Characters;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * How each name is spelt in one definition's file. A user's key can take any name, {@code String} and {@code URI}
 * included, and JavaPoet does not see that a variable hides a type. So every type is named through here, and every
 * private name is chosen here. It notes each type that it spells, and so knows the imports. Ask it only for a type that
 * will be written.
 */
public final class Scope {
    /** The member type that comes with java.lang.Enum. */
    private static final String IN_EVERY_ENUM = "EnumDesc";

    private final JavaClass top;
    private final UserNames user;
    private final Set<String> generated;
    private final @Nullable JavaClass marker;

    /** The member types that the file's types inherit, and its own adapters. They hide others of their names. */
    private final Set<String> memberTypes = new HashSet<>();

    /** The package of each type, other than a library's, that goes by its simple name. */
    private final Map<String, String> visible = new HashMap<>();

    /** The package of each type of the definition's libraries, or the type that it is nested in. */
    private final Map<String, String> libraryTypes = new HashMap<>();

    /** The types of the JDK and of libraries that have been spelt, by their simple names. */
    private final Map<String, ClassName> libraryNames = new HashMap<>();

    private final SortedSet<String> imports = new TreeSet<>();

    private final Set<String> packageRoots = new HashSet<>(Set.of("java"));

    /**
     * Works out what is hidden.
     *
     * @param annotations the classes that its {@code $annotations} name
     * @param generated the full name of every type that is generated beside this one
     * @param marker the annotation for every generated type
     */
    public Scope(
            Definition definition,
            List<JavaType> interfaces,
            List<JavaClass> annotations,
            List<LibraryNames> libraries,
            Set<String> generated,
            @Nullable JavaClass marker) {
        top = JavaClass.of(definition.header().name());
        user = new UserNames(definition);
        this.generated = generated;
        this.marker = marker;
        memberTypes.add(IN_EVERY_ENUM);
        for (JavaType type : interfaces) {
            Class<?> known = type.raw().inJdk();
            if (known != null) {
                for (Class<?> member : known.getClasses()) {
                    memberTypes.add(member.getSimpleName());
                }
            }
        }
        for (LibraryNames library : libraries) {
            library.adapters()
                    .forEach(name -> memberTypes.add(adapter(top, name).simple()));
            for (String name : library.types()) {
                int dot = name.lastIndexOf('.');
                libraryTypes.put(name.substring(dot + 1), name.substring(0, dot));
            }
        }
        visible.put(top.simple(), top.packageName());
        for (QualifiedName other : definition.header().references()) {
            addForeign(JavaClass.of(other));
        }
        for (JavaType type : interfaces) {
            addForeign(type);
        }
        for (Type.JavaClassType type : definition.header().existing()) {
            addForeign(JavaType.of(type, top));
        }
        if (marker != null) {
            addForeign(marker);
        }
        for (JavaClass type : annotations) {
            addForeign(type);
        }
    }

    private void addForeign(JavaType type) {
        addForeign(type.raw());
        type.arguments().forEach(this::addForeign);
    }

    private void addForeign(JavaClass type) {
        packageRoots.add(type.packageName().split("\\.", -1)[0]);
        boolean shadowed = type.packageName().equals(JdkNames.JAVA_LANG) && isGeneratedHere(type.outermost());
        if (!isHidden(type.outermost()) && !shadowed) {
            visible.putIfAbsent(type.outermost(), type.packageName());
        }
    }

    public JavaClass top() {
        return top;
    }

    /** A type of this definition, which JavaPoet shortens to suit the place where it is written. */
    public ClassName generated(JavaClass type) {
        List<String> names = type.names();
        if (memberTypes.contains(top.simple()) || names.contains(IN_EVERY_ENUM)) {
            return spelt(type.toString());
        }
        return ClassName.get("", names.get(0), names.subList(1, names.size()).toArray(new String[0]));
    }

    /** Another definition or a user's type, or one of ours from another file: in full if its name is hidden. */
    public ClassName other(JavaClass type) {
        if (!isVisible(type)) {
            return spelt(type.toString());
        }
        noteImport(type.packageName(), type.outermost());
        return type.outermost().equals(top.simple()) ? generated(type) : spelt(String.join(".", type.names()));
    }

    /** Whether a type goes by its simple name. */
    public boolean isVisible(JavaClass type) {
        return !isHidden(type.outermost()) && type.packageName().equals(visible.get(type.outermost()));
    }

    public ClassName library(Class<?> type) {
        return library(type.getSimpleName());
    }

    /** How a JDK type is spelt, as text that holds everywhere in the file. */
    public String spelling(Class<?> type) {
        return library(type).simpleName();
    }

    /** One of the {@link JdkNames}, or of the {@link LibraryNames} of this definition. */
    public ClassName library(String simple) {
        ClassName name = libraryNames.get(simple);
        if (name == null) {
            String packageName = Objects.requireNonNull(packageOf(simple), simple);
            if (hidesLibrary(simple)) {
                name = spelt(packageName + "." + simple);
            } else {
                name = spelt(simple);
                noteImport(packageName, simple);
            }
            libraryNames.put(simple, name);
        }
        return name;
    }

    /** The package of a type of the JDK or of a library that this file may name, or null. */
    public @Nullable String packageOf(String simple) {
        return libraryTypes.getOrDefault(simple, JdkNames.packageOf(simple));
    }

    /** Whether a library's type has to be written in full. */
    public boolean hidesLibrary(String simple) {
        String packageName = Objects.requireNonNull(packageOf(simple), simple);
        return isHidden(simple)
                || isGeneratedHere(simple)
                || !packageName.equals(visible.getOrDefault(simple, packageName));
    }

    private void noteImport(String packageName, String simple) {
        if (!packageName.equals(top.packageName()) && !packageName.equals(JdkNames.JAVA_LANG)) {
            imports.add(packageName + "." + simple);
        }
    }

    /** The full names of the types that have been spelt by their simple ones, in order. */
    public SortedSet<String> imports() {
        return imports;
    }

    /** A type that JavaPoet writes as it is given. */
    public static ClassName spelt(String text) {
        return ClassName.get("", text);
    }

    /** Whether a record's component is called like the start of a package, which it hides in that record. */
    public boolean mayHidePackage() {
        return !Collections.disjoint(user.accessors, packageRoots);
    }

    /** Whether a variable may be taken for this type where an expression starts with it. */
    public boolean isObscured(JavaClass type) {
        return type.names().stream().anyMatch(user::hasVariable);
    }

    public UserNames userNames() {
        return user;
    }

    public TypeName type(Type type) {
        if (type instanceof ScalarType basic) {
            return JdkTypes.isPrimitive(basic) ? TypeName.get(JdkTypes.of(basic)) : library(JdkTypes.of(basic));
        }
        if (type instanceof Container container) {
            // In plain data, an item may be null.
            boolean isPlain = container.item() == ScalarType.ANY && container.kind() != Kind.OPTIONAL;
            TypeName item = isPlain ? nullable(library(Object.class)) : boxed(container.item());
            return container.kind() == Kind.MAP
                    ? generic(Map.class, library(String.class), item)
                    : generic(JdkTypes.of(container.kind()), item);
        }
        if (type instanceof Type.Nested nested) {
            return generated(top.nested(nested.nesting()));
        }
        return type instanceof Type.Box box ? boxed(box.basic()) : type(JavaType.of(type, top));
    }

    public TypeName type(JavaType type) {
        ClassName raw = other(type.raw());
        return type.arguments().isEmpty()
                ? raw
                : ParameterizedTypeName.get(
                        raw, type.arguments().stream().map(this::type).toArray(TypeName[]::new));
    }

    public TypeName nullable(TypeName type) {
        return Nullness.nullable(type, this);
    }

    public TypeName boxed(Type type) {
        return type instanceof ScalarType basic ? library(JdkTypes.boxed(basic)) : type(type);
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

    /** Gives a type the build's annotation for generated code, if it has one. */
    public TypeSpec.Builder marked(TypeSpec.Builder type) {
        return type.addAnnotations(marks());
    }

    public List<AnnotationSpec> marks() {
        if (marker == null) {
            return List.of();
        }
        AnnotationSpec.Builder annotation = AnnotationSpec.builder(other(marker));
        // The standard ones must say who generated the code.
        if (marker.toString().matches("(javax|jakarta)\\.annotation\\.(processing\\.)?Generated")) {
            annotation.addMember("value", "$S", "asconst");
        }
        return List.of(annotation.build());
    }

    /** A public class that a library needs. Its name is part of the API, so only a nested type displaces it. */
    public JavaClass adapter(JavaClass owner, String name) {
        return user.foldedTypes.contains(Characters.fold(name)) ? adapter(owner, name + "_") : owner.nested(name);
    }

    /** A name for a private class or method that hides nothing. */
    public String helper(String wanted) {
        boolean taken = isTaken(wanted)
                || user.accessors.contains(wanted)
                || user.foldedTypes.contains(Characters.fold(wanted))
                || isGeneratedHere(wanted);
        return taken ? helper(wanted + "_") : wanted;
    }

    /** A name for a variable that hides nothing, and is none of those in use beside it, to which it is added. */
    public String variable(String wanted, Set<String> beside) {
        String name = wanted;
        while (isTaken(name) || Identifiers.isKeyword(name) || !beside.add(name)) {
            name += "_";
        }
        return name;
    }

    public String variable(String wanted) {
        return variable(wanted, new HashSet<>());
    }

    private boolean isHidden(String simple) {
        return user.has(simple) || memberTypes.contains(simple);
    }

    private boolean isGeneratedHere(String simple) {
        return generated.contains(top.packageName() + "." + simple);
    }

    private boolean isTaken(String name) {
        return user.variables.containsKey(name)
                || user.types.contains(name)
                || visible.containsKey(name)
                || packageRoots.contains(name)
                || packageOf(name) != null
                || top.packageName().equals(name)
                || top.packageName().startsWith(name + ".");
    }
}
