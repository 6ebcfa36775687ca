package dev.asconst.generator.internal.compare;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.emit.Emitter;
import dev.asconst.generator.internal.emit.GeneratedFile;
import dev.asconst.generator.internal.load.Directive;
import dev.asconst.generator.internal.load.Draft;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.outline.Shape;
import dev.asconst.generator.internal.resolve.Resolver;
import dev.asconst.generator.internal.resolve.Resolver.Attempt;
import dev.asconst.generator.internal.source.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds the three variants of each draft. */
public final class Variants {
    private Variants() {}

    /** Reports the errors of a draft that no style can express, and each draft's warnings. */
    public static List<Compared> of(List<Draft> drafts, Problems problems) {
        return of(drafts, new Measurer(ToolProvider.getSystemJavaCompiler()), problems);
    }

    static List<Compared> of(List<Draft> drafts, Measurer measurer, Problems problems) {
        List<List<Attempt>> attempts = Stream.of(Style.values())
                .map(style -> Resolver.attempt(drafts, style))
                .toList();
        for (int i = 0; i < drafts.size(); i++) {
            // Until a style is chosen, a warning that a holder has no lookups would be noise.
            Style style = drafts.get(i).directives().has(Directive.STYLE)
                    ? drafts.get(i).style()
                    : Style.SEALED;
            Attempt own = attempts.get(style.ordinal()).get(i);
            if (own.definition() != null
                    || column(attempts, i).stream().allMatch(attempt -> attempt.definition() == null)) {
                own.problems().forEach(problems::add);
            }
        }
        if (problems.errorCount() > 0) {
            return List.of();
        }
        List<List<Variant>> variants = Stream.of(Style.values())
                .map(style -> variants(style, attempts.get(style.ordinal()), measurer))
                .toList();
        Map<QualifiedName, Set<String>> referrers = referrers(attempts);
        List<Compared> all = new ArrayList<>();
        for (int i = 0; i < drafts.size(); i++) {
            Draft draft = drafts.get(i);
            Shape shape = Objects.requireNonNull(attempts.get(0).get(i).shape());
            List<String> from = List.copyOf(referrers.getOrDefault(draft.name(), Set.of()));
            all.add(new Compared(draft, shape, column(variants, i), from, measurer.excuse()));
        }
        return all;
    }

    private static List<Variant> variants(Style style, List<Attempt> attempts, Measurer measurer) {
        List<Definition> definitions = attempts.stream()
                .map(Attempt::definition)
                .filter(Objects::nonNull)
                .toList();
        Emitter emitter = new Emitter(definitions);
        Map<Definition, List<GeneratedFile>> files = new IdentityHashMap<>();
        definitions.forEach(definition -> files.put(definition, emitter.emit(definition)));
        Map<QualifiedName, Variant.Bytecode> bytecode = measurer.measure(files, emitter);
        return attempts.stream()
                .map(attempt -> new Variant(
                        style,
                        attempt.definition(),
                        files.getOrDefault(attempt.definition(), List.of()),
                        attempt.problems(),
                        bytecode.get(attempt.draft().name())))
                .toList();
    }

    private static Map<QualifiedName, Set<String>> referrers(List<List<Attempt>> attempts) {
        Map<QualifiedName, Set<String>> referrers = new HashMap<>();
        attempts.stream()
                .flatMap(List::stream)
                .map(Attempt::definition)
                .filter(Objects::nonNull)
                .forEach(definition -> {
                    for (QualifiedName target : definition.header().references()) {
                        referrers
                                .computeIfAbsent(target, name -> new TreeSet<>())
                                .add(definition.header().name().simple());
                    }
                });
        return referrers;
    }

    private static <T> List<T> column(List<List<T>> byStyle, int index) {
        return byStyle.stream().map(row -> row.get(index)).toList();
    }
}
