package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.advice.Amounts;
import dev.asconst.generator.internal.advice.Secrets;
import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.define.directives.LayerOption;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Nodes;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.FileCache;
import dev.asconst.generator.internal.read.Format;
import dev.asconst.generator.internal.read.LegacyEncodings;
import dev.asconst.generator.internal.read.Reading;
import dev.asconst.generator.internal.read.Sniffer;
import dev.asconst.generator.internal.read.csv.TableLayout;
import dev.asconst.generator.internal.read.csv.TableSurvey;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.text.Commands;
import dev.asconst.generator.internal.text.Texts;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides how a data file is read. */
final class ReadOptionsDetector {
    /** {@code data} is one of the file's documents. */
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
    Opened open(Path path, byte[] bytes, @Nullable Charset given) {
        Charset charset = given == null ? Sniffer.encoding(bytes) : given;
        SourceFile source = new SourceFile(path, Sniffer.text(bytes, charset));
        if (Sniffer.isJava(source)) {
            problems.error(
                    path,
                    "this looks like Java source, and init reads only data",
                    "write its constants as YAML; the manual's page \"Replacing an enum\", "
                            + "docs/replacing-an-enum.md, shows how");
            return null;
        }
        String foreign = Sniffer.foreignFormat(source);
        if (foreign != null) {
            problems.error(
                    path,
                    "this looks like " + foreign + ", which asconst does not read",
                    "convert it to CSV, TSV, JSON, YAML or properties");
            return null;
        }
        Format format = Sniffer.format(source);
        if (format != Format.of(String.valueOf(path.getFileName()))) {
            proposal.add(Line.option(
                    LayerOption.FORMAT,
                    format.word(),
                    "The content is " + format + ", which the file's name does not say."));
        }
        if (charset != null && !charset.equals(StandardCharsets.UTF_8)) {
            proposal.add(Line.option(
                    LayerOption.ENCODING,
                    charset.name(),
                    given == null ? "The file is not UTF-8." : "It was given to init."));
        }

        Reading.Encoding encoding = charset == null ? null : new Reading.Encoding(charset, source.at(0));
        TableLayout layout = format.isTable() ? layoutOf(source, format) : TableLayout.USUAL;
        Problems found = new Problems();
        DataFile file = layout == null
                ? null
                : new FileCache(found, Map.of(FileNames.absolute(path), bytes))
                        .get(path, new Reading(format, encoding, layout, true));
        if (file == null || found.errorCount() > 0) {
            problems.addAll(found);
            return null;
        }
        if (file.documents().stream().allMatch(document -> document.children().isEmpty())) {
            problems.error(
                    path,
                    "this file has no data: no rows, and no keys with values",
                    "name a CSV, TSV, JSON, YAML or properties file that has some");
            return null;
        }
        if (given == null && charset != null && !charset.name().startsWith("UTF")) {
            pointOutGuess(bytes, file);
        }
        List<Node> documents = file.filledDocuments();
        if (documents.size() >= Amounts.MANY && Nodes.areTable(documents)) {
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

    /** Nothing in a file says which legacy encoding it has, so only a person who reads the word can tell. */
    private void pointOutGuess(byte[] bytes, DataFile file) {
        List<Charset> likely = LegacyEncodings.likely(bytes);
        // A character that an escape gave says nothing of the bytes.
        Set<Integer> written = file.source().text().chars().boxed().collect(Collectors.toSet());
        StringJoiner showable = new StringJoiner("\n");
        for (Node document : file.documents()) {
            NodeAtPath.forEach(document, "", each -> {
                if (each.node() instanceof Scalar text
                        && !Characters.isAscii(text.text())
                        && text.text().chars().allMatch(c -> c < 0x80 || written.contains(c))
                        && !Secrets.isSecret(each.path())
                        && !Secrets.holdsOne(text.text())) {
                    showable.add(text.text());
                }
            });
        }
        List<String> words = LegacyEncodings.wordIn(showable.toString().getBytes(likely.get(0)), likely);
        List<String> readings = new ArrayList<>();
        for (int i = 0; i < likely.size(); i++) {
            readings.add(
                    likely.get(i) + (words.get(i).isEmpty() ? " would fit" : " reads " + Texts.quote(words.get(i))));
        }
        proposal.add(
                Line.option(LayerOption.ENCODING, likely.get(0).name(), "This is a guess: " + readings.get(0) + "."));
        proposal.note(
                "The file is not UTF-8, and the encoding " + likely.get(0) + " is a guess: " + Texts.series(readings)
                        + ". If the first is wrong, change encoding in the definition, "
                        + "or delete that and run init again with "
                        + commands.option("encoding", "NAME") + ".");
    }

    /** Returns null after reporting a table whose columns cannot be told. */
    private @Nullable TableLayout layoutOf(SourceFile source, Format format) {
        TableSurvey table = TableSurvey.of(source, format == Format.TSV);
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
