package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.annotations.UserAnnotations;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Expression;
import dev.asconst.generator.internal.java.syntax.ExpressionWriter;
import dev.asconst.generator.internal.java.syntax.Javadoc;
import dev.asconst.generator.internal.java.syntax.Layout;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.java.values.HelperClasses;
import dev.asconst.generator.internal.java.values.SizeSplitter;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.DefinitionInfo;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Nesting;
import dev.asconst.generator.internal.model.SettingsRecord;
import dev.asconst.generator.internal.model.SettingsRecord.Section;
import dev.asconst.generator.internal.model.SettingsRecord.Setting;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.problems.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes a record of settings. Each section that is not constant loads itself, with a switch for each setting that the
 * environments differ in, so that what they share is written once and only the chosen one's variables are read.
 */
public final class SettingsEmitter {
    /** The bytes of code for one label of a switch on a text. */
    private static final int LABEL_WEIGHT = 36;

    private final SettingsRecord settings;
    private final Scope scope;
    private final ValueTranslator values;
    private final String variables;
    private final Problems problems;

    /** For each record, the sections that are loaded by methods of it. */
    private final Map<Nesting, List<Section>> loading = new HashMap<>();

    private SettingsEmitter(SettingsRecord settings, Scope scope, Problems problems) {
        this.settings = settings;
        this.scope = scope;
        this.problems = problems;
        values = new ValueTranslator(new HelperClasses(scope, scope.top(), false));
        variables = values.variables().parameter();
        addLoading(settings.root(), Nesting.TOP);
    }

    /** Reports a setting that is too large for the JVM. */
    public static TypeSpec emit(
            SettingsRecord settings, UserAnnotations user, Scope scope, Layout layout, Problems problems) {
        return new SettingsEmitter(settings, scope, problems).emit(user, layout);
    }

    private void addLoading(SettingsRecord.Part part, Nesting outer) {
        if (part instanceof Section section && section.constant() == null) {
            Nesting host = isObscured(section.type()) ? outer : section.type().nesting();
            loading.computeIfAbsent(host, nesting -> new ArrayList<>()).add(section);
            section.parts().forEach(inner -> addLoading(inner, host));
        }
    }

    /** Whether a field hides its section's type, as happens for a key such as 2fa, which gives both one name. */
    private boolean isObscured(Type.RecordType section) {
        return !section.nesting().equals(Nesting.TOP)
                && scope.isObscured(scope.top().nested(section.nesting()));
    }

    private String loaderOf(Type.RecordType section) {
        return isObscured(section) ? "load" + String.join("_", section.nesting().names()) + "_" : "load";
    }

    private Expression callLoader(Type.RecordType section) {
        Expression argument = Expression.plain(variables, 1);
        return isObscured(section)
                ? Expression.link(loaderOf(section), argument)
                : Expression.call(scope.type(section), "load", argument);
    }

    private TypeSpec emit(UserAnnotations user, Layout layout) {
        DefinitionInfo header = settings.header();
        Type.RecordType struct = settings.root().type();
        NestedTypes nested = new NestedTypes(settings, null, values, layout);
        nested.extend(this::methodsOf);
        List<NestedTypes.Component> components = NestedTypes.componentsOf(struct);
        TypeSpec.Builder top = nested.start(
                scope.top(),
                components,
                header.doc(),
                "The settings of " + Javadoc.mention(header.sources().get(0).replaceFirst(".*/", "")) + ".",
                Declarations.onTop(header, List.of(), List.of(), user, scope),
                component -> List.of());
        nested.complete(top, struct, components);
        if (needsHelper()) {
            values.variables().declareIn(top, settings);
        }
        return values.complete(top).build();
    }

    private boolean needsHelper() {
        return settings.chooser() != null || settings.root().hasVariable();
    }

    private List<MethodSpec> methodsOf(Type.RecordType struct) {
        List<MethodSpec> methods = new ArrayList<>();
        if (struct.nesting().equals(Nesting.TOP)) {
            methods.add(loadFromSystem());
            methods.add(loadFromFunction());
        }
        for (Section section : loading.getOrDefault(struct.nesting(), List.of())) {
            methods.addAll(loadSection(section));
        }
        Set<String> hidden = settings.hidden().get(struct.nesting());
        if (hidden != null) {
            methods.add(MaskedToString.of(struct, hidden, scope));
        }
        return methods;
    }

    private MethodSpec.Builder publicLoad(String from, String... parameter) {
        List<String> tags = new ArrayList<>(List.of(parameter));
        if (needsHelper()) {
            tags.add("@throws " + scope.spelling(IllegalStateException.class)
                    + " naming every variable that is missing or does not fit");
        }
        return Declarations.publicStatic(
                "load", scope.type(settings.root().type()), "the settings, " + from, tags.toArray(String[]::new));
    }

    private MethodSpec loadFromSystem() {
        if (!needsHelper()) {
            return publicLoad("which have no variables")
                    .addCode(
                            "return $L;\n",
                            ExpressionWriter.write(
                                    values.of(Objects.requireNonNull(
                                            settings.root().constant())),
                                    2,
                                    "return ".length()))
                    .build();
        }
        return publicLoad("with each variable from the system properties, or else from the environment")
                .addCode(
                        "return load($2L -> $1T.getProperty($2L, $1T.getenv($2L)));\n",
                        scope.library(System.class),
                        scope.variable("name"))
                .build();
    }

