package dev.asconst.generator.internal.java.libraries;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.asconst.generator.internal.java.emit.Declarations;
import dev.asconst.generator.internal.java.emit.JavaSet;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The code by which Jackson writes and reads the member of a union as a map's key, which has no room for data. */
final class JacksonMapKeys {
    private JacksonMapKeys() {}

    /** The members whose parameters are all optional. Each may once have been plain, and so be a stored map's key. */
    static List<Member> withOptionalData(JavaSet type) {
        return type.set().members().stream()
                .filter(member -> member.hasParams()
                        && member.params().stream()
                                .allMatch(param -> param.type().is(Type.Kind.OPTIONAL)))
                .toList();
    }

    static CodeBlock fromMapKey(JavaSet type) {
        List<Member> carriers = withOptionalData(type);
        if (carriers.isEmpty()) {
            return type.fromText("text");
        }
        CodeBlock empty = CodeBlock.of("$T.empty()", type.scope().library(Optional.class));
        CodeBlock.Builder code = CodeBlock.builder().add("switch (text) {\n");
        for (Member member : carriers) {
            code.add(
                    "  case $L -> new $T($L);\n",
                    Strings.literal(String.valueOf(member.key().meaning())),
                    type.scope().generated(type.recordOf(member)),
                    CodeBlock.join(Collections.nCopies(member.params().size(), empty), ", "));
        }
        return code.add("  default -> $L;\n}", type.fromText("text")).build();
    }

    static String mapKeyName(JavaSet type) {
        return type.scope().helper("toMapKey");
    }

    static MethodSpec mapKey(JavaSet type, JavaClass record) {
        Scope scope = type.scope();
        MethodSpec.Builder method = Declarations.override(mapKeyName(type), scope.library(String.class), scope);
        if (type.set().members().stream()
                .anyMatch(member -> member.hasParams() && type.recordOf(member).equals(record))) {
            method.addCode(
                    "throw new $T($L);\n",
                    scope.library(IllegalStateException.class),
                    Strings.literal(record.simple() + " cannot be a map's key, which has no room for its data"));
        } else if (type.set().key().type() == ScalarType.STRING) {
            method.addCode("return key();\n");
        } else {
            method.addCode("return $T.valueOf(key());\n", scope.library(String.class));
        }
        return method.build();
    }
}
