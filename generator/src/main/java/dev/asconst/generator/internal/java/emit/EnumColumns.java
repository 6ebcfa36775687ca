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
import dev.asconst.generator.internal.java.syntax.ExpressionWriter;
import dev.asconst.generator.internal.java.values.HelperClasses;
import dev.asconst.generator.internal.java.values.SizeSplitter;
import dev.asconst.generator.internal.java.values.Sparseness;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
        return more + weight(arguments) <= SizeSplitter.CLASS_CAPACITY && fitInSlots(arguments);
    }

    /** What the constants weigh in the enum's initialiser, with these arguments. */
    long weight(List<Column> arguments) {
        MemberSet set = type.set();
        long weight = 3L * set.nestedTypes().size()
                + (long) CONSTANT_WEIGHT * set.members().size();
        for (Column column : arguments) {
            weight += Expression.weightOf(column.cells());
        }
        return weight;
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

    /** The column whose every value is written as its member's key, so that the key need not be given too; or null. */
    @Nullable
    Column repeatingKey() {
        MemberSet set = type.set();
        for (Column column : columns.subList(1, columns.size())) {
            Field field = column.field();
            if (field != null
                    && set.key().type() == ScalarType.STRING
                    && Set.<Type>of(ScalarType.STRING, ScalarType.INT, ScalarType.LONG)
                            .contains(field.type())
                    && textsOf(set.column(field)).equals(textsOf(set.column(set.key())))) {
                return column;
            }
        }
        return null;
    }

    private static List<String> textsOf(List<Value> column) {
        return column.stream()
                .map(value -> ((Value.Atom) value).meaning().toString())
                .toList();
    }

    /** A constant's arguments, less extras that are empty. */
    List<Expression> arguments(List<Column> given, int index) {
        List<Expression> row = row(given, index);
        return endsInExtras(given) && lacksExtras(type.set().members().get(index))
                ? row.subList(0, row.size() - 1)
                : row;
    }

    /** The constructor that leaves the extras out, if a constant calls it. */
    List<MethodSpec> constructorWithoutExtras(List<Column> given, Function<Column, String> naming) {
        if (!endsInExtras(given) || type.set().members().stream().noneMatch(this::lacksExtras)) {
            return List.of();
        }
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
        List<Expression> passed = new ArrayList<>();
        for (Column column : given.subList(0, given.size() - 1)) {
            constructor.addParameter(column.type(), naming.apply(column));
            passed.add(Expression.plain(naming.apply(column), 1));
        }
        passed.add(Expression.create(values.helpers().name(EXTRAS), false, List.of()));
        return List.of(constructor
                .addCode("this($L);\n", ExpressionWriter.arguments(passed, type.depth() + 2, "this".length()))
                .build());
    }

    private static boolean endsInExtras(List<Column> given) {
        return !given.isEmpty() && given.get(given.size() - 1).field() == null;
    }

    private boolean lacksExtras(Member member) {
        return sparseness.optional().stream()
                .allMatch(index -> member.values().get(index).isAbsent());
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
