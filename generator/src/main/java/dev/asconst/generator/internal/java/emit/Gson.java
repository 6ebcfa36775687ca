package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Javadoc;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Library;
import java.io.IOException;
import java.util.List;

/** What {@code $with: gson} adds: an adapter that a plain {@code new Gson()} finds. */
final class Gson {
    private Gson() {}

    /** For the type and for each of its records, since Gson goes by an object's own class. */
    static List<AnnotationSpec> onType(SetType type) {
        return !type.features().has(Library.GSON)
                ? List.of()
                : List.of(AnnotationSpec.builder(type.scope().library("JsonAdapter"))
                        .addMember("value", "$T.class", type.scope().own(adapter(type)))
                        .build());
    }

    private static JavaClass adapter(SetType type) {
        return type.scope().adapter(type.self(), "GsonAdapter");
    }

    static void addTo(TypeSpec.Builder builder, SetType type) {
        Scope scope = type.scope();
        Field wire = type.features().wire().field();
        ClassName failure = scope.library(IOException.class);
        TypeSpec.Builder adapter = Declarations.nestedClass(
                        adapter(type),
                        Doc.NONE,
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
            readKeysToo(type, adapter, read);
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
        builder.addAnnotations(onType(type))
                .addType(adapter.addMethod(read.build()).build());
    }

    private static void readKeysToo(SetType type, TypeSpec.Builder adapter, MethodSpec.Builder read) {
        Scope scope = type.scope();
        String table = scope.variable("BY_TEXT");
        adapter.addField(Declarations.table(scope.library(String.class), type.name(), table, type.depth() + 1, scope))
                .addStaticBlock(CodeBlock.of("""
                for ($T member : all()) {
                  $L.put(member.toString(), member);
                }
                """, type.name(), table));
        read.addCode("""
                // Gson writes a map's key by toString(), and reads it here.
                boolean quoted = in.peek() == $1T.STRING;
                $2T text = in.nextString();
                if (quoted && $3L.containsKey(text)) {
                  return $3L.get(text);
                }
                """, scope.library("JsonToken"), scope.library(String.class), table);
    }
}
