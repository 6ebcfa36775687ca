package dev.asconst.generator.internal.compare;

import dev.asconst.generator.Problem;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.advice.Cells;
import dev.asconst.generator.internal.advice.Naming;
import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.define.directives.DirectivePlaces;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.text.Texts;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The style that suits a definition, and the fact about it that decides. */
public record Recommendation(Style style, String reason) {
    private static final List<Directive> FOR_MEMBERS = List.of(
            Directive.LOOKUP,
            Directive.GROUP_BY,
            Directive.WITH,
            Directive.IMPLEMENTS,
            Directive.FALLBACK,
            Directive.IGNORE_CASE,
            Directive.LITERALS);

    public static Recommendation of(Compared compared) {
        List<Style> possible = compared.variants().stream()
                .filter(variant -> variant.definition() != null)
                .map(Variant::style)
                .toList();
        Recommendation preferred = preferred(compared);
        Recommendation best = new Recommendation(preferred.style(), preferred.reason() + betterNames(compared));
        if (possible.contains(best.style())) {
            return best;
        }
        String why = compared.variant(best.style()).problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .map(Problem::message)
                .orElse("");
        return new Recommendation(possible.get(0), "The " + best.style() + " style would suit it, but " + why + ".");
    }

    /** Keys that are numbers give constants such as _404, where a field may hold the names that people use. */
    private static String betterNames(Compared compared) {
        MemberSet set = compared.members();
        if (set == null
                || compared.shape() != Shape.TABLE
                || compared.source().settings().places().has(Directive.NAME_FROM)
                || set.members().stream()
                                        .filter(member -> member.constant().startsWith("_"))
                                        .count()
                                * 2
                        <= set.members().size()) {
            return "";
        }
        Cells field =
                Naming.field(Cells.of(Cells.childrenOf(compared.source().data().root())));
        return field == null
                ? ""
                : " Its keys are numbers, which give constants such as "
                        + set.members().get(0).constant() + ": $nameFrom: " + Texts.yamlKey(field.name())
                        + " would name them from that field.";
    }

    private static Recommendation preferred(Compared compared) {
        DirectivePlaces directives = compared.source().settings().places();
        if (compared.variant(Style.SEALED).definition() instanceof MemberSet set) {
            Optional<Member> carrier =
                    set.members().stream().filter(Member::hasParams).findFirst();
            if (carrier.isPresent()) {
                return new Recommendation(
                        Style.SEALED,
                        Texts.quote(carrier.get().key().text())
                                + " carries run-time data, which only a record can hold.");
            }
            if (set.features().open()) {
                return new Recommendation(
                        Style.SEALED, "It is $open, and only a record can keep a key that is unknown.");
            }
        }
        if (directives.has(Directive.INLINE)) {
            return new Recommendation(Style.HOLDER, "It sets $inline, which is about constants that are read by name.");
        }
        Optional<Directive> need = FOR_MEMBERS.stream().filter(directives::has).findFirst();
        if (need.isPresent()) {
            return asMembers(compared, "It uses " + need.get() + ", which needs members that are objects");
        }
        if (!compared.referrers().isEmpty()) {
            return asMembers(
                    compared,
                    "Values in " + Texts.some(compared.referrers()) + " refer to its members, so they need a type");
        }
        return byShape(compared, compared.members());
    }

    private static Recommendation asMembers(Compared compared, String need) {
        MemberSet set = compared.members();
        return set != null && set.hasMixedValues()
                ? new Recommendation(Style.SEALED, need + "; and its values differ in type, which each record keeps.")
                : new Recommendation(Style.ENUM, need + "; an enum is the smallest type that has them.");
    }

    private static Recommendation byShape(Compared compared, @Nullable MemberSet set) {
        if (compared.shape() == Shape.TREE) {
            String leaves =
                    set == null ? "" : " of " + Texts.count(set.members().size(), "value");
            return new Recommendation(
                    Style.HOLDER, "It is a tree" + leaves + ": a holder keeps the nesting, and each value's own type.");
        }
        if (set == null) {
            return new Recommendation(Style.ENUM, "It is a set of members.");
        }
        int size = set.members().size();
        if (compared.shape() == Shape.KEYS) {
            return new Recommendation(
                    Style.ENUM,
                    "It is a plain set of " + Texts.count(size, "key")
                            + ": an enum gives them a type and an exhaustive switch in one class.");
        }
        if (compared.shape() == Shape.TABLE) {
            return new Recommendation(
                    Style.ENUM,
                    "It is a table of " + Texts.count(size, "row") + " with "
                            + Texts.count(set.fields().size(), "field")
                            + ": an enum makes each row an object to pass around "
                            + "and look up, without a class for each.");
        }
        if (set.hasMixedValues()) {
            return new Recommendation(
                    Style.HOLDER,
                    "Its " + size
                            + " values differ in type: a holder gives each its own, where an enum would give Object.");
        }
        return size > 1 && set.lookups().size() > 1
                ? new Recommendation(
                        Style.ENUM,
                        "Its " + Texts.number(size)
                                + " values are distinct and of one type, like codes: "
                                + "an enum finds a member by key and by value.")
                : new Recommendation(
                        Style.HOLDER,
                        "Its values do not tell members apart, as codes would: they are settings, best read by name.");
    }
}
