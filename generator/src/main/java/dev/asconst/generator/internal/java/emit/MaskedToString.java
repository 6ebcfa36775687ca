package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.MethodSpec;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.ExpressionWriter;
import dev.asconst.generator.internal.java.syntax.Javadoc;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Type;
import java.util.Set;
import java.util.StringJoiner;

/** Writes a record's toString, with stars for the fields that may be secret. */
final class MaskedToString {
    private MaskedToString() {}

    static MethodSpec of(Type.RecordType struct, Set<String> hidden, Scope scope) {
        StringJoiner code = new StringJoiner("\n    + ", "return ", ";\n");
        String text = scope.top().nested(struct.nesting()).simple() + "[";
        String comma = "";
        for (NestedTypes.Component component : NestedTypes.componentsOf(struct)) {
            text += comma + component.name() + "=";
            comma = ", ";
            if (hidden.contains(component.field().key())) {
                text += "***";
            } else {
                code.add(Strings.literal(text) + " + " + component.name());
                text = "";
            }
        }
        String lines = code.add(Strings.literal(text + "]")).toString();
        String line = lines.replace("\n    + ", " + ");
        boolean fits = line.length() + 4 * (struct.nesting().names().size() + 2) <= ExpressionWriter.LINE;
        return Declarations.override("toString", scope.library(String.class), scope)
                .addJavadoc(Javadoc.of(Doc.NONE, "{@return the values, less those that may be secret}"))
                .addCode("$L", fits ? line : lines)
                .build();
    }
}
