package dev.asconst.generator.internal.load.directives;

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
 * @param isValid false if an option was refused
 */
public record FromEntry(
        Directive directive, Map<FromOption, List<LocatedText>> options, boolean ownsSelect, boolean isValid) {
    /** The same entry for another file. */
    public FromEntry withFile(String path) {
        Map<FromOption, List<LocatedText>> changed = new EnumMap<>(options);
        changed.put(FromOption.FILE, List.of(new LocatedText(path, file().at())));
        return new FromEntry(directive, changed, ownsSelect, isValid);
    }

    public LocatedText file() {
        return Objects.requireNonNull(text(FromOption.FILE));
    }

    public @Nullable LocatedText text(FromOption option) {
        return texts(option).isEmpty() ? null : texts(option).get(0);
    }

    public List<LocatedText> texts(FromOption option) {
        return options.getOrDefault(option, List.of());
    }

    public boolean isOptional() {
        LocatedText flag = text(FromOption.OPTIONAL);
        return flag != null && Boolean.parseBoolean(flag.text());
    }
}
