package dev.asconst.generator.internal.load;

import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.FromEntry;
import dev.asconst.generator.internal.load.directives.FromOption;
import dev.asconst.generator.internal.load.transform.PathIndex;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.FileCache;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataFile;
import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Nodes;
import dev.asconst.generator.internal.tree.Selection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the data that one entry of {@code $from} or {@code $overrides} names. */
final class FromEntryReader {
    /** A file, and the part of it that was asked for; null if it is empty. It is a table if it joins rows. */
    record Read(DataFile file, @Nullable Node data, boolean isTable) {}

    private final FileCache cache;
    private final Path project;
    private final SourceFile.Loss loss;
    private final Problems problems;

    FromEntryReader(FileCache cache, Path project, SourceFile.Loss loss, Problems problems) {
        this.loss = loss;
        this.cache = cache;
        this.project = project;
        this.problems = problems;
    }

    /** Returns null for an optional file that is absent, or after reporting a fault. */
    @Nullable
    Read read(Input input, ResolvedFromEntry source, boolean mayBeEmpty, @Nullable Shape shape) {
        FromEntry layer = source.layer();
        DataFile file = source.isValid() ? open(input, source) : null;
        if (file == null) {
            return null;
        }
        if (file.filledDocuments().isEmpty()) {
            if (!mayBeEmpty && !layer.isOptional()) {
                problems.error(
                        layer.file().at(),
                        Texts.quote(layer.file().text()) + " is empty",
                        "add data to it, or name another file");
            }
            return new Read(file, null, false);
        }
        Node root = document(file, layer);
        LocatedText select = layer.text(FromOption.SELECT);
        if (root == null || select == null) {
            return new Read(file, root, false);
        }
        Selection.Selected selected = Selection.of(root, select.text(), problems);
        if (selected == null && layer.directive() == Directive.OVERRIDES && !layer.ownsSelect()) {
            return new Read(
                    file, root, false); // The file is read whole, so each key that the definition lacks is reported.
        }
        if (selected == null) {
            reportMissing(root, select);
            return new Read(file, null, false);
        }
        return selected.joined() && shape != Shape.TREE && selected.data() instanceof Mapping joined
                ? rowsOf(file, joined, shape)
                : new Read(file, selected.data(), false);
    }

    /** The rows of joined sections, without any title beside them. Sections of mostly single values are no table. */
    private Read rowsOf(DataFile file, Mapping joined, @Nullable Shape shape) {
        List<Entry> others = joined.entries().stream()
                .filter(entry ->
                        !(entry.value() instanceof Mapping) && !entry.value().isNull())
                .toList();
        long rows = joined.entries().stream()
                .filter(entry -> entry.value() instanceof Mapping)
                .count();
        if (rows == 0 || (shape == null && rows < others.size())) {
            return new Read(file, joined, false);
        }
        if (shape == null) {
            for (Entry other : others) {
                problems.error(
                        other.key().at(),
                        Texts.quote(other.name()) + " would be left out, since the entries beside it are rows "
                                + "and it is not a mapping of fields",
                        "to leave it out, add $shape: table; to keep it, add $shape: tree");
            }
        }
        return new Read(
                file,
                joined.with(joined.entries().stream()
                        .filter(entry -> entry.value() instanceof Mapping
                                || entry.value().isNull())
                        .toList()),
                true);
    }

