package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Expression;
import dev.asconst.generator.internal.java.values.SizeSplitter;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * The values of an enum whose constants cannot take them as arguments. Each constant finds its row by its ordinal. The
 * rows are in pages of a class each, so that reading one value loads a hundred rows and not thousands.
 */
final class RowPages {
    private static final int PAGE = 100;

    private final JavaSet type;
    private final Scope scope;
    private final ValueTranslator values;
    private final List<EnumColumns.Column> columns;
    private final EnumColumns table;
    private final String row;

    /** A row is a record; or a list, if there are more columns than a constructor can take. */
    private final boolean isRecord;

    private final TypeName rowType;

    RowPages(JavaSet type, EnumColumns table, List<EnumColumns.Column> columns, ValueTranslator values) {
        this.type = type;
        this.table = table;
        this.columns = columns;
        this.values = values;
        scope = type.scope();
        row = scope.helper("row");
        isRecord = EnumColumns.fitInSlots(columns);
        rowType = isRecord ? values.helpers().name("Row") : scope.type(Type.list(ScalarType.ANY));
    }

    /** Code that reads one of this constant's columns. It adds to the accessor what a cast needs. */
    CodeBlock read(int index, MethodSpec.Builder accessor) {
        EnumColumns.Column column = columns.get(index);
        if (isRecord) {
            return CodeBlock.of("$L().$L()", row, component(column));
        }
        if (column.type() instanceof ParameterizedTypeName) {
            accessor.addAnnotation(scope.suppress("unchecked"));
        }
        if (column.field() != null && column.field().type() == ScalarType.ANY) {
            return CodeBlock.of("$L().get($L)", row, index);
        }
        String format = column.field() == null ? "(($T) $L().get($L))" : "($T) $L().get($L)";
        return CodeBlock.of(format, column.type(), row, index);
    }

    private String component(EnumColumns.Column column) {
        if (column.field() == null) {
            return scope.helper("extras");
        }
        return type.set().isKey(column.field())
                ? "key"
                : Identifiers.memberAccessor(column.field().name());
    }

    /** Declares the pages, and the enum's method that finds a row. {@code why} explains them to a reader. */
    void declareIn(TypeSpec.Builder owner, String why) {
        if (isRecord) {
            MethodSpec.Builder constructor = MethodSpec.compactConstructorBuilder();
            columns.forEach(column -> constructor.addParameter(column.type(), component(column)));
            owner.addType(scope.marked(TypeSpec.recordBuilder(scope.helper("Row")))
                    .addModifiers(Modifier.PRIVATE)
                    .recordConstructor(constructor.build())
                    .addMethods(table.constructorWithoutExtras(columns, this::component))
                    .build());
        }
        int count = type.set().members().size();
        CodeBlock.Builder body = CodeBlock.builder();
        if (count <= PAGE) {
            body.add(
                    "return $L.get(ordinal());\n",
                    page(owner, "Rows", "The values of each constant, in order.", 0, count));
        } else {
            body.add("return switch (ordinal() / $L) {\n", PAGE);
            for (int start = 0; start < count; start += PAGE) {
                int end = Math.min(start + PAGE, count);
                CodeBlock page = page(
                        owner,
                        "Rows" + (start / PAGE + 1),
                        "The values of the constants with ordinals " + start + " to " + (end - 1) + ".",
                        start,
                        end);
                body.add(
                        "  $L -> $L.get(ordinal() % $L);\n",
                        end == count ? "default" : "case " + start / PAGE, page, PAGE);
            }
            body.add("};\n");
        }
        owner.addMethod(MethodSpec.methodBuilder(row)
                .addJavadoc("$L\n", "This constant's values. As its arguments " + why + ".")
                .addAnnotation(scope.suppress("EnumOrdinal"))
                .addModifiers(Modifier.PRIVATE)
                .returns(rowType)
                .addCode(body.build())
                .build());
    }

    /** Returns the code that reads the page's list. */
    private CodeBlock page(TypeSpec.Builder owner, String name, String purpose, int start, int end) {
        List<Expression> rows = new ArrayList<>();
        for (int i = start; i < end; i++) {
            List<Expression> cells = isRecord ? table.arguments(columns, i) : EnumColumns.row(columns, i);
            Expression made = isRecord
                    ? Expression.create(
                            rowType,
                            false,
                            values.overflow().fit(cells, c -> columns.get(c).type(), SizeSplitter.EXPRESSION_CAPACITY))
                    : values.list(ScalarType.ANY, cells);
            rows.add(made.labelled(type.set().members().get(i).constant()));
        }
        String list = scope.variable("ROWS");
        owner.addType(values.helpers()
                .start(name, purpose)
                .addField(Declarations.privateConstant(
                        scope.generic(List.class, rowType), list, values.list(rowType, rows), type.depth() + 1))
                .build());
        return CodeBlock.of("$T.$L", values.helpers().name(name), list);
    }
}
