package dev.asconst.generator.internal.model;

/**
 * A part of a definition that {@code $annotations} can be for.
 *
 * @param path the path of its label; "" for the type
 */
public record Annotated(Part part, String path) {
    public static final Annotated TYPE = new Annotated(Part.TYPE, "");

    /** The kinds of such parts. */
    public enum Part {
        TYPE,
        FIELD,
        ACCESSOR,
        MEMBER
    }

    public static Annotated member(Label label) {
        return new Annotated(Part.MEMBER, label.path());
    }

    public static Annotated field(Field field) {
        return new Annotated(Part.FIELD, field.label().path());
    }

    public static Annotated accessor(Field field) {
        return new Annotated(Part.ACCESSOR, field.label().path());
    }
}
