package dev.asconst.generator.internal.compare;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.java.values.ScalarExpressions;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Something that a style may be able to do for a definition. */
public enum Ability {
    CONSTANT("Use in annotations and case labels"),
    LITERALS("Keys and fields as compile-time constants"),
    CHOICES("A value as one of a few literals"),
    EXHAUSTIVE("Exhaustive switch"),
    DISTINCT("A distinct type"),
    PRECISE("A precise type for each value"),
    LOOKUPS("Lookups"),
    RUN_TIME("Run-time data"),
    JSON("Written as JSON"),
    FROZEN("Deep immutability");

    /** How far a style has an ability. */
    public enum Level {
        YES,
        PARTLY,
        NO
    }

    /** A level, and the reason for it. */
    public record Verdict(Level level, String reason) {}

    private final String title;

    Ability(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public Verdict of(Definition definition) {
        return definition instanceof MemberSet set ? ofMembers(set) : ofHolder((HolderTree) definition);
    }

    private Verdict ofMembers(MemberSet set) {
        boolean sealed = set.style() == Style.SEALED;
        String name = set.header().name().simple();
        return switch (this) {
            case CONSTANT ->
                sealed
                        ? new Verdict(Level.PARTLY, "as type patterns in case labels, from Java 21; not in annotations")
                        : new Verdict(Level.YES, "the members themselves");
            case LITERALS ->
                set.features().literals().isEmpty()
                        ? new Verdict(Level.PARTLY, "none yet; $literals would add them")
                        : new Verdict(
                                Level.YES,
                                Texts.some(set.features().literals().stream()
                                        .map(literal -> Identifiers.literalsClass(literal.field()))
                                        .toList()));
            case CHOICES -> choices(set);
            case JSON -> json(set, sealed);
            case EXHAUSTIVE ->
                new Verdict(
                        Level.YES,
                        sealed
                                ? "from Java 21"
                                : "over " + Texts.count(set.members().size(), "member"));
            case DISTINCT -> new Verdict(Level.YES, sealed ? name + ", and a type for each member" : name);
            case PRECISE -> precision(set, sealed);
            case LOOKUPS -> {
                Stream<String> from = set.lookups().stream()
                        .map(lookup -> "from" + lookup.field().name().title());
                Stream<String> all = set.groups().stream()
                        .map(group -> "allBy" + group.field().name().title());
                yield new Verdict(Level.YES, Texts.some(Stream.concat(from, all).toList()));
            }
            case RUN_TIME -> sealed ? runTimeData(set) : new Verdict(Level.NO, "each member is one fixed object");
            case FROZEN -> frozen(set);
        };
    }

    private static Verdict choices(Definition definition) {
        List<String> names = definition.nestedTypes().stream()
                .filter(Type.Choice.class::isInstance)
                .map(type -> String.join(".", type.nesting().names()))
                .toList();
        return names.isEmpty()
                ? new Verdict(Level.PARTLY, "none yet; the type enum in $types would add one")
                : new Verdict(Level.YES, Texts.some(names));
    }

    private static Verdict json(MemberSet set, boolean sealed) {
        List<String> libraries = set.features().libraries().stream()
                .filter(Library::writesJson)
                .map(Library::toString)
                .toList();
        if (!libraries.isEmpty()) {
            return new Verdict(
                    Level.YES,
                    "by " + Texts.series(libraries) + ", as "
                            + (set.hasParams()
                                    ? "an object of its key and parameters"
                                    : "its " + set.features().wire().field().key()));
        }
        return sealed
                ? new Verdict(
                        Level.NO, "without $with, Jackson and Gson do not write which member it is: most often only {}")
                : new Verdict(
                        Level.PARTLY,
                        "without $with, Jackson 2 and Gson write the constant's name, and Jackson 3 its key");
    }

    private static Verdict precision(MemberSet set, boolean sealed) {
        List<String> mixed = set.fields().stream()
                .filter(field -> sealed
                        ? field.type() != Basic.ANY
                                && field.type().innermostAtAnyDepth().contains(Basic.ANY)
                        : field.type().innermostAtAnyDepth().contains(Basic.ANY))
                .map(field -> Identifiers.accessor(set, field) + "()")
                .toList();
        if (!mixed.isEmpty()) {
            return new Verdict(
                    mixed.size() == set.fields().size() ? Level.NO : Level.PARTLY,
                    "Object in " + Texts.some(mixed) + ", as the values differ in type");
        }
        if (set.fields().stream().anyMatch(field -> field.type() == Basic.ANY)) {
            return new Verdict(Level.YES, "each record narrows what is Object on the interface");
        }
        return new Verdict(Level.YES, set.fields().isEmpty() ? "there are only keys" : "each accessor has one type");
    }

    private static Verdict runTimeData(MemberSet set) {
        List<String> carriers = new ArrayList<>();
        set.members().stream()
                .filter(Member::hasParams)
                .forEach(member -> carriers.add(member.label().name().type()));
        if (set.features().open()) {
            carriers.add(Features.UNKNOWN.type());
        }
        return carriers.isEmpty()
                ? new Verdict(Level.PARTLY, "none yet; $params or $open would add it")
                : new Verdict(Level.YES, "in " + Texts.some(carriers));
    }

    private Verdict ofHolder(HolderTree tree) {
        List<Value> values =
                tree.constants().stream().map(HolderTree.Constant::value).toList();
        return switch (this) {
            case CHOICES -> choices(tree);
            case JSON ->
                new Verdict(
                        Level.YES,
                        tree.views() ? "its values and asMap() are plain data" : "its values are plain data");
            case CONSTANT, LITERALS -> {
                long inlined = tree.inline()
                        ? values.stream()
                                .filter(ScalarExpressions::isCompileTimeConstant)
                                .count()
                        : 0;
                String reason = tree.inline()
                        ? "compile-time constants: " + Texts.number(inlined) + " of " + Texts.number(values.size())
                        : "$inline is false";
                yield new Verdict(inlined == 0 ? Level.NO : inlined < values.size() ? Level.PARTLY : Level.YES, reason);
            }
            case EXHAUSTIVE -> new Verdict(Level.NO, "a switch over values needs a default");
            case DISTINCT -> new Verdict(Level.NO, "any value of the same Java type passes for one of these");
            case PRECISE ->
                values.stream()
                                .anyMatch(value ->
                                        value.type().innermostAtAnyDepth().contains(Basic.ANY))
                        ? new Verdict(Level.PARTLY, "Object inside lists that mix kinds of value")
                        : new Verdict(Level.YES, "each constant has its own");
            case LOOKUPS -> lookups(tree);
            case RUN_TIME -> new Verdict(Level.NO, "there are only constants");
            case FROZEN -> frozen(tree);
        };
    }

    private static Verdict lookups(HolderTree tree) {
        if (!tree.views()) {
            return new Verdict(Level.NO, "none; $views: true would add the untyped asMap");
        }
        return new Verdict(Level.PARTLY, tree.distinct() ? "findKey, and the untyped asMap" : "only the untyped asMap");
    }

    private static Verdict frozen(Definition definition) {
        List<String> classes =
                definition.header().existing().stream().map(Type.Existing::name).toList();
        return classes.isEmpty()
                ? new Verdict(Level.YES, "at every depth")
                : new Verdict(Level.PARTLY, "only as far as these classes are immutable: " + Texts.some(classes));
    }
}
