package dev.asconst.generator.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.emit.code.Expr;
import dev.asconst.generator.internal.emit.code.Expressions;
import dev.asconst.generator.internal.emit.code.Helpers;
import dev.asconst.generator.internal.emit.code.Scope;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Type;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * The values of an enum whose constants cannot take them as arguments. Each constant finds its row by its ordinal. The
 * rows are in pages of a class each, so that reading one value loads a hundred rows and not thousands.
 */
final class RowTable {
    private static final int PAGE = 100;

    private final Expressions expressions;
    private final Helpers helpers;
    private final Scope scope;
    private final List<Field> fields;
    private final List<Member> members;
    private final Type rowType;
    private final String row;
    private final List<TypeSpec> types = new ArrayList<>();

    /** A row is a record; or a list, if there are more fields than a constructor can take. */
    RowTable(MemberSet set, List<Field> fields, Expressions expressions, Helpers helpers) {
        this.expressions = expressions;
        this.helpers = helpers;
        this.fields = fields;
        scope = helpers.scope();
        members = set.members();
        row = scope.claim("row");
        rowType = Field.slots(fields) <= EnumEmitter.MOST_SLOTS
                ? new Type.Struct(
                        scope.topName().nested(scope.claim("Row")),
                        fields,
                        false,
                        "",
                        set.header().at())
                : new Type.Container(Type.Kind.LIST, Basic.ANY);
    }

    /** Gives an accessor its body. */
    MethodSpec read(MethodSpec.Builder accessor, int index) {
        Field field = fields.get(index);
        if (rowType instanceof Type.Struct) {
            return accessor.addCode("return $L().$L();\n", row, field.accessor())
                    .build();
        }
        if (field.type() instanceof Type.Container) {
            accessor.addAnnotation(scope.suppress("unchecked"));
        }
        CodeBlock cast = field.type() == Basic.ANY ? CodeBlock.of("") : CodeBlock.of("($T) ", scope.type(field.type()));
        return accessor.addCode("return $L$L().get($L);\n", cast, row, index).build();
    }

    /** Takes the rows, and returns the enum's method that finds one. {@code why} explains the table to a reader. */
    MethodSpec fill(List<List<Expr>> rows, String why) {
        if (rowType instanceof Type.Struct struct) {
            MethodSpec.Builder constructor = MethodSpec.compactConstructorBuilder();
            fields.forEach(field -> constructor.addParameter(scope.type(field.type()), field.accessor()));
            types.add(TypeSpec.recordBuilder(struct.name().simple())
                    .addModifiers(Modifier.PRIVATE)
                    .recordConstructor(constructor.build())
                    .build());
        }
        String list = scope.claim("ROWS");
        String body;
        if (rows.size() <= PAGE) {
            body = "return " + page("Rows", "The values of each constant, in order.", list, rows, 0)
                    + ".get(ordinal());\n";
        } else {
            StringBuilder cases = new StringBuilder();
            for (int start = 0; start < rows.size(); start += PAGE) {
                int end = Math.min(start + PAGE, rows.size());
                String purpose = "The values of the constants with ordinals " + start + " to " + (end - 1) + ".";
                String page = page("Rows" + (start / PAGE + 1), purpose, list, rows.subList(start, end), start);
                cases.append(end == rows.size() ? "\tdefault" : "\tcase " + start / PAGE);
                cases.append(" -> " + page + ".get(ordinal() % " + PAGE + ");\n");
            }
            body = "return switch (ordinal() / " + PAGE + ") {\n" + cases + "};\n";
        }
        return MethodSpec.methodBuilder(row)
                .addJavadoc("$L", "This constant's values. As its arguments " + why + ".")
                .addModifiers(Modifier.PRIVATE)
                .returns(scope.type(rowType))
                .addCode("$L", body)
                .build();
    }

    List<TypeSpec> types() {
        return types;
    }

    /** Returns the code that reads the page's list. */
    private String page(String wanted, String purpose, String list, List<List<Expr>> rows, int start) {
        List<Expr> items = new ArrayList<>();
        for (List<Expr> values : rows) {
            Expr item = rowType instanceof Type.Struct struct
                    ? expressions.record(struct, values)
                    : expressions.list(Basic.ANY, values);
            items.add(item.labelled(members.get(start + items.size()).constant()));
        }
        ClassName name = helpers.name(wanted);
        TypeName type = scope.generic(List.class, scope.type(rowType));
        types.add(helpers.start(name, purpose)
                .addField(Declarations.constant(Modifier.PRIVATE, type, list, expressions.list(rowType, items), 2)
                        .build())
                .build());
        return name.simpleName() + "." + list;
    }
}
