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
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Label;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Template;
import dev.asconst.generator.internal.model.TemplateCall;
import dev.asconst.generator.internal.model.TemplateCalls;
import dev.asconst.generator.internal.model.Type;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** The static methods that fill the templates of one class, and the record that those of a table return. */
final class TemplateMethods {
    private static final int RETURN = "return ".length();

    private final TemplateCalls calls;
    private final Scope scope;
    private final int depth;
    private final Set<String> taken;

    /** {@code taken} has the names of the class's other methods. */
    TemplateMethods(TemplateCalls calls, Scope scope, int depth, Set<String> taken) {
        this.calls = calls;
        this.scope = scope;
        this.depth = depth;
        this.taken = new HashSet<>(taken);
    }

    static void addTo(TypeSpec.Builder builder, JavaSet type, NestedTypes nested) {
        MemberSet set = type.set();
        if (set.hasParams() || set.header().calls().byPath().isEmpty()) {
            return;
        }
        TemplateMethods methods =
                new TemplateMethods(set.header().calls(), type.scope(), type.depth(), MethodNames.of(set));
        List<Field> fields = set.fields().stream()
                .filter(field -> set.header().calls().fields().contains(field.key()))
                .toList();
        for (Member member : set.members()) {
            if (set.hasFilled()) {
                builder.addMethod(methods.ofRow(type, member, fields));
            } else {
                methods.ofValue(member.label(), member.doc()).ifPresent(builder::addMethod);
            }
        }
        if (set.hasFilled()) {
            builder.addType(filled(type, fields, nested));
        }
    }

    /** The method beside a constant, if that has holes. */
    Optional<MethodSpec> ofValue(Label label, Doc doc) {
        TemplateCall call = calls.of(label);
        if (call == null) {
            return Optional.empty();
        }
        Map<String, String> variables = new LinkedHashMap<>();
        MethodSpec.Builder method =
                start(call, doc, scope.library(String.class), "the text with its holes filled", variables);
        String code = new TemplateExpressions(scope, variables)
                .of(Objects.requireNonNull(call.templates().get(TemplateCall.VALUE)), depth + 1, RETURN);
        return Optional.of(method.addCode("return $L;\n", code).build());
    }

    private MethodSpec ofRow(JavaSet type, Member member, List<Field> fields) {
        TemplateCall call = Objects.requireNonNull(calls.of(member.label()));
        ClassName filled = scope.own(type.self().nested(TemplateCalls.FILLED));
        Map<String, String> variables = new LinkedHashMap<>();
        MethodSpec.Builder method = start(
                call, member.doc(), filled, "{@link #" + member.constant() + "} with its holes filled", variables);
        List<String> arguments = new ArrayList<>(List.of(member.constant()));
        for (Field field : fields) {
            arguments.add(valueOf(field, call, variables, scope, depth + 3, 0));
        }
        String line = String.join(", ", arguments);
        boolean fits = !line.contains("\n")
                && 4 * (depth + 1) + "return new Filled();".length() + line.length() <= ExpressionWriter.LINE;
        String code = fits ? line : ("\n" + String.join(",\n", arguments)).replace("\n", "\n    ");
        return method.addCode("return new $T($L);\n", filled, code).build();
    }

    /** The code for a field's filled text, which is optional if the field is. */
    static String valueOf(
            Field field, TemplateCall call, Map<String, String> variables, Scope scope, int depth, int before) {
        Template template = call.templates().get(field.key());
        if (template == null) {
            return scope.spelling(Optional.class) + ".empty()";
        }
        boolean isOptional = field.type().is(Type.Kind.OPTIONAL);
        String start = isOptional ? scope.spelling(Optional.class) + ".of(" : "";
        return start
                + new TemplateExpressions(scope, variables).of(template, depth, before + start.length())
                + (isOptional ? ")" : "");
    }

    /** Declares the method, and adds the variable of each hole. Its comment is its text. */
    private MethodSpec.Builder start(
            TemplateCall call, Doc doc, ClassName returns, String what, Map<String, String> variables) {
        String name = call.label().name().variable();
        while (Identifiers.isKeyword(name) || name.equals("yield") || !taken.add(name)) {
            name += "_";
        }
        MethodSpec.Builder method = MethodSpec.methodBuilder(name)
                .addAnnotations(Declarations.deprecation(doc, scope))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(returns);
        Set<String> used = new HashSet<>();
        List<String> tags = new ArrayList<>();
        call.parameters().forEach((hole, parameter) -> {
            String variable = scope.variable(parameter.name().variable(), used);
            variables.put(hole, variable);
            TypeName type = scope.type(parameter.type());
            method.addParameter(parameter.type() == Basic.ANY ? scope.nullable(type) : type, variable);
            tags.add("@param " + variable + " fills " + describe(hole, call));
        });
        tags.add("@return " + what);
        String texts = call.templates().values().stream().map(Template::text).collect(Collectors.joining("\n\n"));
        return method.addJavadoc(Javadoc.of(new Doc(texts, doc.deprecation()), "This member has no text.", tags));
    }

    private static String describe(String hole, TemplateCall call) {
        Template.Hole use = call.templates().values().stream()
                .flatMap(template -> template.holes().stream())
                .filter(each -> each.name().equals(hole))
                .findFirst()
                .orElseThrow();
        return use.position() < 0 ? "the hole of that name" : "hole " + (use.position() + 1) + ", counted from 1";
    }

    private static TypeSpec filled(JavaSet type, List<Field> fields, NestedTypes nested) {
        MemberSet set = type.set();
        Field member = new Field(
                "member",
                set.key().label(),
                new Type.Reference(set.header().name()),
                new Doc("the member whose texts these are", null));
        List<NestedTypes.Component> components = new ArrayList<>(List.of(new NestedTypes.Component("member", member)));
        for (Field field : fields) {
            String accessor = Identifiers.memberAccessor(field.name());
            components.add(new NestedTypes.Component(accessor.equals("member") ? "member_" : accessor, field));
        }
        TypeSpec.Builder record = nested.start(
                type.self().nested(TemplateCalls.FILLED),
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
