package dev.asconst.generator.internal.analyse.rules;

import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.load.directives.PathRules;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.source.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Records which rules and member directives have changed the model, by their locations. */
public final class UsedRules {
    private final Set<Location> matched = new HashSet<>();
    private final Set<Location> applied = new HashSet<>();
    private final List<Location> inOrder = new ArrayList<>();

    void noteMatch(Location rule) {
        matched.add(rule);
    }

    void note(Location rule) {
        if (applied.add(rule)) {
            inOrder.add(rule);
        }
    }

    /** Notes that a position's declared type goes into the model. */
    public void noteType(BoundPath path) {
        PathRules.Bound<TypeExpression> rule = path.type().rule();
        if (rule != null) {
            path.type().matches().forEach(match -> noteMatch(match.written().at()));
            note(rule.written().at());
        }
    }

    /** Whether an entry ends in this position's own name. It then has an effect, even if another gives the type. */
    public boolean noteNamed(BoundType position) {
        for (PathRules.Bound<TypeExpression> rule : position.matches()) {
            if (!rule.path().last().isStar()) {
                note(rule.written().at());
                return true;
            }
        }
        return false;
    }

    /** Notes that a position's label goes into the model. */
    public void noteName(BoundPath path) {
        Location rule = path.nameRule();
        if (rule != null) {
            note(rule);
        }
    }

    /** Notes those of these directives that a member has. */
    public void note(MemberSettings settings, Directive... directives) {
        for (Directive directive : directives) {
            if (settings.places().has(directive)) {
                note(settings.places().at(directive));
            }
        }
    }

    /** Whether a rule's path led to anything, even if the rule did not count there. */
    public boolean hasMatched(Location rule) {
        return matched.contains(rule) || applied.contains(rule);
    }

    public boolean hasApplied(Location rule) {
        return applied.contains(rule);
    }

    /** Runs an attempt to build a part of the model. If it gives nothing, what it noted is forgotten. */
    public <T> @Nullable T attempt(Supplier<@Nullable T> build) {
        int before = inOrder.size();
        T built = build.get();
        while (built == null && inOrder.size() > before) {
            applied.remove(inOrder.remove(inOrder.size() - 1));
        }
        return built;
    }
}
