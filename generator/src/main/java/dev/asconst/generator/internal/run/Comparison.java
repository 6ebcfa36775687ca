package dev.asconst.generator.internal.run;

import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import dev.asconst.generator.internal.compare.Compared;
import dev.asconst.generator.internal.compare.Variant;
import dev.asconst.generator.internal.compare.Variants;
import dev.asconst.generator.internal.emit.GeneratedFile;
import dev.asconst.generator.internal.load.Input;
import dev.asconst.generator.internal.load.Loader;
import dev.asconst.generator.internal.output.Changes;
import dev.asconst.generator.internal.output.OutputFile;
import dev.asconst.generator.internal.output.Provenance;
import dev.asconst.generator.internal.report.Page;
import dev.asconst.generator.internal.report.SummaryTable;
import dev.asconst.generator.internal.resolve.Resolver;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Generates each definition in all three styles, with a report. */
public final class Comparison extends Run {
    private static final String REPORT = "index.html";

    public Comparison(Request request) {
        super(request);
    }

    @Override
    Result run(List<Input> inputs) {
        Loader.Loaded loaded = Loader.load(inputs, request, problems);
        sources.addAll(loaded.checksums().keySet());
        Resolver.checkNames(loaded.drafts(), problems);
        List<Compared> all = Variants.of(loaded.drafts(), problems);
        if (mustStop()) {
            return failure();
        }
        List<OutputFile> files = new ArrayList<>();
        for (Compared compared : all) {
            for (Variant variant : compared.variants()) {
                for (GeneratedFile file : variant.files()) {
                    files.add(new OutputFile(
                            variant.style() + "/" + file.path(),
                            file.bytes(request.encoding()),
                            compared.draft().at()));
                }
            }
        }
        if (!all.isEmpty()) {
            files.add(new OutputFile(REPORT, Page.of(all).getBytes(StandardCharsets.UTF_8), null));
        }
        Changes changes = folder("compare")
                .update(
                        files,
                        new Provenance("", all.size(), Map.of(), Provenance.UsedProperties.NONE, List.of()),
                        problems);
        if (changes == null) {
            return failure();
        }
        String report = "Report: " + request.outputDirectory().resolve(REPORT);
        return success(changes, all.isEmpty() ? "No definitions to compare" : SummaryTable.of(all) + report);
    }
}
