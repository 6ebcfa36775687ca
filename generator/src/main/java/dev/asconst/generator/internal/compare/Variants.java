package dev.asconst.generator.internal.compare;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.advice.StyleChoice;
import dev.asconst.generator.internal.analyse.Analyser;
import dev.asconst.generator.internal.java.GeneratedFile;
import dev.asconst.generator.internal.java.JavaUnit;
import dev.asconst.generator.internal.java.check.NameChecks;
import dev.asconst.generator.internal.load.LoadedDefinition;
import dev.asconst.generator.internal.load.Loader;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.typescript.TypeScriptTarget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Builds the three variants of each definition. */
public final class Variants {
    private final Loader.Loaded loaded;
    private final Analyser.Policy policy;
    private final @Nullable String annotation;

    public Variants(Loader.Loaded loaded, Analyser.Policy policy, @Nullable String annotation) {
        this.loaded = loaded;
        this.policy = policy;
        this.annotation = annotation;
    }

    /** Reports the errors of a definition that no style can express, and each definition's warnings. */
    public List<ComparedDefinition> compare(Problems problems) {
        return compare(new Measurer(ToolProvider.getSystemJavaCompiler()), problems);
    }

    List<ComparedDefinition> compare(Measurer measurer, Problems problems) {
        Map<QualifiedName, Variant> records = records(measurer, problems);
        Map<QualifiedName, ComparedDefinition> inStyles = inThreeStyles(measurer, problems);
        List<ComparedDefinition> all = new ArrayList<>();
        if (problems.errorCount() > 0) {
            return all;
        }
        for (LoadedDefinition source : loaded.definitions()) {
            ComparedDefinition compared = inStyles.get(source.name());
            Loader.Twin twin = loaded.twins().get(source.name());
            if (twin == null
                    || (compared != null
                            && !source.settings().isRecord()
                            && compared.recommended().style() != Style.HOLDER)) {
                all.add(Objects.requireNonNull(compared));
                continue;
            }
            List<Variant> variants = compared != null
                    ? compared.variants()
                    : Stream.of(Style.values())
                            .map(style -> new Variant(style, false, null, List.of(), twin.problems(), null, null))
                            .toList();
            Variant record = records.getOrDefault(
                    source.name(), new Variant(Style.HOLDER, true, null, List.of(), twin.problems(), null, null));
            all.add(SettingsChoice.of(
                    source, variants, record, compared == null ? null : compared.recommended(), measurer.excuse()));
        }
        return all;
    }

    /** The definitions, with each configuration as a record or as a holder. Those that cannot be so are left out. */
    private Loader.Loaded withConfigurations(boolean asRecords) {
        List<LoadedDefinition> sources = new ArrayList<>();
        for (LoadedDefinition source : loaded.definitions()) {
            Loader.Twin twin = loaded.twins().get(source.name());
            Stream.ofNullable(twin == null || source.settings().isRecord() == asRecords ? source : twin.definition())
                    .forEach(sources::add);
        }
        return loaded.with(sources);
    }

    private Map<QualifiedName, Variant> records(Measurer measurer, Problems problems) {
        Map<QualifiedName, Variant> records = new HashMap<>();
        if (loaded.twins().isEmpty()) {
            return records;
        }
        List<LoadedDefinition> sources = withConfigurations(true).definitions();
        List<StyleAttempt> attempts =
                StyleAttempt.all(loaded.with(sources), LoadedDefinition::style, policy, annotation);
        Map<QualifiedName, Variant.Bytecode> bytecode = measurer.measure(definitions(attempts));
        for (int i = 0; i < sources.size(); i++) {
            LoadedDefinition source = sources.get(i);
            StyleAttempt attempt = attempts.get(i);
            if (source.settings().isRecord()) {
                List<GeneratedFile> files =
                        attempt.java() == null ? List.of() : attempt.java().emit();
                records.put(
                        source.name(),
                        new Variant(
                                Style.HOLDER,
                                true,
                                attempt.definition(),
                                files,
                                attempt.problems(),
                                bytecode.get(source.name()),
                                null));
                if (!isTwin(source)) {
                    attempt.problems().forEach(problems::add);
                }
            }
        }
        return records;
    }

