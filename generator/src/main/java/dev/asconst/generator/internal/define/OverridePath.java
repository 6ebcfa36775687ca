package dev.asconst.generator.internal.define;

import dev.asconst.generator.internal.define.data.PlaceholderText;
import dev.asconst.generator.internal.define.data.Placeholders;
import dev.asconst.generator.internal.define.directives.Layer;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.source.LocatedText;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An entry of {@code $overrides}, whose path stands for the file of every environment.
 *
 * @param chosen the file of this build; null if a placeholder has no value
 * @param pattern the path, with {@link #ANY} for each placeholder that chooses the environment
 * @param isDefault whether the chosen file is the one that those placeholders' defaults name
 */
record OverridePath(Layer written, @Nullable Source chosen, String pattern, boolean isDefault) {
    /** Stands for any part of one name. No path can hold a NUL. */
    static final String ANY = "\0";

    static OverridePath of(Layer written, @Nullable Source chosen, Placeholders placeholders) {
        LocatedText path = written.file();
        List<PlaceholderText.Piece> pieces;
        try {
            pieces = PlaceholderText.parse(path.text()).pieces();
        } catch (PlaceholderText.Malformed e) {
            return new OverridePath(written, null, "", false); // The document's problems say why.
        }
        StringBuilder pattern = new StringBuilder();
        boolean isDefault = true;
        for (PlaceholderText.Piece piece : pieces) {
            String text = placeholders.in(new PlaceholderText(List.of(piece)), path.at());
            if (piece instanceof PlaceholderText.Placeholder placeholder && !isFixed(placeholder, text)) {
                pattern.append(ANY);
                isDefault &= text != null && text.equals(placeholder.lastDefault());
            } else {
                pattern.append(Objects.requireNonNullElse(text, ANY).replace('\\', '/'));
            }
        }
        return new OverridePath(written, chosen, pattern.toString(), isDefault && pattern.indexOf(ANY) >= 0);
    }

    /** One that gives folders, as a base folder does, is not a part of one name. */
    private static boolean isFixed(PlaceholderText.Placeholder placeholder, @Nullable String value) {
        return placeholder.isOfProject() || (value != null && (value.contains("/") || value.contains("\\")));
    }

    boolean hasEnvironments() {
        return pattern.contains(ANY);
    }

    /** The folders before the first name that varies, each with its slash. */
    String fixedFolder() {
        return pattern.substring(0, pattern.lastIndexOf('/', pattern.indexOf(ANY)) + 1);
    }

    /** Whether every YAML file in a folder of definitions would be an environment. */
    boolean takesAnyDefinition(Input definition) {
        if (!hasEnvironments()) {
            return false;
        }
        Path folder = definition.resolve(fixedFolder() + ".");
        String name = pattern.substring(fixedFolder().length()).replace(ANY, "");
        return folder != null
                && name.matches("(?i)\\.?|\\.ya?ml")
                && FileNames.absolute(definition.file()).startsWith(FileNames.absolute(folder))
                && FileNames.absolute(folder).startsWith(FileNames.absolute(definition.folder()));
    }

    /** The same path with YAML's other extension. */
    OverridePath withOtherExtension() {
        String other = pattern.endsWith(".yml")
                ? pattern.replaceFirst("yml$", "yaml")
                : pattern.replaceFirst("\\.yaml$", ".yml");
        return new OverridePath(written, chosen, other, isDefault);
    }
}
