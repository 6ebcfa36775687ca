package dev.asconst.generator.internal.run;

import dev.asconst.generator.internal.load.LoadedDefinition;
import dev.asconst.generator.internal.load.transform.SecretLeakCheck;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.SettingsRecord;
import dev.asconst.generator.internal.options.Options;
import dev.asconst.generator.internal.output.OutputFile;
import dev.asconst.generator.internal.typescript.TypeScriptTarget;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;

/** Generates a TypeScript module for each definition. */
public final class TypeScriptGeneration extends Generation {
    public TypeScriptGeneration(Options options) {
        super(options, "typescript");
    }

    @Override
    String otherInputs() {
        return "";
    }

    @Override
    void checkData(LoadedDefinition definition) {
        if (definition.settings().structure().isConfig()
                && !definition.settings().isRecord()) {
            SecretLeakCheck.refuseForBrowser(definition.data().chosen(), properties, problems);
        }
    }

    @Override
    Supplier<List<OutputFile>> check(List<Definition> all) {
        List<Definition> definitions =
                all.stream().filter(each -> !(each instanceof SettingsRecord)).toList();
        definitions.forEach(definition -> TypeScriptTarget.check(definition, problems));
        return () -> emit(definitions);
    }

    @Override
    String passedOver(Analysis analysis) {
        return analysis.records().isEmpty()
                ? ""
                : "; passed over, since a record is loaded in Java: " + String.join(", ", analysis.records());
    }

    private List<OutputFile> emit(List<Definition> definitions) {
        TypeScriptTarget target = new TypeScriptTarget(definitions, options.importEnding());
        return definitions.stream()
                .map(definition -> new OutputFile(
                        TypeScriptTarget.path(definition),
                        target.emit(definition).getBytes(StandardCharsets.UTF_8),
                        definition.header().at()))
                .toList();
    }
}
