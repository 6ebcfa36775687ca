package dev.asconst.generator.internal.model;

import dev.asconst.generator.Style;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One type to generate. */
public sealed interface Definition permits MemberSet, HolderTree {
    Header header();

    Style style();

    /** Every type that a field, constant or value of it has. */
    List<Type> types();

    /** The records that it declares, outer ones first. */
    default List<Type.Struct> structs() {
        Map<String, Type.Struct> structs = new LinkedHashMap<>();
        for (Type type : types()) {
            if (type.core() instanceof Type.Struct) {
                for (Type core : type.cores()) {
                    if (core instanceof Type.Struct struct) {
                        structs.putIfAbsent(struct.name().binary() + "/" + struct.path(), struct);
                    }
                }
            }
        }
        return new ArrayList<>(structs.values());
    }
}
