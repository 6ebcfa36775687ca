package dev.asconst.generator.internal.java.libraries;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.emit.Declarations;
import dev.asconst.generator.internal.java.emit.JavaSet;
import dev.asconst.generator.internal.java.emit.LibrarySupport;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.LibraryNames;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Javadoc;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What {@code $with: spring} adds: converters that component scanning finds. */
final class Spring implements LibrarySupport {
    /** The qualifier that Boot's {@code @ConfigurationPropertiesBinding} stands for. As text, it needs no Boot. */
    private static final String BINDING = "org.springframework.boot.context.properties.ConfigurationPropertiesBinding";

    @Override
    public LibraryNames names() {
        return new LibraryNames(
                List.of(
                        "org.springframework.beans.factory.annotation.Qualifier",
                        "org.springframework.core.convert.converter.Converter",
                        "org.springframework.stereotype.Component"),
                List.of(),
                List.of(
                        "SpringConverter",
                        "SpringPrinter",
                        "SpringIntegerConverter",
                        "SpringLongConverter",
                        "SpringBooleanConverter",
                        "SpringDoubleConverter"),
                List.of());
    }

    @Override
    public boolean servesNestedEnums() {
        return true;
    }

    @Override
    public void check(MemberSet set, Problems problems) {
        // JPA's check has the same fix, so one error is enough.
        if (!set.features().libraries().contains(Library.JPA)) {
            PackageScan.check(set, "Spring would then find no converter", problems);
        }
        Map<String, Member> byWire = new HashMap<>();
        set.features().wire().hits().forEach(hit -> byWire.put(textOf(hit.value()), hit.member()));
        for (Member member : set.members()) {
            String key = textOf(member.key());
            List<String> sentAs = set.style() == Style.ENUM ? List.of(key, member.constant()) : List.of(key);
            for (String sent : sentAs) {
                Member other = byWire.getOrDefault(sent, member);
                if (other != member) {
                    problems.error(
                            member.label().at(),
                            "when Spring has no converter for this type, it sends this member as " + Texts.quote(sent)
                                    + ", which is read back as the member with the key "
                                    + Texts.quote(other.key().text()),
                            sent.equals(member.constant())
                                    ? member.label().renaming(sent + "_MEMBER")
                                    : "give this member a key that is not another member's $wire value");
                    return;
                }
            }
        }
    }

    private static String textOf(Value value) {
        return String.valueOf(((Atom) value).meaning());
    }

    @Override
    public void addTo(TypeSpec.Builder builder, JavaSet type, ValueTranslator values) {
        Lookup wire = type.features().wire();
        String what = "Lets Spring find a member by its "
                + Javadoc.mention(wire.field().key());
        Map<String, Member> texts = new LinkedHashMap<>();
        wire.hits().forEach(hit -> texts.put(textOf(hit.value()), hit.member()));
        type.set().byKey().hits().forEach(hit -> texts.putIfAbsent(textOf(hit.value()), hit.member()));
        TypeSpec.Builder reader = reader(
                type, "SpringConverter", String.class, what + ", or by what Spring sends where it knows no converter.");
        Map<String, List<String>> booleans = YamlScalars.arrivingAs(Boolean.class, texts.keySet());
        SpringReader.addTo(
                reader, type, values, new SpringScalarReader(type, booleans, texts).rewritten(texts.keySet()));
        builder.addType(reader.build()).addType(printer(type));
        if (type.set().style() == Style.SEALED) {
            builder.addMethod(valueOf(type));
        }

        // Boot would take a number for an enum's ordinal, and would find no way from a boolean or a fraction.
        for (Class<?> source : YamlScalars.CLASSES) {
            Map<String, List<String>> arriving = YamlScalars.arrivingAs(source, texts.keySet());
            if (!arriving.isEmpty()) {
                String kind = source == Boolean.class ? "boolean" : "number";
                TypeSpec.Builder converter = reader(
                        type,
                        "Spring" + source.getSimpleName() + "Converter",
                        source,
                        what + ", where YAML has made that a " + kind + ".");
                new SpringScalarReader(type, arriving, texts).addTo(converter, source, values);
                builder.addType(converter.build());
            }
        }
    }

    /** Adds {@code valueOf}, without which a conversion service that has no converter will not print the type. */
    private static MethodSpec valueOf(JavaSet type) {
        return Declarations.publicStatic(
                        "valueOf",
                        type.scope().nullable(type.name()),
                        "the member that Spring reads this text as, or null if the text is empty",
                        "@param text what a member is written as, its key, or its constant's name")
                .addParameter(type.scope().library(String.class), "text")
                .addCode(
                        "return new $T().convert(text);\n",
                        type.scope().generated(type.scope().adapter(type.self(), "SpringConverter")))
                .build();
    }

    private static TypeSpec printer(JavaSet type) {
        Field wire = type.features().wire().field();
        ClassName string = type.scope().library(String.class);
        CodeBlock value = CodeBlock.of("member.$L()", type.accessorOf(wire));
        return bean(
                        type,
                        "SpringPrinter",
                        string,
                        false,
                        "Lets Spring write a member as its " + Javadoc.mention(wire.key()) + ".")
                .addMethod(Declarations.override("convert", string, type.scope())
                        .addParameter(type.name(), "member")
                        .addCode(
                                "return $L;\n",
                                wire.type() == ScalarType.STRING
                                        ? value
                                        : CodeBlock.of("$T.valueOf($L)", string, value))
                        .build())
                .build();
    }

    private static TypeSpec.Builder reader(JavaSet type, String name, Class<?> source, String javadoc) {
        return bean(type, name, type.scope().library(source), true, javadoc)
                .addAnnotation(AnnotationSpec.builder(type.scope().library("Qualifier"))
                        .addMember("value", "$S", BINDING)
                        .build());
    }

    /** Starts a converter bean, with its full name as the bean's, since two types may share a simple name. */
    private static TypeSpec.Builder bean(JavaSet type, String name, ClassName other, boolean reads, String javadoc) {
        Scope scope = type.scope();
        JavaClass self = scope.adapter(type.self(), name);
        return Declarations.nestedClass(self, javadoc, scope)
                .addAnnotation(AnnotationSpec.builder(scope.library("Component"))
                        .addMember("value", "$L", Strings.literal(self.toString()))
                        .build())
                .addSuperinterface(ParameterizedTypeName.get(
                        scope.library("Converter"), reads ? other : type.name(), reads ? type.name() : other))
                .addMethod(Declarations.constructorFor("Spring"));
    }
}
