package dev.asconst.generator.internal.load;

import dev.asconst.generator.internal.source.FileNames;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Suggestions;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.yaml.Node;
import dev.asconst.generator.internal.yaml.Node.Entry;
import dev.asconst.generator.internal.yaml.Node.Mapping;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import dev.asconst.generator.internal.yaml.Node.Sequence;
import dev.asconst.generator.internal.yaml.YamlFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Follows {@code $from}, {@code $document} and {@code $select}. */
final class DataFiles {
    private final Shelf shelf;
    private final Path project;
    private final Problems problems;

    DataFiles(Shelf shelf, Path project, Problems problems) {
        this.shelf = shelf;
        this.project = project;
        this.problems = problems;
    }

    /** The file that a {@code $from} names, or null if it is no path on this machine. */
    static @Nullable Path target(Input input, Scalar from) {
        try {
            return input.file().resolveSibling(from.text().replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** Returns null after reporting why there is no data. */
    @Nullable
    Data read(Input input, Scalar from, Directives directives) {
        YamlFile file = open(input, from);
        Node root = file == null ? null : document(file, from, directives.text(Directive.DOCUMENT));
        Scalar select = directives.text(Directive.SELECT);
        if (root != null && select != null) {
            root = select(root, select.text(), select);
        }
        return file == null || root == null ? null : new Data(root, file.comments());
    }

    private @Nullable YamlFile open(Input input, Scalar from) {
        Path target = target(input, from);
        String name = Texts.quote(from.text());
        if (target == null) {
            problems.error(from.at(), name + " cannot be a path here", "rename the file, or build in a UTF-8 locale");
        } else if (!isInside(target, project) && !isInside(target, input.folder())) {
            problems.error(from.at(), name + " is outside the project", "copy the file into the project");
        } else if (!Files.isRegularFile(target)) {
            String[] siblings =
                    FileNames.folderOf(FileNames.absolute(target)).toFile().list();
            String nearest = Suggestions.nearest(
                    String.valueOf(target.getFileName()),
                    new TreeSet<>(siblings == null ? List.of() : List.of(siblings)));
            problems.error(
                    from.at(),
                    "there is no file " + name,
                    nearest == null || Files.exists(target)
                            ? "give the path of a YAML file, relative to this file's folder"
                            : "did you mean " + Texts.brief(nearest) + "?");
        } else if (FileNames.real(target).equals(FileNames.real(input.file()))) {
            problems.error(from.at(), "$from names this very file", "name the file that holds the data");
        } else {
            return shelf.get(target);
        }
        return null;
    }

    private static boolean isInside(Path file, Path folder) {
        return Files.exists(file)
                ? FileNames.real(file).startsWith(FileNames.real(folder))
                : FileNames.absolute(file).startsWith(FileNames.absolute(folder));
    }

    private @Nullable Node document(YamlFile file, Scalar from, @Nullable Scalar number) {
        List<Node> filled = file.filledDocuments();
        int count = file.documents().size();
        String name = Texts.quote(from.text());
        String cure = count == 1 ? "write $document: 0" : "choose one with $document, from 0 to " + (count - 1);
        if (filled.isEmpty()) {
            problems.error(from.at(), name + " is empty", "add data to it, or name another file");
        } else if (number == null && filled.size() > 1) {
            problems.error(from.at(), name + " has " + count + " documents", cure);
        } else if (number == null) {
            return filled.get(0);
        } else if (!isIndex(number.text(), count)) {
            problems.error(number.at(), name + " has no document " + Texts.brief(number.text()), cure);
        } else {
            return file.documents().get(Integer.parseInt(number.text()));
        }
        return null;
    }

    private @Nullable Node select(Node node, String path, Scalar select) {
        String step = path.split("\\.", -1)[0];
        Node next = null;
        if (node instanceof Sequence list && isIndex(step, list.items().size())) {
            next = list.items().get(Integer.parseInt(step));
        } else if (node instanceof Mapping mapping) {
            // A key may have dots of its own: the longest that fits is meant.
            for (Entry entry : mapping.entries()) {
                if ((path + ".").startsWith(entry.name() + ".") && entry.name().length() >= step.length()) {
                    step = entry.name();
                    next = entry.value();
                }
            }
        }
        if (next != null) {
            return step.length() == path.length() ? next : select(next, path.substring(step.length() + 1), select);
        }
        String message = "$select finds no " + Texts.quote(step) + " in " + node.describe() + " at " + node.at();
        problems.unknown(select.at(), message, step, node instanceof Mapping mapping ? mapping.keys() : List.of());
        return null;
    }

    private static boolean isIndex(String text, int size) {
        return text.matches("[0-9]{1,9}") && Integer.parseInt(text) < size;
    }
}
