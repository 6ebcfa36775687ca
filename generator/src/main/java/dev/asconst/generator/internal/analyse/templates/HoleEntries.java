package dev.asconst.generator.internal.analyse.templates;

import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.typing.TypedValues;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.load.directives.Rule;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Resolves the types in {@code $holes}, and reports the entries that match no hole. */
final class HoleEntries {
    private final Outline outline;
    private final TypedValues typed;
    private final Problems problems;
    private final Map<Rule<TypeExpression>, Type> used = new IdentityHashMap<>();
    private final List<Rule<TypeExpression>> ofMembers = new ArrayList<>();
    private final Set<String> holes = new LinkedHashSet<>();

    HoleEntries(Outline outline, TypedValues typed, Problems problems) {
        this.outline = outline;
        this.typed = typed;
        this.problems = problems;
    }

    /** Returns a member's own entries, and notes that each must be used. */
    List<Rule<TypeExpression>> of(MemberSettings member) {
        outline.effects().note(member, Directive.HOLES);
        ofMembers.addAll(member.holes());
        return member.holes();
    }

    /** The type that the definition gives every hole of this name, or null. */
    @Nullable
    Type useAtTop(String hole) {
        holes.add(hole);
        for (Rule<TypeExpression> entry : outline.settings().api().holes()) {
            if (entry.path().text().equals(hole)) {
                return use(entry);
            }
        }
        return null;
    }

    /** The names in the definition's own {@code $holes}, in order. */
    List<String> namesAtTop() {
        return outline.settings().api().holes().stream()
                .map(entry -> entry.path().text())
                .toList();
    }

    Type use(Rule<TypeExpression> entry) {
        holes.add(entry.path().text());
        return used.computeIfAbsent(entry, this::typeOf);
    }

    private Type typeOf(Rule<TypeExpression> entry) {
        TypeExpression inner = entry.value().innermost();
        if (entry.value().withoutOptional() != entry.value()
                || inner instanceof TypeExpression.InlineEnum
                || inner instanceof TypeExpression.RecordType
                || inner instanceof TypeExpression.Tuple) {
            problems.error(
                    entry.path().at(),
                    "a hole cannot be optional, or declare a type of its own",
                    "use a type such as long or string, a definition's name, or java<T>");
            return ScalarType.ANY;
        }
        return typed.holeType(entry);
    }

    void reportUnused(boolean isUnion) {
        List<Rule<TypeExpression>> unused = new ArrayList<>(ofMembers);
        // A row that a filter drops may have the hole, and another build may keep that row.
        if (outline.definition().data().dropped().isEmpty()) {
            outline.settings().api().holes().stream()
                    .filter(entry -> !holes.contains(entry.path().text()))
                    .forEach(unused::add);
        }
        unused.removeIf(used::containsKey);
        for (Rule<TypeExpression> entry : unused) {
            String name = entry.path().text();

            problems.error(
                    entry.path().at(),
                    "$holes names " + Texts.quote(name) + ", which no template has as a hole here",
                    isUnion ? "remove it, since in a type with $params those give the holes their types" : fix(entry));
        }
    }

    private String fix(Rule<TypeExpression> entry) {
        String name = entry.path().text();
        Set<String> untyped = new LinkedHashSet<>(holes);
        used.keySet().forEach(other -> untyped.remove(other.path().text()));
        String nearest = holes.contains(name) ? null : Suggestions.nearest(name, untyped);
        if (nearest != null && !CallBuilder.isPosition(nearest)) {
            return "did you mean " + nearest + "?";
        }
        if (!ofMembers.contains(entry) && untyped.stream().anyMatch(CallBuilder::isPosition)) {
            return "to name numbered holes, put $holes on the member that has them; else remove it";
        }
        return "remove it; or declare the text that has the hole in $types as a template";
    }
}
