package dev.asconst.generator.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A text that is completed when a record is loaded.
 *
 * @param setting the path at which it is written
 */
public record DeferredText(String setting, List<Part> parts) {
    /** One piece of such a text. */
    public sealed interface Part {}

    /** Text that stands for itself. */
    public record Fixed(String text) implements Part {}

    /** {@code fallback} is null if the variable must be set. */
    public record Variable(String name, @Nullable List<Part> fallback) implements Part {}

    /** The text that these give if no variable is set; null if one must be. */
    public static @Nullable String byDefault(List<Part> parts) {
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            String piece = byDefault(part);
            if (piece == null) {
                return null;
            }
            text.append(piece);
        }
        return text.toString();
    }

    private static @Nullable String byDefault(Part part) {
        if (part instanceof Variable variable) {
            return variable.fallback() == null ? null : byDefault(variable.fallback());
        }
        return ((Fixed) part).text();
    }

    /** The names of the variables among these and in their defaults. */
    public static Set<String> variables(List<Part> parts) {
        Set<String> names = new LinkedHashSet<>();
        for (Part part : parts) {
            if (part instanceof Variable variable) {
                names.add(variable.name());
                names.addAll(variables(Objects.requireNonNullElse(variable.fallback(), List.of())));
            }
        }
        return names;
    }

    /** The parts, with adjacent texts joined. */
    public static List<Part> joined(List<Part> parts) {
        List<Part> joined = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i <= parts.size(); i++) {
            if (i < parts.size() && parts.get(i) instanceof Fixed fixed) {
                text.append(fixed.text());
                continue;
            }
            if (!text.isEmpty()) {
                joined.add(new Fixed(text.toString()));
                text.setLength(0);
            }
            joined.addAll(parts.subList(i, Math.min(i + 1, parts.size())));
        }
        return joined;
    }

    /** The characters that it takes to write these. */
    public static int length(List<Part> parts) {
        int length = 0;
        for (Part part : parts) {
            length += part instanceof Variable variable
                    ? variable.name().length() + length(Objects.requireNonNullElse(variable.fallback(), List.of()))
                    : ((Fixed) part).text().length();
        }
        return length;
    }
}
