package dev.asconst.generator.internal.java.annotations;

import dev.asconst.generator.internal.java.names.JavaClass;
import java.util.List;
import java.util.Map;

/** An annotation's value, as it was parsed. */
sealed interface Code {
    /** A literal or a sign, spelt safely. */
    record Token(String text) implements Code {}

    /** A class with its package, and what follows it, such as ".class". */
    record Qualified(JavaClass type, String rest) implements Code {}

    /** The parts of an expression, in order. */
    record Run(List<Code> parts) implements Code {}

    record Array(List<Code> items) implements Code {}

    record Annotation(JavaClass type, Map<String, Code> members) implements Code {}
}
