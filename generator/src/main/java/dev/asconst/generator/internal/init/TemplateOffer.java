package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.model.Template;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.text.Texts;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Offers the type template for texts that seem to have holes. It is never inferred, so the line is commented. */
final class TemplateOffer {
    /** On a tie the earlier wins. */
    private static final List<Map.Entry<Template.Syntax, Pattern>> HOLES = List.of(
            Map.entry(Template.Syntax.NAMED, Pattern.compile("(?<![$%#{])\\{\\p{L}[\\w-]*+}")),
            Map.entry(Template.Syntax.MESSAGE_FORMAT, Pattern.compile("\\{0(}|, ?[a-z])")),
            Map.entry(Template.Syntax.PRINTF, Pattern.compile("%([1-9]\\$)?[sd]\\b")),
            Map.entry(Template.Syntax.SLF4J, Pattern.compile("(?<= )\\{}|\\{}(?= )")));

    private TemplateOffer() {}

    /** {@code values} are all that an entry of {@code $types} with this path would be for. */
    static void offer(String path, List<Scalar> values, Proposal proposal) {
        if (proposal.has(Directive.TYPES, path)
                || !values.stream().allMatch(value -> value.kind() == ScalarKind.STRING)) {
            return;
        }
        // These are another tool's holes, whose signs a template would keep.
        if (values.stream()
                .anyMatch(value -> value.text().contains("${") || value.text().contains("%{"))) {
            return;
        }
        long most = 0;
        for (Map.Entry<Template.Syntax, Pattern> kind : HOLES) {
            long count = values.stream()
                    .filter(value -> kind.getValue().matcher(value.text()).find())
                    .count();
            if (count > most) {
                most = count;
                proposal.add(Line.type(
                                path,
                                kind.getKey().word(),
                                "Switch this on for methods that fill the holes in " + Texts.count((int) count, "text")
                                        + ".")
                        .onlyIf(false));
            }
        }
    }
}
