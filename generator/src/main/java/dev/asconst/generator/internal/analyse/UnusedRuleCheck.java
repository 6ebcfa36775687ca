package dev.asconst.generator.internal.analyse;

import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.rules.UsedRules;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.load.directives.Rule;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataPath;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Goes through every directive and rule of a finished definition: each has taken effect, or is told why not. */
final class UnusedRuleCheck {
    private final Outline outline;
    private final UsedRules effects;
    private final Problems problems;
    private @Nullable DroppedRows dropped;

    UnusedRuleCheck(Outline outline, Problems problems) {
        this.outline = outline;
        this.problems = problems;
        effects = outline.effects();
    }

    void run() {
        outline.settings().places().all().forEach((directive, at) -> {
            if (directive != Directive.WITH || !outline.settings().api().addsNullness()) {
                fitsStyle(directive, at);
            }
        });
        for (MemberSettings memberSettings : outline.definition().members()) {
            memberSettings.places().all().forEach((directive, at) -> {
                if (fitsStyle(directive, at)
                        && directive != Directive.VALUE
                        && !effects.hasApplied(at)
                        && !dropped().have(memberSettings)) {
                    reportIdle(directive, at);
                }
            });
        }
        for (Rule<TypeExpression> rule : outline.settings().structure().types()) {
            check(Directive.TYPES, rule.path());
        }
        for (Rule<LocatedText> rule : outline.settings().structure().names()) {
            check(Directive.NAMES, rule.path());
        }
    }

    private boolean fitsStyle(Directive directive, Location at) {
        return outline.settings().isRecord()
                ? directive.checkRecord(at, problems)
                : directive.checkStyle(outline.style(), at, problems);
    }

    private DroppedRows dropped() {
        if (dropped == null) {
            dropped = new DroppedRows(outline);
        }
        return dropped;
    }

    private void reportIdle(Directive directive, Location at) {
        String move = "move it to a table's row or a tree's leaf; $shape: table makes each top-level entry a row";
        switch (directive) {
            case ALIASES, PARAMS ->
                problems.error(at, directive + " belongs on a member, and this entry is not a member", move);
            case NAME ->
                problems.warning(
                        at,
                        "$name has no effect here: this entry has no name of its own, or its name comes from $names "
                                + "or from another row",
                        "remove it; a field has one name for all rows, which $names gives");
            default ->
                problems.warning(
                        at,
                        directive + " has no effect here, since this entry does not become a member or a constant",
                        "remove it, or " + move);
        }
    }

    private void check(Directive directive, LocatedText path) {
        if (effects.hasApplied(path.at())) {
            return;
        }
        String entry = "the " + directive + " entry " + Texts.quote(path.text());
        if (effects.hasMatched(path.at())) {
            problems.warning(
                    path.at(),
                    entry
                            + " has no effect: everything that it matches is either declared by another entry or "
                            + "inside a Map, whose keys are data and not fields",
                    "remove it; or declare the mapping as record, and asconst will report why it cannot be a record");
            return;
        }
        Set<String> paths = KnownPaths.of(outline);
        if (!paths.contains(path.text()) && dropped().have(path.text())) {
            return;
        }
        if (directive == Directive.NAMES) {
            outline.members().forEach(member -> paths.add(member.key().text()));
        }
        if (paths.contains(path.text())) {
            problems.error(
                    path.at(),
                    entry + " matches nothing that it can apply to",
                    "remove it, or declare the list or mapping around it; $shape: tree gives each leaf a path");
            return;
        }
        String deeper = path.text().contains("*") ? null : Suggestions.deeperPath(path.text(), paths);
        if (deeper == null) {
            problems.unknown(path.at(), entry + " matches nothing", path.text(), paths);
            return;
        }
        int sections = DataPath.of(deeper).names().size()
                - DataPath.of(path.text()).names().size();
        problems.error(
                path.at(),
                entry + " matches nothing, since a path starts at the top of the data",
                "write '" + "*.".repeat(sections) + Texts.brief(path.text())
                        + "' for that key in every section, or a whole path such as " + Texts.brief(deeper));
    }
}
