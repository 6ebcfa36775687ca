package dev.asconst.generator.internal.load;

import dev.asconst.generator.internal.load.directives.DataSettings;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.FromEntry;
import dev.asconst.generator.internal.load.directives.FromOption;
import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.load.directives.SettingsParser;
import dev.asconst.generator.internal.load.transform.BuildProperties;
import dev.asconst.generator.internal.load.transform.DirectiveStripper;
import dev.asconst.generator.internal.load.transform.PlaceholderScope;
import dev.asconst.generator.internal.load.transform.Placeholders;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One document of a definition file, split into its directives and the data that it holds itself.
 *
 * @param members the directives of every member that has any
 * @param sources the entries of {@code $from}, less those whose placeholders have no value
 * @param variants one for each entry of {@code $from} whose path has placeholders
 * @param overrides the entries of {@code $overrides}
 * @param hasAllLayers false if that left any out
 * @param problems what is wrong with it, which matters only if its file turns out to be a definition
 */
record Document(
        Settings settings,
        DataSettings dataSettings,
        Node inlineData,
        List<MemberSettings> members,
        List<ResolvedFromEntry> sources,
        List<VaryingPath> variants,
        List<OverridePath> overrides,
        boolean hasAllLayers,
        Problems problems) {

    static Document parse(Node node, BuildProperties properties) {
        return parse(node, false, properties);
    }

    static Document parse(Node node, boolean isTwin, BuildProperties properties) {
        Problems problems = new Problems();
        SettingsParser.Parsed parsed = SettingsParser.parse(node, isTwin, problems);
        PlaceholderScope scope =
                PlaceholderScope.noEnvironment(parsed.settings().isRecord());
        DirectiveStripper stripper = new DirectiveStripper(problems);
        Node inlineData = ownData(stripper.ofDocument(node), parsed.data().members(), stripper, problems);
        List<Entry> defaults = new ArrayList<>();
        for (Entry entry : parsed.data().defaults()) {
            defaults.add(new Entry(entry.key(), stripper.of(entry.value())));
        }
        int errors = problems.errorCount();
        Placeholders placeholders =
                parsed.data().expand() ? new Placeholders(inlineData, Set.of(), scope, properties, problems) : null;
        List<ResolvedFromEntry> sources = new ArrayList<>();
        List<VaryingPath> variants = new ArrayList<>();
        for (FromEntry written : parsed.data().from()) {
            ResolvedFromEntry source = source(written, placeholders, problems);
            if (source != null) {
                sources.add(source);
            }
            if (placeholders != null && written.file().text().contains("${")) {
                variants.add(new VaryingPath(
                        written.file().at(),
                        VaryingPath.withFolders(written.file(), placeholders),
                        source == null || !source.isValid() ? null : source.reading()));
            }
        }
        List<OverridePath> overrides = overrides(parsed.data().overrides(), inlineData, scope, properties, problems);
        return new Document(
                parsed.settings(),
                parsed.data().withDefaults(defaults),
                inlineData,
                stripper.taken(),
                sources,
                variants,
                overrides,
                problems.errorCount() == errors,
                problems);
    }

    private static List<OverridePath> overrides(
            List<FromEntry> layers,
            Node inlineData,
            PlaceholderScope scope,
            BuildProperties properties,
            Problems problems) {
        List<OverridePath> paths = new ArrayList<>();
        Set<String> variables = new LinkedHashSet<>();
        for (FromEntry written : layers) {
            Set<String> inLayer = new LinkedHashSet<>();
            Placeholders ofPath =
                    new Placeholders(inlineData, Set.of(), scope, properties, problems).choosingEnvironment(inLayer);
            PlaceholderScope noProperties = new PlaceholderScope(Map.of(), false, Set.of(inlineData.file()), false);
            Placeholders bare = scope.isRecord()
                    ? ofPath
                    : new Placeholders(inlineData, Set.of(), noProperties, properties, Problems.ignored());
            OverridePath path = OverridePath.of(written, source(written, ofPath, problems), ofPath, bare);
            paths.add(path);
            if (scope.isRecord()) {
                path.checkChooser(inLayer, variables, problems);
            }
        }
        return paths;
    }

    /** Whether another build of the same project could read another file for this entry of {@code $from}. */
    boolean choosesEnvironment(ResolvedFromEntry source) {
        for (VaryingPath path : variants) {
            if (path.at().equals(source.layer().file().at()) && path.choosesEnvironment()) {
                return true;
            }
        }
        return false;
    }

    private static Node ownData(Node rest, @Nullable Node listed, DirectiveStripper stripper, Problems problems) {
        if (listed != null && rest instanceof Mapping lost && !lost.entries().isEmpty()) {
            Scalar key = lost.entries().get(0).key();
            problems.error(
                    key.at(),
                    "only $members is read as data, so " + Texts.quote(key.text()) + " would be lost",
                    "move it to the rest of the data, or start it with $ if it is a directive");
        }
        return listed == null ? rest : stripper.of(listed);
    }

    /** Resolves an entry's placeholders and options. Returns null if its path has a placeholder with no value. */
    private static @Nullable ResolvedFromEntry source(
            FromEntry written, @Nullable Placeholders placeholders, Problems problems) {
        Map<FromOption, List<LocatedText>> options = new EnumMap<>(written.options());
        int errors = problems.errorCount();
        if (placeholders != null) {
            options.replaceAll((option, texts) -> texts.stream()
                    .map(placeholders::in)
                    .filter(Objects::nonNull)
                    .toList());
        }
        FromEntry layer = new FromEntry(
                written.directive(),
                options,
                written.ownsSelect(),
                written.isValid() && problems.errorCount() == errors);
        return layer.text(FromOption.FILE) == null ? null : ResolvedFromEntry.of(layer, problems);
    }

    /** What the definition drops of the files that hold its data. */
    SourceFile.Loss loss() {
        if (!settings.structure().droppedPaths().isEmpty()
                || !settings.structure().fields().isEmpty()
                || Stream.concat(dataSettings.from().stream(), dataSettings.overrides().stream())
                        .anyMatch(layer ->
                                layer.text(FromOption.SELECT) != null || layer.text(FromOption.DOCUMENT) != null)) {
            return SourceFile.Loss.VALUES;
        }
        return settings.places().has(Directive.WHERE) || settings.places().has(Directive.EXCEPT)
                ? SourceFile.Loss.ROWS
                : SourceFile.Loss.NOTHING;
    }

    boolean hasOwnData() {
        return !(inlineData instanceof Mapping mapping && mapping.entries().isEmpty());
    }
}
