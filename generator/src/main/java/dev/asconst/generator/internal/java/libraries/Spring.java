package dev.asconst.generator.internal.java.libraries;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.emit.Declarations;
import dev.asconst.generator.internal.java.emit.JavaSet;
import dev.asconst.generator.internal.java.emit.LibrarySupport;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.LibraryNames;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Javadoc;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Value.Atom;
import java.util.List;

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
                List.of("SpringConverter", "SpringIntegerConverter", "SpringLongConverter"),
                List.of());
    }

    @Override
    public boolean servesNestedEnums() {
        return false;
    }

    @Override
    public void addTo(TypeSpec.Builder builder, JavaSet type) {
        Lookup wire = type.features().wire();
        String what = "Lets Spring find a member by its "
                + Javadoc.mention(wire.field().key());
        List<String> texts = wire.hits().stream()
                .map(hit -> String.valueOf(((Atom) hit.value()).meaning()))
                .toList();
        // To Spring an empty parameter is an absent one.
        CodeBlock find = texts.contains("")
                ? type.fromText("source")
                : CodeBlock.of("source.isEmpty() ? null : $L", type.fromText("source"));
        builder.addType(converter(type, "SpringConverter", String.class, what + ".", find));

        // A number in application.yml reaches a converter as a number, which Boot would take for an enum's ordinal.
        for (Class<?> number : List.of(Integer.class, Long.class)) {
            String digits = number == Integer.class ? "-?\\d{1,10}" : "-?\\d{10,19}";
            if (texts.stream().anyMatch(text -> text.matches(digits))) {
                builder.addType(converter(
                        type,
                        "Spring" + number.getSimpleName() + "Converter",
                        number,
                        what + ", where YAML has made that a number.",
                        type.fromText("source.toString()")));
            }
        }
    }

    private static TypeSpec converter(JavaSet type, String name, Class<?> source, String javadoc, CodeBlock find) {
        Scope scope = type.scope();
        JavaClass self = scope.adapter(type.self(), name);
        return Declarations.nestedClass(self, javadoc, scope)
                // Named in full, since two types of one simple name would else give one bean.
                .addAnnotation(AnnotationSpec.builder(scope.library("Component"))
                        .addMember("value", "$L", Strings.literal(self.toString()))
                        .build())
                .addAnnotation(AnnotationSpec.builder(scope.library("Qualifier"))
                        .addMember("value", "$S", BINDING)
                        .build())
                .addSuperinterface(
                        ParameterizedTypeName.get(scope.library("Converter"), scope.library(source), type.name()))
                .addMethod(Declarations.constructorFor("Spring"))
                .addMethod(Declarations.override("convert", type.name(), scope)
                        .addParameter(scope.library(source), "source")
                        .addCode("return $L;\n", find)
                        .build())
                .build();
    }
}
