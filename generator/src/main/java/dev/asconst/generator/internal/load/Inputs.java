package dev.asconst.generator.internal.load;

import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.options.Options;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.Format;
import dev.asconst.generator.internal.text.Texts;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a request's YAML and data files, in an order that is the same on every machine. */
public final class Inputs {
    private final List<Pattern> includes;
    private final List<Pattern> excludes;
    private final Problems problems;
    private final boolean mayOverlap;
    private final Set<Path> seen = new HashSet<>();
    private final List<Input> found = new ArrayList<>();

    private Inputs(Options options, boolean isFiltered, Problems problems) {
        includes = patterns(isFiltered ? options.includes() : List.of());
        excludes = patterns(isFiltered ? options.excludes() : List.of());
        this.problems = problems;
        mayOverlap = options.inputs().size() > 1;
    }

    public static List<Input> find(Options options, Problems problems) {
        return find(options, true, problems);
    }

    /** Finds the files whatever {@code includes} and {@code excludes} say. */
    public static List<Input> findAll(Options options) {
        return find(options, false, Problems.ignored());
    }

    /** Tells whether a file would be found, if it were there. */
    public static Predicate<Path> covered(Options options) {
        Inputs inputs = new Inputs(options, true, new Problems());
        return file -> options.inputs().stream()
                .anyMatch(input -> file.equals(FileNames.absolute(input))
                        || (file.startsWith(FileNames.absolute(input))
                                && inputs.isWanted(new Input(file, input, FileNames.relative(input, file), false))));
    }

    private static List<Input> find(Options options, boolean isFiltered, Problems problems) {
        Inputs inputs = new Inputs(options, isFiltered, problems);
        for (Path input : options.inputs()) {
            if (Files.isDirectory(input)) {
                inputs.walk(input, input, "", new ArrayDeque<>());
            } else if (Files.exists(input)) {
                inputs.add(new Input(input, FileNames.folderOf(input), String.valueOf(input.getFileName()), false));
            }
        }
        return inputs.found;
    }

    private void walk(Path root, Path folder, String prefix, Deque<Path> above) {
        Path real = FileNames.real(folder);
        if (above.contains(real)) {
            return; // A link back to a folder that is being read.
        }
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            for (Path child : stream) {
                children.add(child);
            }
        } catch (IOException e) {
            problems.error(folder, "cannot read this folder: " + Texts.reason(e), "check its permissions");
        }
        Collections.sort(children);
        above.push(real);
        for (Path child : children) {
            String name = child.getFileName().toString();
            String lower = name.toLowerCase(Locale.ROOT);
            // The editor's schema is often kept beside the definitions.
            Input input = new Input(
                    child, root, prefix + name, Format.of(name) != Format.YAML && !lower.endsWith(".schema.json"));
            if (isHidden(name)) {
                continue;
            }
            if (Files.isDirectory(child)) {
                walk(root, child, input.relative() + "/", above);
            } else if ((lower.endsWith(".yaml") || lower.endsWith(".yml") || input.onlyData()) && isWanted(input)) {
                add(input);
            }
        }
        above.pop();
    }

    /** Whether a file is an editor's or Excel's lock file, or a ._ file of macOS, all of which keep the extension. */
    static boolean isHidden(String name) {
        return name.startsWith(".") || name.startsWith("~$");
    }

    private void add(Input input) {
        if (!mayOverlap || seen.add(FileNames.absolute(input.file()))) {
            found.add(input);
        }
    }

    private boolean isWanted(Input input) {
        return (includes.isEmpty() || matches(includes, input)) && !matches(excludes, input);
    }

    private static boolean matches(List<Pattern> patterns, Input input) {
        for (Pattern pattern : patterns) {
            if (pattern.matcher(input.relative()).matches()) {
                return true;
            }
        }
        return false;
    }

    /** Matches Maven's patterns, in which, unlike in the JDK's globs, a leading "any folders" also matches none. */
    private static List<Pattern> patterns(List<String> globs) {
        List<Pattern> patterns = new ArrayList<>();
        for (String written : globs) {
            String glob = written.strip().replace('\\', '/');
            String regex = Pattern.compile("\\*\\*/|\\*\\*|.")
                    .matcher(glob.endsWith("/") ? glob + "**" : glob)
                    .replaceAll(part -> Matcher.quoteReplacement(
                            switch (part.group()) {
                                case "**/" -> "(?:.*/)?";
                                case "**" -> ".*";
                                case "*" -> "[^/]*";
                                case "?" -> "[^/]";
                                default -> Pattern.quote(part.group());
                            }));
            patterns.add(Pattern.compile(regex));
        }
        return patterns;
    }
}
