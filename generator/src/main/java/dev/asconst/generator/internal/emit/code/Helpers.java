package dev.asconst.generator.internal.emit.code;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.model.QualifiedName;
import javax.lang.model.element.Modifier;

/**
 * Where a definition's helper classes live.
 *
 * @param host the type that they are nested in
 * @param shared whether other files of the same definition call them, so that they cannot be private
 */
public record Helpers(Scope scope, QualifiedName host, boolean shared) {
    public ClassName name(String wanted) {
        QualifiedName name = host.nested(scope.claim(wanted));
        return shared ? scope.other(name) : scope.own(name);
    }

    public TypeSpec.Builder start(ClassName name, String purpose) {
        String simple = name.simpleName().substring(name.simpleName().lastIndexOf('.') + 1);
        TypeSpec.Builder type =
                TypeSpec.classBuilder(simple).addJavadoc("$L", purpose).addModifiers(Modifier.STATIC, Modifier.FINAL);
        return shared ? type : type.addModifiers(Modifier.PRIVATE);
    }

    /** How far the helpers' declarations are indented. */
    int depth() {
        return host.names().size();
    }
}
