package dev.asconst.generator.internal.compare;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.Analyser;
import dev.asconst.generator.internal.define.LoadedDefinition;
import dev.asconst.generator.internal.define.Loader;
import dev.asconst.generator.internal.java.JavaUnit;
import dev.asconst.generator.internal.java.check.NameChecks;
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
    public List<Compared> compare(Problems problems) {
        return compare(new Measurer(ToolProvider.getSystemJavaCompiler()), problems);
    }

    List<Compared> compare(Measurer measurer, Problems problems) {
        List<LoadedDefinition> sources = loaded.definitions();
        List<List<Attempt>> attempts = Stream.of(Style.values())
                .map(style -> Attempt.all(loaded, style, policy, annotation))
                .toList();
        for (int i = 0; i < sources.size(); i++) {
            // Until a style is chosen, a warning that a holder has no lookups would be noise.
            Attempt own = attempts.get(
                            Objects.requireNonNullElse(sources.get(i).settings().style(), Style.SEALED)
                                    .ordinal())
                    .get(i);
            if (own.definition() != null
                    || column(attempts, i).stream().allMatch(attempt -> attempt.definition() == null)) {
                own.problems().forEach(problems::add);
            }
        }
        attempts.forEach(inStyle -> NameChecks.checkPackages(definitions(inStyle), problems));
        if (problems.errorCount() > 0) {
            return List.of();
        }
        List<List<Variant>> variants = Stream.of(Style.values())
                .map(style -> variants(style, attempts.get(style.ordinal()), measurer))
                .toList();
        Map<QualifiedName, Set<String>> referrers = referrers(attempts);
        List<Compared> all = new ArrayList<>();
        for (LoadedDefinition source : sources) {
            List<Variant> own = column(variants, all.size());
            List<String> referring = List.copyOf(referrers.getOrDefault(source.name(), Set.of()));
            all.add(new Compared(source, own, new Recommendation(source, own, referring).choose(), measurer.excuse()));
        }
        return all;
    }

    private List<Variant> variants(Style style, List<Attempt> attempts, Measurer measurer) {
        List<Definition> definitions = definitions(attempts);

        TypeScriptTarget typeScript = new TypeScriptTarget(definitions, ".js");
        Map<QualifiedName, Variant.Bytecode> bytecode = measurer.measure(definitions);
        List<Variant> variants = new ArrayList<>();
        for (Attempt attempt : attempts) {
            Definition definition = attempt.definition();
            JavaUnit java = attempt.java();
            Problems objections = new Problems();
            if (definition == null || java == null) {
                variants.add(new Variant(style, null, List.of(), attempt.problems(), null, null));
            } else {
                TypeScriptTarget.check(definition, objections);
                variants.add(new Variant(
                        style,
                        definition,
                        java.emit(),
                        attempt.problems(),
                        bytecode.get(definition.header().name()),
                        objections.errorCount() == 0 ? typeScript.emit(definition) : null));
            }
        }
        return variants;
    }

    private static List<Definition> definitions(List<Attempt> attempts) {
        return attempts.stream()
                .map(Attempt::definition)
                .filter(Objects::nonNull)
                .toList();
    }

    private static Map<QualifiedName, Set<String>> referrers(List<List<Attempt>> attempts) {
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
