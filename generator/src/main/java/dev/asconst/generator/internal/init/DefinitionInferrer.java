package dev.asconst.generator.internal.init;

import dev.asconst.generator.Problem;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.advice.RowFinder;
import dev.asconst.generator.internal.advice.StyleChoice;
import dev.asconst.generator.internal.define.data.WholeList;
import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.define.directives.LayerOption;
import dev.asconst.generator.internal.node.Column;
import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.node.Nodes;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Commands;
import dev.asconst.generator.internal.text.Texts;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Applies the rules to one data file, in order: how to read it, where its rows are, and then what they need. */
public final class DefinitionInferrer {
    /** With room to spare, a class file's limit for nested types. */
    private static final int MOST_CLASSES = 17_000;

    private final Proposal proposal = new Proposal();

    private @Nullable TrialRepairs repairs;
    private @Nullable SettingsProposals settings;

    private DefinitionInferrer() {}

    /**
     * Returns null after reporting why the file can have no definition.
     *
     * @param from the file's path as the definition is to name it
     * @param encoding the file's, or null for Unicode
     */
    public static @Nullable DefinitionInferrer of(
            Path file, byte[] bytes, String from, @Nullable Charset encoding, Commands commands, Problems problems) {
        DefinitionInferrer inferrer = new DefinitionInferrer();
        String path = from.matches("(\\.\\./)+\\w[\\w./-]*") ? from : Texts.yamlKey(from);
        inferrer.proposal.add(Line.option(LayerOption.FILE, path, "The data stays in this file."));
        ReadOptionsDetector.Opened opened =
                new ReadOptionsDetector(inferrer.proposal, commands, problems).open(file, bytes, encoding);
        if (opened != null) {
            inferrer.judge(opened);
        }
        return problems.errorCount() == 0 ? inferrer : null;
    }

    public Proposal proposal() {
        return proposal;
    }

    /** What its user should know beside the definition. Ask once, when the trials are over. */
    public List<String> notes() {
        if (settings != null) {
            settings.pointOutUnits();
        }
        return proposal.notes();
    }

    /** Adds the names that would settle what Java has against the keys. Returns whether there are any. */
    public boolean repair(List<Problem> found) {
        return Objects.requireNonNull(repairs).apply(found);
    }

