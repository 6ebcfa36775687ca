package dev.asconst.generator.internal.load;

import dev.asconst.generator.Problem;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.load.directives.SettingsParser;
import dev.asconst.generator.internal.load.transform.BuildProperties;
import dev.asconst.generator.internal.model.Address;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.options.Options;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.FileCache;
import dev.asconst.generator.internal.read.ReadOptions;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.tree.DataFile;
import dev.asconst.generator.internal.tree.Node;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns input files into definitions, each with its settings and its data. */
public final class Loader {
    /**
     * The definitions, and the checksum of each file that was read for them.
     *
     * @param broken the likely names of the definitions that could not be loaded
     * @param twins one for each configuration, if they were asked for
     */
    public record Loaded(
            List<LoadedDefinition> definitions,
            Set<String> broken,
            Map<Path, String> checksums,
            Map<QualifiedName, Twin> twins) {
        public Loaded with(List<LoadedDefinition> others) {
            return new Loaded(others, broken, checksums, twins);
        }
    }

    /** A holder's data as a record, or a record's as a holder. {@code definition} is null if it cannot be loaded so. */
    public record Twin(@Nullable LoadedDefinition definition, List<Problem> problems) {}

    private final Options options;
    private final BuildProperties properties;
    private final Problems problems;
    private final FileCache cache;
    private final DefinitionFiles definitionFiles;

    private final List<LoadedDefinition> definitions = new ArrayList<>();
    private final Set<String> broken = new HashSet<>();
    private final Map<QualifiedName, Twin> twins = new HashMap<>();
    private boolean wantsTwins;

    private Loader(
            List<Input> inputs, FileCache cache, Options options, BuildProperties properties, Problems problems) {
        this.options = options;
        this.properties = properties;
        this.problems = problems;
        this.cache = cache;

        definitionFiles = new DefinitionFiles(inputs, cache, properties, problems);
    }

    public static Loaded load(List<Input> inputs, Options options, BuildProperties properties, Problems problems) {
        return new Loader(inputs, new FileCache(problems), options, properties, problems).loadAll();
    }

    /** Loads the definitions, and each configuration also in its other form, as a holder or a record. */
    public static Loaded loadWithTwins(
            List<Input> inputs, Options options, BuildProperties properties, Problems problems) {
        Loader loader = new Loader(inputs, new FileCache(problems), options, properties, problems);
        loader.wantsTwins = true;
        return loader.loadAll();
    }

    /** The name and location of each definition, valid or not. No data is built. */
    public static List<Address> addresses(List<Input> inputs, Options options) {
        Problems ignored = Problems.ignored();
        FileCache cache = new FileCache(ignored);
        DefinitionFiles files = new DefinitionFiles(inputs, cache, new BuildProperties(options), ignored);
        List<Address> addresses = new ArrayList<>();
        for (Input input : files.find()) {
            DataFile file = cache.peek(input.file(), ReadOptions.ofDefinition(input.file()));
            if (file != null) {
                for (Node node : file.filledDocuments()) {
                    Settings settings = SettingsParser.parse(node, ignored).settings();
                    addresses.add(Addresses.of(input, settings, node.at(), options, ignored));
                }
            }
        }
        return addresses;
    }

    /** Loads one definition that is not on the disk yet. */
    public static Loaded loadUnsaved(Input input, String text, Options options, Problems problems) {
        Map<Path, byte[]> unsaved = Map.of(FileNames.absolute(input.file()), text.getBytes(StandardCharsets.UTF_8));
        return new Loader(
                        List.of(input),
                        new FileCache(problems, unsaved),
                        options,
                        new BuildProperties(options),
                        problems)
                .loadAll();
    }

    private Loaded loadAll() {
        for (Input input : definitionFiles.find()) {
            DataFile file = cache.get(input.file(), ReadOptions.ofDefinition(input.file()));
            if (file == null) {
                broken.add(Addresses.nameOf(input).type());
            } else {
                load(input, file);
            }
        }
        checkNamesDiffer();
        return new Loaded(definitions, broken, cache.checksums(), twins);
    }

    private void load(Input input, DataFile file) {
        List<Node> documents = file.filledDocuments();
        if (documents.isEmpty()) {
            problems.warning(
                    file.source().at(0),
                    "the file is empty, so no type is generated from it",
                    "add data, or remove it");
        }
        for (Node document : documents) {
            if (documents.size() > 1 && document.get("$name") == null) {
                problems.error(
                        document.at(),
                        "the file has " + documents.size() + " documents, and this one has no $name",
                        "give each a $name; or leave the file as it is, and in another write $from: "
                                + input.file().getFileName() + " with $document: "
                                + file.documents().indexOf(document));
                broken.add(Addresses.nameOf(input).type());
            } else {
                load(input, file, document);
            }
        }
    }

    private void load(Input input, DataFile file, Node node) {
        Document written = definitionFiles.document(node);
        problems.addAll(written.problems());
        Address address = Addresses.of(input, written.settings(), node.at(), options, problems);
        LoadedDefinition definition =
                new DocumentLoader(cache, options, properties, problems).load(input, file, node, written, address);
        if (definition == null) {
            broken.add(address.name().simple());
            return;
        }
        definitions.add(definition);
        if (wantsTwins && definition.isConfiguration()) {
            // A record's secrets are variables, which must not get into its twin from this build.
            BuildProperties ofProject = new BuildProperties(options).ofProjectAlone();
            Document other = Document.parse(node, true, ofProject);
            LoadedDefinition twin = new DocumentLoader(cache, options, ofProject, other.problems())
                    .load(input, file, node, other, address);
            twins.put(
                    address.name(),
                    new Twin(
                            other.problems().errorCount() == 0 ? twin : null,
                            other.problems().list()));
        }
    }

    /** Each definition becomes a file, and some file systems disregard letter case. */
    private void checkNamesDiffer() {
        Map<String, LoadedDefinition> seen = new HashMap<>();
        for (LoadedDefinition definition : definitions) {
            QualifiedName name = definition.name();
            LoadedDefinition other = seen.putIfAbsent(Characters.fold(name.toString()), definition);
            if (other != null) {
                String message = other.name().equals(name)
                        ? "two definitions give the type " + name
                        : "the files of " + other.name() + " and " + name + " differ only in letter case";
                problems.clash(
                        definition.address().at(),
                        message,
                        other.address().at(),
                        "give one of them another $name or $package");
            }
        }
    }
}
