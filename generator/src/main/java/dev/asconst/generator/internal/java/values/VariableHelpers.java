package dev.asconst.generator.internal.java.values;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Expression;
import dev.asconst.generator.internal.java.syntax.ExpressionWriter;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.model.EnvironmentSelector;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.SettingsRecord;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.text.DeferredText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The private classes with which a record reads its variables. They have methods only for the types that it uses. */
public final class VariableHelpers {
    private static final Pattern TYPE = Pattern.compile("#([A-Z]\\w*)");

    private final HelperClasses helpers;
    private final Scope scope;
    private final Set<String> used = new HashSet<>();

    VariableHelpers(HelperClasses helpers) {
        this.helpers = helpers;
        scope = helpers.scope();
    }

    public ClassName type() {
        return helpers.name("Variables");
    }

    /** The name under which the methods that load a section have an object of that type. */
    public String parameter() {
        return scope.helper("variables");
    }

    public TypeName sourceType() {
        return scope.generic(Function.class, scope.library(String.class), scope.nullable(scope.library(String.class)));
    }

    Expression of(Value.Loaded value) {
        List<Expression> calls = calls(value.recipe().parts(), 1);
        calls.add(conversion(value.type(), 1));
        return Expression.link(parameter() + ".setting", text(value.recipe().setting()))
                .then(calls);
    }

    private List<Expression> calls(List<DeferredText.Part> parts, int depth) {
        List<Expression> calls = new ArrayList<>();
        for (DeferredText.Part part : parts) {
            calls.add(
                    part instanceof DeferredText.Variable variable
                            ? call(variable, depth)
                            : call("text", text(((DeferredText.Fixed) part).text())));
        }
        return calls;
    }

    private Expression call(DeferredText.Variable variable, int depth) {
        List<DeferredText.Part> fallback = variable.fallback();
        if (fallback == null) {
            return call("variable/required", text(variable.name()));
        }
        if (DeferredText.variables(fallback).isEmpty()) {
            return call(
                    "variable/default",
                    text(variable.name()),
                    text(Objects.requireNonNull(DeferredText.byDefault(fallback))));
        }
        return call("variable/others", text(variable.name()), lambda("unset", depth, calls(fallback, depth + 1)));
    }

    private Expression conversion(Type type, int depth) {
        if (type instanceof Type.Container container) {
            Expression item = conversion(container.item(), depth + 1);
            return call(
                    methodFor(container),
                    item.arguments().isEmpty()
                            ? Expression.plain(
                                    scope.helper("Setting") + "::" + item.text().substring(1), Expression.REFERENCE)
                            : lambda("item", depth, List.of(item)));
        }
        if (type.unboxed() instanceof ScalarType basic) {
            return call(
                    basic == ScalarType.STRING
                            ? "toText"
                            : "to" + Name.of(basic.name()).type());
        }
        String member = scope.helper("member");
        Expression all = Expression.call(scope.type(type), "all");
        if (type instanceof Type.InlineEnum choice
                && scope.isObscured(scope.top().nested(choice.nesting()))) {
            all = Expression.call(
                    scope.library(List.class), "of", Expression.call(scope.type(type), "class.getEnumConstants"));
        }
        return call("toMember", all, Expression.plain(member + " -> " + member + ".key()", Expression.REFERENCE));
    }

    private static String methodFor(Type.Container container) {
        Type item = container.item().unboxed();
        boolean isNumber = item instanceof ScalarType basic && basic.isNumeric();
        if (container.kind() == Type.Kind.OPTIONAL) {
            String optional = isNumber || item == ScalarType.BOOLEAN ? "toOptionalTrimmed" : "toOptional";
            return item == ScalarType.STRING ? "toPresent" : optional;
        }
        if (item == ScalarType.DOUBLE || item == ScalarType.DECIMAL) {
            return "toFractions";
        }
        return isNumber ? "toNumbers" : "toList";
    }

    private Expression lambda(String wanted, int depth, List<Expression> calls) {
        String name = scope.helper(wanted + (depth > 1 ? depth : ""));
        return Expression.plain(name + " -> " + name, Expression.REFERENCE).then(calls);
    }

    private Expression call(String method, Expression... arguments) {
        used.add(method);
        return Expression.link("." + method.replaceFirst("/.*", ""), arguments);
    }

