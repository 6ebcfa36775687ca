package dev.asconst.generator.internal.compare;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.define.LoadedDefinition;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Shape;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One definition in all three styles.
 *
 * @param referrers the other definitions whose values refer to this one
 * @param unmeasured why a variant may have no bytecode
 */
public record Compared(LoadedDefinition source, List<Variant> variants, List<String> referrers, String unmeasured) {
    public Variant variant(Style style) {
        return variants.get(style.ordinal());
    }

    /** The definition in each style that can express it. */
    public Stream<Definition> definitions() {
        return variants.stream().map(Variant::definition).filter(Objects::nonNull);
    }

    public Shape shape() {
        return definitions().findFirst().orElseThrow().header().shape();
    }

    /** The enum, else the sealed type, else null. */
    public @Nullable MemberSet members() {
        return definitions()
                .filter(MemberSet.class::isInstance)
                .map(MemberSet.class::cast)
                .findFirst()
                .orElse(null);
    }
}
