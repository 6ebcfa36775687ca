package dev.asconst.generator.internal.analyse.values;

import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.load.transform.Data;
import dev.asconst.generator.internal.load.transform.FieldReader;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The scalars of one field or list, whatever the style, with the groups that are nested in it. */
final class ValueGroup {
    private final Outline outline;
    private final @Nullable ValueGroup parent;
    private final String name;
    private final List<Scalar> inferred = new ArrayList<>(0);
    private final List<Scalar> declaredNumbers = new ArrayList<>(0);
    private final List<Scalar> overrides = new ArrayList<>(0);
    private boolean hasNegative;
    private boolean hasEmpty;
    private boolean hasList;
    private @Nullable Map<String, ValueGroup> fields;
    private @Nullable ValueGroup items;
    private @Nullable Boolean allSigned;
    private @Nullable FieldReader reader;

    private ValueGroup(Outline outline, @Nullable ValueGroup parent, String name) {
        this.outline = outline;
        this.parent = parent;
        this.name = name;
    }

    /** Groups all the values of a definition, and returns the top group. */
    static ValueGroup of(Outline outline) {
        ValueGroup top = new ValueGroup(outline, null, "");
        Data data = outline.definition().data();
        for (Node tree : data.trees()) {
            new ValueWalker(outline, top, (node, site) -> {
                        if (tree == data.root()) {
                            site.position().add(node, site.type().declared());
                        } else if (node instanceof Scalar scalar && data.isOverride(node)) {
                            site.position().overrides.add(scalar);
                        }
                        return node;
                    })
                    .walk(tree);
        }
        return top;
    }

    private void add(Node node, @Nullable TypeExpression declared) {
        hasList |= node instanceof Sequence;
        hasEmpty |= node.isNull();
        if (!(node instanceof Scalar scalar) || scalar.isNull()) {
            return;
        }
        hasNegative |= FieldReader.isNegative(scalar);
        if (declared == null) {
            inferred.add(scalar);
        } else if (declared.innermost().unboxed() instanceof TypeExpression.Simple simple
                && simple.type().isNumeric()) {
            declaredNumbers.add(scalar);
        }
    }

    ValueGroup ofField(String key) {
        if (fields == null) {
            fields = new LinkedHashMap<>();
        }
        ValueGroup field = fields.get(key);
        if (field == null) {
            field = new ValueGroup(outline, this, key);
            fields.put(key, field);
        }
        return field;
    }

    ValueGroup ofItems() {
        if (items == null) {
            items = new ValueGroup(outline, null, "");
        }
        return items;
    }

    /** The values with no declared type. */
    List<Scalar> inferred() {
        return inferred;
    }

    List<Scalar> declaredNumbers() {
        return declaredNumbers;
    }

    /** The values that the environments put in the place of its numbers. */
    List<Scalar> overridingNumbers() {
        boolean areNumbers = !overrides.isEmpty()
                && (!declaredNumbers.isEmpty() || reader().content() == FieldReader.Content.NUMBERS);
        return areNumbers ? overrides : List.of();
    }

    boolean hasEmpty() {
        return hasEmpty;
    }

    boolean hasList() {
        return hasList;
    }

    FieldReader reader() {
        if (reader == null) {
            LocatedText key = outline.settings().structure().key();
            boolean isSigned = inferred.size() == 1 && FieldReader.hasPlus(inferred.get(0));
            reader = new FieldReader(
                    inferred,
                    outline.definition().address().at().file(),
                    key != null && key.text().equals(name),
                    hasNegative || (isSigned && parent != null && parent.hasSignedValues()));
        }
        return reader;
    }

    /** Whether its fields are single numbers that all have a sign, as in {@code {up: +1, down: -1}}. */
    private boolean hasSignedValues() {
        if (allSigned == null) {
            Collection<ValueGroup> all = Objects.requireNonNull(fields).values();
            allSigned = all.stream()
                            .allMatch(each -> each.inferred.size() == 1
                                    && each.inferred.get(0).number().matches("[-+][0-9.]+|0"))
                    && all.stream().anyMatch(each -> each.hasNegative);
        }
        return allSigned;
    }

    void forEach(Consumer<ValueGroup> action) {
        action.accept(this);
        if (items != null) {
            items.forEach(action);
        }
        if (fields != null) {
            for (ValueGroup field : fields.values()) {
                field.forEach(action);
            }
        }
    }
}
