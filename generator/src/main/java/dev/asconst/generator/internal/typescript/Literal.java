package dev.asconst.generator.internal.typescript;

import dev.asconst.generator.internal.model.Doc;
import java.util.List;

/** Data as TypeScript writes it. */
sealed interface Literal {
    /** A scalar, or any other expression of one line. */
    record Code(String text) implements Literal {
        boolean isString() {
            return text.startsWith("\"") || text.startsWith("'");
        }

        boolean isNumber() {
            return text.matches("-?[0-9][0-9.e-]*");
        }
    }

    /** An array. */
    record Items(List<Literal> items) implements Literal {}

    /** An object. */
    record Fields(List<Property> properties) implements Literal {}

    /** One entry of an object, whose key is already spelt. */
    record Property(String key, Literal value, Doc doc) {}
}