    private void judge(ReadOptionsDetector.Opened opened) {
        Node root = opened.data();
        if (hasPlaceholders(root)) {
            proposal.add(Line.of(
                    Directive.EXPAND,
                    "false",
                    "Each ${...} stays text. With true, its value at build time is baked into the jar, "
                            + "even a secret's."));
            proposal.note("Each ${...} stays text. To have the build fill it in, write $expand: true.");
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
        settings = new SettingsProposals(
                root, MessageBundleNames.isNamedAsBundle(file.source().path(), document), proposal);
        settings.judge();
        SecretValues.inSettings(root, settings.labels(), proposal);
        repairs = new TrialRepairs(action -> NodeAtPath.forEach(root, "", action), Map.of(), proposal);
    }

    private void judgeRows(ReadOptionsDetector.Opened opened, RowFinder.Found found) {
        // A second header would hide what its columns hold.
        Fillers headers = new Fillers(rowsOf(found.rows()), proposal);
        if (opened.format().isTable()) {
            headers.dropSecondHeader();
        }
        Node kept = found.rows() instanceof Sequence list ? list.with(Nodes.valuesOf(headers.rows())) : found.rows();
        DataFile file = Notations.judge(
                        Column.of(kept.children()), opened.format().isTable(), proposal)
                .applyTo(new DataFile(opened.file().source(), List.of(kept)));
        Node table = file.documents().get(0);
        List<Entry> rows = rowsOf(table);
        boolean hasFields = table.children().stream().anyMatch(Mapping.class::isInstance);
        if (hasFields) {
            Fillers fillers = new Fillers(rows, proposal);
            fillers.dropGaps(table instanceof Mapping);
            if (table instanceof Sequence) {
                fillers.pointOutFooter();
            }
            rows = fillers.rows();
        }
        String keyField = null;
        if (table instanceof Sequence && !Nodes.areAll(Scalar.class, table.items())) {
            RowKeys keys = new RowKeys(Nodes.valuesOf(rows), proposal);
            Column key = keys.choose();
            if (key == null) {
                judgeList(((Sequence) table).with(Nodes.valuesOf(rows)));
                return;
            }
            keyField = key.name();
            rows = keys.keyBy(key);
        } else if (hasFields
                && rows.size() <= MOST_CLASSES
                && (found.isJoined() || !Nodes.areTable(Nodes.valuesOf(rows)))) {
            proposal.add(Line.of(Directive.SHAPE, "table", "Each mapping is a row, whatever fields it has."));
        }
        judgeMembers(rows, hasFields ? StyleChoice.Kind.ROWS : StyleChoice.kindOf(found.rows()), keyField);
        if (hasFields) {
            ForeignPlaceholders.pointOut(Nodes.valuesOf(rows), proposal);
            SecretValues.inRows(Nodes.valuesOf(rows), keyField, proposal);
        } else {
            SecretValues.inValues(table, proposal);
        }
    }

    /** Items with no keys cannot be members, so they stay one list. */
    private void judgeList(Sequence list) {
        proposal.add(Line.of(Directive.STYLE, Style.HOLDER.toString(), "The data is one list, to go through."));
        proposal.add(Line.of(Directive.SHAPE, "list", "No field tells the items apart, so they are not members."));
        TypeProposals.ofNested(WholeList.KEY, List.of(list), proposal);
        if (Nodes.areAll(Mapping.class, list.items())) {
            SecretValues.inRows(list.items(), null, proposal);
        } else {
            SecretValues.inValues(list, proposal);
        }
        repairs = new TrialRepairs(action -> NodeAtPath.forEach(list, WholeList.KEY, action), Map.of(), proposal);
    }

    /** {@code keyField} is null for a mapping's rows. */
    private void judgeMembers(List<Entry> rows, StyleChoice.Kind kind, @Nullable String keyField) {
        Style style = addStyle(kind, rows.size());
        boolean areRecords = kind == StyleChoice.Kind.ROWS && rows.size() <= MOST_CLASSES;
        List<Column> fields = areRecords ? Column.of(Nodes.valuesOf(rows)) : List.of();
        if (kind == StyleChoice.Kind.ROWS && !areRecords) {
            proposal.add(Line.of(Directive.SHAPE, "tree", "The rows are too many for a class each."));
            proposal.add(Line.type("*", "map<any>", "Each row is one constant, a map of its fields."));
        }
        if (style != Style.HOLDER) {
            LookupProposals.judge(fields, keyField, proposal);
        }
        MemberNames names = new MemberNames(rows, proposal);
        Map<String, String> namedAfter = names.judge(fields);
        if (style == Style.SEALED || (style == Style.HOLDER && areRecords)) {
            names.keepClassesAscii(namedAfter);
        }
        TypeProposals.ofFields(
                fields.stream().filter(field -> !field.name().equals(keyField)).toList(), proposal);
        TypeProposals.ofCodes(fields, proposal);
        if (kind == StyleChoice.Kind.CODES) {
            TypeProposals.ofValues(Nodes.valuesOf(rows), proposal);
        }
        Consumer<Consumer<NodeAtPath>> data = action -> rows.forEach(row -> {
            action.accept(new NodeAtPath(row.name(), row.key(), true));
            if (kind != StyleChoice.Kind.ROWS) {
                action.accept(new NodeAtPath("value", row.value(), false));
            }
            NodeAtPath.forEach(row.value(), areRecords ? "" : "*", action);
        });
        repairs = new TrialRepairs(data, namedAfter, proposal);
    }

    private Style addStyle(StyleChoice.Kind kind, int size) {
        StyleChoice choice = StyleChoice.of(kind, size);
        proposal.add(Line.of(Directive.STYLE, choice.style().toString(), choice.reason()));
        return choice.style();
    }

    /** A list's item is its own key, or has an empty one until a field is chosen. */
    private static List<Entry> rowsOf(Node table) {
        List<Entry> rows = new ArrayList<>(table.entries());
        for (Node item : table.items()) {
            rows.add(new Entry(item instanceof Scalar key ? key : Scalar.emptyAt(item), item));
        }
        return rows;
    }
}
