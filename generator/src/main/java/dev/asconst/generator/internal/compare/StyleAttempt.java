package dev.asconst.generator.internal.compare;

import dev.asconst.generator.Problem;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.Analyser;
import dev.asconst.generator.internal.java.JavaTarget;
import dev.asconst.generator.internal.java.JavaUnit;
import dev.asconst.generator.internal.load.LoadedDefinition;
import dev.asconst.generator.internal.load.Loader;
import dev.asconst.generator.internal.model.Address;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.problems.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The result of analysing a definition in one style, which need not be its own.
 *
 * @param definition null if that did not work
 * @param java likewise
 */
record StyleAttempt(
        @Nullable Definition definition, @Nullable JavaUnit java, List<Problem> problems) {
    /**
     * Every definition in a style, each with its own problems. One that fails has no members to refer to, so the
     * others are tried again, with its keys as text.
     */
    static List<StyleAttempt> all(
            Loader.Loaded loaded,
            Function<LoadedDefinition, Style> style,
            Analyser.Policy policy,
            @Nullable String annotation) {
        List<LoadedDefinition> sources = loaded.definitions();
        Map<Integer, StyleAttempt> failed = new HashMap<>();
        while (true) {
            List<Analyser.Job> jobs = IntStream.range(0, sources.size())
                    .mapToObj(i -> new Analyser.Job(
                            sources.get(i),
                            failed.containsKey(i) ? Style.HOLDER : style.apply(sources.get(i)),
                            new Problems()))
                    .toList();
            List<Definition> built = Analyser.analyse(jobs, loaded.broken(), policy);
            JavaTarget target = new JavaTarget(built, Set.of(), annotation);
            Map<Address, Definition> byAddress = new IdentityHashMap<>();
            built.forEach(definition -> byAddress.put(definition.header().address(), definition));

            int failedBefore = failed.size();
            List<StyleAttempt> attempts = new ArrayList<>();
            for (Analyser.Job job : jobs) {
                Definition definition = byAddress.get(job.definition().address());
                JavaUnit java = definition == null ? null : target.check(definition, job.problems());
                StyleAttempt attempt = job.problems().errorCount() == 0
                        ? new StyleAttempt(definition, java, job.problems().list())
                        : new StyleAttempt(null, null, job.problems().list());
                if (attempt.definition() == null) {
                    failed.putIfAbsent(attempts.size(), attempt);
                }
                attempts.add(failed.getOrDefault(attempts.size(), attempt));
            }
            if (failed.size() == failedBefore) {
                return attempts;
            }
        }
    }
}