    private boolean isTwin(LoadedDefinition source) {
        Loader.Twin twin = loaded.twins().get(source.name());
        return twin != null && twin.definition() == source;
    }

    private Map<QualifiedName, ComparedDefinition> inThreeStyles(Measurer measurer, Problems problems) {
        List<LoadedDefinition> sources = withConfigurations(false).definitions();
        List<List<StyleAttempt>> attempts = Stream.of(Style.values())
                .map(style -> StyleAttempt.all(loaded.with(sources), source -> style, policy, annotation))
                .toList();
        for (int i = 0; i < sources.size(); i++) {
            // Until a style is chosen, a warning that a holder has no lookups would be noise.
            StyleAttempt present = attempts.get(
                            Objects.requireNonNullElse(sources.get(i).settings().style(), Style.SEALED)
                                    .ordinal())
                    .get(i);
            boolean isImpossible = column(attempts, i).stream().allMatch(attempt -> attempt.definition() == null);
            if (!isTwin(sources.get(i)) && (present.definition() != null || isImpossible)) {
                present.problems().forEach(problems::add);
            }
        }
        attempts.forEach(inStyle -> NameChecks.checkPackages(definitions(inStyle), problems));
        if (problems.errorCount() > 0) {
            return Map.of();
        }
        List<List<Variant>> variants = Stream.of(Style.values())
                .map(style -> variants(style, attempts.get(style.ordinal()), measurer))
                .toList();
        Map<QualifiedName, Set<String>> referrers = referrers(attempts);
        Map<QualifiedName, ComparedDefinition> all = new HashMap<>();
        for (LoadedDefinition source : sources) {
            List<Variant> ofDefinition = column(variants, all.size());
            List<String> referring = List.copyOf(referrers.getOrDefault(source.name(), Set.of()));
            StyleChoice choice = isTwin(source)
                    ? new StyleChoice(Style.HOLDER, "")
                    : new Recommendation(source, ofDefinition, referring).choose();
            all.put(
                    source.name(),
                    new ComparedDefinition(source, ofDefinition, choice, measurer.excuse(), null, false));
        }
        return all;
    }

    private List<Variant> variants(Style style, List<StyleAttempt> attempts, Measurer measurer) {
        List<Definition> definitions = definitions(attempts);

        TypeScriptTarget typeScript = new TypeScriptTarget(definitions, ".js");
        Map<QualifiedName, Variant.Bytecode> bytecode = measurer.measure(definitions);
        List<Variant> variants = new ArrayList<>();
        for (StyleAttempt attempt : attempts) {
            Definition definition = attempt.definition();
            JavaUnit java = attempt.java();
            Problems objections = new Problems();
            if (definition == null || java == null) {
                variants.add(new Variant(style, false, null, List.of(), attempt.problems(), null, null));
            } else {
                TypeScriptTarget.check(definition, objections);
                variants.add(new Variant(
                        style,
                        false,
                        definition,
                        java.emit(),
                        attempt.problems(),
                        bytecode.get(definition.header().name()),
                        objections.errorCount() == 0 ? typeScript.emit(definition) : null));
            }
        }
        return variants;
    }

    private static List<Definition> definitions(List<StyleAttempt> attempts) {
        return attempts.stream()
                .map(StyleAttempt::definition)
                .filter(Objects::nonNull)
                .toList();
    }

    private static Map<QualifiedName, Set<String>> referrers(List<List<StyleAttempt>> attempts) {
        Map<QualifiedName, Set<String>> referrers = new HashMap<>();
        for (Definition definition :
                definitions(attempts.stream().flatMap(List::stream).toList())) {
            for (QualifiedName target : definition.header().references()) {
                referrers
                        .computeIfAbsent(target, name -> new TreeSet<>())
                        .add(definition.header().name().simple());
            }
        }
        return referrers;
    }

    private static <T> List<T> column(List<List<T>> byStyle, int index) {
        return byStyle.stream().map(row -> row.get(index)).toList();
    }
}
