package dev.asconst.generator.internal.advice;

import dev.asconst.generator.Problem;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.FileCache;
import dev.asconst.generator.internal.read.Format;
import dev.asconst.generator.internal.read.Reading;
import dev.asconst.generator.internal.read.Sniffer;
import dev.asconst.generator.internal.read.csv.HeaderFinder;
import dev.asconst.generator.internal.read.csv.HeaderLine;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.text.Texts;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides how a data file is read, and which of its documents holds the data. */
final class Opening {
    /** {@code data} is one of the file's documents. No line of a definition settles the {@code warnings}. */
    record Opened(DataFile file, Node data, Format format, List<Problem> warnings) {}

    private static final int HABIT = 3;

    private Opening() {}

    /** Returns null after reporting a file that cannot be read in any way. */
    static @Nullable Opened open(Path path, byte[] bytes, Proposal proposal, Problems problems) {
        Charset charset = Sniffer.encoding(bytes);
        SourceFile source = new SourceFile(path, Sniffer.text(bytes, charset));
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
            proposal.add(Line.entry(
                    "$from",
                    "format",
                    format.word(),
                    "The content is " + format + ", which the file's name does not say."));
        }
        if (charset != null) {
            String word = source.text()
                    .lines()
                    .filter(line -> !Characters.isAscii(line))
                    .findFirst()
                    .flatMap(line -> Pattern.compile("\\p{L}{0,20}[^\\x00-\\x7f]\\p{L}{0,20}")
                            .matcher(line)
                            .results()
                            .findFirst())
                    .map(found -> ", and this reads " + Texts.quote(found.group()))
                    .orElse("");
            proposal.add(Line.entry("$from", "encoding", charset.name(), "The file is not UTF-8" + word + "."));
        }
        int header = format.isTable() ? HeaderFinder.line(source, format == Format.TSV) : 0;
        if (header > 0) {
            proposal.add(Line.entry("$from", "header", Integer.toString(header), "This line names the columns."));
            proposal.note("Left out: " + Texts.count(header - 1, "line") + " above the header. Check that line "
                    + header + " names the columns, and is not a row.");
        }
        Reading.Encoding encoding = charset == null ? null : new Reading.Encoding(charset, source.at(0));
        HeaderLine line = header == 0 ? null : new HeaderLine(header, source.at(0));
        // One short row has more likely lost a separator. Many are their writer's habit.
        int early = format.isTable() ? HeaderFinder.shortRows(source, format == Format.TSV, header) : 0;
        boolean fillsRows = early >= HABIT;
        if (fillsRows) {
            proposal.add(Line.entry(
                    "$from", "empty", "[\"\"]", "Rows may end early, and their other cells are then empty."));
            proposal.note("Check that no separator is missing: " + Texts.count(early, "row")
                    + " end early, and are filled with empty cells.");
        }
        Reading reading = new Reading(format, encoding, line, true, fillsRows);
        Problems found = new Problems();
        DataFile file = new FileCache(found, Map.of(FileNames.absolute(path), bytes)).get(path, reading);
        if (file == null || found.errorCount() > 0) {
            problems.addAll(found);
            return null;
        }
        if (file.filledDocuments().stream()
                .allMatch(document ->
                        document instanceof Scalar || Cells.childrenOf(document).isEmpty())) {
            problems.error(
                    path,
                    "this file has no data: no rows, and no keys with values",
                    "name a CSV, TSV, JSON, YAML or properties file that has some");
            return null;
        }
        Node data = document(file, proposal);
        return (format.isTable() && lacksHeader(data, problems)) || isDefinition(data, problems)
                ? null
                : new Opened(file, data, format, found.list());
    }

    /** The first, as with the profiles of one configuration, unless another is far larger. */
    private static Node document(DataFile file, Proposal proposal) {
        List<Node> filled = file.filledDocuments();
        Node largest = Collections.max(filled, Comparator.comparingInt(RowFinder::size));
        Node chosen = filled.get(0) instanceof Scalar || RowFinder.size(largest) > 2 * RowFinder.size(filled.get(0))
                ? largest
                : filled.get(0);
        if (filled.size() > 1) {
            int number = IntStream.range(0, file.documents().size())
                    .filter(i -> file.documents().get(i) == chosen)
                    .findFirst()
                    .orElseThrow();
            proposal.add(Line.of(
                    "$document",
                    Integer.toString(number),
                    "This is the " + (chosen == filled.get(0) ? "first" : "largest")
                            + " of the file's documents, which are counted from 0."));
            proposal.note("Left out: " + Texts.count(filled.size() - 1, "other document") + ".");
        }
        return chosen;
    }

    /** Else the first row would be lost, as the names of the fields. */
    private static boolean lacksHeader(Node table, Problems problems) {
        Cells value = namedLikeValue(Cells.of(Cells.childrenOf(table)));
        if (value != null) {
            problems.error(
                    table.at(),
                    "this line would name the columns, and " + Texts.quote(value.name())
                            + " looks like a value, so the file seems to have no header",
                    "add a first line that names the columns; if this is that line, write the definition by hand");
        }
        return value != null;
    }

    private static @Nullable Cells namedLikeValue(List<Cells> fields) {
        // Years are names, and so are numbers that head a whole run of columns.
        List<Cells> numbers = fields.stream()
                .filter(field -> ScalarKind.spelledBy(field.name()).isNumber()
                        && !field.name().matches("(19|20)[0-9]{2}"))
                .toList();
        boolean areNames = numbers.size() >= 3
                && numbers.stream().allMatch(field -> field.name().matches("[0-9]{1,2}") && !field.isFirst());
        if (!numbers.isEmpty() && !areNames) {
            return numbers.get(0);
        }
        return startsWithCode(fields)
                ? fields.get(0)
                : fields.stream().filter(Opening::isOneOfSeries).findFirst().orElse(null);
    }

    /** Whether the first column's name is like the codes below it, and no other name says that it is one. */
    private static boolean startsWithCode(List<Cells> fields) {
        Cells first = fields.get(0);
        return first.texts().size() >= 20
                && Keys.areAlike(Stream.concat(Stream.of(first.name()), first.sample().stream())
                        .toList())
                && fields.stream()
                        .noneMatch(field -> Keys.isCalledCode(field)
                                || Cells.wordsOf(field.name()).contains("name"))
                && first.name().matches("[A-Z0-9]+");
    }

    /** Whether a column's name differs from the values below it only in its digits, as E1 does from E2 and E17. */
    private static boolean isOneOfSeries(Cells field) {
        String shape = field.name().replaceAll("[0-9]+", "0");
        return shape.contains("0")
                && !Keys.isWhole(shape)
                && field.distinct() >= 2
                && Cells.share(field.sample(), text -> text.replaceAll("[0-9]+", "0")
                                .equals(shape))
                        >= 0.9;
    }

    private static boolean isDefinition(Node data, Problems problems) {
        for (Entry entry : Cells.entriesOf(data)) {
            if (Set.of("$from", "$style", "$members", "$types").contains(entry.name())) {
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
