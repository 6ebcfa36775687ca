package dev.asconst.generator.internal.java.names;

import dev.asconst.generator.internal.model.Nesting;
import dev.asconst.generator.internal.model.QualifiedName;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A Java type's name: its package, then the types around it, then itself. */
public record JavaClass(String packageName, List<String> names) {
    public static JavaClass of(QualifiedName definition) {
        return new JavaClass(definition.packageName(), List.of(definition.simple()));
    }

    /** Reads a dotted name. By Java's convention the package ends at the first capital, and it may be empty. */
    public static JavaClass parse(String name) {
        List<String> parts = List.of(name.split("\\."));
        int first = 0;
        while (first < parts.size() - 1
                && !Character.isUpperCase(parts.get(first).codePointAt(0))) {
            first++;
        }
        return new JavaClass(String.join(".", parts.subList(0, first)), parts.subList(first, parts.size()));
    }

    public String simple() {
        return names.get(names.size() - 1);
    }

    public String outermost() {
        return names.get(0);
    }

    /** A type inside this one. Named like a type around it, it gets an underscore. */
    public JavaClass nested(String name) {
        if (names.contains(name)) {
            return nested(name + "_");
        }
        List<String> longer = new ArrayList<>(names);
        longer.add(name);
        return new JavaClass(packageName, longer);
    }

    public JavaClass nested(Nesting nesting) {
        JavaClass inner = this;
        for (String name : nesting.names()) {
            inner = inner.nested(name);
        }
        return inner;
    }

    /**
     * The shortest name here for another type of this file. {@code declared} has the binary names of those that could
     * hide it.
     */
    public String nameFor(List<String> other, Set<String> declared) {
        int shared = 0;
        while (shared < Math.min(names.size(), other.size() - 1)
                && names.get(shared).equals(other.get(shared))) {
            shared++;
        }
        // A type that is nested in a nearer class hides one of its name further out.
        for (int depth = names.size(); depth > shared && shared > 0; depth--) {
            if (declared.contains(new JavaClass(packageName, names.subList(0, depth))
                    .nested(other.get(shared))
                    .binary())) {
                shared--;
            }
        }
        return String.join(".", other.subList(shared, other.size()));
    }

    /** The name of its class file, without folder and ending. */
    public String binary() {
        return String.join("$", names);
    }

    /** The JDK's class of this name, if it has one. */
    public @Nullable Class<?> inJdk() {
        try {
            return Class.forName(packageName + "." + binary(), false, ClassLoader.getPlatformClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            return null;
        }
    }

    @Override
    public String toString() {
        return packageName + "." + String.join(".", names);
    }
}
