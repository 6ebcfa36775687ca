package dev.asconst.generator.internal.load;

import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.load.transform.PlaceholderText;
import dev.asconst.generator.internal.load.transform.Placeholders;
import dev.asconst.generator.internal.read.ReadOptions;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The path of an entry of {@code $from} that would name other files if its placeholders had other values. */
record VaryingPath(
        Location at,
        List<PlaceholderText.Piece> pieces,
        @Nullable ReadOptions reading) {
    /** Whether one project can choose among several files with it. */
    boolean choosesEnvironment() {
        return pieces.stream()
                .anyMatch(piece ->
                        piece instanceof PlaceholderText.Placeholder placeholder && !placeholder.isOfProject());
    }

    /**
     * A path's pieces. The first is a text, which takes in the placeholders that give folders, as a base folder does.
     */
    static List<PlaceholderText.Piece> withFolders(LocatedText path, Placeholders placeholders) {
        List<PlaceholderText.Piece> rest = new ArrayList<>(PlaceholderText.piecesOf(path.text()));
        StringBuilder fixed = new StringBuilder();
        while (rest.size() > 1) {
            String part = placeholders.in(new PlaceholderText(List.of(rest.get(0))), path.at());
            if (part == null
                    || (rest.get(0) instanceof PlaceholderText.Placeholder
                            && !part.contains("/")
                            && !part.contains("\\"))) {
                break;
            }
            fixed.append(part);
            rest.remove(0);
        }
        rest.add(0, new PlaceholderText.Text(fixed.toString()));
        return rest;
    }

    /**
     * The files that the path could name. It names none if it has no folder or prefix, since it would take every file.
     */
    List<Input> among(List<Input> inputs, Input definition) {
        String prefix = ((PlaceholderText.Text) pieces.get(0)).text().replace('\\', '/');
        int nameStart = prefix.lastIndexOf('/') + 1;
        Path folder = definition.resolve(prefix.substring(0, nameStart) + ".");
        if (prefix.isEmpty() || folder == null) {
            return List.of();
        }
        if (nameStart == prefix.length()
                && FileNames.absolute(definition.file()).startsWith(FileNames.absolute(folder))) {
            return List.of();
        }
        StringBuilder regex = new StringBuilder(Pattern.quote(prefix.substring(nameStart)));
        for (PlaceholderText.Piece piece : pieces.subList(1, pieces.size())) {
            regex.append(
                    piece instanceof PlaceholderText.Text text
                            ? Pattern.quote(text.text().replace('\\', '/'))
                            : "[^/]*");
        }
        Pattern pattern = Pattern.compile(regex.toString());
        return inputs.stream()
                .filter(other -> pattern.matcher(FileNames.relative(folder, other.file()))
                        .matches())
                .toList();
    }
}
