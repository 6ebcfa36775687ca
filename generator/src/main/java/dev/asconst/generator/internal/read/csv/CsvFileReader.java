package dev.asconst.generator.internal.read.csv;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Notes;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.node.Sizes;
import dev.asconst.generator.internal.source.Decoder;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Splits a CSV or TSV file into rows of located cells, by RFC 4180. */
public final class CsvFileReader {
    private CsvFileReader() {}

    /** Returns null after reporting a fault. {@code usual} is the separator where the file shows none. */
    public static @Nullable DataFile read(SourceFile source, char usual, Problems problems) {
        Dialect dialect = Dialect.of(source.text(), usual);
        List<int[]> places = places(source, dialect, problems);
        if (places == null) {
            return null;
        }
        List<List<Scalar>> rows = new ArrayList<>(places.size());
        CsvRecordHandler unlimited = CsvRecordHandler.builder()
                .maxFields(Integer.MAX_VALUE)
                .maxRecordSize(Integer.MAX_VALUE)
                .maxFieldSize(Decoder.MOST_BYTES)
                .build();
        CsvReader.builder()
                .fieldSeparator(dialect.separator())
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(Decoder.MOST_BYTES * 2)
                .build(unlimited, source.text().substring(dialect.start()))
                .forEach(record -> rows.add(cells(record, places.get(rows.size()), source)));
        int errors = problems.errorCount();
        List<Node> documents = new Table(source, problems).of(rows);
        return problems.errorCount() == errors ? new DataFile(source, documents, Map.of()) : null;
    }

    private static @Nullable List<int[]> places(SourceFile source, Dialect dialect, Problems problems) {
        CellFinder finder = new CellFinder(source.text(), dialect.start(), dialect.separator());
        List<int[]> places = new ArrayList<>();
        long cells = 0;
        while (finder.hasRow()) {
            int[] row = finder.nextRow();
            places.add(row);
            cells += row.length;
            String limit = Sizes.exceeded(2 * cells + places.size(), 0);
            if (limit != null) {
                problems.error(
                        source.at(row[0]),
                        "the file has more than " + limit + ", of which each cell is two",
                        "split the file");
                return null;
            }
        }
        if (finder.faultyQuote() >= 0) {
            problems.error(
                    source.at(finder.faultyQuote()),
                    "this quote is not closed at the end of its cell",
                    "add the closing quote, and double each quote inside the cell");
            return null;
        }
        return places;
    }

    private static List<Scalar> cells(CsvRecord record, int[] places, SourceFile source) {
        List<Scalar> cells = new ArrayList<>(places.length);
        for (int place : places) {
            String written = record.getField(cells.size());
            String text = source.text().startsWith("\"", place) ? written : written.trim();
            cells.add(
                    text.isEmpty()
                            ? new Scalar(source, place, "", ScalarKind.NULL, Node.Spelling.CELL, Notes.NONE)
                            : Scalar.ofCell(source, place, text));
        }
        return cells;
    }
}
