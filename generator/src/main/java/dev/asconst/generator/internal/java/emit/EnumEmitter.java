package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.annotations.UserAnnotations;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Expression;
import dev.asconst.generator.internal.java.syntax.ExpressionWriter;
import dev.asconst.generator.internal.java.syntax.Javadoc;
import dev.asconst.generator.internal.java.syntax.Layout;
import dev.asconst.generator.internal.java.syntax.RowWriter;
import dev.asconst.generator.internal.java.values.HelperClasses;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.Annotated;
import dev.asconst.generator.internal.model.DefinitionInfo;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Lookup.Hit;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.Nesting;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Writes an enum. Its values are its constants' arguments, unless they would not fit in the initialiser or would lead
 * back to this enum before it is made. Then they go to {@link RowPages}, and its lookup tables to a class of their own.
 */
public final class EnumEmitter {

    private final JavaSet type;
    private final MemberSet set;
    private final Scope scope;
    private final ValueTranslator values;
    private final EnumColumns columns;
    private final TypeSpec.Builder builder;
    private final Layout layout;

    private EnumEmitter(JavaSet type, Layout layout) {
        this.layout = layout;
        this.type = type;
        set = type.set();
        scope = type.scope();
        values = new ValueTranslator(new HelperClasses(scope, type.self(), false));
        columns = new EnumColumns(type, values);
        builder = TypeSpec.enumBuilder(type.self().simple());
    }

    /** Writes the enum of a definition. */
    public static TypeSpec emit(JavaSet type, boolean inCycle, Layout layout) {
        EnumEmitter emitter = new EnumEmitter(type, layout);
        int arguments = emitter.columns.argumentCount(inCycle);
        boolean looksMutable = false;
        for (EnumColumns.Column column : emitter.columns.all().subList(0, arguments)) {
            looksMutable |= column.field() == null
                    || Suppressions.looksMutable(column.field().type());
        }
        type.asTop(emitter.builder, looksMutable ? List.of("ImmutableEnumChecker") : List.of());
        return emitter.fill(arguments, inCycle).build();
    }

    /**
     * Writes the nested enum for a field that is declared {@code enum}. It has the JSON support of the type around it.
     */
    static TypeSpec.Builder emit(
            Type.InlineEnum choice,
            DefinitionInfo owner,
            List<LibrarySupport> libraries,
            Scope scope,
            Layout layout,
            String javadoc) {
        List<Member> members = List.copyOf(choice.members().values());
        Lookup byKey = new Lookup(
                new Field("key", choice.label().named(Name.of("key")), ScalarType.STRING, Doc.NONE),
                members.stream()
                        .map(member -> new Hit(
                                member.key(), member, false, member.label().at()))
                        .toList(),
                false);

        MemberSet set = new MemberSet(
                owner, Style.ENUM, List.of(), members, byKey, List.of(), List.of(), Features.plain(byKey), List.of());
        EnumEmitter emitter = new EnumEmitter(
                new JavaSet(
                        set,
                        scope.top().nested(choice.nesting()),
                        List.of(),
                        libraries.stream()
                                .filter(LibrarySupport::servesNestedEnums)
                                .toList(),
                        UserAnnotations.NONE,
                        scope),
                layout);
        scope.marked(emitter.builder)
                .addJavadoc(Javadoc.of(Doc.NONE, javadoc))
                .addAnnotations(emitter.type.annotations(library -> library.onType(emitter.type)))
                .addModifiers(Modifier.PUBLIC);
        return emitter.fill(emitter.columns.argumentCount(false), false);
    }

