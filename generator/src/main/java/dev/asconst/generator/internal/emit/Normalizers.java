package dev.asconst.generator.internal.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.asconst.generator.internal.emit.code.Scope;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Modifier;

/** Methods that make a table's keys equal where a caller expects them to be: 2.5 and 2.50, or INFO and info. */
final class Normalizers {
    private final Scope scope;
    private final boolean ignoreCase;
    private boolean folds;
    private boolean strips;

    Normalizers(Scope scope, boolean ignoreCase) {
        this.scope = scope;
        this.ignoreCase = ignoreCase;
    }

    /** A value as a table's key. {@code owner} qualifies the call from outside the class that has the methods. */
    String apply(Type type, String owner, String value) {
        if (type == Basic.STRING && ignoreCase) {
            folds = true;
            return owner + "foldCase(" + value + ")";
        }
        if (type == Basic.DECIMAL) {
            strips = true;
            return owner + "stripZeros(" + value + ")";
        }
        return value;
    }

    List<MethodSpec> methods() {
        List<MethodSpec> methods = new ArrayList<>();
        if (folds) {
            CodeBlock fold = CodeBlock.of("toUpperCase($1T.ROOT).toLowerCase($1T.ROOT)", scope.library(Locale.class));
            methods.add(method("foldCase", String.class, "text", fold));
        }
        if (strips) {
            methods.add(method("stripZeros", BigDecimal.class, "number", CodeBlock.of("stripTrailingZeros()")));
        }
        return methods;
    }

    private MethodSpec method(String name, Class<?> type, String parameter, CodeBlock call) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(scope.library(type))
                .addParameter(scope.library(type), parameter)
                .addCode("return $1L == null ? null : $1L.$2L;\n", parameter, call)
                .build();
    }
}
