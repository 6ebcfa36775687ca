package dev.asconst.generator.internal.model;

import org.jspecify.annotations.Nullable;

/** A user's description, as plain text. {@code deprecation} is null if not deprecated, else the reason or "". */
public record Doc(String text, @Nullable String deprecation) {
    public static final Doc NONE = new Doc("", null);

    public boolean isEmpty() {
        return text.isEmpty() && deprecation == null;
    }

    public boolean isDeprecated() {
        return deprecation != null;
    }

    /** This, with the given text if it has none of its own. */
    public Doc orText(String other) {
        return !other.isEmpty() && text.isBlank() ? new Doc(other, deprecation) : this;
    }
}
