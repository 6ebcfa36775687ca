package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.java.names.JdkTypes;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Expression;
import dev.asconst.generator.internal.java.values.HelperClasses;
import dev.asconst.generator.internal.java.values.Overflow;
import dev.asconst.generator.internal.java.values.Sparseness;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.MemberSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** What an enum stores for each constant: its key, its fields and, if the table is sparse, one object of extras. */
public final class EnumColumns {
    /** The bytes of the initialiser that a constant takes before its arguments. */
    private static final int CONSTANT_WEIGHT = 16;

    private static final String EXTRAS = "Extras";

    /**
     * One stored value.
     *
     * @param field null for the extras
     * @param cells each constant's
     */
    record Column(String name, TypeName type, @Nullable Field field, List<Expression> cells) {}

    private final JavaSet type;
    private final Scope scope;
    private final ValueTranslator values;
    private final Sparseness sparseness;
    private final List<Column> columns = new ArrayList<>();
    private final Map<Field, String> extras = new IdentityHashMap<>();

    EnumColumns(JavaSet type, ValueTranslator values) {
        this.type = type;
        this.values = values;
        scope = type.scope();
        MemberSet set = type.set();
        sparseness = Sparseness.of(set);
        Set<String> names = new HashSet<>();
        add(set.key(), names);
        for (int index : sparseness.required()) {
            add(set.fields().get(index), names);
        }
        if (sparseness.isSparse()) {
            for (int index : sparseness.optional()) {
                extras.put(
                        set.fields().get(index),
                        scope.variable(
                                Identifiers.memberAccessor(
                                        set.fields().get(index).name()),
                                names));
            }
            ClassName name = values.helpers().name(EXTRAS);
            List<Expression> cells = set.members().stream()
                    .map(member -> values.withOptionals(
                            name, sparseness.withoutRequired(), member.values(), this::extra, true))
                    .toList();
            columns.add(new Column(scope.variable("extras", names), name, null, cells));
        }
    }

    /** Whether the enum would have a field of its own for each value. */
    public static boolean areAllFields(JavaSet type, boolean inCycle) {
        EnumColumns columns =
                new EnumColumns(type, new ValueTranslator(new HelperClasses(type.scope(), type.self(), false)));
        return columns.argumentCount(inCycle) == columns.all().size();
    }

    /** How many of the columns are arguments: all of them, else the key alone, else none. */
    int argumentCount(boolean inCycle) {
        if (!inCycle && fit(columns, 0)) {
            return columns.size();
        }
        return fit(columns.subList(0, 1), 0) ? 1 : 0;
    }

    /** Whether these can be arguments, with room for so much more in the initialiser. */
    boolean fit(List<Column> arguments, int more) {
        MemberSet set = type.set();
        long weight = more
                + 3L * set.nestedTypes().size()
                + (long) CONSTANT_WEIGHT * set.members().size();
        for (Column column : arguments) {
            weight += Expression.weightOf(column.cells());
        }
        return weight <= Overflow.CLASS_CAPACITY && fitInSlots(arguments);
    }

    private void add(Field field, Set<String> names) {
        columns.add(new Column(
                scope.variable(field.name().variable(), names),
                scope.type(field.type()),
                field,
                values.of(type.set().column(field))));
    }

    List<Column> all() {
        return columns;
    }

    /** The index of the column that has a field. */
    int indexOf(Field field) {
        int index = 0;
        while (index < columns.size() - 1 && columns.get(index).field() != field) {
            index++;
        }
        return index;
    }

    /** Code that gives a field's value, from code that gives its column's. */
    CodeBlock read(Field field, CodeBlock column) {
        return extras.containsKey(field) ? CodeBlock.of("$L.$L", column, extra(field)) : column;
    }

    private String extra(Field field) {
        return Objects.requireNonNull(extras.get(field));
    }

    static List<Expression> row(List<Column> columns, int index) {
        List<Expression> row = new ArrayList<>(columns.size());
        for (Column column : columns) {
            row.add(column.cells().get(index));
        }
        return row;
    }

    /** Whether a constructor can take these, beside this, an enum's name and its ordinal. */
    static boolean fitInSlots(List<Column> columns) {
        int slots = 0;
        for (Column column : columns) {
            slots += column.field() == null ? 1 : JdkTypes.slots(List.of(column.field()));
        }
        return slots <= 252;
    }

    /** The class of the extras, if there are any. */
    List<TypeSpec> types() {
        if (!sparseness.isSparse()) {
            return List.of();
        }
        TypeSpec.Builder extrasClass = values.helpers().start(EXTRAS, "The values that only some members have.");
        for (int index : sparseness.optional()) {
            Field field = sparseness.all().get(index);
            String name = extra(field);
            extrasClass.addField(FieldSpec.builder(scope.type(field.type()), name, Modifier.PRIVATE)
                    .initializer("$T.empty()", scope.library(Optional.class))
                    .build());
            extrasClass.addMethod(MethodSpec.methodBuilder(name)
                    .returns(values.helpers().name(EXTRAS))
                    .addParameter(scope.type(field.type().withoutOptional()), name)
                    .addCode("this.$1L = $2T.of($1L);\nreturn this;\n", name, scope.library(Optional.class))
                    .build());
        }
        return List.of(extrasClass.build());
    }
}