    private Expression text(String text) {
        return ScalarExpressions.text(text, scope);
    }

    public void declareIn(TypeSpec.Builder host, SettingsRecord settings) {
        host.addType(variables(settings.chooser(), settings.environments()));
        if (!used.isEmpty()) {
            host.addType(setting());
        }
    }

    private TypeSpec variables(@Nullable EnvironmentSelector chooser, List<String> environments) {
        TypeName string = scope.library(String.class);
        TypeSpec.Builder type = helpers.start(
                        "Variables", "The variables of one call of {@code load}, and what is wrong with them.")
                .addField(FieldSpec.builder(
                                scope.generic(Set.class, string), "problems", Modifier.PRIVATE, Modifier.FINAL)
                        .initializer("new $T<>()", scope.library(LinkedHashSet.class))
                        .build());
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addParameter(sourceType(), "source");
        if (!used.isEmpty()) {
            type.addField(sourceType(), "source", Modifier.PRIVATE, Modifier.FINAL);
            constructor.addCode("this.source = source;\n");
        }
        if (chooser != null) {
            type.addField(string, "environment", Modifier.PRIVATE, Modifier.FINAL);
            constructor.addCode(choosing(chooser, environments));
        }
        type.addMethod(constructor.build());
        if (!used.isEmpty()) {
            type.addMethod(MethodSpec.methodBuilder("setting")
                    .returns(helpers.name("Setting"))
                    .addParameter(string, "path")
                    .addCode("return new $T(this, path);\n", helpers.name("Setting"))
                    .build());
        }
        return type.addMethod(MethodSpec.methodBuilder("check")
                        .addCode("$L", spelt("""
                if (!problems.isEmpty()) {
                  throw new #IllegalStateException(
                      "Cannot load %s:\\n  " + #String.join("\\n  ", problems));
                }
                """).formatted(scope.top().simple()))
                        .build())
                .build();
    }

    /**
     * The code that chooses the environment. It reads no setting if that is unknown, since it may need other variables.
     */
    private CodeBlock choosing(EnvironmentSelector chooser, List<String> environments) {
        String variable = Strings.literal(chooser.variable());
        Expression known = Expression.call(
                scope.library(List.class),
                "of",
                environments.stream().map(this::text).toList());
        return CodeBlock.builder()
                .add(
                        "environment = $T.requireNonNullElse(source.apply($L), $L);\n",
                        scope.library(Objects.class),
                        variable,
                        Strings.literal(chooser.byDefault()))
                .add(
                        "$T known = $L;\n",
                        scope.generic(List.class, scope.library(String.class)),
                        ExpressionWriter.write(known, 3, "List<String> known = ".length()))
                .beginControlFlow("if (!known.contains(environment))")
                .add(
                        "problems.add($L + known);\n",
                        Strings.literal(chooser.variable() + " must name one of the environments "))
                .add("check();\n")
                .endControlFlow()
                .build();
    }

    private TypeSpec setting() {
        TypeName string = scope.library(String.class);
        TypeSpec.Builder type = helpers.start(
                        "Setting", "The text of one setting, as it is put together and then read as a type.")
                .addField(type(), "variables", Modifier.PRIVATE, Modifier.FINAL)
                .addField(string, "path", Modifier.PRIVATE, Modifier.FINAL);
        for (String name : List.of("given", "missing")) {
            type.addField(FieldSpec.builder(scope.generic(List.class, string), name, Modifier.PRIVATE, Modifier.FINAL)
                    .initializer("new $T<>()", scope.library(ArrayList.class))
                    .build());
        }
        type.addField(FieldSpec.builder(string, "text", Modifier.PRIVATE)
                .initializer("\"\"")
                .build());
        type.addMethod(MethodSpec.constructorBuilder()
                .addParameter(type(), "variables")
                .addParameter(string, "path")
                .addCode("this.variables = variables;\nthis.path = path;\n")
                .build());
        return type.addMethods(SettingMethods.of(used, this::spelt)).build();
    }

    /** Code with each #Name as this file spells that type. */
    private String spelt(String code) {
        return TYPE.matcher(code)
                .replaceAll(name -> Matcher.quoteReplacement(
                        name.group(1).equals("Setting")
                                ? scope.helper("Setting")
                                : scope.library(name.group(1)).simpleName()));
    }
}