    private MethodSpec loadFromFunction() {
        String source = scope.variable("source");
        MethodSpec.Builder load = publicLoad(
                        "with each variable from a function",
                        "@param " + source + " gives a variable's text, or null if it is not set")
                .addParameter(values.variables().sourceType(), source);
        if (!needsHelper()) {
            return load.addCode("return load();\n").build();
        }
        Value constant = settings.root().constant();
        String result = scope.variable("settings");
        return load.addCode("$1T $2L = new $1T($3L);\n", values.variables().type(), variables, source)
                .addCode(
                        "$T $L = $L;\n",
                        scope.type(settings.root().type()),
                        result,
                        constant == null
                                ? CodeBlock.of("load($L)", variables)
                                : ExpressionWriter.write(values.of(constant), 2, 30))
                .addCode("$L.check();\nreturn $L;\n", variables, result)
                .build();
    }

    /** Writes the method that loads a section; or where that would be too long, one for each setting. */
    private List<MethodSpec> loadSection(Section section) {
        List<NestedTypes.Component> components = NestedTypes.componentsOf(section.type());
        List<List<Expression>> expressions = fitted(section);
        int weight = 0;
        for (int i = 0; i < components.size(); i++) {
            weight += Expression.weightOf(expressions.get(i))
                    + (expressions.get(i).size() > 1
                            ? LABEL_WEIGHT * settings.environments().size()
                            : 0);
        }

        int depth = section.type().nesting().names().size() + 2;
        MethodSpec.Builder load = factory(loaderOf(section.type()), section.type());
        List<MethodSpec> methods = new ArrayList<>();
        List<Expression> arguments = new ArrayList<>();
        for (NestedTypes.Component component : components) {
            SettingsRecord.Part part = section.parts().get(arguments.size());
            List<Expression> cases = expressions.get(arguments.size());
            TypeName type = scope.type(component.field().type());
            if (weight > SizeSplitter.EXPRESSION_CAPACITY && part.constant() == null) {
                String name =
                        loaderOf(section.type()) + component.field().name().title();
                methods.add(factory(name, component.field().type())
                        .addCode("return $L;\n", choice(part, cases, depth, "return ".length()))
                        .build());
                load.addCode("$T $L = $L($L);\n", type, component.name(), name, variables);
            } else {
                load.addCode(
                        "$T $L = $L;\n",
                        type,
                        component.name(),
                        choice(
                                part,
                                cases,
                                depth,
                                Expression.widthOf(type) + component.name().length() + " = ".length() + 1));
            }
            arguments.add(Expression.plain(component.name(), 1));
        }
        load.addCode(
                "return $L;\n",
                ExpressionWriter.write(
                        Expression.create(scope.type(section.type()), false, arguments), depth, "return ".length()));
        methods.add(0, load.build());
        return methods;
    }

    private MethodSpec.Builder factory(String name, Type type) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(scope.type(type))
                .addParameter(values.variables().type(), variables);
    }

    /** For each field, the expression of each case. Constants move away if the section's class cannot hold them. */
    private List<List<Expression>> fitted(Section section) {
        List<List<Expression>> all = new ArrayList<>();
        long left = SizeSplitter.EXPRESSION_CAPACITY;
        List<Expression> constants = new ArrayList<>();
        List<Type> types = new ArrayList<>();
        for (Field field : section.type().fields()) {
            SettingsRecord.Part part = section.parts().get(all.size());
            List<Expression> cases = new ArrayList<>();
            for (Value value : valuesOf(part)) {
                int moves = values.overflow().moves();
                cases.add(values.of(value));
                if (value.isLoaded()) {
                    // What reads a variable cannot move to a class that has none.
                    left -= values.overflow().moves() > moves
                            ? SizeSplitter.EXPRESSION_CAPACITY + 1
                            : cases.get(cases.size() - 1).weight();
                } else {
                    constants.add(cases.get(cases.size() - 1));
                    types.add(field.type());
                }
            }
            all.add(cases.isEmpty() ? List.of(callLoader((Type.RecordType) field.type())) : cases);
        }
        List<Expression> fitted =
                values.overflow().fit(constants, i -> scope.type(types.get(i)), (int) Math.max(0, left));
        if (left < 0
                || Expression.weightOf(fitted) - left
                        > SizeSplitter.CLASS_CAPACITY - SizeSplitter.EXPRESSION_CAPACITY) {
            problems.error(
                    section.type().label().at(),
                    "this section has more values, in all its environments, than the JVM allows in one class",
                    "split it into several sections; or keep variables out of its longest lists");
        }
        Iterator<Expression> next = fitted.iterator();
        for (int field = 0; field < all.size(); field++) {
            List<Value> cases = valuesOf(section.parts().get(field));
            for (int i = 0; i < cases.size(); i++) {
                if (!cases.get(i).isLoaded()) {
                    all.get(field).set(i, next.next());
                }
            }
        }
        return all;
    }

    /** The values of a part in all its cases. A section that loads itself has none. */
    private static List<Value> valuesOf(SettingsRecord.Part part) {
        if (part instanceof Setting setting) {
            return setting.cases().stream().map(SettingsRecord.Case::value).toList();
        }
        return Stream.ofNullable(part.constant()).toList();
    }

    private CodeBlock choice(SettingsRecord.Part part, List<Expression> cases, int depth, int before) {
        if (cases.size() == 1) {
            return ExpressionWriter.write(cases.get(0), depth, before);
        }
        CodeBlock.Builder code = CodeBlock.builder()
                .add("switch ($L.environment) {\n", variables)
                .indent();
        for (int i = 0; i < cases.size(); i++) {
            List<String> names = ((Setting) part).cases().get(i).environments();
            String label = i == cases.size() - 1
                    ? "default -> "
                    : names.stream().map(Strings::literal).collect(Collectors.joining(", ", "case ", " -> "));
            code.add("$L$L;\n", label, ExpressionWriter.write(cases.get(i), depth + 1, label.length()));
        }
        return code.unindent().add("}").build();
    }
}
