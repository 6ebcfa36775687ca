package dev.asconst.generator.internal.java.names;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.HolderTree.Holder;
import dev.asconst.generator.internal.model.Label;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.SettingsRecord;
import dev.asconst.generator.internal.model.TemplateCall;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.text.Characters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that a definition's own data takes in its file. Any of them can hide a type or a package. */
public final class UserNames {
    /** The constants, with their labels. */
    final Map<String, Label> variables = new HashMap<>();

    final Set<String> accessors = new HashSet<>();
    final Set<String> types = new HashSet<>();
    private final List<String> typesInOrder = new ArrayList<>();
    final Set<String> foldedTypes = new HashSet<>();

    private final JavaClass top;

    UserNames(Definition definition) {
        top = JavaClass.of(definition.header().name());
        for (Type.Nested nested : definition.nestedTypes()) {
            addType(top.nested(nested.nesting()));
            if (nested instanceof Type.RecordType struct) {
                struct.fields().forEach(field -> accessors.add(Identifiers.recordAccessor(field.name())));
            } else {
                ((Type.InlineEnum) nested)
                        .members()
                        .values()
                        .forEach(member -> variables.put(member.constant(), member.label()));
            }
        }
        if (definition instanceof MemberSet set) {
            addMembers(set);
            return;
        }
        if (definition instanceof SettingsRecord settings) {
            settings.root().type().fields().forEach(field -> accessors.add(Identifiers.recordAccessor(field.name())));
            return;
        }
        for (Holder holder : ((HolderTree) definition).holders()) {
            for (HolderTree.Part part : holder.parts()) {
                if (part instanceof Holder child) {
                    addType(top.nested(child.nesting()));
                } else {
                    variables.put(part.label().constant(), part.label());
                }
            }
        }
    }

    private void addMembers(MemberSet set) {
        addAccessors(set.fields());
        for (Member member : set.members()) {
            variables.put(member.constant(), member.label());
            addAccessors(member.params());
            if (set.style() == Style.SEALED) {
                addType(top.nested(member.label().name().type()));
            }
        }
        if (set.hasFilled()) {
            addType(top.nested(TemplateCall.FILLED));
        }
        if (set.features().open()) {
            addType(top.nested(Features.UNKNOWN.type()));
        }
        for (Features.LiteralField literal : set.features().literals()) {
            addType(top.nested(Identifiers.literalsClass(literal.field())));
        }
    }

    private void addAccessors(List<Field> fields) {
        for (Field field : fields) {
            accessors.add(Identifiers.memberAccessor(field.name()));
        }
    }

    private void addType(JavaClass type) {
        types.add(type.simple());
        typesInOrder.add(type.simple());
        foldedTypes.add(Characters.fold(type.simple()));
    }

    /** The simple name of each type that the data gives, the definition's own first. */
    public List<String> declaredTypes() {
        List<String> names = new ArrayList<>(List.of(top.simple()));
        names.addAll(typesInOrder);
        return names;
    }

    /** The constants and accessors that the data gives. */
    public List<String> declaredVariables() {
        List<String> names = new ArrayList<>(variables.keySet());
        names.addAll(accessors);
        return names;
    }

    /** Whether the data gives a constant or an accessor of this name. */
    public boolean hasVariable(String name) {
        return variables.containsKey(name) || accessors.contains(name);
    }

    /** The label of the constant with this name, if there is one. */
    public @Nullable Label constantNamed(String name) {
        return variables.get(name);
    }

    boolean has(String name) {
        return hasVariable(name) || types.contains(name);
    }
}
