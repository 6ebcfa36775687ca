package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.text.Characters;
import javax.lang.model.element.Modifier;

/** The check by which {@code fromKey} tells a member that needs data from a key that is unknown. */
final class DataNeeds {
    /** The most cases that fit in one method. */
    private static final int MOST = 1500;

    private DataNeeds() {}

    /** The statement that makes the check, of the key in this variable. */
    static String call(JavaSet type, String key) {
        Scope scope = type.scope();
        boolean isText = type.set().key().type() == ScalarType.STRING;
        String text = isText
                ? new Normalizers(scope, type.features().ignoreCase()).apply(ScalarType.STRING, key)
                : scope.spelling(String.class) + ".valueOf(" + key + ")";
        return name(type) + "(" + text + ");\n";
    }

    static MethodSpec method(JavaSet type) {
        Scope scope = type.scope();
        ClassName string = scope.library(String.class);
        boolean folds = type.features().ignoreCase() && type.set().key().type() == ScalarType.STRING;
        CodeBlock.Builder code =
                CodeBlock.builder().add("if (key == null) {\n  return;\n}\n$T call = switch (key) {\n", string);
        for (Member member : type.set().members().stream()
                .filter(Member::hasParams)
                .limit(MOST)
                .toList()) {
            String key = String.valueOf(member.key().meaning());
            String arguments = String.join(
                    ", ",
                    member.params().stream()
                            .map(param -> Identifiers.memberAccessor(param.name()))
                            .toList());
            if (Strings.isConstant(key) && Strings.isConstant(arguments)) {
                code.add(
                        "  case $L -> $L;\n",
                        Strings.literal(folds ? Characters.fold(key) : key),
                        Strings.literal(
                                "new " + String.join(".", type.recordOf(member).names()) + "(" + arguments + ")"));
            }
        }
        return MethodSpec.methodBuilder(name(type))
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameter(scope.nullable(string), "key")
                .addCode(code.add("  default -> null;\n};\n").build())
                .addCode(
                        "if (call != null) {\n  throw new $T($L + key + $S + call);\n}\n",
                        scope.library(IllegalArgumentException.class),
                        Strings.literal(type.self().simple() + " '"),
                        "' needs data; make it with ")
                .build();
    }

    private static String name(JavaSet type) {
        return type.scope().helper("requireConstant");
    }
}
