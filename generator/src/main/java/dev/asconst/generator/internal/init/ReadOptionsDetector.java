package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.advice.Thresholds;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.FromOption;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.Decoder;
import dev.asconst.generator.internal.read.Format;
import dev.asconst.generator.internal.read.csv.CsvSample;
import dev.asconst.generator.internal.read.csv.TableLayout;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Commands;
import dev.asconst.generator.internal.tree.DataFile;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Nodes;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides how a data file is read. */
final class ReadOptionsDetector {
    /** A file that was read, and the document of it that has the data. */
    record Opened(DataFile file, Node data, Format format) {}

    private final Proposal proposal;
    private final Commands commands;
    private final Problems problems;

    ReadOptionsDetector(Proposal proposal, Commands commands, Problems problems) {
        this.commands = commands;
        this.proposal = proposal;
        this.problems = problems;
    }

    /** Returns null after reporting a file that cannot be read in any way. */
    @Nullable
    Opened open(Path path, byte[] bytes, @Nullable Charset encoding) {
        String name = String.valueOf(path.getFileName());
        if (!Format.isNamedBy(name)) {
            problems.error(
                    path,
                    "init reads only data, in a file whose name ends in .csv, .tsv, .json, .yaml, .yml or .properties",
                    "give it such a name, or convert it; for Java source, see the manual's page "
                            + "\"Replacing an enum\", docs/replacing-an-enum.md");
            return null;
        }
        String fix = "give its encoding with " + commands.option("encoding", "NAME") + ", such as "
                + Decoder.USUAL_ENCODINGS;
        SourceFile source = Decoder.decode(path, bytes, encoding, fix, problems);
        if (source == null) {
            return null;
        }
        if (encoding != null && !encoding.equals(StandardCharsets.UTF_8)) {
            proposal.add(ProposalLine.option(FromOption.ENCODING, encoding.name(), "It was given to init."));
        }
        Format format = Format.of(name);
        TableLayout layout = format.isTable() ? layoutOf(source, format) : TableLayout.USUAL;
        DataFile file = layout == null ? null : format.read(source, layout, problems);
        if (file == null || problems.errorCount() > 0) {
            return null;
        }
        if (file.documents().stream().allMatch(document -> document.children().isEmpty())) {
            problems.error(
                    path,
                    "this file has no data: no rows, and no keys with values",
                    "name a CSV, TSV, JSON, YAML or properties file that has some");
            return null;
        }

        List<Node> documents = file.filledDocuments();
        if (documents.size() >= Thresholds.MANY && Nodes.areTable(documents)) {
            problems.error(
                    documents.get(1).at(),
                    "each of this file's " + documents.size()
                            + " documents looks like a row, and a definition reads only one document",
                    "make them the items of one list; or write a definition by hand that takes one with $document");
            return null;
        }
        Node data = Selections.document(file, proposal);
        return isDefinition(data) ? null : new Opened(file, data, format);
    }

    /** Returns null after reporting a table whose columns cannot be told. */
    private @Nullable TableLayout layoutOf(SourceFile source, Format format) {
        CsvSample table = CsvSample.of(source, format == Format.TSV);
        return table == null ? TableLayout.USUAL : new TableOptions(table, proposal).judge(problems);
    }

    private boolean isDefinition(Node data) {
        Set<Directive> telling = EnumSet.of(Directive.FROM, Directive.STYLE, Directive.MEMBERS, Directive.TYPES);
        for (Entry entry : data.entries()) {
            if (telling.contains(Directive.named(entry.name()))) {
                problems.error(
                        entry.key().at(),
                        "this file is a definition already",
                        "generate from it as it is, or name a file of plain data");
                return true;
            }
        }
        return false;
    }
}
