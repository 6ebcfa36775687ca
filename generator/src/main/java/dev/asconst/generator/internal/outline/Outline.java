package dev.asconst.generator.internal.outline;

import dev.asconst.generator.internal.load.Directives;
import dev.asconst.generator.internal.load.Draft;
import dev.asconst.generator.internal.typing.Position;
import java.util.List;

/**
 * A definition's members, not yet typed.
 *
 * @param top the top-level entries, which a holder mirrors
 * @param members the same; or, for an enum or sealed type, a tree's leaves
 */
public record Outline(Draft draft, Shape shape, Rules rules, Position root, List<Item> top, List<Item> members) {
    public Directives directivesOf(Item item) {
        return draft.data().directivesOf(item.value());
    }
}