    private @Nullable DataFile open(Input input, ResolvedFromEntry source) {
        LocatedText from = source.layer().file();
        Path target = input.resolve(from.text());
        String name = Texts.quote(from.text());
        if (target == null) {
            problems.error(from.at(), name + " cannot be a path here", "rename the file, or build in a UTF-8 locale");
        } else if (!isInside(target, project) && !isInside(target, input.folder())) {
            problems.error(from.at(), name + " is outside the project", "copy the file into the project");
        } else if (source.layer().isOptional() && !Files.exists(target)) {
            cache.noteAbsent(target);
        } else if (!Files.isRegularFile(target)) {
            problems.error(from.at(), "there is no file " + name, fix(target, from));
        } else if (FileNames.real(target).equals(FileNames.real(input.file()))) {
            problems.error(
                    from.at(),
                    source.layer().directive() + " names the file that it is written in",
                    "name the file that holds the data");
        } else if (source.isYamlByDefault() && !hasData(cache.peek(target, source.reading()))) {
            problems.error(
                    from.at(),
                    "the extension of " + name + " names no format, and as YAML it has no mapping and no list",
                    Texts.option("format", "NAME") + ", with csv, tsv, properties, json or yaml");
        } else {
            cache.note(target, source.reading(), loss);
            DataFile file = cache.get(target, source.reading());
            return file == null ? null : source.cells().applyTo(file);
        }
        return null;
    }

    private static boolean hasData(@Nullable DataFile file) {
        return file != null && Nodes.only(Scalar.class, file.filledDocuments()).isEmpty();
    }

    private static String fix(Path missing, LocatedText from) {
        if (from.text().contains("${")) {
            return "add $expand: true; without it, a placeholder is read as plain text";
        }
        List<String> siblings = FileNames.namesIn(FileNames.folderOf(missing));
        String nearest = siblings == null ? null : Suggestions.nearest(String.valueOf(missing.getFileName()), siblings);
        return nearest == null || Files.exists(missing)
                ? "give the path of a data file, relative to this file's folder; if it may be absent, "
                        + "write {file: ..., optional: true}"
                : "did you mean " + Texts.brief(nearest) + "?";
    }

    private static boolean isInside(Path file, Path folder) {
        return Files.exists(file)
                ? FileNames.real(file).startsWith(FileNames.real(folder))
                : FileNames.absolute(file).startsWith(FileNames.absolute(folder));
    }

    private @Nullable Node document(DataFile file, FromEntry layer) {
        LocatedText from = layer.file();
        LocatedText number = layer.text(FromOption.DOCUMENT);
        List<Node> filled = file.filledDocuments();
        int count = file.documents().size();
        String name = Texts.quote(from.text());
        String fix = count == 1
                ? "write $document: 0, or give this layer its own: {file: ..., document: 0}"
                : "choose one with $document, from 0 to " + (count - 1);
        if (layer.directive() == Directive.OVERRIDES) {
            fix = "choose one with {file: ..., document: 0}, from 0 to " + (count - 1);
        }
        if (number == null && filled.size() > 1) {
            problems.error(from.at(), name + " has " + count + " documents", fix);
        } else if (number == null) {
            return filled.get(0);
        } else if (DataPath.index(number.text(), count) < 0) {
            problems.error(number.at(), name + " has no document " + Texts.brief(number.text()), fix);
        } else {
            return file.documents().get(Integer.parseInt(number.text()));
        }
        return null;
    }

    private void reportMissing(Node root, LocatedText path) {
        DataPath.Reach<PathIndex.Found> reach = new PathIndex(root).reach(path.text());
        Node node = reach.position().node();
        String step = reach.rest().first().name();
        String rest = reach.rest().toString();
        if (step.equals("*")) {
            problems.error(
                    path.at(),
                    "$select finds no list and no mapping at " + Texts.quote(rest) + " in " + node.describe() + " at "
                            + node.at(),
                    "correct the part of the path after the *; or if the entries there are the rows themselves, "
                            + "remove the *");
            return;
        }
        Set<String> choices = new LinkedHashSet<>();
        for (String key : node.keys()) {
            choices.addAll(DataPath.of(key).heads());
        }
        String wanted = choices.contains(step) ? rest : step;
        problems.unknown(
                path.at(),
                "$select finds no " + Texts.quote(wanted) + " in " + node.describe() + " at " + node.at(),
                wanted,
                choices);
    }
}
