package dev.asconst.generator.internal.load;

import dev.asconst.generator.Request;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.source.FileNames;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.yaml.Node;
import dev.asconst.generator.internal.yaml.Node.Mapping;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import dev.asconst.generator.internal.yaml.Node.Sequence;
import dev.asconst.generator.internal.yaml.YamlFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns input files into drafts. */
public final class Loader {
    /**
     * The drafts, and the checksum of each file that was read for them.
     *
     * @param broken the likely type names of the files that gave no draft
     */
    public record Loaded(List<Draft> drafts, Set<String> broken, Map<Path, String> checksums) {}

    private final Request request;
    private final Problems problems;
    private final Shelf shelf;

    private Loader(Request request, Problems problems) {
        this.request = request;
        this.problems = problems;
        shelf = new Shelf(problems);
    }

    public static Loaded load(List<Input> inputs, Request request, Problems problems) {
        Loader loader = new Loader(request, problems);
        List<Draft> drafts = new ArrayList<>();
        Set<String> broken = new HashSet<>();
        for (Input input : Roles.definitions(inputs, loader.shelf, problems)) {
            YamlFile file = loader.shelf.get(input.file());
            int before = drafts.size();
            if (file != null) {
                loader.addDrafts(input, file, drafts);
            }
            if (drafts.size() == before
                    && (file == null || !file.filledDocuments().isEmpty())) {
                broken.add(TypeAddress.nameOf(input).type());
            }
        }
        return new Loaded(drafts, broken, loader.shelf.checksums());
    }

    private void addDrafts(Input input, YamlFile file, List<Draft> drafts) {
        List<Node> documents = file.filledDocuments();
        if (documents.isEmpty()) {
            problems.warning(file.source().at(0), "the file is empty, so it gives no type", "add data, or remove it");
        }
        for (Node document : documents) {
            if (documents.size() > 1 && !(document instanceof Mapping mapping && mapping.get("$name") != null)) {
                problems.error(
                        document.at(),
                        "the file has " + documents.size() + " documents, and this one has no $name",
                        "give each a $name; or leave the file as it is, and in another write $from: "
                                + input.file().getFileName() + " with $document: "
                                + file.documents().indexOf(document));
                continue;
            }
            Draft draft = draft(input, file, document);
            if (draft != null) {
                drafts.add(draft);
            }
        }
    }

    private @Nullable Draft draft(Input input, YamlFile file, Node document) {
        Directives directives = document instanceof Mapping mapping
                ? Directives.of(mapping, Directive.Level.DEFINITION, problems)
                : Directives.NONE;
        Place at = directives.has(Directive.NAME) ? directives.at(Directive.NAME) : document.at();
        QualifiedName name = TypeAddress.of(input, directives, at, request, problems);
        Style style = style(directives);
        Data data = data(input, file, document, directives);
        if (data == null) {
            return null;
        }
        if (data.root() instanceof Scalar scalar) {
            problems.error(
                    scalar.at(),
                    "a definition's data is a mapping or a list, and this is " + scalar.describe(),
                    "write \"key: value\" with a space after the colon, or \"- item\"");
            return null;
        }
        if (style == null) {
            style = data.root() instanceof Sequence ? Style.ENUM : Style.HOLDER;
        }
        SourceFile dataFile = data.root().file();
        List<SourceFile> files = dataFile == file.source() ? List.of(dataFile) : List.of(file.source(), dataFile);
        List<String> labels = new ArrayList<>();
        for (SourceFile source : files) {
            labels.add(FileNames.relative(labelBase(input), source.path()));
        }
        return new Draft(name, at, style, directives, data, files, labels);
    }

    private Path labelBase(Input input) {
        Path module = request.moduleDirectory().orElse(input.folder());
        return FileNames.absolute(input.file()).startsWith(FileNames.absolute(module)) ? module : input.folder();
    }

    private @Nullable Style style(Directives directives) {
        Scalar given = directives.text(Directive.STYLE);
        Optional<Style> style = given == null ? request.style() : Style.find(given.text());
        if (given != null && style.isEmpty()) {
            String message = "unknown style " + Texts.quote(given.text());
            problems.unknown(given.at(), message, given.text(), List.of("enum", "sealed", "holder"));
        }
        return style.orElse(null);
    }

    private @Nullable Data data(Input input, YamlFile file, Node document, Directives directives) {
        Data own = new Data(document, true, file.comments(), problems);
        Scalar from = directives.text(Directive.FROM);
        Node members = directives.node(Directive.MEMBERS);
        if (from != null && members != null) {
            problems.error(
                    directives.at(Directive.MEMBERS), "$from and $members both give the data", "remove one of them");
        }
        if ((from != null || members != null)
                && own.root() instanceof Mapping rest
                && !rest.entries().isEmpty()) {
            Scalar key = rest.entries().get(0).key();
            problems.error(
                    key.at(),
                    (from != null ? "$from" : "$members") + " gives the data, so " + Texts.quote(key.text())
                            + " would be lost",
                    "move it to the rest of the data, or start it with $ if it is a directive");
        }
        if (from != null) {
            return new DataFiles(shelf, request.projectDirectory(), problems).read(input, from, directives);
        }
        for (Directive directive : List.of(Directive.SELECT, Directive.DOCUMENT)) {
            if (directives.has(directive)) {
                problems.error(directives.at(directive), directive + " needs $from", "add $from, or remove this line");
            }
        }
        return members == null ? own : new Data(members, false, file.comments(), problems);
    }
}
