package dev.asconst.generator.internal.java.values;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.Scope;
import javax.lang.model.element.Modifier;

/**
 * Where a type's helper classes live.
 *
 * @param host the type that they are nested in
 * @param shared whether other files of the same definition call them, so that they cannot be private
 */
public record HelperClasses(Scope scope, JavaClass host, boolean shared) {
    /** How code names the helper that is to be called this. */
    public ClassName name(String wanted) {
        JavaClass name = host.nested(scope.helper(wanted));
        return shared ? scope.other(name) : scope.generated(name);
    }

    public TypeSpec.Builder start(String wanted, String purpose) {
        TypeSpec.Builder type = scope.marked(
                        TypeSpec.classBuilder(host.nested(scope.helper(wanted)).simple()))
                .addJavadoc("$L\n", purpose)
                .addModifiers(Modifier.STATIC, Modifier.FINAL);
        return shared ? type : type.addModifiers(Modifier.PRIVATE);
    }

    /** How far the helpers' declarations are indented. */
    public int depth() {
        return host.names().size();
    }
}
