package dev.asconst.generator.internal.analyse.rules;

import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.load.directives.PathRules;
import dev.asconst.generator.internal.load.directives.Rule;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.model.Label;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.Nesting;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A position in the data, with the type and the name that the rules give it. A name comes from {@code $names}, else
 * from {@code $name}, else from the text that it is named after.
 */
public final class BoundPath {
    private final BoundRules rules;
    private final BoundType type;
    private final PathRules.Cursor<LocatedText> names;
    private final Nesting owner;
    private final Label label;
    private final @Nullable Location nameRule;
    private final boolean isTop;

    private BoundPath(
            BoundRules rules,
            BoundType type,
            PathRules.Cursor<LocatedText> names,
            Nesting owner,
            Label label,
            @Nullable Location nameRule,
            boolean isTop) {
        this.rules = rules;
        this.type = type;
        this.names = names;
        this.owner = owner;
        this.label = label;
        this.nameRule = nameRule;
        this.isTop = isTop;
    }

    static BoundPath top(BoundRules rules, BoundType type, PathRules<LocatedText> names, Location at) {
        return new BoundPath(rules, type, names.start(), Nesting.TOP, new Label(Name.NONE, "", at, null), null, true);
    }

    public BoundType type() {
        return type;
    }

    public Label label() {
        return label;
    }

    /** The type in which a record for this position is declared. */
    public Nesting owner() {
        return owner;
    }

    /** Where a record for this position stands. */
    public Nesting nesting() {
        return owner.then(label.name());
    }

    /** Where the rule or directive stands that gives the label, if any does. */
    @Nullable
    Location nameRule() {
        return nameRule;
    }

    /** Enters a field of a row or a record. */
    public BoundPath field(Scalar key, MemberSettings memberSettings) {
        return enter(type.key(key.text()), names.key(key.text()), key, Name.of(key.text()), memberSettings);
    }

    /** Enters a member, or a branch on the way to one. */
    public BoundPath member(Scalar key, MemberSettings memberSettings) {
        return enter(type.key(key.text()), names.key(key.text()), key, rules.memberName(key.text()), memberSettings);
    }

    public BoundPath row(Scalar key, String namedAfter, MemberSettings memberSettings) {
        return enter(type.row(key.text()), names.row(key.text()), key, rules.memberName(namedAfter), memberSettings);
    }

    /** Enters a parameter, which {@code $names} reaches and {@code $types} does not. */
    public BoundPath param(Rule<TypeExpression> param) {
        LocatedText key = param.path();

        return enter(
                        BoundType.fixed(param.value()),
                        names.key(key.text()),
                        Scalar.of(key),
                        Name.of(key.text()),
                        MemberSettings.NONE)
                .in(nesting());
    }

    /** Enters every row of a table, or every value of a map, at once. */
    public BoundPath any() {
        return new BoundPath(
                rules,
                type.any(),
                names.any(),
                owner,
                new Label(label.name(), below("*"), label.at(), label.chosen()),
                null,
                false);
    }

    public BoundPath item(int index) {
        return new BoundPath(rules, type.item(index), names.items(), owner, label, null, isTop);
    }

    /** This position as a member's value, which {@code value} in {@code $types} is for. */
    public BoundPath asValue() {
        BoundType bound = rules.asValue(type);
        return bound == type ? this : new BoundPath(rules, bound, names, owner, label, nameRule, isTop);
    }

    /** This position with a node in it, which may bring a declared type. */
    public BoundPath holding(Node node) {
        BoundType bound = rules.holding(type, node);
        return bound == type ? this : new BoundPath(rules, bound, names, owner, label, nameRule, isTop);
    }

    public BoundPath in(Nesting newOwner) {
        return new BoundPath(rules, type, names, newOwner, label, nameRule, isTop);
    }

    public BoundPath named(Name name) {
        return new BoundPath(rules, type, names, owner, label.named(name), null, isTop);
    }

    private BoundPath enter(
            BoundType newType,
            PathRules.Cursor<LocatedText> newNames,
            Scalar key,
            Name natural,
            MemberSettings memberSettings) {
        List<PathRules.Bound<LocatedText>> matches = newNames.matches();
        for (PathRules.Bound<LocatedText> match : matches) {
            rules.effects().noteMatch(match.written().at());
        }
        LocatedText chosen =
                matches.isEmpty() ? memberSettings.name() : matches.get(0).value();
        Location rule = null;
        if (chosen != null) {
            rule = matches.isEmpty()
                    ? memberSettings.places().at(Directive.NAME)
                    : matches.get(0).written().at();
        }
        Label newLabel =
                new Label(chosen == null ? natural : Name.of(chosen.text()), below(key.text()), key.at(), chosen);
        return new BoundPath(rules, newType, newNames, owner, newLabel, rule, false);
    }

    private String below(String step) {
        return isTop ? step : label.path() + "." + step;
    }
}
