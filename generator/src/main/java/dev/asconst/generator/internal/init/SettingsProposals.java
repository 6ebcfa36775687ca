package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.advice.Thresholds;
import dev.asconst.generator.internal.analyse.typing.Scalars;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.transform.ConfigValues;
import dev.asconst.generator.internal.load.transform.OtherToolsPlaceholders;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.text.Secrets;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Lookalikes;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Nodes;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** Proposes the lines for data that has no rows. */
final class SettingsProposals {
    private static final int MAX_GUESSES = 6;

    private final Node root;
    private final boolean isNamedAsBundle;
    private final Proposal proposal;
    private final List<NodeAtPath> values = new ArrayList<>();
    private final boolean arePhrases;
    private final boolean areMessages;

    SettingsProposals(Node root, boolean isNamedAsBundle, Proposal proposal) {
        this.isNamedAsBundle = isNamedAsBundle;
        this.root = root;
        this.proposal = proposal;
        NodeAtPath.forEachValue(root, (path, value) -> values.add(new NodeAtPath(path, value)));
        arePhrases = Thresholds.most(values, each -> isPhrase((Scalar) each.node(), each.path()));
        // A file of settings may have a language's name too, but it has numbers and flags.
        boolean areTexts = Thresholds.nearlyAll(values, each -> ((Scalar) each.node()).kind() == ScalarKind.STRING);
        areMessages = (isNamedAsBundle && areTexts) || arePhrases;
    }

    void judge() {

        // In a bundle of messages, "5 s" is a text like the others, and callers look messages up by key.
        if (!areMessages && !isDictionary()) {
            proposal.add(ProposalLine.of(
                    Directive.CONFIG, "true", "These are settings, so 5s is a Duration and 10MB a number of bytes."));
        } else if (Nodes.areTable(root.children())) {
            proposal.add(ProposalLine.of(Directive.SHAPE, "tree", "The parts share a key, and still are not rows."));
        }

        NodeAtPath.forEach(root, "", each -> {
            if (each.node() instanceof Sequence list && !each.path().contains("*")) {
                TypeProposals.ofNested(each.path(), List.of(list), proposal);
            }
        });
        if (values.stream().noneMatch(each -> each.path().contains("*"))) {
            TemplateOffer.offer(
                    "value", values.stream().map(each -> (Scalar) each.node()).toList(), proposal);
        }
        if (!areMessages) {
            offerBooleans();
            ForeignPlaceholders.pointOut(List.of(root), proposal);
        }
        pointOutUnits();
    }

    /** Offers {@code boolean} for values such as "off". The line is commented, since no other value confirms it. */
    private void offerBooleans() {
        values.stream()
                .filter(each -> !each.path().contains("*") && Lookalikes.isLikeBoolean(((Scalar) each.node()).text()))
                .limit(MAX_GUESSES)
                .forEach(each -> proposal.add(ProposalLine.type(
                                each.path(),
                                "boolean",
                                "Without this, " + ((Scalar) each.node()).text() + " stays text.")
                        .onlyIf(false)));
    }

    /** Which values count as labels. The file's name alone is not enough: application-it.properties is no bundle. */
    SecretValues.Labels labels() {
        if (isNamedAsBundle && arePhrases) {
            return SecretValues.Labels.ANY_WORD;
        }
        return areMessages ? SecretValues.Labels.CAPITALISED : SecretValues.Labels.NONE;
    }

    /** Whether the data is many fixed texts in no sections, such as media types by extension. */
    private boolean isDictionary() {
        return values.size() >= Thresholds.MANY
                && !proposal.has(Directive.EXPAND)
                && values.stream()
                        .allMatch(each -> ConfigValues.of((Scalar) each.node(), each.path())
                                        .kind()
                                == ScalarKind.STRING)
                && Thresholds.nearlyAll(values, each -> !each.path().contains("."));
    }

    private static boolean hasUnit(NodeAtPath each) {
        return ConfigValues.of((Scalar) each.node(), each.path()).kind() != ((Scalar) each.node()).kind();
    }

    private static boolean isPhrase(Scalar value, String path) {
        return value.text().matches("(?s).*(\\S\\s\\S|\\{[0-9]}|[^\\x00-\\x7f]).*")
                && ConfigValues.of(value, path).kind() == ScalarKind.STRING
                && !OtherToolsPlaceholders.areIn(value.text());
    }

    /** Tells of the texts that {@code $config} makes amounts. */
    private void pointOutUnits() {
        if (!proposal.has(Directive.CONFIG, "true")) {
            return;
        }
        List<String> readings = new ArrayList<>();
        for (NodeAtPath each : values) {
            Scalar typed = ConfigValues.of((Scalar) each.node(), each.path());
            if (hasUnit(each) && !Secrets.isSecret(each.path())) {
                Atom read = Scalars.read(typed, Scalars.ownType(typed));
                readings.add(typed.text() + " as " + (read == null ? "an amount" : read.meaning())
                        + (typed.kind() == ScalarKind.SIZE ? " bytes" : ""));
            }
        }
        if (!readings.isEmpty()) {
            proposal.note("Guessed $config: true. This reads " + Texts.some(new LinkedHashSet<>(readings)) + ".");
        }
    }
}
