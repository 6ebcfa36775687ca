package dev.asconst.generator.internal.model;

import dev.asconst.generator.Style;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One type to generate. */
public sealed interface Definition permits MemberSet, HolderTree, SettingsRecord {
    DefinitionInfo header();

    Style style();

    /** The records and choices that it declares, outer ones first. */
    List<Type.Nested> nestedTypes();

    /** The nested types that a definition declares if its fields, constants and values have these types. */
    static List<Type.Nested> nestedIn(List<Type> types) {
        Map<String, Type.Nested> found = new LinkedHashMap<>();
        for (Type type : types) {
            if (type.innermost() instanceof Type.Nested) {
                for (Type inner : type.innermostAtAnyDepth()) {
                    if (inner instanceof Type.Nested nested) {
                        found.putIfAbsent(
                                nested.nesting().names() + nested.label().path(), nested);
                    }
                }
            }
        }
        return new ArrayList<>(found.values());
    }
}
