package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Methods that make a table's keys equal where a caller expects them to be: 2.5 and 2.50, or INFO and info. */
record Normalizers(Scope scope, boolean ignoreCase) {
    /** The code for a value as a table's key. */
    String apply(Type type, String value) {
        String method = methodFor(type);
        return method == null ? value : method + "(" + value + ")";
    }

    /** The code for a value as a table's key, where the value's code names types. */
    CodeBlock apply(Type type, CodeBlock value) {
        String method = methodFor(type);
        return method == null ? value : CodeBlock.of("$L($L)", method, value);
    }

    private @Nullable String methodFor(Type type) {
        if (type == ScalarType.STRING && ignoreCase) {
            return "foldCase";
        }
        return type == ScalarType.DECIMAL ? "stripZeros" : null;
    }

    /** The methods that keys of these types need. */
    List<MethodSpec> methods(List<Type> types) {
        List<MethodSpec> methods = new ArrayList<>();
        if (ignoreCase && types.contains(ScalarType.STRING)) {
            methods.add(method(
                    "foldCase",
                    String.class,
                    "text",
                    CodeBlock.of("toUpperCase($1T.ROOT).toLowerCase($1T.ROOT)", scope.library(Locale.class))));
        }
        if (types.contains(ScalarType.DECIMAL)) {
            methods.add(method("stripZeros", BigDecimal.class, "number", CodeBlock.of("stripTrailingZeros()")));
        }
        return methods;
    }

    private MethodSpec method(String name, Class<?> type, String parameter, CodeBlock call) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(scope.nullable(scope.library(type)))
                .addParameter(scope.nullable(scope.library(type)), parameter)
                .addCode("return $1L == null ? null : $1L.$2L;\n", parameter, call)
                .build();
    }
}
