package dev.asconst.generator.internal.define.directives;

import dev.asconst.generator.internal.source.LocatedText;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code $from} or {@code $overrides}, as it is written. It always has a file.
 *
 * @param ownsSelect whether any {@code select} is the entry's own, and not the definition's {@code $select}
 * @param isSound false if an option was refused
 */
public record Layer(
        Directive directive, Map<LayerOption, List<LocatedText>> options, boolean ownsSelect, boolean isSound) {
    /** The same entry for another file. */
    public Layer withFile(String path) {
        Map<LayerOption, List<LocatedText>> changed = new EnumMap<>(options);
        changed.put(LayerOption.FILE, List.of(new LocatedText(path, file().at())));
        return new Layer(directive, changed, ownsSelect, isSound);
    }

    public LocatedText file() {
        return Objects.requireNonNull(text(LayerOption.FILE));
    }

    public @Nullable LocatedText text(LayerOption option) {
        return texts(option).isEmpty() ? null : texts(option).get(0);
    }

    public List<LocatedText> texts(LayerOption option) {
        return options.getOrDefault(option, List.of());
    }

    public boolean isOptional() {
        LocatedText flag = text(LayerOption.OPTIONAL);
        return flag != null && Boolean.parseBoolean(flag.text());
    }
}