    private TypeSpec.Builder fill(int count, boolean inCycle) {
        List<EnumColumns.Column> all = columns.all();
        List<EnumColumns.Column> arguments = all.subList(0, count);
        EnumColumns.Column asKey = count == all.size() ? columns.repeatingKey() : null;
        addConstants(asKey == null ? arguments : all.subList(1, count));
        addFields(arguments, asKey);
        RowPages pages =
                count == all.size() ? null : new RowPages(type, columns, all.subList(count, all.size()), values);
        for (Field field : set.keyAndFields()) {
            MethodSpec.Builder accessor = type.accessor(field);
            int index = columns.indexOf(field);
            CodeBlock column = pages == null || index < count
                    ? CodeBlock.of("$L", all.get(index).name())
                    : pages.read(index - count, accessor);
            builder.addMethod(accessor.addCode("return $L;\n", columns.read(field, column))
                    .build());
        }

        boolean small = pages == null && LookupTables.areSmall(set) && columns.fit(all, LookupTables.INLINE_WEIGHT);
        LookupTables tables =
                new LookupTables(type, values, small ? null : values.helpers().name("Index"));
        NestedTypes nested = new NestedTypes(set, type, values, layout);
        boolean isHeavy = small && columns.weight(all) > Declarations.MAX_ANALYSED - LookupTables.USUAL_WEIGHT;
        builder.addMethods(new LookupMethods(type, tables).all(isHeavy)).addTypes(nested.inside(Nesting.TOP));
        TemplateMethods.addTo(builder, type, nested, values);
        builder.addMethod(type.toStringOf(count == 0 ? "key()" : all.get(0).name()));
        type.addExtensions(builder, values);
        builder.addMethods(tables.methods()).addTypes(columns.types());
        if (small) {
            tables.declareIn(builder, builder);
        } else {
            TypeSpec.Builder index = values.helpers().start("Index", "The lookup tables, built on first use.");
            tables.declareIn(index, builder);
            builder.addType(index.build());
        }
        if (pages != null) {
            pages.declareIn(
                    builder,
                    inCycle
                            ? "they could refer to constants that are not made yet"
                            : "they would be too large for the JVM");
        }
        return values.complete(builder);
    }

    private void addConstants(List<EnumColumns.Column> arguments) {
        RowWriter rows = new RowWriter(type.depth(), type::spelling);
        int count = set.members().size();
        for (int i = 0; i < count; i++) {
            Member member = set.members().get(i);
            rows.addEnumConstant(
                    member.doc(),
                    type.user()
                            .on(Annotated.member(member.label()), Declarations.deprecation(member.doc(), scope), scope),
                    member.constant(),
                    columns.arguments(arguments, i),
                    i == count - 1);
        }
        layout.addConstants(builder, rows);
    }

    /** Adds the fields and the constructors. {@code asKey} is the column from which the key is derived, if any. */
    private void addFields(List<EnumColumns.Column> arguments, EnumColumns.@Nullable Column asKey) {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
        for (EnumColumns.Column column : arguments) {
            builder.addField(FieldSpec.builder(column.type(), column.name(), Modifier.PRIVATE, Modifier.FINAL)
                    .addAnnotations(
                            column.field() == null
                                    ? List.of()
                                    : type.user().on(Annotated.field(column.field()), List.of(), scope))
                    .build());
            if (asKey != null && column == arguments.get(0)) {
                boolean isText = asKey.type().equals(column.type());
                constructor.addCode(
                        "this.$L = $L;\n",
                        column.name(),
                        isText ? asKey.name() : scope.spelling(String.class) + ".valueOf(" + asKey.name() + ")");
                continue;
            }
            Expression given = Expression.plain(column.name(), 1);
            Expression stored = column.field() == null
                    ? given
                    : Declarations.guarded(column.field().type(), given, scope);
            constructor
                    .addParameter(column.type(), column.name())
                    .addCode("this.$L = $L;\n", column.name(), ExpressionWriter.write(stored, type.depth() + 1, 0));
        }
        if (!arguments.isEmpty()) {
            builder.addMethods(columns.constructorWithoutExtras(
                            arguments.subList(asKey == null ? 0 : 1, arguments.size()), EnumColumns.Column::name))
                    .addMethod(constructor.build());
        }
    }
}
