package dev.asconst.generator.internal.init;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.advice.KeyChooser;
import dev.asconst.generator.internal.advice.RowFinder;
import dev.asconst.generator.internal.advice.StyleChoice;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.FromOption;
import dev.asconst.generator.internal.load.transform.WholeList;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Commands;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Column;
import dev.asconst.generator.internal.tree.DataFile;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Nodes;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies the rules to one data file, in order: how to read it, where its rows are, and then what they need. */
public final class DefinitionInferrer {
    private static final String NO_KEY = "No field tells the items apart, so they are not members.";

    private final Proposal proposal = new Proposal();

    private DefinitionInferrer() {}

    /**
     * Returns null after reporting why the file can have no definition.
     *
     * @param from the file's path as the definition is to name it
     * @param encoding the file's, or null for Unicode
     */
    public static @Nullable Proposal propose(
            Path file, byte[] bytes, String from, @Nullable Charset encoding, Commands commands, Problems problems) {
        DefinitionInferrer inferrer = new DefinitionInferrer();
        String path = from.matches("(\\.\\./)+\\w[\\w./-]*") ? from : Texts.yamlKey(from);
        inferrer.proposal.add(ProposalLine.option(FromOption.FILE, path, "The data stays in this file."));
        ReadOptionsDetector.Opened opened =
                new ReadOptionsDetector(inferrer.proposal, commands, problems).open(file, bytes, encoding);
        if (opened != null) {
            inferrer.judge(opened);
        }
        return problems.errorCount() == 0 ? inferrer.proposal : null;
    }

    private void judge(ReadOptionsDetector.Opened opened) {
        Node root = opened.data();
        if (hasPlaceholders(root)) {
            proposal.add(ProposalLine.of(
                    Directive.EXPAND,
                    "false",
                    "Each ${...} stays text. With true, its value at build time is baked into the jar, "
                            + "even a secret's."));
            proposal.note("Each ${...} stays text. To have the build fill it in, write $expand: true. For settings "
                    + "that read it at start-up, remove $expand and write $style: record.");
        }
        RowFinder.Found found = RowFinder.find(root);
        if (found == null) {
            judgeSettings(opened.file(), root);
            return;
        }
        Selections.propose(root, found, proposal);
        judgeRows(opened, found);
    }

    private static boolean hasPlaceholders(Node node) {
        if (node instanceof Scalar value) {
            return value.text().contains("${");
        }
        return node.keys().stream().anyMatch(key -> key.contains("${"))
                || node.children().stream().anyMatch(DefinitionInferrer::hasPlaceholders);
    }

    private void judgeSettings(DataFile file, Node document) {
        Node root = Selections.belowHeading(document, file.source().path(), proposal);
        addStyle(StyleChoice.Kind.SETTINGS, root.children().size());
        SettingsProposals settings = new SettingsProposals(
                root, MessageBundleNames.isNamedAsBundle(file.source().path(), document), proposal);
        settings.judge();
        SecretValues.inSettings(root, settings.labels(), proposal);
    }

