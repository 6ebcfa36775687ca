package dev.asconst.generator.internal.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.emit.code.Scope;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Value;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Lookups by a primitive number. A HashMap would box it, and so allocate on every call; a switch, which is a
 * binary search, is slower than either. */
final class NumberIndex {

    private final Scope scope;
    private final ClassName host;
    private @Nullable ClassName tableClass;

    NumberIndex(Scope scope, ClassName host) {

        this.host = host;
        this.scope = scope;
    }

    /** Boxes of the numbers from -128 to 127 are cached, so a HashMap serves as well for those. */
    static boolean isNeededBy(Lookup lookup) {
        if (lookup.type() == Basic.INT || lookup.type() == Basic.LONG) {
            for (Lookup.Hit hit : lookup.hits()) {
                Number number = (Number) ((Value.Atom) hit.value()).meaning();
                if (number.longValue() != number.byteValue()) {
                    return true;
                }
            }
        }
        return lookup.type() == Basic.DOUBLE;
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
