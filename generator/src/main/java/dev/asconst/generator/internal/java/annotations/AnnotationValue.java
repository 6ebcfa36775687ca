package dev.asconst.generator.internal.java.annotations;

import dev.asconst.generator.internal.java.names.JavaClass;
import java.util.List;
import java.util.Map;

/** An annotation's value, as it was parsed. */
sealed interface AnnotationValue {
    /** A literal or a sign, spelt safely. */
    record Token(String text) implements AnnotationValue {}

    /** A class with its package, and what follows it, such as ".class". */
    record Qualified(JavaClass type, String rest) implements AnnotationValue {}

    /** The parts of an expression, in order. */
    record Run(List<AnnotationValue> parts) implements AnnotationValue {}

    record Array(List<AnnotationValue> items) implements AnnotationValue {}

    record Annotation(JavaClass type, Map<String, AnnotationValue> members) implements AnnotationValue {}
}
