package dev.asconst.generator.internal.analyse;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.outline.Outliner;
import dev.asconst.generator.internal.analyse.typing.TypedValues;
import dev.asconst.generator.internal.analyse.values.ValueChecker;
import dev.asconst.generator.internal.analyse.values.ValueNormaliser;
import dev.asconst.generator.internal.load.LoadedDefinition;
import dev.asconst.generator.internal.load.transform.Data;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.ExistingTypes;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.model.RecordPolicy;
import dev.asconst.generator.internal.problems.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds the model of a run's definitions. The model is valid only if no error was reported. */
public final class Analyser {
    /** A definition, the style to give it, and where its problems go. */
    public record Job(LoadedDefinition definition, Style style, Problems problems) {}

    /**
     * What is the same for all the definitions of a run.
     *
     * @param with the libraries of the sets that name none
     * @param onClassPath the JSON libraries that the build has, which take time to find
     * @param getters whether the sets with no {@code $getters} have them
     * @param keysForHolders whether a reference to a holder is its key as text, where it would be an error
     */
    public record Policy(
            RecordPolicy records,
            ExistingTypes existing,
            Set<Library> with,
            Supplier<Set<Library>> onClassPath,
            boolean getters,
            boolean keysForHolders) {}

    private Analyser() {}

    /** Builds each job's model. {@code broken} has the names of the definitions that could not be loaded. */
    public static List<Definition> analyse(List<Job> jobs, Set<String> broken, Policy policy) {
        DefinitionIndex catalog = new DefinitionIndex(broken);
        List<@Nullable Outline> outlines = new ArrayList<>();
        for (Job job : jobs) {
            Outline outline = outline(job);
            outlines.add(outline);
            if (outline == null) {
                catalog.addBroken(job.definition().name().simple());
            } else {
                catalog.add(outline);
            }
        }
        List<Definition> definitions = new ArrayList<>();
        for (int i = 0; i < jobs.size(); i++) {
            Outline outline = outlines.get(i);
            Definition definition = outline == null
                    ? null
                    : build(outline, catalog, policy, jobs.get(i).problems());
            if (definition != null) {
                definitions.add(definition);
            }
        }
        return definitions;
    }

    /** Outlines a definition, and does so again if reading its values field by field has changed the data. */
    private static @Nullable Outline outline(Job job) {
        Outline written = Outliner.outline(job.definition(), job.style(), job.problems());
        if (written == null) {
            return null;
        }
        Data data = ValueNormaliser.normalise(written);
        return data == job.definition().data()
                ? written
                : Outliner.outline(job.definition().withData(data), job.style(), job.problems());
    }

    private static @Nullable Definition build(
            Outline outline, DefinitionIndex catalog, Policy policy, Problems problems) {
        ReferenceResolver linker = new ReferenceResolver(catalog, outline, policy, problems);
        TypedValues typed = new TypedValues(outline, linker, policy.records(), problems);
        Definition definition;
        if (outline.settings().isRecord()) {
            definition = new SettingsBuilder(outline, typed, problems).build(linker);
        } else if (outline.style() == Style.HOLDER) {
            definition = new HolderBuilder(outline, typed, problems).build(linker);
        } else {
            definition = new MemberSetBuilder(outline, typed, problems).build(linker, policy);
        }
        if (definition != null) {
            if (outline.settings().hasOverrides()) {
                OverrideKeyCheck.check(outline, problems);
            }
            ValueChecker.check(outline, typed.respelt(), problems);
            new UnusedRuleCheck(outline, problems).run();
        }
        return definition;
    }
}
