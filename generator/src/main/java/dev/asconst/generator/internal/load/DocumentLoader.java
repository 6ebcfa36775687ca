package dev.asconst.generator.internal.load;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.load.directives.ColumnResolver;
import dev.asconst.generator.internal.load.directives.FromOption;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.load.transform.BuildProperties;
import dev.asconst.generator.internal.load.transform.Data;
import dev.asconst.generator.internal.load.transform.DataBuilder;
import dev.asconst.generator.internal.load.transform.Layers;
import dev.asconst.generator.internal.load.transform.Overrides;
import dev.asconst.generator.internal.load.transform.PathIndex;
import dev.asconst.generator.internal.model.Address;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.options.Options;
import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.FileCache;
import dev.asconst.generator.internal.read.yaml.OpeningComment;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.tree.DataFile;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the layers of one document, and makes a definition of them. */
final class DocumentLoader {
    /** The layers of a definition. {@code isTable} is whether any of them joins the rows of several sections. */
    private record Lower(Layers layers, boolean isTable) {}

    private final FileCache cache;
    private final Options options;
    private final BuildProperties properties;
    private final Problems problems;

    DocumentLoader(FileCache cache, Options options, BuildProperties properties, Problems problems) {
        this.cache = cache;
        this.options = options;
        this.properties = properties;
        this.problems = problems;
    }

    /** Returns null after reporting a fault. */
    @Nullable
    LoadedDefinition load(Input input, DataFile file, Node node, Document written, Address address) {
        List<DataFile> files = new ArrayList<>(List.of(file));
        int errors = problems.errorCount();
        FromEntryReader reader = new FromEntryReader(cache, options.projectDirectory(), written.loss(), problems);
        if (written.hasOwnData()) {
            file.source().note(written.loss());
        }
        Lower lower = layers(input, written, reader, files);
        OverrideReader overrides = new OverrideReader(input, cache, reader, shapeOf(written.settings()), problems);
        Overrides upper = overrides.read(written);
        if (lower == null || problems.errorCount() > errors) {
            return null;
        }
        Node resolved =
                ColumnResolver.resolve(node, written.settings(), lower.layers().nodes());
        Document document = resolved == node ? written : Document.parse(resolved, properties);
        Settings settings = document.settings();
        if (node == file.filledDocuments().get(0)) {
            settings = settings.describedAs(OpeningComment.of(file.source()));
        }
        if (lower.isTable() && !settings.structure().keepsList()) {
            settings = settings.asTable();
        }
        // Data from one other file is that file's; layers are the definition's own.
        List<String> labels = List.copyOf(labelled(input, files).keySet());
        String subject = labels.get(labels.size() == 2 ? 1 : 0);
        files.addAll(overrides.chosenFiles());
        int questions = properties.questions();
        Data data =
                new DataBuilder(settings, document.dataSettings(), lower.layers(), properties, problems).build(upper);
        if (data == null) {
            return null;
        }
        Style usual = data.root() instanceof Sequence ? Style.ENUM : Style.HOLDER;
        Style style =
                settings.style() != null ? settings.style() : options.style().orElse(usual);

        return new LoadedDefinition(
                address,
                style,
                settings,
                written.members(),
                data,
                labelled(input, files),
                subject.substring(subject.lastIndexOf('/') + 1),
                BuildDependence.of(document, data, properties.questions() > questions),
                options.commands());
    }

    /** The data from the lowest layer to the document's own. Adds their files. Returns null after reporting a fault. */
    private @Nullable Lower layers(Input input, Document document, FromEntryReader reader, List<DataFile> files) {
        int errors = problems.errorCount();
        boolean hasOwn = document.hasOwnData();
        List<ResolvedFromEntry> from = document.sources();
        boolean several = hasOwn || from.size() > 1;
        boolean whole = document.hasAllLayers();
        boolean isTable = false;
        int firstAbsent = -1;
        List<Node> skippedRows = new ArrayList<>();
        List<PathIndex> selectedFrom = new ArrayList<>();
        List<Node> layers = new ArrayList<>();
        Set<SourceFile> ofEnvironment = new HashSet<>();
        for (ResolvedFromEntry source : from) {
            FromEntryReader.Read read = reader.read(input, source, several, shapeOf(document.settings()));
            whole &= read != null || (source.isValid() && source.layer().isOptional());
            if (read == null && firstAbsent < 0) {
                firstAbsent = layers.size();
            }
            if (read != null) {
                files.add(read.file());
                skippedRows.addAll(read.file().skippedRows());
                isTable |= read.isTable();
                if (source.layer().text(FromOption.SELECT) != null) {
                    read.file().filledDocuments().forEach(root -> selectedFrom.add(new PathIndex(root)));
                }
                if (document.choosesEnvironment(source)) {
                    ofEnvironment.add(read.file().source());
                }
                if (read.data() != null && !(several && read.data().isNull())) {
                    layers.add(read.data());
                }
            }
        }
        if (hasOwn || layers.isEmpty()) {
            layers.add(document.inlineData());
        }
        for (Node layer : layers) {
            if (layer instanceof Scalar scalar) {
                reportScalar(scalar);
            }
        }
        return whole && problems.errorCount() == errors
                ? new Lower(
                        new Layers(
                                layers,
                                document.inlineData().file(),
                                ofEnvironment,
                                firstAbsent,
                                skippedRows,
                                selectedFrom),
                        isTable)
                : null;
    }

    private static @Nullable Shape shapeOf(Settings settings) {
        Shape given = settings.structure().shape();
        return given == null && settings.structure().isConfig() && !settings.hasRowDirective() ? Shape.TREE : given;
    }

    private void reportScalar(Scalar scalar) {
        Finding finding = scalar.metadata().finding();
        String message = "a definition's data is a mapping or a list, and this is " + scalar.describe();
        if (finding == null) {
            problems.error(scalar.at(), message, "write \"key: value\" with a space after the colon, or \"- item\"");
        } else {
            problems.error(finding.at(), finding.message() + ", and not a mapping or a list", finding.fix());
        }
    }

    private Map<String, SourceFile> labelled(Input input, List<DataFile> files) {
        Path module = options.moduleDirectory().orElse(input.folder());
        Path base = FileNames.absolute(input.file()).startsWith(FileNames.absolute(module)) ? module : input.folder();
        Map<String, SourceFile> byLabel = new LinkedHashMap<>();
        for (DataFile file : files) {
            byLabel.put(FileNames.relative(base, file.source().path()), file.source());
        }
        return byLabel;
    }
}
