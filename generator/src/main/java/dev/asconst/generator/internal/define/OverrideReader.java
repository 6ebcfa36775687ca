package dev.asconst.generator.internal.define;

import dev.asconst.generator.internal.define.data.OverrideLayer;
import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.define.directives.Layer;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.FileCache;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the file of every environment that one definition's {@code $overrides} stands for. */
final class OverrideReader {
    private final Input input;
    private final FileCache cache;
    private final LayerReader reader;
    private final @Nullable Shape shape;
    private final Problems problems;
    private final List<DataFile> chosenFiles = new ArrayList<>();

    OverrideReader(Input input, FileCache cache, LayerReader reader, @Nullable Shape shape, Problems problems) {
        this.input = input;
        this.cache = cache;
        this.reader = reader;
        this.shape = shape;
        this.problems = problems;
    }

    /** One layer for each entry that is sound. */
    List<OverrideLayer> read(Document document) {
        Set<Path> lower = new HashSet<>();
        for (Source source : document.sources()) {
            lower.add(real(source.layer().file().text()));
        }
        List<OverrideLayer> layers = new ArrayList<>();
        for (OverridePath path : document.overrides()) {
            Source chosen = path.chosen();
            if (path.takesAnyDefinition(input)) {
                reportBare(path);
            } else if (chosen != null && chosen.isSound()) {
                List<String> environments = new ArrayList<>(Environments.of(path, input, cache));
                environments.removeIf(name -> lower.contains(real(name)));
                checkNames(path, environments, lower);
                Node data = chosen(path, chosen, environments);
                boolean isAbsent = data == null && chosen.layer().isOptional();
                layers.add(new OverrideLayer(data, others(chosen.layer(), environments), isAbsent));
            }
        }
        return layers;
    }

    List<DataFile> chosenFiles() {
        return chosenFiles;
    }

    private @Nullable Node chosen(OverridePath path, Source source, List<String> environments) {
        LocatedText name = source.layer().file();
        Path file = input.resolve(name.text());
        if (file == null
                || Files.exists(file)
                || !path.hasEnvironments()
                || source.layer().isOptional()) {
            return data(source, chosenFiles);
        }
        cache.noteAbsent(file);
        if (!path.isDefault()) {
            problems.error(
                    name.at(),
                    "there is no file " + Texts.quote(name.text()) + " for this environment",
                    environments.isEmpty()
                            ? "create it; its path starts at this file's folder"
                            : "create it, or choose one of the environments that there are: "
                                    + Texts.some(environments));
        }
        return null;
    }

    private List<Node> others(Layer chosen, List<String> environments) {
        List<Node> others = new ArrayList<>();
        for (String name : environments) {
            if (!Objects.equals(real(name), real(chosen.file().text()))) {
                Node data = data(Source.of(chosen.withFile(name), problems), new ArrayList<>());
                if (data != null) {
                    others.add(data);
                }
            }
        }
        return others;
    }

    /** Returns null for a file that overrides nothing, or after reporting a fault. */
    private @Nullable Node data(Source source, List<DataFile> files) {
        LayerReader.Read read = reader.read(input, source, true, shape);
        if (read == null) {
            return null;
        }
        files.add(read.file());
        Node data = read.data();
        if (data instanceof Scalar scalar && !scalar.isNull()) {
            problems.error(
                    scalar.at(),
                    "overrides are a mapping from the definition's keys to values, and this is " + scalar.describe(),
                    "write \"key: value\", with a space after the colon");
        }
        if (data instanceof Mapping mapping) {
            // It is for an editor, as in a definition.
            return mapping.with(mapping.entries().stream()
                    .filter(entry -> Directive.named(entry.name()) != Directive.SCHEMA)
                    .toList());
        }
        return data instanceof Scalar ? null : data;
    }

    private void reportBare(OverridePath path) {
        LocatedText written = path.written().file();
        problems.error(
                written.at(),
                "this path matches every YAML file in a folder of definitions, "
                        + "so they would all be taken for environments",
                "move the environments' files into a folder of their own, and write env/"
                        + Texts.brief(written.text().substring(written.text().lastIndexOf('/') + 1))
                        + "; or start their names with a prefix");
    }

    /** The default environment needs no file, so a slip in its file's name would else go unnoticed. */
    private void checkNames(OverridePath path, List<String> environments, Set<Path> lower) {
        if (!path.hasEnvironments()) {
            return;
        }
        Place at = path.written().file().at();
        for (String name : Environments.of(path.withOtherExtension(), input, cache)) {
            if (!environments.contains(name) && !lower.contains(real(name))) {
                problems.error(
                        at,
                        Texts.quote(name) + " is not one of the environments, since this path has another extension",
                        "give the file and the path the same extension; or move the file, if it is no environment");
            }
        }
        Path folder = input.resolve(path.fixedFolder() + ".");
        if (folder != null && !Files.exists(folder) && !path.written().isOptional()) {
            List<String> siblings = FileNames.namesIn(FileNames.folderOf(folder));
            String nearest =
                    siblings == null ? null : Suggestions.nearest(String.valueOf(folder.getFileName()), siblings);
            problems.error(
                    at,
                    "there is no folder " + Texts.quote(path.fixedFolder()) + ", so nothing is overridden",
                    (nearest == null ? "" : "did you mean " + Texts.brief(nearest) + "/? Else ")
                            + "create it beside this file, with a file for an environment; "
                            + "or if it may be absent, write {file: ..., optional: true}");
        }
    }

    private @Nullable Path real(String name) {
        Path file = input.resolve(name);
        return file == null ? null : FileNames.real(file);
    }
}
