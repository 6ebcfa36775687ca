package dev.asconst.generator.internal.model;

import dev.asconst.generator.Style;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A constant holder.
 *
 * @param keys the list of top-level keys
 * @param data the plain data, as a map
 * @param values the list of values, for the values shape
 * @param distinct whether each of those values identifies its key
 * @param inline whether scalars are compile-time constants
 */
public record HolderTree(
        Header header,
        Holder root,
        Value.Composite keys,
        Value data,
        Value.@Nullable Composite values,
        boolean distinct,
        boolean inline)
        implements Definition {

    public record Holder(QualifiedName name, String path, Doc doc, List<Constant> constants, List<Holder> children) {}

    public record Constant(String name, Doc doc, Value value) {}

    @Override
    public Style style() {
        return Style.HOLDER;
    }

    /** The root and every holder below it. */
    public List<Holder> holders() {
        List<Holder> holders = new ArrayList<>(List.of(root));
        for (int i = 0; i < holders.size(); i++) {
            holders.addAll(holders.get(i).children());
        }
        return holders;
    }

    @Override
    public List<Type> types() {
        List<Type> types = new ArrayList<>();
        for (Holder holder : holders()) {
            for (Constant constant : holder.constants()) {
                types.add(constant.value().type());
            }
        }
        return types;
    }
}
