package dev.asconst.generator.internal.advice;

import dev.asconst.generator.Problem;
import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.CellStyle;
import dev.asconst.generator.internal.text.Texts;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Applies the rules to one data file, in order: how to read it, where its rows are, and then what they need. */
public final class Judgement {
    private final Proposal proposal;
    private final Opening.Opened opened;
    private final Mends mends;
    private boolean hasSecretKeys;

    private Judgement(Opening.Opened opened, Proposal proposal, Problems problems) {
        this.opened = opened;
        this.proposal = proposal;
        RowFinder finder = new RowFinder(opened.data());
        RowFinder.Found found = finder.find();
        if (found != null && !found.path().isEmpty()) {
            select(found, finder);
        }
        if (opened.file().source().text().contains("${")) {
            proposal.add(
                    Line.of("$expand", "false", "Each ${...} stays text. With true, it is replaced when you build."));
        }
        mends = found == null ? ofSettings(opened.data()) : ofRows(found, problems);
    }

    /**
     * Returns null after reporting why the file can have no definition.
     *
     * @param from the file's path as the definition is to name it
     */
    public static @Nullable Judgement of(Path file, byte[] bytes, String from, Problems problems) {
        Proposal proposal = new Proposal();
        proposal.add(Line.entry(
                "$from",
                "file",
                from.matches("(\\.\\./)+\\w[\\w./-]*") ? from : Texts.yamlKey(from),
                "The data stays in this file."));
        Opening.Opened opened = Opening.open(file, bytes, proposal, problems);
        Judgement judgement = opened == null ? null : new Judgement(opened, proposal, problems);
        return problems.errorCount() == 0 ? judgement : null;
    }

    /** Whether calling code would show a secret. */
    public boolean hasSecretKeys() {
        return hasSecretKeys;
    }

    public Proposal proposal() {
        return proposal;
    }

    /** Adds the lines that would settle the problems that a trial found in the data. Returns whether there are any. */
    public boolean mend(List<Problem> problems) {
        return mends.apply(problems.stream()
                .filter(problem -> opened.warnings().stream()
                        .noneMatch(known -> known.line() == problem.line()
                                && known.message().equals(problem.message())))
                .toList());
    }

    private void select(RowFinder.Found found, RowFinder finder) {
        String path = String.join(".", found.path());
        proposal.add(Line.of(
                "$select",
                path.equals("*") ? "'*'" : Texts.yamlKey(path),
                found.isJoined()
                        ? "The rows are in sections, which this joins."
                        : "The rows are here, inside a wrapper."));
        List<String> lost = finder.leftOut(found.rows());
        if (!lost.isEmpty()) {
            proposal.note("Left out, as not part of this table: " + Texts.some(lost) + ".");
        }
    }

    private Mends ofSettings(Node root) {
        List<Node> parts = Cells.childrenOf(root);
        proposal.add(StyleChoice.of(StyleChoice.Kind.SETTINGS, parts.size()).asLine());
        if (parts.size() > 1
                && Cells.of(parts).stream().anyMatch(field -> parts.stream()
                        .allMatch(part -> part instanceof Mapping mapping && mapping.get(field.name()) != null))) {
            proposal.add(Line.of("$shape", "tree", "The parts share a key, and still are not rows."));
        }
        Types.ofSettings(root, proposal);
        Secrets.judge(List.of(root), proposal);

        return new Mends(
                action -> Spot.forEach(root, "", action),
                Map.of(),
                opened.file().doubts(),
                proposal);
    }

    private Mends ofRows(RowFinder.Found found, Problems problems) {
        boolean isList = found.rows() instanceof Sequence;
        CellStyle style = Notations.judge(
                Cells.of(Cells.childrenOf(found.rows())), opened.format().isTable(), proposal);
        DataFile file = style.applyTo(new DataFile(
                opened.file().source(), List.of(found.rows()), opened.file().doubts()));
        Node table = file.documents().get(0);
        List<Entry> rows = isList
                ? Cells.childrenOf(table).stream()
                        .map(item -> new Entry(item instanceof Scalar key ? key : Scalar.emptyAt(item), item))
                        .toList()
                : Cells.entriesOf(table);
        boolean hasFields = rows.stream().anyMatch(row -> row.value() instanceof Mapping);
        rows = hasFields ? Fillers.drop(rows, !isList, file.doubts(), proposal) : rows;
        List<Cells> fields = Cells.of(valuesOf(rows));
        if (isList && hasFields && fields.stream().noneMatch(Cells::tellsRowsApart)) {
            rows = RowKeys.withoutRareRepeats(rows, fields, proposal);
            fields = Cells.of(valuesOf(rows));
        }
        Cells key = isList && hasFields ? RowKeys.choose(fields, valuesOf(rows)) : null;
        if (key != null) {
            hasSecretKeys = Secrets.areIn(key);
            rows = RowKeys.judge(key, fields, valuesOf(rows), proposal);
            fields = key.tellsRowsApart() ? fields : Cells.of(valuesOf(rows));
        } else if (isList && rows.stream().anyMatch(row -> !(row.value() instanceof Scalar))) {
            boolean areRows = rows.stream().allMatch(row -> row.value() instanceof Mapping);
            problems.error(
                    table.at(),
                    areRows
                            ? "no field tells these rows apart, so they have no keys"
                            : "the items of this list are neither all rows nor all single values, so they have no keys",
                    areRows
                            ? "add a field that differs in every row, such as an id"
                            : "give each row as a mapping of fields; or put the list under a key, such as items:");
            return new Mends(action -> {}, Map.of(), Map.of(), proposal);
        }
        Members members = new Members(rows, fields, proposal);
        StyleChoice.Kind kind = hasFields ? StyleChoice.Kind.ROWS : StyleChoice.kindOf(found.rows());
        Map<String, String> namedAfter = members.judge(kind, key == null ? null : key.name());
        if (!members.areMaps()) {
            int count = rows.size();
            if (!isList
                    && hasFields
                    && (found.isJoined()
                            || fields.stream().noneMatch(field -> field.filled().size() == count))) {
                proposal.add(Line.of("$shape", "table", "Each mapping is a row, whatever fields it has."));
            }
            Types.ofFields(
                    fields.stream()
                            .filter(field -> key == null || !field.name().equals(key.name()))
                            .toList(),
                    cell -> file.doubts().containsKey(cell.offset()),
                    proposal);
        }
        Secrets.judge(hasFields ? valuesOf(rows) : List.of(table), proposal);
        return new Mends(spotsOf(rows, hasFields, members.areMaps()), namedAfter, file.doubts(), proposal);
    }

    private static Consumer<Consumer<Spot>> spotsOf(List<Entry> rows, boolean hasFields, boolean areMaps) {
        return action -> rows.forEach(row -> {
            action.accept(new Spot(row.name(), row.key(), true));
            if (!hasFields) {
                action.accept(new Spot("value", row.value(), false));
            }
            Spot.forEach(row.value(), areMaps || !hasFields ? "*" : "", action);
        });
    }

    private static List<Node> valuesOf(List<Entry> rows) {
        return rows.stream().map(Entry::value).toList();
    }
}
