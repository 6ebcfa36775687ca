package dev.asconst.generator.internal.define.directives;

import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Template;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.source.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as it is written in {@code $types} or {@code $params}. */
public sealed interface Declared {
    /** A template is a string, and says how its holes are written. */
    record Simple(Basic type, Template.@Nullable Syntax template) implements Declared {
        public Simple(Basic type) {
            this(type, null);
        }
    }

    record Container(Type.Kind kind, Declared item) implements Declared {}

    record Tuple(List<Declared> items) implements Declared {}

    /** The word {@code record}: the fields come from the data. */
    record Struct() implements Declared {}

    /** The word {@code enum}, with its members; or with none, if they come from the data. */
    record Choice(List<String> keys, Place at) implements Declared {}

    /** Any other word, which should name a definition. */
    record Named(String name, Place at) implements Declared {}

    /** {@code java<full.Name>}, with that class's own type arguments. */
    record Existing(String name, List<Existing> arguments, Place at) implements Declared {}

    /** {@code java<Integer>} and the like. */
    record Box(Basic type) implements Declared {}

    /** The syntax of its holes, if it is a template or an optional one; else null. */
    default Template.@Nullable Syntax syntax() {
        return withoutOptional() instanceof Simple simple ? simple.template() : null;
    }

    /** A box as the type inside it; any other type is itself. */
    default Declared unboxed() {
        return this instanceof Box box ? new Simple(box.type()) : this;
    }

    default Declared withoutOptional() {
        return this instanceof Container c && c.kind() == Type.Kind.OPTIONAL ? c.item() : this;
    }

    /** What is left once every container is taken off. */
    default Declared innermost() {
        return this instanceof Container container ? container.item().innermost() : this;
    }

    /** Whether it is optional, and an empty text is no value of it. */
    default boolean takesBlankForNone() {
        return withoutOptional() != this
                && !(withoutOptional() instanceof Simple simple
                        && (simple.type() == Basic.STRING || simple.type() == Basic.ANY));
    }

    /** Whether this type is a basic one, or has it at any depth. */
    default boolean has(Basic basic) {
        return innermost() instanceof Tuple tuple
                ? tuple.items().stream().anyMatch(item -> item.has(basic))
                : innermost() instanceof Simple simple && simple.type() == basic;
    }

    /** The type of its values, if it is a map or an optional one; else null. */
    default @Nullable Declared mapItem() {
        return withoutOptional() instanceof Container c && c.kind() == Type.Kind.MAP ? c.item() : null;
    }

    /** Whether it makes a whole mapping one value. */
    default boolean takesMapping() {
        return withoutOptional() instanceof Struct
                || (withoutOptional() instanceof Simple simple && simple.type() == Basic.ANY)
                || mapItem() != null;
    }
}
