package dev.asconst.generator.internal.resolve;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.load.Data;
import dev.asconst.generator.internal.load.Directive;
import dev.asconst.generator.internal.load.Directives;
import dev.asconst.generator.internal.outline.Outline;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.yaml.Node;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Reports directives that would otherwise be passed over in silence. */
final class StrayDirectives {
    private static final List<Directive> NOT_FOR_HOLDERS = List.of(
            Directive.LOOKUP,
            Directive.IGNORE_CASE,
            Directive.FALLBACK,
            Directive.OPEN,
            Directive.GROUP_BY,
            Directive.WITH,
            Directive.WIRE,
            Directive.IMPLEMENTS);

    private StrayDirectives() {}

    static void report(Outline outline, Style style, Problems problems) {
        Directives directives = outline.draft().directives();
        for (Directive directive : style == Style.HOLDER ? NOT_FOR_HOLDERS : List.<Directive>of()) {
            if (directives.has(directive)) {
                warnInHolder(directives, directive, problems);
            }
        }
        if (style != Style.HOLDER && directives.has(Directive.INLINE)) {
            problems.warning(
                    directives.at(Directive.INLINE),
                    "$inline has no effect here, since only a holder's values are copied into callers",
                    "remove it, or write $style: holder");
        }
        Data data = outline.draft().data();
        if (data.annotated().isEmpty()) {
            return;
        }
        Set<Node> members = Collections.newSetFromMap(new IdentityHashMap<>());
        outline.members().forEach(member -> members.add(member.value()));
        for (Node node : data.annotated()) {
            onMember(data.directivesOf(node), members.contains(node), style, problems);
        }
    }

    private static void onMember(Directives own, boolean isMember, Style style, Problems problems) {
        if (own.has(Directive.PARAMS) && style != Style.SEALED) {
            problems.error(
                    own.at(Directive.PARAMS),
                    "$params needs the sealed style, the only one whose members can carry run-time data",
                    "write $style: sealed");
        } else if (own.has(Directive.PARAMS) && !isMember) {
            notMember(own, Directive.PARAMS, problems);
        } else if (!own.pairs(Directive.PARAMS).isEmpty() && own.has(Directive.ALIASES)) {
            problems.clash(
                    own.at(Directive.ALIASES),
                    "$aliases and $params cannot work together: a member with $params is in no lookup",
                    own.at(Directive.PARAMS),
                    "remove one of them");
        }
        if (own.has(Directive.ALIASES) && style == Style.HOLDER) {
            warnInHolder(own, Directive.ALIASES, problems);
        } else if (own.has(Directive.ALIASES) && !isMember) {
            notMember(own, Directive.ALIASES, problems);
        }
    }

    private static void notMember(Directives own, Directive directive, Problems problems) {
        problems.error(
                own.at(directive),
                directive + " belongs on a member, and this is not one",
                "move it to a table's row or a tree's leaf; $shape: table makes each top-level entry a row");
    }

    private static void warnInHolder(Directives directives, Directive directive, Problems problems) {
        problems.warning(
                directives.at(directive),
                directive + " has no effect on a holder, whose fields are reached by name",
                "remove it, or write $style: enum or $style: sealed");
    }
}
