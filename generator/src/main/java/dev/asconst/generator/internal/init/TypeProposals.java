package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.advice.Thresholds;
import dev.asconst.generator.internal.analyse.typing.Scalars;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.text.Secrets;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Column;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Nodes;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Declares the types that the values of a field do not show by themselves. */
final class TypeProposals {
    private static final List<Set<String>> TRUTHS = List.of(
            Set.of("y", "n"), Set.of("yes", "no"), Set.of("on", "off"), Set.of("t", "f"), Set.of("true", "false"));

    private TypeProposals() {}

    /** Proposes the types of a table's fields. A field with a finding gets none, since a type would hide that. */
    static void ofFields(List<Column> fields, Proposal proposal) {
        List<Column> texts = new ArrayList<>();
        for (Column field : fields) {
            if (field.isPlain()) {
                if (!field.name().contains("*")
                        && !Secrets.isSecret(field.name())
                        && field.values().stream()
                                .noneMatch(cell -> cell.metadata().finding() != null)) {
                    texts.add(field);
                    ofTexts(field, proposal);
                    offerDefault(field, proposal);
                    TemplateOffer.offer(field.name(), field.scalars(), proposal);
                }

            } else {
                ofNested(field.name(), field.filled(), proposal);
            }
        }
        DateProposals.judge(texts, proposal);
    }

    private static void ofTexts(Column field, Proposal proposal) {
        List<Scalar> cells = field.scalars();

        if (cells.stream().noneMatch(TypeProposals::isText)) {
            return;
        }
        if (areTruths(field.texts())) {
            proposal.guess(ProposalLine.type(field.name(), "boolean", reading(cells.get(0), ScalarType.BOOLEAN)));
        } else if (fit(cells, ScalarType.INSTANT)) {
            proposal.guess(ProposalLine.type(field.name(), "instant", reading(cells.get(0), ScalarType.INSTANT)));
        }
    }

    private static String reading(Scalar cell, ScalarType type) {
        return "This reads " + Texts.brief(cell.text()) + " as "
                + Objects.requireNonNull(Scalars.read(cell, type)).meaning() + ".";
    }

    /** Offers {@code $defaults} for a flag that only some rows have, which would else be an Optional of a Boolean. */
    private static void offerDefault(Column field, Proposal proposal) {
        List<Scalar> cells = field.scalars();
        boolean isFlag = areTruths(field.texts()) || cells.stream().allMatch(cell -> cell.kind() == ScalarKind.BOOLEAN);
        if (isFlag && cells.size() < field.rows()) {
            boolean areAllFalse = cells.stream()
                    .allMatch(
                            cell -> Boolean.FALSE.equals(Objects.requireNonNull(Scalars.read(cell, ScalarType.BOOLEAN))
                                    .meaning()));
            String value = Boolean.toString(areAllFalse);
            proposal.add(ProposalLine.entry(
                            Directive.DEFAULTS,
                            field.name(),
                            value,
                            "Switch this on if a row without it means " + value + ". It is then no Optional.")
                    .onlyIf(false));
        }
    }

    private static boolean fit(List<Scalar> cells, ScalarType type) {
        return cells.stream().allMatch(cell -> Scalars.read(cell, type) != null);
    }

    private static boolean isText(Node node) {
        return node instanceof Scalar value && value.kind() == ScalarKind.STRING;
    }

    /** Whether texts are booleans. It takes both words of a pair, or several yeses, since one NO may be Norway. */
    static boolean areTruths(List<String> texts) {
        Set<String> words =
                texts.stream().map(text -> text.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        return TRUTHS.contains(words)
                || (texts.size() >= Thresholds.SEVERAL
                        && words.size() == 1
                        && texts.get(0).matches("(?i)y|yes|true"));
    }

    /** Declares {@code map<T>} wherever the keys of the mappings in a position are data. */
    static void ofNested(String path, List<Node> all, Proposal proposal) {
        List<Node> nodes = all;
        int lists = 0;
        while (Nodes.areAll(Sequence.class, nodes)) {
            nodes = Nodes.children(nodes);
            lists++;
        }
        if (!Nodes.areAll(Mapping.class, nodes)) {
            return;
        }
        List<Mapping> mappings = Nodes.only(Mapping.class, nodes);
        String below = path;
        if (DataKeys.areIn(mappings)) {
            String type = "list<".repeat(lists) + DataKeys.mapType(mappings) + ">".repeat(lists);
            proposal.add(ProposalLine.type(
                    path,
                    type,
                    "Its keys are data, such as "
                            + Texts.quote(Column.of(mappings).get(0).name()) + ", and not the fields of a record."));
            below += ".*";
            nodes = Nodes.children(mappings);
        }
        for (Column field : Column.of(nodes)) {
            ofNested(below + "." + field.name(), field.filled(), proposal);
        }
    }
}
