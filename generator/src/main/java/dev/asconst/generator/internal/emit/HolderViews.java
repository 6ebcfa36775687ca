package dev.asconst.generator.internal.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.emit.code.Expressions;
import dev.asconst.generator.internal.emit.code.Parts;
import dev.asconst.generator.internal.emit.code.Scope;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** A holder's {@code keys}, {@code asMap}, {@code all} and {@code findKey}, and the nested class behind them. */
final class HolderViews {
    private final HolderTree tree;
    private final Expressions expressions;
    private final Scope scope;
    private final String index;
    private final Map<String, Value> constants = new LinkedHashMap<>();

    HolderViews(HolderTree tree, Expressions expressions) {
        this.tree = tree;
        this.expressions = expressions;
        scope = expressions.scope();
        index = scope.claim("Index");
    }

    void addTo(TypeSpec.Builder top) {
        String keys = view(top, "keys", "KEYS", tree.keys(), "Returns the top-level keys, in file order.");
        view(
                top,
                "asMap",
                "MAP",
                tree.data(),
                "Returns the data as the file has it, in order and unmodifiable at every depth.");
        Value.Composite values = tree.values();
        String all = values == null ? "" : view(top, "all", "ALL", values, "Returns the values, in file order.");
        TypeSpec.Builder type = TypeSpec.classBuilder(index)
                .addJavadoc("The views of the data, built on first use.\n")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addFields(Declarations.privateConstants(constants, expressions, Parts.CLASS_CAPACITY));
        if (values != null && tree.distinct()) {
            addFindKey(top, type, ((Type.Container) values.type()).item(), keys, all);
        }
        top.addType(type.build());
    }

    private String view(TypeSpec.Builder top, String method, String field, Value value, String javadoc) {
        String name = scope.claim(field);
        constants.put(name, value);
        top.addMethod(Declarations.publicStatic(method, scope.type(value.type()), javadoc)
                .addCode("$L", "return " + index + "." + name + ";\n")
                .build());
        return name;
    }

    private void addFindKey(TypeSpec.Builder top, TypeSpec.Builder type, Type valueType, String keys, String all) {
        TypeName key = scope.boxed(tree.keys().type().core());
        String table = scope.claim("KEY_BY_VALUE");
        Normalizers normalizers = new Normalizers(scope, false);
        top.addMethod(Declarations.publicStatic(
                        "findKey",
                        scope.generic(Optional.class, key),
                        "Returns the key of this value, or empty if there is none.")
                .addParameter(scope.type(valueType), "value")
                .addCode(
                        "return $T.ofNullable($L.get($L));\n",
                        scope.library(Optional.class),
                        index + "." + table,
                        normalizers.apply(valueType, index + ".", "value"))
                .build());
        TypeName map = scope.generic(Map.class, scope.boxed(valueType), key);
        type.addField(Declarations.privateField(map, table, "new " + scope.name(HashMap.class) + "<>()"))
                .addStaticBlock(CodeBlock.builder()
                        .beginControlFlow("for (int i = 0; i < $L.size(); i++)", all)
                        .add("$L.put($L, $L.get(i));\n", table, normalizers.apply(valueType, "", all + ".get(i)"), keys)
                        .endControlFlow()
                        .build())
                .addMethods(normalizers.methods());
    }
}
