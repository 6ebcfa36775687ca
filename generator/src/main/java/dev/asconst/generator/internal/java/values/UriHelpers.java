package dev.asconst.generator.internal.java.values;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.names.Scope;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import javax.lang.model.element.Modifier;

/** The class {@code Uris}, which encodes the values of a {@code template<uri>}. It has only the methods in use. */
public final class UriHelpers {
    private static final String NAME = "Uris";

    /** Each method calls the ones before it. */
    private enum Method {
        ENCODE,
        CHECK,
        SEGMENT,
        PATH
    }

    private final HelperClasses helpers;
    private final Scope scope;
    private final Set<Method> used = EnumSet.noneOf(Method.class);

    UriHelpers(HelperClasses helpers) {
        this.helpers = helpers;
        scope = helpers.scope();
    }

    /** The code for a variable's value as a path, as a whole segment, or else as a part of something. */
    public String encode(String variable, boolean isPath, boolean isSegment) {
        if (isPath) {
            return call(Method.PATH, variable);
        }
        return call(isSegment ? Method.SEGMENT : Method.ENCODE, variable);
    }

    /** The code that refuses an encoded segment which would lead elsewhere. */
    public String check(String segment) {
        return call(Method.CHECK, segment);
    }

    private String call(Method method, String argument) {
        used.addAll(EnumSet.range(Method.ENCODE, method));
        // A constant may hide the name of the type around it.
        List<String> names = helpers.host().nested(scope.helper(NAME)).names();
        return String.join(".", names.subList(1, names.size())) + "." + nameOf(method) + "(" + argument + ")";
    }

    private static String nameOf(Method method) {
        return method.name().toLowerCase(Locale.ROOT);
    }

    void declareIn(TypeSpec.Builder host) {
        if (used.isEmpty()) {
            return;
        }
        TypeSpec.Builder type = helpers.start(NAME, "Keeps a value within its part of a URI.");
        for (Method method : used) {
            boolean isCheck = method == Method.CHECK;
            type.addMethod(MethodSpec.methodBuilder(nameOf(method))
                    .addModifiers(Modifier.STATIC)
                    .returns(scope.library(String.class))
                    .addParameter(scope.library(isCheck ? String.class : Object.class), isCheck ? "segment" : "value")
                    .addCode(bodyOf(method))
                    .build());
        }
        host.addType(type.build());
    }

    private CodeBlock bodyOf(Method method) {
        ClassName string = scope.library(String.class);
        ClassName refusal = scope.library(IllegalArgumentException.class);
        return switch (method) {
            case ENCODE ->
                CodeBlock.of("""
                    $1T text = value.toString();
                    if (!$2T.UTF_8.newEncoder().canEncode(text)) {
                      throw new $3T("A URI cannot hold half of a surrogate pair");
                    }
                    return $4T.encode(text, $2T.UTF_8)
                        .replace("+", "%20")
                        .replace("*", "%2A")
                        .replace("%7E", "~");
                    """, string, scope.library(StandardCharsets.class), refusal, scope.library("URLEncoder"));
            case CHECK -> CodeBlock.of("""
                    if (segment.isEmpty() || segment.equals(".") || segment.equals("..")) {
                      throw new $T("A segment of a path cannot be '" + segment + "'");
                    }
                    return segment;
                    """, refusal);
            case SEGMENT -> CodeBlock.of("return check(encode(value));\n");
            case PATH -> CodeBlock.of("""
                    $1T path = new $1T("/");
                    for ($2T part : value.toString().replaceFirst("^/", "").split("/", -1)) {
                      path.add(segment(part));
                    }
                    return path.toString();
                    """, scope.library(StringJoiner.class), string);
        };
    }
}
