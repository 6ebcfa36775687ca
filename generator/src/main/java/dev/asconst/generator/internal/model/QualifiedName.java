package dev.asconst.generator.internal.model;

/** A definition's name. The dots of its package stand for folders. */
public record QualifiedName(String packageName, String simple) {
    /** Its file below an output folder, with forward slashes and no extension. */
    public String path() {
        return packageName.replace('.', '/') + "/" + simple;
    }

    @Override
    public String toString() {
        return packageName + "." + simple;
    }
}
