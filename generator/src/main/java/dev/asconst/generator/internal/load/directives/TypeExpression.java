package dev.asconst.generator.internal.load.directives;

import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Template;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.source.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as it is written in {@code $types} or {@code $params}. */
public sealed interface TypeExpression {
    /** A template is a string, and says how its holes are written. */
    record Simple(ScalarType type, Template.@Nullable Syntax template) implements TypeExpression {
        public Simple(ScalarType type) {
            this(type, null);
        }
    }

    record Container(Type.Kind kind, TypeExpression item) implements TypeExpression {}

    record Tuple(List<TypeExpression> items) implements TypeExpression {}

    /** The word {@code record}: the fields come from the data. */
    record RecordType() implements TypeExpression {}

    /** The word {@code enum}, with its members; or with none, if they come from the data. */
    record InlineEnum(List<String> keys, Location at) implements TypeExpression {}

    /** Any other word, which should name a definition. */
    record Named(String name, Location at) implements TypeExpression {}

    /** {@code java<full.Name>}, with that class's own type arguments. */
    record JavaClassType(String name, List<JavaClassType> arguments, Location at) implements TypeExpression {}

    /** {@code java<Integer>} and the like. */
    record Box(ScalarType type) implements TypeExpression {}

    /** The syntax of its holes, if it is a template or an optional one; else null. */
    default Template.@Nullable Syntax syntax() {
        return withoutOptional() instanceof Simple simple ? simple.template() : null;
    }

    /** A box as the type inside it; any other type is itself. */
    default TypeExpression unboxed() {
        return this instanceof Box box ? new Simple(box.type()) : this;
    }

    default TypeExpression withoutOptional() {
        return this instanceof Container c && c.kind() == Type.Kind.OPTIONAL ? c.item() : this;
    }

    /** What is left once every container is taken off. */
    default TypeExpression innermost() {
        return this instanceof Container container ? container.item().innermost() : this;
    }

    /** Whether it is optional, and an empty text is no value of it. */
    default boolean takesBlankForNone() {
        return withoutOptional() != this
                && !(withoutOptional() instanceof Simple simple
                        && (simple.type() == ScalarType.STRING || simple.type() == ScalarType.ANY));
    }

    /** Whether this type is a basic one, or has it at any depth. */
    default boolean has(ScalarType basic) {
        return innermost() instanceof Tuple tuple
                ? tuple.items().stream().anyMatch(item -> item.has(basic))
                : innermost() instanceof Simple simple && simple.type() == basic;
    }

    /** The type of its values, if it is a map or an optional one; else null. */
    default @Nullable TypeExpression mapItem() {
        return withoutOptional() instanceof Container c && c.kind() == Type.Kind.MAP ? c.item() : null;
    }

    /** Whether it makes a whole mapping one value. */
    default boolean takesMapping() {
        return withoutOptional() instanceof RecordType
                || (withoutOptional() instanceof Simple simple && simple.type() == ScalarType.ANY)
                || mapItem() != null;
    }
}