    private void judgeRows(ReadOptionsDetector.Opened opened, RowFinder.Found found) {
        // A second header would hide what its columns hold.
        FillerRows headers = new FillerRows(rowsOf(found.rows()), proposal);
        if (opened.format().isTable()) {
            headers.dropSecondHeader();
        }
        Node kept = found.rows() instanceof Sequence list ? list.with(Nodes.valuesOf(headers.rows())) : found.rows();
        DataFile file = CellFormatProposals.judge(Column.of(kept.children()), proposal)
                .applyTo(new DataFile(opened.file().source(), List.of(kept)));
        Node table = file.documents().get(0);
        List<Entry> rows = rowsOf(table);
        boolean hasFields = table.children().stream().anyMatch(Mapping.class::isInstance);
        if (hasFields) {
            FillerRows fillers = new FillerRows(rows, proposal);
            fillers.dropGaps(table instanceof Mapping);

            rows = fillers.rows();
        }
        String keyField = null;
        if (table instanceof Sequence && !Nodes.areAll(Scalar.class, table.items())) {
            List<Column> keys = KeyChooser.usable(Column.of(Nodes.valuesOf(rows)));
            if (keys.isEmpty() || rows.size() >= MemberSet.MAX_NESTED_TYPES) {
                judgeList(
                        ((Sequence) table).with(Nodes.valuesOf(rows)),
                        keys.isEmpty() ? NO_KEY : "The rows are too many for a class each.");
                return;
            }
            keyField = keys.get(0).name();
            rows = keyBy(keys, rows);
        } else if (hasFields && (found.isJoined() || !Nodes.areTable(Nodes.valuesOf(rows)))) {
            proposal.add(ProposalLine.of(Directive.SHAPE, "table", "Each mapping is a row, whatever fields it has."));
        }
        judgeMembers(rows, hasFields ? StyleChoice.Kind.ROWS : StyleChoice.kindOf(found.rows()), keyField);
        if (hasFields) {
            ForeignPlaceholders.pointOut(Nodes.valuesOf(rows), proposal);
            SecretValues.inRows(Nodes.valuesOf(rows), keyField, proposal);
        } else {
            SecretValues.inValues(table, proposal);
        }
    }

    /** Gives each row its text in the first of these fields as its key. */
    private List<Entry> keyBy(List<Column> keys, List<Entry> rows) {
        String name = keys.get(0).name();
        List<String> others = keys.stream().skip(1).limit(2).map(Column::name).toList();
        proposal.add(ProposalLine.of(
                Directive.KEY,
                Texts.yamlKey(name),
                "It differs in every row"
                        + (others.isEmpty() ? "." : ", and suits a key better than " + Texts.some(others) + ".")));
        return rows.stream()
                .map(row ->
                        new Entry((Scalar) Objects.requireNonNull(row.value().get(name)), row.value()))
                .toList();
    }

    /** Keeps items that cannot be members as one list. */
    private void judgeList(Sequence list, String reason) {
        proposal.add(ProposalLine.of(Directive.STYLE, Style.HOLDER.toString(), "The data is one list, to go through."));
        proposal.add(ProposalLine.of(Directive.SHAPE, "list", reason));
        TypeProposals.ofNested(WholeList.KEY, List.of(list), proposal);
        if (Nodes.areAll(Mapping.class, list.items())) {
            SecretValues.inRows(list.items(), null, proposal);
        } else {
            SecretValues.inValues(list, proposal);
        }
    }

    /** Proposes the style, lookups, names and types. {@code keyField} is null if the rows are a mapping's. */
    private void judgeMembers(List<Entry> rows, StyleChoice.Kind kind, @Nullable String keyField) {
        Style style = addStyle(kind, rows.size());
        List<Column> fields = kind == StyleChoice.Kind.ROWS ? Column.of(Nodes.valuesOf(rows)) : List.of();

        if (style != Style.HOLDER) {
            LookupProposals.judge(fields, keyField, proposal);
        }
        new MemberNames(rows, proposal).judge(fields);
        TypeProposals.ofFields(
                fields.stream().filter(field -> !field.name().equals(keyField)).toList(), proposal);

        if (kind == StyleChoice.Kind.CODES && Nodes.areAll(Scalar.class, Nodes.valuesOf(rows))) {
            TemplateOffer.offer("value", Nodes.only(Scalar.class, Nodes.valuesOf(rows)), proposal);
        }
    }

    private Style addStyle(StyleChoice.Kind kind, int size) {
        StyleChoice choice = StyleChoice.of(kind, size);
        proposal.add(ProposalLine.of(Directive.STYLE, choice.style().toString(), choice.reason()));
        return choice.style();
    }

    /** The rows as entries. A scalar in a list is its own key, and a mapping has an empty key until one is chosen. */
    private static List<Entry> rowsOf(Node table) {
        List<Entry> rows = new ArrayList<>(table.entries());
        for (Node item : table.items()) {
            rows.add(new Entry(item instanceof Scalar key ? key : Scalar.emptyAt(item), item));
        }
        return rows;
    }
}
