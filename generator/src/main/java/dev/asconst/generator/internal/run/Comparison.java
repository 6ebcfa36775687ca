package dev.asconst.generator.internal.run;

import dev.asconst.generator.Result;
import dev.asconst.generator.internal.compare.ComparedDefinition;
import dev.asconst.generator.internal.compare.Variant;
import dev.asconst.generator.internal.compare.Variants;
import dev.asconst.generator.internal.java.GeneratedFile;
import dev.asconst.generator.internal.load.Input;
import dev.asconst.generator.internal.load.Loader;
import dev.asconst.generator.internal.options.Options;
import dev.asconst.generator.internal.output.Changes;
import dev.asconst.generator.internal.output.OutputFile;
import dev.asconst.generator.internal.output.RunRecord;
import dev.asconst.generator.internal.report.Report;
import dev.asconst.generator.internal.report.SummaryTable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Generates each definition in all three styles, with a report. */
public final class Comparison extends Goal {

    public Comparison(Options options) {
        super(options);
    }

    @Override
    Result run(List<Input> inputs) {
        Loader.Loaded loaded = Loader.loadWithTwins(inputs, options, properties, problems);
        noteSources(loaded.checksums());
        List<ComparedDefinition> all =
                new Variants(loaded, policy(true), options.generatedAnnotation().orElse(null)).compare(problems);
        if (mustStop()) {
            return failure();
        }
        List<OutputFile> files = new ArrayList<>();
        for (ComparedDefinition compared : all) {
            files.add(new OutputFile(
                    Report.pathOf(compared),
                    Report.pageOf(compared).getBytes(StandardCharsets.UTF_8),
                    compared.source().address().at()));
            for (Variant variant : compared.withRecord()) {
                for (GeneratedFile file : variant.files()) {
                    files.add(new OutputFile(
                            variant.name() + "/" + file.path(),
                            file.bytes(options.encoding()),
                            compared.source().address().at()));
                }
            }
        }
        if (!all.isEmpty()) {
            files.add(new OutputFile(Report.INDEX, Report.index(all).getBytes(StandardCharsets.UTF_8), null));
        }
        Changes changes = folder("compare")
                .sync(files, new RunRecord("", all.size(), 0, "", Map.of(), RunRecord.UsedProperties.NONE), problems);
        if (changes == null) {
            return failure();
        }
        String report = "Report: " + options.outputDirectory().resolve(Report.INDEX);
        return success(changes, all.isEmpty() ? "No definitions to compare" : SummaryTable.of(all) + report);
    }
}
