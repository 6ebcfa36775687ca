package dev.asconst.generator.internal.model;

import dev.asconst.generator.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A constant holder, which mirrors the file's nesting.
 *
 * @param keys the top-level keys
 * @param valueType for the shapes that are flat, the type that all the values have; else null
 * @param distinct whether each of those values identifies its key
 * @param inline whether callers may copy its scalars
 * @param views whether it has asMap and the other methods, beside its constants
 */
public record HolderTree(
        DefinitionInfo header,
        Holder root,
        ScalarType keyType,
        List<Value> keys,
        @Nullable Type valueType,
        boolean distinct,
        boolean inline,
        boolean views,
        List<Type.Nested> nestedTypes)
        implements Definition {
    /** What a holder has for one key. */
    public sealed interface Part {
        String key();

        Label label();

        Doc doc();
    }

    /** A mapping of the data, which becomes a class. */
    public record Holder(String key, Label label, Doc doc, Nesting nesting, List<Part> parts) implements Part {
        public List<Constant> constants() {
            return only(Constant.class);
        }

        public List<TemplateCall> calls() {
            return constants().stream()
                    .map(Constant::call)
                    .filter(Objects::nonNull)
                    .toList();
        }

        public List<Holder> children() {
            return only(Holder.class);
        }

        /** This and every holder below it, a level at a time. */
        public List<Holder> andAllBelow() {
            List<Holder> holders = new ArrayList<>(List.of(this));
            for (int i = 0; i < holders.size(); i++) {
                holders.addAll(holders.get(i).children());
            }
            return holders;
        }

        public List<Constant> constantsAtAnyDepth() {
            List<Constant> constants = new ArrayList<>();
            for (Holder holder : andAllBelow()) {
                constants.addAll(holder.constants());
            }
            return constants;
        }

        private <T> List<T> only(Class<T> kind) {
            List<T> found = new ArrayList<>();
            for (Part part : parts) {
                if (kind.isInstance(part)) {
                    found.add(kind.cast(part));
                }
            }
            return found;
        }
    }

    /**
     * A value with its type.
     *
     * @param plain the value as the file has it, which is the same object if that makes no difference
     * @param declared that, with the typed value wherever a type is declared
     * @param call how it is filled; null unless it is a template that filling would change
     */
    public record Constant(
            String key,
            Label label,
            Doc doc,
            Value value,
            Value plain,
            Value declared,
            @Nullable TemplateCall call) implements Part {}

    @Override
    public Style style() {
        return Style.HOLDER;
    }

    public List<Holder> holders() {
        return root.andAllBelow();
    }

    public List<Constant> constants() {
        return root.constantsAtAnyDepth();
    }
}
