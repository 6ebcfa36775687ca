package dev.asconst.generator.internal.java.libraries;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.emit.Declarations;
import dev.asconst.generator.internal.java.emit.JavaSet;
import dev.asconst.generator.internal.java.emit.LibrarySupport;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.LibraryNames;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Javadoc;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Lookup.Hit;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.text.Texts;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** What {@code $with: gson} adds: an adapter that a plain {@code new Gson()} finds. */
final class Gson implements LibrarySupport {
    @Override
    public LibraryNames names() {
        return new LibraryNames(
                List.of(
                        "com.google.gson.JsonSyntaxException",
                        "com.google.gson.TypeAdapter",
                        "com.google.gson.annotations.JsonAdapter",
                        "com.google.gson.stream.JsonReader",
                        "com.google.gson.stream.JsonToken",
                        "com.google.gson.stream.JsonWriter"),
                List.of("JsonToken"),
                List.of("GsonAdapter"),
                List.of());
    }

    @Override
    public boolean servesNestedEnums() {
        return true;
    }

    /** Refuses a key that is another member's wire value, since Gson writes a map's key by {@code toString}. */
    @Override
    public void check(MemberSet set, Problems problems) {
        Location at = set.features().wireAt();
        if (at == null || set.features().wire().type() != ScalarType.STRING) {
            return;
        }
        Map<String, Member> byKey = new HashMap<>();
        set.members().forEach(member -> byKey.put(String.valueOf(member.key().meaning()), member));
        for (Hit hit : set.features().wire().hits()) {
            Member other = hit.value() instanceof Atom text ? byKey.get(text.text()) : null;
            if (other != null && other != hit.member()) {
                problems.clash(
                        at,
                        Texts.quote(other.key().text()) + " is one member's key and another's $wire value, "
                                + "which Gson cannot tell apart in a map",
                        other.label().at(),
                        "change one of them, or remove $wire or gson");
                return;
            }
        }
        checkAliases(set, problems);
    }

    private static void checkAliases(MemberSet set, Problems problems) {
        UnaryOperator<String> form = set.features().ignoreCase() ? Characters::fold : UnaryOperator.identity();
        Map<String, Member> byWire = new HashMap<>();
        set.features().wire().hits().forEach(hit -> byWire.put(form.apply(((Atom) hit.value()).text()), hit.member()));
        for (Hit alias : set.byKey().hits()) {
            String text = String.valueOf(((Atom) alias.value()).meaning());
            Member rival = byWire.get(form.apply(text));
            if (alias.special() && rival != null && rival != alias.member()) {
                problems.error(
                        alias.at(),
                        "the alias " + Texts.quote(text) + " is the $wire value of "
                                + Texts.quote(rival.key().text())
                                + ", so Gson would read a map's key with that text as that member",
                        "give that member another value; or if no stored map has this key, remove the alias");
            }
        }
    }

    /** Names the adapter on each record too, since Gson goes by an object's own class. */
    @Override
    public List<AnnotationSpec> onRecord(JavaSet type, JavaClass record) {
        return onType(type);
    }

    @Override
    public List<AnnotationSpec> onType(JavaSet type) {
        return List.of(AnnotationSpec.builder(type.scope().library("JsonAdapter"))
                .addMember("value", "$T.class", type.scope().generated(adapter(type)))
                .build());
    }

    private static JavaClass adapter(JavaSet type) {
        return type.scope().adapter(type.self(), "GsonAdapter");
    }

    @Override
    public void addTo(TypeSpec.Builder builder, JavaSet type, ValueTranslator values) {
        Scope scope = type.scope();
        Field wire = type.features().wire().field();
        ClassName failure = scope.library(IOException.class);
        TypeSpec.Builder adapter = Declarations.nestedClass(
                        adapter(type),
                        "Lets Gson read and write a member as its " + Javadoc.mention(wire.key()) + ".",
                        scope)
                .superclass(ParameterizedTypeName.get(scope.library("TypeAdapter"), type.name()))
                .addMethod(Declarations.constructorFor("Gson"))
                .addMethod(Declarations.override("write", TypeName.VOID, scope)
                        .addParameter(scope.library("JsonWriter"), "out")
                        .addParameter(type.name(), "member")
                        .addException(failure)
                        .addCode("out.value(member.$L());\n", type.accessorOf(wire))
                        .build());
        MethodSpec.Builder read = Declarations.override("read", type.name(), scope)
                .addParameter(scope.library("JsonReader"), "in")
                .addException(failure);
        if (type.set().isKey(wire)) {
            read.addCode("$T text = in.nextString();\n", scope.library(String.class));
        } else {
            readKeysToo(type, new Aliases(type, values), adapter, read);
        }
        read.addCode(
                """
                try {
                  return $L;
                } catch ($T e) {
                  throw new $T(e.getMessage() + " at " + in.getPath(), e);
                }
                """,
                type.fromText("text"),
                scope.library(IllegalArgumentException.class),
                scope.library("JsonSyntaxException"));
        builder.addType(adapter.addMethod(read.build()).build());
    }

    private static void readKeysToo(JavaSet type, Aliases aliases, TypeSpec.Builder adapter, MethodSpec.Builder read) {
        Scope scope = type.scope();
        String table = scope.variable("BY_TEXT");
        boolean hasTextKeys = type.set().key().type() == ScalarType.STRING;
        boolean hasTextWire = type.features().wire().type() == ScalarType.STRING;
        String findByWire = "findBy" + type.features().wire().field().name().title();
        CodeBlock.Builder filling = CodeBlock.builder()
                .add("for ($T member : all()) {\n  $L.put(member.toString(), member);\n}\n", type.name(), table);
        if (!hasTextKeys) {
            // findByKey takes no text here. A wire value comes before an alias.
            filling.add(aliases.forEach((alias, member) -> CodeBlock.of(
                    "$L.put($L, $L)",
                    table,
                    alias,
                    hasTextWire ? findByWire + "(" + alias + ").orElse(" + member + ")" : member)));
        }
        adapter.addField(Declarations.table(scope.library(String.class), type.name(), table, type.depth() + 1, scope))
                .addStaticBlock(filling.build());
        read.addCode("""
                // Gson writes a map's key by toString(), and reads it here.
                boolean quoted = in.peek() == $1T.STRING;
                $2T text = in.nextString();
                if (quoted && $3L.containsKey(text)) {
                  return $3L.get(text);
                }
                """, scope.library("JsonToken"), scope.library(String.class), table);
        if (hasTextKeys && (type.features().ignoreCase() || !aliases.isEmpty())) {
            read.addCode(
                    """
                    // A key may have been respelt since it was written.
                    if (quoted && $LfindByKey(text).isPresent()) {
                      return $L(text);
                    }
                    """,
                    hasTextWire ? findByWire + "(text).isEmpty() && " : "",
                    type.from(type.set().byKey()));
        }
    }
}
