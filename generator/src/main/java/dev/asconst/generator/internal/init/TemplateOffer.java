package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.analyse.templates.HoleSyntaxGuesser;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.model.Template;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Offers the type template for texts that seem to have holes. It is never inferred, so the line is commented. */
final class TemplateOffer {
    private TemplateOffer() {}

    /** Adds the commented line. {@code values} are all that an entry of {@code $types} with this path would be for. */
    static void offer(String path, List<Scalar> values, Proposal proposal) {
        if (proposal.has(Directive.TYPES, path)
                || !values.stream().allMatch(value -> value.kind() == ScalarKind.STRING)) {
            return;
        }
        // These are another tool's holes, whose signs a template would keep.
        if (values.stream().anyMatch(value -> value.text().contains("${"))) {
            return;
        }
        List<Template.Syntax> guesses = values.stream()
                .flatMap(value -> HoleSyntaxGuesser.of(value.text()).stream())
                .toList();
        HoleSyntaxGuesser.all().stream()
                .filter(guesses::contains)
                .max(Comparator.comparingInt(syntax -> Collections.frequency(guesses, syntax)))
                .ifPresent(syntax -> proposal.add(ProposalLine.type(
                                path,
                                syntax.word(),
                                "Switch this on for methods that fill the holes in "
                                        + Texts.count(Collections.frequency(guesses, syntax), "text")
                                        + ". It checks every text, and may find faults.")
                        .onlyIf(false)));
    }
}
