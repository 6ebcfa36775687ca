package dev.asconst.generator.internal.compare;

import dev.asconst.generator.Problem;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.advice.Naming;
import dev.asconst.generator.internal.advice.StyleChoice;
import dev.asconst.generator.internal.load.LoadedDefinition;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Column;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the style to recommend: one that the definition needs, and else the one that {@link StyleChoice} gives its
 * data.
 */
final class Recommendation {
    private final LoadedDefinition source;
    private final List<Variant> variants;
    private final List<String> referrers;
    private final Shape shape;

    /** The definition as an enum, else as a sealed type, else null. */
    private final @Nullable MemberSet members;

    /** {@code referrers} are the other definitions whose values refer to this one. */
    Recommendation(LoadedDefinition source, List<Variant> variants, List<String> referrers) {
        this.source = source;
        this.variants = variants;
        this.referrers = referrers;
        Definition first = variants.stream()
                .map(Variant::definition)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        shape = first.header().shape();
        members = first instanceof MemberSet set ? set : null;
    }

    StyleChoice choose() {
        StyleChoice best = Objects.requireNonNullElseGet(needed(), this::ofData);
        Variant variant = variants.get(best.style().ordinal());
        if (variant.definition() != null) {
            return new StyleChoice(
                    best.style(),
                    best.reason() + betterNames() + (buildsToday() ? "" : " As it is now, it does not build."));
        }
        String why = variant.problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .map(Problem::message)
                .orElse("");
        Style possible = variants.stream()
                .filter(each -> each.definition() != null)
                .findFirst()
                .orElseThrow()
                .style();
        return new StyleChoice(possible, "The " + best.style() + " style would suit it, but " + why + ".");
    }

    private boolean buildsToday() {
        return variants.get(source.style().ordinal()).definition() != null
                && (source.style() != Style.HOLDER || referrers.isEmpty());
    }

    /** The style that the definition's directives demand, or null if every style has all that it uses. */
    private @Nullable StyleChoice needed() {
        Set<Directive> used = EnumSet.noneOf(Directive.class);
        used.addAll(source.settings().places().all().keySet());
        source.members().forEach(member -> used.addAll(member.places().all().keySet()));
        if (used.contains(Directive.PARAMS)) {
            return new StyleChoice(Style.SEALED, "It uses $params, and only a sealed type can carry run-time data.");
        }
        if (source.settings().api().open()) {
            return new StyleChoice(Style.SEALED, "It is $open, and only a sealed type can keep a key that is unknown.");
        }
        for (Directive directive : used) {
            if (!directive.serves(Style.HOLDER)) {
                return ofMembers("It uses " + directive + ", which a holder does not have.");
            }
        }
        if (!referrers.isEmpty()) {
            return ofMembers("Values in " + Texts.some(referrers) + " refer to its members, so they need a type.");
        }
        for (Directive directive : used) {
            if (!directive.serves(Style.ENUM)) {
                return new StyleChoice(Style.HOLDER, "It uses " + directive + ", which only a holder has.");
            }
        }
        return null;
    }

    private StyleChoice ofMembers(String need) {
        if (members != null && members.hasMixedValues()) {
            return new StyleChoice(Style.SEALED, need + " Its values differ in type, which a sealed type keeps.");
        }
        StyleChoice bySize = StyleChoice.of(
                StyleChoice.Kind.ROWS, members == null ? 0 : members.members().size());
        if (bySize.style() == Style.ENUM) {
            return new StyleChoice(Style.ENUM, need + " An enum is the smallest type that will do.");
        }
        return new StyleChoice(Style.SEALED, need + " " + bySize.reason());
    }

    private StyleChoice ofData() {
        StyleChoice.Kind kind = kind();
        StyleChoice choice =
                StyleChoice.of(kind, source.data().root().children().size());
        String benefit =
                choice.style() == Style.ENUM ? " An enum makes each one an object to pass around and look up." : "";
        return new StyleChoice(choice.style(), choice.reason() + benefit + otherReading(kind));
    }

    /** The directive that would read the data another way, where its shape was only inferred. */
    private String otherReading(StyleChoice.Kind kind) {
        Settings settings = source.settings();
        Node root = source.data().root();
        if (settings.structure().shape() != null
                || settings.structure().isConfig()
                || settings.hasRowDirective()
                || !(root instanceof Mapping)) {
            return "";
        }
        if (kind == StyleChoice.Kind.ROWS && shape == Shape.TREE) {
            return " Add $shape: table too, since no field is in every row.";
        }
        if (kind == StyleChoice.Kind.ROWS && source.style() == Style.HOLDER) {
            return " If they are the sections of a configuration, write $config: true.";
        }
        if (kind == StyleChoice.Kind.SETTINGS && StyleChoice.hasRowsInside(root)) {
            return " It has a table inside, of which init can make an enum.";
        }
        return kind == StyleChoice.Kind.SETTINGS && shape == Shape.TABLE
                ? " If its entries are rows, write $shape: table."
                : "";
    }

    /** The kind of the data, from its directives or else from its shape. */
    private StyleChoice.Kind kind() {
        Settings settings = source.settings();
        Shape given = settings.structure().shape();
        if (given == Shape.TABLE || (given == null && settings.hasRowDirective())) {
            return StyleChoice.Kind.ROWS;
        }
        if (shape == Shape.KEYS) {
            return StyleChoice.Kind.KEYS;
        }
        boolean isMapping = source.data().root() instanceof Mapping;
        if (given == Shape.TREE || (isMapping && settings.structure().isConfig())) {
            return StyleChoice.Kind.SETTINGS;
        }
        StyleChoice.Kind kind = StyleChoice.kindOf(source.data().root());
        // Empty values that have a declared type are values, and not keys alone.
        return kind == StyleChoice.Kind.KEYS ? StyleChoice.Kind.SETTINGS : kind;
    }

    /** A hint to name the members after a field, where the keys give constants such as _404. */
    private String betterNames() {
        if (members == null
                || shape != Shape.TABLE
                || source.settings().places().has(Directive.NAME_FROM)) {
            return "";
        }
        long numbered = members.members().stream()
                .filter(member -> member.constant().startsWith("_"))
                .count();
        Column field = numbered * 2 > members.members().size()
                ? Naming.field(Column.of(source.data().root().children()))
                : null;
        if (field == null) {
            return "";
        }
        return " Its keys are numbers, which give constants such as "
                + members.members().get(0).constant() + ": $nameFrom: " + Texts.yamlKey(field.name())
                + " would name them from that field.";
    }
}
