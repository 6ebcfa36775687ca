package dev.asconst.generator.internal.load;

import dev.asconst.generator.Problem;
import dev.asconst.generator.Problem.Severity;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.transform.BuildProperties;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.FileCache;
import dev.asconst.generator.internal.read.ReadOptions;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataFile;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which input files are definitions: those that no definition names, or could name, in {@code $from} or {@code
 * $overrides}.
 */
final class DefinitionFiles {
    /**
     * What one file's {@code $from} names.
     *
     * @param variants the inputs that it would name if its placeholders had other values
     */
    private record Named(Location at, Set<Path> files, Set<Path> variants) {}

    private final List<Input> inputs;
    private final FileCache cache;
    private final BuildProperties properties;
    private final Problems problems;
    private final Map<Input, Named> named = new IdentityHashMap<>();

    /** The documents that were parsed to learn what their {@code $from} names. */
    private final Map<Node, Document> parsed = new IdentityHashMap<>();

    /** How each variant would be read if it were the one that is named. */
    private final Map<Input, ReadOptions> readings = new IdentityHashMap<>();

    /** False once a file that might name others in {@code $from} could not be read, or could not be placed. */
    private boolean knowsAllFroms = true;

    DefinitionFiles(List<Input> inputs, FileCache cache, BuildProperties properties, Problems problems) {
        this.inputs = inputs;
        this.cache = cache;
        this.properties = properties;
        this.problems = problems;
    }

    List<Input> find() {
        List<Input> undecided = new ArrayList<>();
        for (Input input : inputs) {
            if (!input.onlyData()) {
                undecided.add(input);
                readFroms(input);
            }
        }
        List<Input> definitions = named.isEmpty() ? undecided : decide(undecided);
        for (Input input : definitions) {
            knowsAllFroms &= cache.peek(input.file(), ReadOptions.ofDefinition(input.file())) != null;
        }
        if (definitions.size() < inputs.size() && knowsAllFroms) {
            warnOfUnused(definitions);
        }
        return definitions;
    }

    /** One document of a file that was found. */
    Document document(Node node) {
        Document known = parsed.get(node);
        return known == null ? Document.parse(node, properties) : known;
    }

    /** Sorts the files into definitions and data. A data file's own {@code $from} is plain data, and names nothing. */
    private List<Input> decide(List<Input> undecided) {
        List<Input> definitions = new ArrayList<>();
        while (!undecided.isEmpty()) {
            Set<Path> maybeData = namedBy(undecided, true);
            List<Input> free = undecided.stream()
                    .filter(input -> !maybeData.contains(FileNames.real(input.file())))
                    .toList();
            if (free.isEmpty()) {
                knowsAllFroms = false;
                undecided.stream()
                        .map(named::get)
                        .filter(Objects::nonNull)
                        .forEach(from -> problems.error(
                                from.at(),
                                "these files name each other in $from, so none of them is a definition",
                                "point $from at a file that holds plain data"));
                break;
            }
            definitions.addAll(free);
            Set<Path> data = namedBy(free, true);
            undecided.removeIf(input -> {
                Path real = FileNames.real(input.file());
                return !maybeData.contains(real) || data.contains(real);
            });
        }
        return definitions;
    }

    private Set<Path> namedBy(List<Input> some, boolean withVariants) {
        Set<Path> all = new HashSet<>();
        for (Input input : some) {
            Named from = named.get(input);
            if (from != null) {
                all.addAll(from.files());
                all.addAll(withVariants ? from.variants() : Set.of());
            }
        }
        return all;
    }

    private void readFroms(Input input) {
        DataFile file = cache.peek(input.file(), ReadOptions.ofDefinition(input.file()));
        if (file == null) {
            return;
        }
        for (Node node : file.documents()) {
            Node from = namingDirective(node);
            if (from != null) {
                Document document = Document.parse(node, properties);
                parsed.put(node, document);
                Named found =
                        named.computeIfAbsent(input, key -> new Named(from.at(), new HashSet<>(), new HashSet<>()));
                for (String path : pathsIn(document, input)) {
                    Path target = input.resolve(path);
                    if (target != null) {
                        found.files().add(FileNames.real(target));
                    }
                }
                for (VaryingPath variants : document.variants()) {
                    for (Input other : variants.among(inputs, input)) {
                        found.variants().add(FileNames.real(other.file()));
                        if (variants.reading() != null) {
                            readings.putIfAbsent(other, variants.reading());
                        }
                    }
                }
                found.files().remove(FileNames.real(input.file()));
                found.variants().remove(FileNames.real(input.file()));
            }
        }
    }

    private static @Nullable Node namingDirective(Node document) {
        if (!(document instanceof Mapping mapping)) {
            return null;
        }
        Node from = mapping.get("$from");
        return from != null ? from : mapping.get("$overrides");
    }

    /** The files that a document reads in every build. */
    private List<String> pathsIn(Document document, Input input) {
        List<String> paths = new ArrayList<>();
        for (ResolvedFromEntry source : document.sources()) {
            paths.add(source.layer().file().text());
        }
        for (OverridePath path : document.overrides()) {
            paths.addAll(Environments.of(path, input, cache));
            if (path.chosen() != null) {
                paths.add(path.chosen().layer().file().text());
            }
        }
        return paths;
    }

    private void warnOfUnused(List<Input> definitions) {
        Set<Input> used = new HashSet<>(definitions);
        Set<Path> read = namedBy(definitions, false);
        Set<Path> data = namedBy(definitions, true);
        for (Input input : inputs) {
            Path real = FileNames.real(input.file());
            if (input.onlyData() && !data.contains(real)) {
                String name = String.valueOf(input.file().getFileName());
                String fix =
                        "write " + name.substring(0, name.lastIndexOf('.')) + ".yaml beside it, with the line $from: "
                                + Texts.yamlKey(name) + "; or move or exclude the file";
                problems.add(new Problem(
                        Severity.WARNING,
                        input.file(),
                        1,
                        1,
                        "no definition names this file in $from, so no type is generated from it",
                        "",
                        fix));
            } else if (!input.onlyData() && !used.contains(input) && !read.contains(real)) {
                warnIfItHasDirectives(input);
            }
        }
    }

    private void warnIfItHasDirectives(Input variant) {
        // Its faults are reported too, or they would wait for the day when somebody builds with it.
        DataFile file =
                cache.get(variant.file(), readings.getOrDefault(variant, ReadOptions.ofDefinition(variant.file())));
        if (file == null) {
            return;
        }
        for (Node document : file.documents()) {
            if (document instanceof Mapping mapping) {
                mapping.entries().stream()
                        .filter(entry -> Directive.named(entry.name()) != null
                                && !entry.name().equals("$schema"))
                        .limit(1)
                        .forEach(entry -> problems.warning(
                                entry.key().at(),
                                "this file has directives, but no type is generated from it: it counts as data, "
                                        + "because a $from path with a placeholder could refer to it",
                                "rename or move the file, if it is a definition"));
            }
        }
    }
}
