package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.define.directives.Declared;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.source.LocatedText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The scalars that stand together in one field or list, whatever the style, and the positions below it. */
final class Position {
    private final @Nullable Position parent;
    private final String name;
    private final List<Scalar> inferred = new ArrayList<>(0);
    private final List<Scalar> declaredNumbers = new ArrayList<>(0);
    private @Nullable Map<String, Position> fields;
    private @Nullable Position items;
    private @Nullable Boolean allSigned;

    Position() {
        this(null, "");
    }

    private Position(@Nullable Position parent, String name) {
        this.parent = parent;
        this.name = name;
    }

    Position ofField(String key) {
        if (fields == null) {
            fields = new LinkedHashMap<>();
        }
        Position field = fields.get(key);
        if (field == null) {
            field = new Position(this, key);
            fields.put(key, field);
        }
        return field;
    }

    Position ofItems() {
        if (items == null) {
            items = new Position();
        }
        return items;
    }

    void add(Scalar scalar, @Nullable Declared declared) {
        if (declared == null) {
            inferred.add(scalar);
        } else if (declared.innermost().unboxed() instanceof Declared.Simple simple
                && Scalars.isNumeric(simple.type())) {
            declaredNumbers.add(scalar);
        }
    }

    /** Its field's name, or "" for a list's items. */
    String name() {
        return name;
    }

    /** Keys are text however they look. */
    boolean isKeyOf(Outline outline) {
        LocatedText key = outline.settings().structure().key();
        return key != null && key.text().equals(name);
    }

    List<Scalar> inferred() {
        return inferred;
    }

    List<Scalar> declaredNumbers() {
        return declaredNumbers;
    }

    /** Whether a negative number stands here; or beside it, among single values that all have a sign. */
    boolean hasNegative() {
        return isNegative() || (parent != null && inferred.size() == 1 && parent.hasSignedValues());
    }

    private boolean isNegative() {
        return inferred.stream()
                .anyMatch(scalar -> scalar.kind().isNumber() && scalar.number().startsWith("-"));
    }

    private boolean hasSignedValues() {
        if (allSigned == null) {
            Collection<Position> all = Objects.requireNonNull(fields).values();
            allSigned = all.stream()
                            .allMatch(each -> each.inferred.size() == 1
                                    && each.inferred.get(0).number().matches("[-+][0-9.]+|0"))
                    && all.stream().anyMatch(Position::isNegative);
        }
        return allSigned;
    }

    void forEach(Consumer<Position> action) {
        action.accept(this);
        if (items != null) {
            items.forEach(action);
        }
        if (fields != null) {
            for (Position field : fields.values()) {
                field.forEach(action);
            }
        }
    }
}
