package dev.asconst.generator.internal.define.directives;

import dev.asconst.generator.internal.source.LocatedText;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One entry of {@code $from}, as it is written. It always has a file, and is not sound if an option was refused. */
public record Layer(Map<LayerOption, List<LocatedText>> options, boolean isSound) {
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
