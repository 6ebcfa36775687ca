package dev.asconst.generator.internal.compare;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.advice.StyleChoice;
import dev.asconst.generator.internal.load.LoadedDefinition;
import dev.asconst.generator.internal.model.Definition;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One definition in all three styles.
 *
 * @param unmeasured why a variant may have no bytecode
 * @param record null unless it is a configuration
 * @param prefersRecord whether the recommendation is for that, and not for the holder
 */
public record ComparedDefinition(
        LoadedDefinition source,
        List<Variant> variants,
        StyleChoice recommended,
        String unmeasured,
        @Nullable Variant record,
        boolean prefersRecord) {
    /** Puts first the definitions that should change their style. */
    public static final Comparator<ComparedDefinition> BY_URGENCY =
            Comparator.comparing(compared -> !compared.shouldChange());

    public Variant variant(Style style) {
        return variants.get(style.ordinal());
    }

    /** The definition in each style that can express it. */
    public Stream<Definition> definitions() {
        return variants.stream().map(Variant::definition).filter(Objects::nonNull);
    }

    public boolean shouldChange() {
        return !now().equals(best());
    }

    public String now() {
        return source.settings().isRecord() ? "record" : source.style().toString();
    }

    public String best() {
        return prefersRecord ? "record" : recommended.style().toString();
    }

    public List<Variant> withRecord() {
        return Stream.concat(variants.stream(), Stream.ofNullable(record)).toList();
    }

    /** The variants that the page offers to choose between. */
    public List<Variant> shown() {
        return record == null ? variants : List.of(variant(Style.HOLDER), record);
    }
}
