package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Expression;
import dev.asconst.generator.internal.java.values.SizeSplitter;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.HolderTree.Constant;
import dev.asconst.generator.internal.model.HolderTree.Holder;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Container;
import dev.asconst.generator.internal.model.Type.Kind;
import dev.asconst.generator.internal.model.Value.Composite;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A holder's {@code keys}, {@code asMap}, {@code all} and {@code findKey}. Their data comes after every constant: in
 * the holder itself if that is small and flat, and else in a class at its end.
 */
final class HolderViews {
    private static final String NAME = "Views";
    private static final int MAX_IN_HOLDER = 2_000;

    private record View(String method, String field, TypeName type, Expression value, String what) {}

    private final HolderTree tree;
    private final ValueTranslator values;
    private final Scope scope;
    private final Set<String> names = new HashSet<>();
    private final View map;
    private final View keys;
    private final @Nullable View all;
    private final List<View> views;
    private final int weight;

    HolderViews(HolderTree tree, ValueTranslator values) {
        this.tree = tree;
        this.values = values;
        scope = values.scope();
        map = view(
                "asMap",
                "MAP",
                new Container(Kind.MAP, ScalarType.ANY),
                data(tree.root(), ""),
                "the data as the file has it, in order and unmodifiable at every depth");
        Expression keyList = tree.keyType() == ScalarType.STRING
                ? Expression.call(
                        scope.library(List.class),
                        "copyOf",
                        Expression.plain(map.field() + ".keySet()", Expression.REFERENCE))
                : values.of(new Composite(Type.list(tree.keyType()), tree.keys()));
        keys = view("keys", "KEYS", Type.list(tree.keyType()), keyList, "the top-level keys, in file order");
        Type valueType = tree.valueType();
        all = valueType == null
                ? null
                : view(
                        "all",
                        "ALL",
                        Type.list(valueType),
                        values.list(
                                valueType,
                                tree.root().parts().stream()
                                        .map(part -> reference("", part))
                                        .toList()),
                        "the values, in file order");
        views = all == null ? List.of(map, keys) : List.of(map, keys, all);
        weight = Expression.weightOf(views.stream().map(View::value).toList());
    }

    /** The constant pool entries that the views take in the holder's own class. */
    int weightInHolder() {
        return isInHolder() ? weight : 0;
    }

    private boolean isInHolder() {
        return weight <= MAX_IN_HOLDER
                && tree.root().parts().size() <= MAX_IN_HOLDER
                && tree.root().children().isEmpty();
    }

    private View view(String method, String field, Type type, Expression value, String what) {
        return new View(method, scope.variable(field, names), scope.type(type), value, what);
    }

    /** The code for the views' data. It names a constant, where that is just as the file has it. */
    private Expression data(Holder holder, String prefix) {
        List<String> ownKeys = new ArrayList<>();
        List<Expression> data = new ArrayList<>();
        for (HolderTree.Part part : holder.parts()) {
            ownKeys.add(part.key());
            if (part instanceof Holder child) {
                data.add(
                        data(child, prefix + scope.top().nested(child.nesting()).simple() + "."));
            } else if (part instanceof Constant constant) {
                data.add(constant.plain() == constant.value() ? reference(prefix, part) : values.of(constant.plain()));
            }
        }
        return values.map(ScalarType.ANY, ownKeys, data);
    }

    private static Expression reference(String prefix, HolderTree.Part constant) {
        return Expression.plain(prefix + constant.label().constant(), Expression.REFERENCE);
    }

    void declareIn(TypeSpec.Builder top) {
        TypeSpec.Builder owner =
                isInHolder() ? top : values.helpers().start(NAME, "The views of the data, built on first use.");
        CodeBlock prefix = isInHolder()
                ? CodeBlock.of("")
                : CodeBlock.of("$T.", values.helpers().name(NAME));
        int depth = isInHolder() ? 1 : 2;
        List<Expression> fitted = values.overflow()
                .fit(views.stream().map(View::value).toList(), i -> views.get(i).type(), SizeSplitter.CLASS_CAPACITY);
        for (int i = 0; i < views.size(); i++) {
            View view = views.get(i);
            owner.addField(Declarations.privateConstant(view.type(), view.field(), fitted.get(i), depth));
            // SpotBugs cannot tell that a helper's map is unmodifiable already. This gives it back as it is.
            CodeBlock result = isInHolder() && view == map
                    ? CodeBlock.of("$T.unmodifiableMap($L)", scope.library(Collections.class), view.field())
                    : CodeBlock.of("$L$L", prefix, view.field());
            top.addMethod(Declarations.publicStatic(view.method(), view.type(), view.what())
                    .addCode("return $L;\n", result)
                    .build());
        }
        Type valueType = tree.valueType();
        if (all != null && valueType != null && tree.distinct()) {
            Normalizers normalizers = new Normalizers(scope, false);
            TypeName key = scope.boxed(tree.keyType());
            String table = scope.variable("KEY_BY_VALUE", names);
            top.addMethod(Declarations.publicStatic(
                            "findKey",
                            scope.generic(Optional.class, key),
                            "the key of this value, or empty if there is none",
                            "@param value one of {@link #all()}")
                    .addParameter(scope.nullable(scope.type(valueType)), "value")
                    .addCode(
                            "return $T.ofNullable($L$L.get($L));\n",
                            scope.library(Optional.class),
                            prefix,
                            table,
                            normalizers.apply(valueType, "value"))
                    .build());
            top.addMethods(normalizers.methods(List.of(valueType)));
            owner.addField(Declarations.table(scope.boxed(valueType), key, table, depth, scope))
                    .addStaticBlock(CodeBlock.of(
                            """
                    for (int i = 0; i < $1L.size(); i++) {
                      $2L.put($3L, $4L.get(i));
                    }
                    """,
                            all.field(),
                            table,
                            normalizers.apply(valueType, CodeBlock.of("$L.get(i)", all.field())),
                            keys.field()));
        }
        if (!isInHolder()) {
            top.addType(owner.build());
        }
    }
}
