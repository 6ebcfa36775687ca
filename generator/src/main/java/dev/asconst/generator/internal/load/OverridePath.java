package dev.asconst.generator.internal.load;

import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.load.directives.FromEntry;
import dev.asconst.generator.internal.load.directives.FromOption;
import dev.asconst.generator.internal.load.transform.PlaceholderScope;
import dev.asconst.generator.internal.load.transform.PlaceholderText;
import dev.asconst.generator.internal.load.transform.Placeholders;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An entry of {@code $overrides}, whose path stands for the file of every environment.
 *
 * @param chosen the file of this build; null if a placeholder has no value
 * @param pattern the path, with {@link #ANY} for each placeholder that chooses the environment
 * @param variables the name of each of those placeholders, in order
 * @param choices the value of each placeholder that chooses the file or a part of it, in this build
 * @param defaults the same in a build with no properties, for those that have a value there
 */
record OverridePath(
        FromEntry written,
        @Nullable ResolvedFromEntry chosen,
        String pattern,
        List<String> variables,
        Map<String, String> choices,
        Map<String, String> defaults) {
    /** Stands for any part of one name. No path can hold a NUL. */
    static final String ANY = "\0";

    /** Parses an entry's path. {@code bare} replaces placeholders as a build with no properties would. */
    static OverridePath of(
            FromEntry written, @Nullable ResolvedFromEntry chosen, Placeholders placeholders, Placeholders bare) {
        StringBuilder pattern = new StringBuilder();
        List<String> variables = new ArrayList<>();
        Map<String, String> choices = new LinkedHashMap<>();
        Map<String, String> defaults = new HashMap<>();
        for (FromOption option : List.of(FromOption.FILE, FromOption.DOCUMENT, FromOption.SELECT)) {
            LocatedText text = written.text(option);
            boolean isPath = option == FromOption.FILE;
            for (PlaceholderText.Piece piece : piecesOf(text)) {
                PlaceholderText alone = new PlaceholderText(List.of(piece));
                Location at = Objects.requireNonNull(text).at();
                String value = placeholders.in(alone, at);
                if (!(piece instanceof PlaceholderText.Placeholder placeholder) || isFixed(placeholder, value)) {
                    pattern.append(
                            isPath ? Objects.requireNonNullElse(value, ANY).replace('\\', '/') : "");
                    continue;
                }
                String name = Objects.requireNonNullElse(placeholder.name().asText(), placeholder.toString());
                choices.put(name, Objects.requireNonNullElse(value, ""));
                if (isPath) {
                    pattern.append(ANY);
                    variables.add(name);
                    defaults.compute(name, (key, earlier) -> bare.in(alone, at));
                }
            }
        }
        return new OverridePath(written, chosen, pattern.toString(), variables, choices, defaults);
    }

    private static List<PlaceholderText.Piece> piecesOf(@Nullable LocatedText text) {
        return text == null ? List.of() : PlaceholderText.piecesOf(text.text());
    }

    /** Whether a placeholder is the same in every environment, as one that gives a base folder is. */
    private static boolean isFixed(PlaceholderText.Placeholder placeholder, @Nullable String value) {
        return placeholder.isOfProject() || (value != null && (value.contains("/") || value.contains("\\")));
    }

    /**
     * Checks that a record's path has one variable, which is a part of a file's name.
     *
     * @param met the variables that this entry has anywhere
     * @param earlier those of the entries so far, to which it adds
     */
    void checkChooser(Set<String> met, Set<String> earlier, Problems problems) {
        List<String> inName = variables.stream().map(PlaceholderScope::variable).toList();
        earlier.addAll(inName);
        boolean isInOption = Stream.of(FromOption.DOCUMENT, FromOption.SELECT)
                .flatMap(option -> piecesOf(written.text(option)).stream())
                .anyMatch(PlaceholderText.Placeholder.class::isInstance);
        if (earlier.size() > 1 || isInOption || !inName.containsAll(met)) {
            problems.error(
                    written.file().at(),
                    "a record's environment is chosen by one variable, in the name of a file or of its folder",
                    "write the path like env/${APP_ENV:dev}.yml, with no other variable in $overrides");
        }
    }

    boolean hasEnvironments() {
        return pattern.contains(ANY);
    }

    /** Whether a build with no properties would choose the same file. */
    boolean isDefault() {
        return hasEnvironments()
                && variables.stream().allMatch(name -> Objects.equals(choices.get(name), defaults.get(name)));
    }

    /** The values that choose one of the files which it matches. */
    Map<String, String> choicesFor(String file) {
        String regex = Stream.of(pattern.split(ANY, -1)).map(Pattern::quote).collect(Collectors.joining("([^/]*)"));
        Matcher parts = Pattern.compile(regex).matcher(file);
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < variables.size() && parts.matches(); i++) {
            values.put(variables.get(i), parts.group(i + 1));
        }
        return values;
    }

    /** The file that these values choose. */
    String fileFor(Map<String, String> values) {
        String file = pattern;
        for (String name : variables) {
            file = file.replaceFirst(ANY, Matcher.quoteReplacement(values.getOrDefault(name, "")));
        }
        return file;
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
        return new OverridePath(written, chosen, other, variables, choices, defaults);
    }
}
