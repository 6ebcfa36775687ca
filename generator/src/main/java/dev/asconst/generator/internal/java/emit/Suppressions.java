package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.AnnotationSpec;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.names.UserNames;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.text.Characters;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The warnings of javac and Error Prone that a definition's own names and data cause, and that are wrong about it. */
final class Suppressions {
    private Suppressions() {}

    /**
     * The {@code @SuppressWarnings} for a definition, if it needs one. {@code others} are warnings that the emitter
     * knows of.
     */
    static List<AnnotationSpec> of(Scope scope, List<String> others) {
        Set<String> warnings = new TreeSet<>(others);
        UserNames names = scope.userNames();
        Set<String> seen = new HashSet<>();
        for (String type : names.declaredTypes()) {
            if (Class.forName(Object.class.getModule(), "java.lang." + type) != null) {
                warnings.add("JavaLangClash");
            }
            if (names.hasVariable(type)) {
                warnings.add("VariableNameSameAsType");
            }
            if (!seen.add(type)) {
                warnings.add("SameNameButDifferent");
            }
            if (!Characters.isAscii(type)) {
                warnings.add("UnicodeInCode");
            }
        }
        for (String variable : names.declaredVariables()) {
            if (!Characters.isAscii(variable)) {
                warnings.add("UnicodeInCode");
            } else if (variable.equals("URI") || variable.equals("UUID")) {
                warnings.add("VariableNameSameAsType");
            } else if (variable.equals("yield")) {
                warnings.add("NamedLikeContextualKeyword");
            }
        }
        if (warnings.isEmpty()) {
            return List.of();
        }
        AnnotationSpec.Builder annotation = AnnotationSpec.builder(scope.library(SuppressWarnings.class));
        warnings.forEach(warning -> annotation.addMember("value", "$S", warning));
        return List.of(annotation.build());
    }

    /**
     * Whether Error Prone takes a field of this type for one that can change. It knows only annotations and its own
     * list.
     */
    static boolean looksMutable(Type type) {
        return !(type.withoutOptional() instanceof Type.InlineEnum)
                && !(type.withoutOptional().unboxed() instanceof ScalarType basic
                        && basic != ScalarType.ANY
                        && basic != ScalarType.CURRENCY);
    }
}
