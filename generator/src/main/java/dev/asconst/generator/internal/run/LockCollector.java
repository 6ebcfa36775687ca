package dev.asconst.generator.internal.run;

import dev.asconst.generator.Problem;
import dev.asconst.generator.Result;
import dev.asconst.generator.internal.java.JavaTarget;
import dev.asconst.generator.internal.load.Input;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.DefinitionInfo;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.options.Options;
import dev.asconst.generator.internal.output.Changes;
import dev.asconst.generator.internal.problems.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds what one execution would generate, for {@link Locking}. */
final class LockCollector extends Goal {
    private final Map<Path, RunScope> scopes = new LinkedHashMap<>();

    private final List<String> records = new ArrayList<>();

    LockCollector(Options options) {
        super(options);
    }

    /** The execution's share of each lock, once it has run with no error. */
    Map<Path, RunScope> scopes() {
        return scopes;
    }

    List<String> records() {
        return records;
    }

    @Override
    Result run(List<Input> inputs) {
        Analysis analysis = analyse(inputs);
        records.addAll(analysis.records());
        checkCanBeToldApart(analysis.definitions());
        checkLibraries(analysis.definitions());
        if (mustStop()) {
            return failure();
        }
        LockFile.of(options)
                .forEach(lock ->
                        scopes.put(lock, new RunScope(options, lock, inputs, analysis, !options.isForTypeScript())));
        return success(new Changes(List.of(), 0, List.of()), "");
    }

    /** Refuses what a library could not read back, before the lock records a value that no build can have stored. */
    private void checkLibraries(List<Definition> definitions) {
        if (problems.errorCount() > 0) {
            return;
        }
        JavaTarget java = new JavaTarget(definitions, Set.of(), null);
        Problems found = new Problems();
        for (Definition definition : definitions) {
            if (definition instanceof MemberSet set
                    && !set.features().libraries().isEmpty()) {
                java.check(set, found);
            }
        }
        found.list().stream().filter(Problem::isError).forEach(problems::add);
    }

    /** Refuses two types of one simple name in one file, since a lock knows a type by those two. */
    private void checkCanBeToldApart(List<Definition> definitions) {
        Map<List<Object>, DefinitionInfo> seen = new HashMap<>();
        for (Definition definition : definitions) {
            DefinitionInfo header = definition.header();
            DefinitionInfo other = definition instanceof MemberSet
                    ? seen.putIfAbsent(List.of(header.at().file(), header.name().simple()), header)
                    : null;
            if (other != null) {
                problems.clash(
                        header.at(),
                        "the lock cannot tell apart two types that are called "
                                + header.name().simple() + " in one file",
                        other.at(),
                        "move one of them to a file of its own");
            }
        }
    }
}
