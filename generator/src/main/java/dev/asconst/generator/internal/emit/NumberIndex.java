package dev.asconst.generator.internal.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.emit.code.Expressions;
import dev.asconst.generator.internal.emit.code.Scope;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Lookup;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Lookups by a primitive number. A HashMap would box it, and so allocate on every call. */
final class NumberIndex {
    /** A switch is a binary search, which keeps up with a hash table only while it is short. */
    private static final int MOST_CASES = 16;

    private final Expressions expressions;
    private final Scope scope;
    private final ClassName host;
    private @Nullable ClassName tableClass;

    NumberIndex(Expressions expressions, ClassName host) {
        this.expressions = expressions;
        this.host = host;
        scope = expressions.scope();
    }

    static boolean isNumber(Lookup lookup) {
        return lookup.type() == Basic.INT || lookup.type() == Basic.LONG || lookup.type() == Basic.DOUBLE;
    }

    static boolean isSwitch(Lookup lookup) {
        return lookup.type() == Basic.INT && lookup.hits().size() <= MOST_CASES;
    }

    static String switchName(Lookup lookup) {
        return "by" + lookup.field().name().title();
    }

    MethodSpec switchMethod(Lookup lookup) {
        String number = scope.variable(lookup.field().name().variable());
        StringBuilder cases = new StringBuilder();
        for (Lookup.Hit hit : lookup.hits()) {
            cases.append("\tcase " + expressions.of(hit.value()).text() + " -> "
                    + hit.member().constant() + ";\n");
        }
        return MethodSpec.methodBuilder(switchName(lookup))
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(scope.top())
                .addParameter(TypeName.INT, number)
                .addCode("$L", "return switch (" + number + ") {\n" + cases + "\tdefault -> null;\n};\n")
                .build();
    }

    FieldSpec table(String name, Lookup lookup) {
        if (tableClass == null) {
            tableClass = host.nestedClass(scope.claim("NumberMap"));
        }
        // A power of two, and at most a third full, so that a search seldom passes a slot.
        int capacity = Integer.highestOneBit(Math.max(1, lookup.hits().size()) * 6);
        return Declarations.privateField(tableClass, name, "new " + tableClass.simpleName() + "(" + capacity + ")");
    }

    List<TypeSpec> types() {
        if (tableClass == null) {
            return List.of();
        }
        ClassName member = scope.top();
        return List.of(TypeSpec.classBuilder(tableClass)
                .addJavadoc("A hash table that does not box its keys. Its capacity is a power of two.\n")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addField(long[].class, "numbers", Modifier.PRIVATE, Modifier.FINAL)
                .addField(ArrayTypeName.of(member), "members", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(TypeName.INT, "capacity")
                        .addCode("numbers = new long[capacity];\nmembers = new $T[capacity];\n", member)
                        .build())
                .addMethod(MethodSpec.methodBuilder("put")
                        .addParameter(TypeName.LONG, "number")
                        .addParameter(member, "member")
                        .addCode("int slot = slot(number);\nnumbers[slot] = number;\nmembers[slot] = member;\n")
                        .build())
                .addMethod(MethodSpec.methodBuilder("get")
                        .returns(member)
                        .addParameter(TypeName.LONG, "number")
                        .addCode("return members[slot(number)];\n")
                        .build())
                .addMethod(MethodSpec.methodBuilder("slot")
                        .addModifiers(Modifier.PRIVATE)
                        .returns(TypeName.INT)
                        .addParameter(TypeName.LONG, "number")
                        .addCode("""
                                int mask = members.length - 1;
                                int slot = (int) (((number ^ (number >>> 32)) * 0x9E3779B97F4A7C15L) >>> 40) & mask;
                                while (numbers[slot] != number && members[slot] != null) {
                                \tslot = (slot + 1) & mask;
                                }
                                return slot;
                                """)
                        .build())
                .build());
    }
}
