package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.java.names.JdkTypes;
import dev.asconst.generator.internal.java.names.MethodNames;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.ExpressionWriter;
import dev.asconst.generator.internal.java.syntax.Javadoc;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Template;
import dev.asconst.generator.internal.model.TemplateCall;
import dev.asconst.generator.internal.model.Type;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** The static methods that fill the templates of one class, and the record that those of a table return. */
final class TemplateMethods {
    private static final int RETURN = "return ".length();

    private final ValueTranslator values;
    private final Scope scope;
    private final int depth;
    private final Set<String> taken;

    /** {@code taken} has the names of the class's other methods. */
    TemplateMethods(ValueTranslator values, int depth, Set<String> taken) {
        this.values = values;
        scope = values.scope();
        this.depth = depth;
        this.taken = new HashSet<>(taken);
    }

    static void addTo(TypeSpec.Builder builder, JavaSet type, NestedTypes nested, ValueTranslator values) {
        MemberSet set = type.set();
        List<TemplateCall> calls = set.calls();
        if (calls.isEmpty() || set.hasParams()) {
            return;
        }
        TemplateMethods methods = new TemplateMethods(values, type.depth(), MethodNames.of(set));
        List<Field> fields = set.fields().stream()
                .filter(field -> calls.get(0).fields().contains(field.key()))
                .toList();
        for (Member member : set.members()) {
            TemplateCall call = member.call();
            if (call != null) {
                builder.addMethod(
                        fields.isEmpty()
                                ? methods.ofValue(call, member.doc())
                                : methods.ofRow(type, member, call, fields));
            }
        }
        if (!fields.isEmpty()) {
            builder.addType(filled(type, fields, nested));
        }
    }

    /** Writes the method beside a constant. */
    MethodSpec ofValue(TemplateCall call, Doc doc) {
        Map<String, String> variables = new LinkedHashMap<>();
        MethodSpec.Builder method = start(call, doc, scope.library(String.class), variables);
        String code = new TemplateExpressions(values, variables)
                .of(Objects.requireNonNull(call.templates().get(TemplateCall.VALUE)), depth + 1, RETURN);
        return method.addCode("return $L;\n", code).build();
    }

    private MethodSpec ofRow(JavaSet type, Member member, TemplateCall call, List<Field> fields) {
        ClassName filled = scope.generated(type.self().nested(TemplateCall.FILLED));
        Map<String, String> variables = new LinkedHashMap<>();
        MethodSpec.Builder method = start(call, member.doc(), filled, variables);
        List<String> arguments = new ArrayList<>(List.of(member.constant()));
        for (Field field : fields) {
            arguments.add(valueOf(field, call, variables, values, depth + 3, 0));
        }
        String line = String.join(", ", arguments);
        boolean fits = !line.contains("\n")
                && 4 * (depth + 1) + "return new Filled();".length() + line.length() <= ExpressionWriter.LINE;
        String code = fits ? line : ("\n" + String.join(",\n", arguments)).replace("\n", "\n    ");
        return method.addCode("return new $T($L);\n", filled, code).build();
    }

    /** The code for a field's filled text, which is optional if the field is. */
    static String valueOf(
            Field field,
            TemplateCall call,
            Map<String, String> variables,
            ValueTranslator values,
            int depth,
            int before) {
        Scope scope = values.scope();
        Template template = call.templates().get(field.key());
        if (template == null) {
            return scope.spelling(Optional.class) + ".empty()";
        }
        boolean isOptional = field.type().is(Type.Kind.OPTIONAL);
        String start = isOptional ? scope.spelling(Optional.class) + ".of(" : "";
        return start
                + new TemplateExpressions(values, variables).of(template, depth, before + start.length())
                + (isOptional ? ")" : "");
    }

    /** Declares the method, and adds the variable of each hole. Its comment is its text. */
    private MethodSpec.Builder start(TemplateCall call, Doc doc, ClassName returns, Map<String, String> variables) {
        String name = call.label().name().variable();
        while (Identifiers.isKeyword(name) || name.equals("yield") || !taken.add(name)) {
            name += "_";
        }
        MethodSpec.Builder method = MethodSpec.methodBuilder(name)
                .addAnnotations(Declarations.deprecation(doc, scope))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(returns);
        Set<String> used = new HashSet<>();
        if (call.needsLocale()) {
            variables.put(TemplateExpressions.LOCALE, scope.variable("locale", used));
            method.addParameter(scope.library(Locale.class), variables.get(TemplateExpressions.LOCALE));
        }
        boolean takesNull = call.templates().values().stream().noneMatch(each -> each.syntax() == Template.Syntax.URI);
        call.parameters().forEach((hole, parameter) -> {
            String variable = scope.variable(parameter.name().variable(), used);
            variables.put(hole, variable);
            TypeName type = scope.type(parameter.type());
            method.addParameter(
                    parameter.type() == ScalarType.ANY && takesNull ? scope.nullable(type) : type, variable);
        });

        String texts = call.templates().values().stream().map(Template::text).collect(Collectors.joining("\n\n"));
        return method.addJavadoc(Javadoc.of(new Doc(texts, doc.deprecation()), ""));
    }

    private static TypeSpec filled(JavaSet type, List<Field> fields, NestedTypes nested) {
        MemberSet set = type.set();
        Field member = new Field(
                "member", set.key().label(), new Type.Reference(set.header().name()), Doc.NONE);
        List<NestedTypes.Component> components = new ArrayList<>(List.of(new NestedTypes.Component("member", member)));
        for (Field field : fields) {
            String accessor = Identifiers.memberAccessor(field.name());
            components.add(new NestedTypes.Component(accessor.equals("member") ? "member_" : accessor, field));
        }
        TypeSpec.Builder record = nested.start(
                type.self().nested(TemplateCall.FILLED),
                components,
                Doc.NONE,
                "A member, and its texts with their holes filled.",
                type.scope().marks(),
                component -> List.of());
        if (fields.stream().allMatch(field -> JdkTypes.isSerializable(field.type()))) {
            record.addSuperinterface(type.scope().library(Serializable.class));
        }
        if (set.style() == Style.SEALED) {
            record.addModifiers(Modifier.STATIC);
        }
        return record.build();
    }
}
