package dev.asconst.generator.internal.java.libraries;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.emit.Declarations;
import dev.asconst.generator.internal.java.emit.JavaSet;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Expression;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The body of a converter from a number or a boolean. It reads the text that was written: false may have been off. */
final class SpringScalarReader {
    /** The most cases in a switch. More go in a table, since a method's size is limited. */
    private static final int MAX_CASES = 100;

    private final JavaSet type;
    private final Scope scope;

    /** By the value that arrives: the text to read in its place, or the texts of several members that all give it. */
    private final Map<String, List<String>> special = new LinkedHashMap<>();

    /** {@code arriving} has the texts that give each value, and {@code members} the member of each text. */
    SpringScalarReader(JavaSet type, Map<String, List<String>> arriving, Map<String, Member> members) {
        this.type = type;
        scope = type.scope();
        arriving.forEach((value, texts) -> {
            if (texts.stream().map(members::get).distinct().count() > 1) {
                special.put(value, texts);
            } else if (!texts.contains(value)) {
                special.put(value, texts.subList(0, 1));
            }
        });
    }

    void addTo(TypeSpec.Builder converter, Class<?> source, ValueTranslator values) {
        MethodSpec.Builder convert = Declarations.override("convert", scope.nullable(type.name()), scope)
                .addParameter(scope.library(source), "source");
        ClassName fromText = scope.generated(scope.adapter(type.self(), "SpringConverter"));
        if (special.isEmpty()) {
            convert.addCode("return new $T().convert(source.toString());\n", fromText);
        } else if (special.size() <= MAX_CASES) {
            convert.addCode(
                    "return new $T().convert(switch (source.toString()) {\n$L  default -> source.toString();\n});\n",
                    fromText,
                    cases());
        } else {
            String table = scope.variable("WRITTEN");
            converter.addField(table(table, values));
            convert.addCode(
                    """
                    $1T texts = $2L.getOrDefault(source.toString(), $3T.of(source.toString()));
                    if (texts.size() > 1) {
                      throw new $4T("YAML reads " + texts + " alike, so put the value in quotes");
                    }
                    return new $5T().convert(texts.get(0));
                    """,
                    scope.type(Type.list(ScalarType.STRING)),
                    table,
                    scope.library(List.class),
                    scope.library(IllegalArgumentException.class),
                    fromText);
        }
        converter.addMethod(convert.build());
    }

    private CodeBlock cases() {
        CodeBlock.Builder cases = CodeBlock.builder();
        special.forEach((value, texts) -> {
            if (texts.size() == 1) {
                cases.add("  case $L -> $L;\n", Strings.literal(value), Strings.literal(texts.get(0)));
            } else {
                cases.add("  case $L -> $L;\n", Strings.literal(value), refusal(texts, scope));
            }
        });
        return cases.build();
    }

    /** The statement for a value that the texts of several members all give. */
    static CodeBlock refusal(List<String> texts, Scope scope) {
        return CodeBlock.of(
                "throw new $T($L)",
                scope.library(IllegalArgumentException.class),
                Strings.literal("YAML reads " + Texts.series(texts) + " alike, so put the value in quotes"));
    }

    /** The texts to read in place of each arriving value that is not itself one of {@code texts}. */
    Map<String, List<String>> rewritten(Set<String> texts) {
        Map<String, List<String>> rewritten = new LinkedHashMap<>(special);
        rewritten.keySet().removeAll(texts);
        return rewritten;
    }

    private FieldSpec table(String name, ValueTranslator values) {
        List<Expression> lists = new ArrayList<>();
        for (List<String> texts : special.values()) {
            lists.add(values.list(
                    ScalarType.STRING,
                    texts.stream()
                            .map(text -> Expression.plain(Strings.literal(text), Expression.LITERAL))
                            .toList()));
        }
        Type item = Type.list(ScalarType.STRING);
        return Declarations.privateConstant(
                scope.generic(Map.class, scope.library(String.class), scope.type(item)),
                name,
                values.map(item, List.copyOf(special.keySet()), lists),
                type.depth() + 1);
    }
}
