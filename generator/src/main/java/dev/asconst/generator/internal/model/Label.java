package dev.asconst.generator.internal.model;

import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * What a member, a field or a nested type is called, and the key that this comes from.
 *
 * @param path the key as {@code $names} would spell it
 * @param chosen the user's own spelling of its constant
 */
public record Label(
        Name name, String path, Location at, @Nullable LocatedText chosen) {
    public String constant() {
        return chosen == null ? name.constant() : chosen.text();
    }

    public Label named(Name newName) {
        return new Label(newName, path, at, null);
    }

    /** The fix for any trouble with the name. */
    public String renaming(String better) {
        return "choose its name at the top of the definition, like $names: {" + Texts.yamlKey(path) + ": " + better
                + "}";
    }
}
