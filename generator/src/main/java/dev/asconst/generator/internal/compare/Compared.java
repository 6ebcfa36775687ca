package dev.asconst.generator.internal.compare;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.load.Draft;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.outline.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One definition in all three styles.
 *
 * @param referrers the other definitions whose values refer to this one
 * @param unmeasured why a variant may have no bytecode
 */
public record Compared(Draft draft, Shape shape, List<Variant> variants, List<String> referrers, String unmeasured) {
    public Variant variant(Style style) {
        return variants.get(style.ordinal());
    }

    /** The enum, else the sealed type, else null. */
    public @Nullable MemberSet members() {
        return variants.stream()
                .map(Variant::definition)
                .filter(MemberSet.class::isInstance)
                .map(MemberSet.class::cast)
                .findFirst()
                .orElse(null);
    }
}
