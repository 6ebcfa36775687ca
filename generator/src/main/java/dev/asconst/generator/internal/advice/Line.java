package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.text.Texts;
import java.util.Collection;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One line of a definition, and the reason for it.
 *
 * @param key the entry of the directive that it gives, if that takes a mapping
 * @param value as YAML
 * @param isOn false for a line that stands as a comment, for its user to switch on
 */
public record Line(String directive, @Nullable String key, String value, String reason, boolean isOn) {
    public static Line of(String directive, String value, String reason) {
        return new Line(directive, null, value, reason, true);
    }

    static Line entry(String directive, String key, String value, String reason) {
        return new Line(directive, key, value, reason, true);
    }

    static Line type(String path, String type, String reason) {
        return entry("$types", path, type.matches("\\w+") ? type : "'" + type + "'", reason);
    }

    Line onlyIf(boolean isSure) {
        return new Line(directive, key, value, reason, isSure);
    }

    /** Texts as a YAML list. */
    static String list(Collection<String> texts) {
        return texts.stream().map(Texts::yamlKey).collect(Collectors.joining(", ", "[", "]"));
    }
}
