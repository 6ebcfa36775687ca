package dev.asconst.generator.internal.java.values;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.asconst.generator.internal.java.names.Scope;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * The methods that read a variable's text at run time, which mirror {@code Scalars} and {@code CommaLists}. They are a
 * resource, since they are fixed Java. Each starts with a line "// name: the names of those that it calls", and a blank
 * line ends it. A "#" marks a class, whose name is spelt to suit the generated file. The method for a type is named
 * after its constant, as {@code toBigInteger} is.
 */
final class SettingMethods {
    private static final Pattern SIGNATURE = Pattern.compile("(private )?(static )?(<T> )?(\\S+) (\\w+)\\((.*)\\) \\{");

    private record Method(List<String> needs, List<String> lines) {}

    private SettingMethods() {}

    /** These methods and all that they call. {@code spelling} gives some code the names that its file has for types. */
    static List<MethodSpec> of(Set<String> names, UnaryOperator<String> spelling) {
        Map<String, Method> all = read();
        List<String> wanted = new ArrayList<>(names);
        for (int i = 0; i < wanted.size(); i++) {
            wanted.addAll(Objects.requireNonNull(all.get(wanted.get(i)), wanted.get(i))
                    .needs());
        }
        all.keySet().retainAll(wanted);
        return all.values().stream()
                .map(method -> spec(method.lines().stream().map(spelling).toList()))
                .toList();
    }

    private static Map<String, Method> read() {
        try (InputStream in = Objects.requireNonNull(SettingMethods.class.getResourceAsStream("setting-methods.txt"))) {
            Map<String, Method> all = new LinkedHashMap<>();
            for (String block : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R\\R")) {
                List<String> lines = block.lines().toList();
                List<String> names =
                        List.of(lines.get(0).substring("// ".length()).split(":? "));
                all.put(
                        names.get(0).replace(":", ""),
                        new Method(names.subList(1, names.size()), lines.subList(1, lines.size() - 1)));
            }
            return all;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static MethodSpec spec(List<String> lines) {
        MatchResult signature =
                SIGNATURE.matcher(lines.get(0)).results().findFirst().orElseThrow();
        MethodSpec.Builder method = MethodSpec.methodBuilder(signature.group(5)).returns(type(signature.group(4)));
        method.addModifiers(signature.group(1) == null ? List.of() : List.of(Modifier.PRIVATE));
        method.addModifiers(signature.group(2) == null ? List.of() : List.of(Modifier.STATIC));
        method.addTypeVariables(signature.group(3) == null ? List.of() : List.of(TypeVariableName.get("T")));
        Pattern.compile("(\\S[^<\\s]*(?:<[^>]*>)?) (\\w+)(?:, |$)")
                .matcher(signature.group(6))
                .results()
                .forEach(parameter -> method.addParameter(type(parameter.group(1)), parameter.group(2)));
        lines.stream().skip(1).forEach(line -> method.addCode("$L\n", line.substring(2)));
        return method.build();
    }

    /** Parses a type in a signature of the resource, none of which nests type arguments. */
    private static TypeName type(String text) {
        for (TypeName primitive :
                List.of(TypeName.VOID, TypeName.BOOLEAN, TypeName.INT, TypeName.LONG, TypeName.DOUBLE)) {
            if (primitive.toString().equals(text)) {
                return primitive;
            }
        }
        List<ClassName> names =
                Stream.of(text.split("[<>]|, ")).map(Scope::spelt).toList();
        return names.size() == 1
                ? names.get(0)
                : ParameterizedTypeName.get(
                        names.get(0), names.subList(1, names.size()).toArray(TypeName[]::new));
    }
}
