package dev.asconst.generator.internal.model;

import java.util.ArrayList;
import java.util.List;

/** A type's name: its package, then the types around it, then itself. */
public record QualifiedName(String packageName, List<String> names) {
    public static QualifiedName of(String packageName, String name) {
        return new QualifiedName(packageName, List.of(name));
    }

    public String simple() {
        return names.get(names.size() - 1);
    }

    /** A type inside this one. Named like a type around it, it gets an underscore. */
    public QualifiedName nested(String name) {
        if (names.contains(name)) {
            return nested(name + "_");
        }
        List<String> longer = new ArrayList<>(names);
        longer.add(name);
        return new QualifiedName(packageName, longer);
    }

    /** The name of its class file, without folder and ending. */
    public String binary() {
        return String.join("$", names);
    }

    @Override
    public String toString() {
        return packageName + "." + String.join(".", names);
    }
}
