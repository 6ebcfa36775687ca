package dev.asconst.generator.internal.load;

import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.read.FileCache;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the files on the disk that a path of {@code $overrides} matches. */
final class Environments {
    private Environments() {}

    /**
     * The matching files in order, as the definition would name them. The cache notes the folder, so a new file is
     * noticed.
     */
    static List<String> of(OverridePath path, Input definition, FileCache cache) {
        if (!path.hasEnvironments() || path.takesAnyDefinition(definition)) {
            return List.of();
        }
        List<String> prefixes = List.of(path.fixedFolder());
        for (String step : path.pattern().substring(path.fixedFolder().length()).split("/")) {
            List<String> longer = new ArrayList<>();
            for (String prefix : prefixes) {
                for (String name : namesIn(definition.resolve(prefix + "."), step, cache)) {
                    longer.add(prefix + name + "/");
                }
            }
            prefixes = longer;
        }
        List<String> files = new ArrayList<>();
        for (String prefix : prefixes) {
            String name = prefix.substring(0, prefix.length() - 1);
            Path file = definition.resolve(name);
            if (file != null
                    && Files.isRegularFile(file)
                    && !FileNames.real(file).equals(FileNames.real(definition.file()))) {
                files.add(name);
            }
        }
        return files;
    }

    private static List<String> namesIn(@Nullable Path folder, String step, FileCache cache) {
        if (folder == null) {
            return List.of();
        }
        StringJoiner regex = new StringJoiner(".*");
        for (String part : step.split(OverridePath.ANY, -1)) {
            regex.add(Pattern.quote(part));
        }
        Pattern pattern = Pattern.compile(regex.toString());
        String start = step.split(OverridePath.ANY, -1)[0];
        return cache.list(folder).tailSet(start).stream()
                .takeWhile(name -> name.startsWith(start))
                .filter(name -> pattern.matcher(name).matches() && (!Inputs.isHidden(name) || Inputs.isHidden(step)))
                .toList();
    }
}
