package dev.asconst.generator.internal.load;

import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.FromEntry;
import dev.asconst.generator.internal.load.transform.Overrides;
import dev.asconst.generator.internal.load.transform.PlaceholderScope;
import dev.asconst.generator.internal.model.EnvironmentSelector;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.FileCache;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataFile;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the files of every environment that one definition's {@code $overrides} stands for. */
final class OverrideReader {
    /** A valid entry of {@code $overrides}, the files that it matches, and what this build has read for it. */
    private record PathFiles(OverridePath path, Set<String> files, FromEntryReader.@Nullable Read chosen) {}

    private final Input input;
    private final FileCache cache;
    private final FromEntryReader reader;
    private final @Nullable Shape shape;
    private final Problems problems;
    private final List<DataFile> chosenFiles = new ArrayList<>();
    private boolean lacksLayer;
    private boolean isRecord;

    OverrideReader(Input input, FileCache cache, FromEntryReader reader, @Nullable Shape shape, Problems problems) {
        this.input = input;
        this.cache = cache;
        this.reader = reader;
        this.shape = shape;
        this.problems = problems;
    }

    Overrides read(Document document) {
        isRecord = document.settings().isRecord();
        Set<Path> lower = new HashSet<>();
        for (ResolvedFromEntry source : document.sources()) {
            lower.add(real(source.layer().file().text()));
        }
        List<PathFiles> paths = new ArrayList<>();
        Map<String, String> chosen = new LinkedHashMap<>();
        for (OverridePath path : document.overrides()) {
            ResolvedFromEntry source = path.chosen();
            if (path.takesAnyDefinition(input)) {
                reportBare(path);
            } else if (source != null && source.isValid()) {
                Set<String> files = new LinkedHashSet<>(Environments.of(path, input, cache));
                files.removeIf(name -> lower.contains(real(name)));
                checkNames(path, files, lower);
                paths.add(new PathFiles(path, files, readChosen(path, source, files)));
                path.choices().forEach(chosen::putIfAbsent);
            }
        }
        List<Overrides.OfEnvironment> environments = new ArrayList<>();
        Set<Map<String, String>> all = allChoices(paths, chosen);
        if (isRecord && all.removeIf(choices -> choices.containsValue("")) && all.isEmpty()) {
            problems.error(
                    document.settings().places().at(Directive.OVERRIDES),
                    "this path matches no file, and its variable has no default, so there is no environment to load",
                    "create a file for an environment, or give the variable a default, like ${APP_ENV:dev}");
        }
        for (Map<String, String> choices : all) {
            environments.add(environment(paths, choices, environments.isEmpty()));
        }
        EnvironmentSelector chooser = isRecord
                ? chosen.entrySet().stream()
                        .map(choice ->
                                new EnvironmentSelector(PlaceholderScope.variable(choice.getKey()), choice.getValue()))
                        .findFirst()
                        .orElse(null)
                : null;
        return new Overrides(environments, lacksLayer, chooser);
    }

    /** The placeholders' values that choose each environment: this build's, the default one, and each file's. */
    private static Set<Map<String, String>> allChoices(List<PathFiles> paths, Map<String, String> chosen) {
        Set<Map<String, String>> all = new LinkedHashSet<>();
        for (PathFiles each : paths) {
            List<Map<String, String>> changes =
                    new ArrayList<>(List.of(Map.of(), each.path().defaults()));
            each.files().forEach(file -> changes.add(each.path().choicesFor(file)));
            for (Map<String, String> change : changes) {
                Map<String, String> choices = new LinkedHashMap<>(chosen);
                choices.putAll(change);
                all.add(choices);
            }
        }
        return all;
    }

    private Overrides.OfEnvironment environment(List<PathFiles> paths, Map<String, String> choices, boolean isChosen) {
        Location at = paths.get(0).path().written().file().at();
        List<Node> layers = new ArrayList<>();
        Set<SourceFile> otherBuildsFiles = new HashSet<>();
        for (PathFiles each : paths) {
            OverridePath path = each.path();
            String file = path.fileFor(choices);
            FromEntryReader.Read read = each.chosen();
            if (!file.equals(path.fileFor(path.choices()))) {
                FromEntry layer = Objects.requireNonNull(path.chosen()).layer().withFile(file);
                read = each.files().contains(file) ? read(ResolvedFromEntry.of(layer, problems)) : null;
                chosenFiles.addAll(read == null || !isRecord ? List.of() : List.of(read.file()));
                otherBuildsFiles.addAll(
                        read == null ? List.of() : List.of(read.file().source()));
            } else if (!isChosen
                    && !isRecord
                    && !path.hasEnvironments()
                    && path.written().isOptional()) {
                continue; // A developer's own file must not give what another environment lacks.
            }
            if (read != null) {
                at = path.hasEnvironments() || layers.isEmpty()
                        ? read.file().source().at(0)
                        : at;
                layers.addAll(read.data() == null ? List.of() : List.of(read.data()));
            }
        }
        PlaceholderScope scope = isRecord
                ? PlaceholderScope.ofRecord(choices)
                : new PlaceholderScope(choices, isChosen, otherBuildsFiles, false);
        return new Overrides.OfEnvironment(
                String.join("/", isRecord ? new HashSet<>(choices.values()) : choices.values()), at, scope, layers);
    }

    List<DataFile> chosenFiles() {
        return chosenFiles;
    }

    private FromEntryReader.@Nullable Read readChosen(OverridePath path, ResolvedFromEntry source, Set<String> files) {
        LocatedText name = source.layer().file();
        Path file = input.resolve(name.text());
        if (file == null
                || Files.exists(file)
                || !path.hasEnvironments()
                || source.layer().isOptional()) {
            FromEntryReader.Read read = read(source);
            lacksLayer |= read == null;
            chosenFiles.addAll(read == null ? List.of() : List.of(read.file()));
            return read;
        }
        cache.noteAbsent(file);
        if (!path.isDefault()) {
            problems.error(
                    name.at(),
                    "there is no file " + Texts.quote(name.text()) + " for this environment",
                    files.isEmpty()
                            ? "create it; its path starts at this file's folder"
                            : "create it, or choose one of the environments that there are: " + Texts.some(files));
        }
        return null;
    }

    /** Returns null for an optional file that is absent, or after reporting a fault. */
    private FromEntryReader.@Nullable Read read(ResolvedFromEntry source) {
        FromEntryReader.Read read = reader.read(input, source, true, shape);
        Node data = read == null ? null : read.data();
        if (read == null || data == null || data instanceof Sequence) {
            return read;
        }
        if (data instanceof Scalar scalar && !scalar.isNull()) {
            problems.error(
                    scalar.at(),
                    "overrides are a mapping from the definition's keys to values, and this is " + scalar.describe(),
                    "write \"key: value\", with a space after the colon");
        }
        // $schema is for an editor, as in a definition.
        List<Entry> entries = data.entries().stream()
                .filter(entry -> Directive.named(entry.name()) != Directive.SCHEMA)
                .toList();
        return new FromEntryReader.Read(
                read.file(), data instanceof Mapping mapping ? mapping.with(entries) : null, false);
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

    /**
     * Refuses a file whose name nearly spells the default environment's, which needs no file and so would not miss it.
     */
    private void checkNames(OverridePath path, Set<String> environments, Set<Path> lower) {
        if (!path.hasEnvironments()) {
            return;
        }
        Location at = path.written().file().at();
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
