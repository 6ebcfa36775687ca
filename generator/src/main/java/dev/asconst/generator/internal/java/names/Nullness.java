package dev.asconst.generator.internal.java.names;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.TypeName;
import java.util.List;

/** JSpecify's annotations, for a definition that asks for them. For any other, each of these adds nothing. */
public final class Nullness {
    private Nullness() {}

    /** {@code @NullMarked}, for a top-level type, since Kotlin does not take it from a package. */
    public static List<AnnotationSpec> marked(Scope scope) {
        return annotation("NullMarked", scope);
    }

    /** {@code @NullUnmarked}, for a private helper that handles plain data, in which null can be anywhere. */
    public static List<AnnotationSpec> unmarked(Scope scope) {
        return annotation("NullUnmarked", scope);
    }

    public static TypeName nullable(TypeName type, Scope scope) {
        if (!isOn(scope) || type.isPrimitive()) {
            return type;
        }
        return type.annotated(annotation("Nullable", scope));
    }

    private static List<AnnotationSpec> annotation(String name, Scope scope) {
        return isOn(scope) ? List.of(AnnotationSpec.builder(scope.library(name)).build()) : List.of();
    }

    private static boolean isOn(Scope scope) {
        return scope.packageOf("NullMarked") != null;
    }
}
