package dev.asconst.generator.internal.java.libraries;

import com.palantir.javapoet.CodeBlock;
import dev.asconst.generator.internal.java.emit.JavaSet;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Expression;
import dev.asconst.generator.internal.java.syntax.ExpressionWriter;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.Lookup.Hit;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value.Atom;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** A set's aliases, for a library's static block: a statement for each, or a loop if they could overflow it. */
final class Aliases {
    private static final int MAX_STATEMENTS = 100;

    private final JavaSet type;
    private final ValueTranslator values;

    /** The constant that each alias stands for. */
    private final Map<String, String> constants = new LinkedHashMap<>();

    Aliases(JavaSet type, ValueTranslator values) {
        this.type = type;
        this.values = values;
        for (Hit hit : type.set().byKey().hits()) {
            if (hit.special()) {
                constants.put(
                        String.valueOf(((Atom) hit.value()).meaning()),
                        hit.member().constant());
            }
        }
    }

    boolean isEmpty() {
        return constants.isEmpty();
    }

    /** The statements for all aliases. {@code call} is given the code for an alias's text, and that for its member. */
    CodeBlock forEach(BiFunction<String, String, CodeBlock> call) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (constants.size() <= MAX_STATEMENTS) {
            constants.forEach((alias, constant) -> code.add("$L;\n", call.apply(Strings.literal(alias), constant)));
            return code.build();
        }
        Scope scope = type.scope();
        List<Expression> members = constants.values().stream()
                .map(constant -> Expression.plain(constant, Expression.REFERENCE))
                .toList();
        Expression map = values.overflow()
                .move(
                        values.map(
                                new Type.Reference(type.set().header().name()),
                                List.copyOf(constants.keySet()),
                                members),
                        scope.generic(Map.class, scope.library(String.class), type.name()));
        String alias = scope.variable("alias");
        String member = scope.variable("member");
        return code.add(
                        "$L.forEach(($L, $L) -> $L);\n",
                        ExpressionWriter.write(map, type.depth() + 2, 0),
                        alias,
                        member,
                        call.apply(alias, member))
                .build();
    }
}
