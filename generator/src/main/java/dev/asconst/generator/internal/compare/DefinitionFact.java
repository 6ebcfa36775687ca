package dev.asconst.generator.internal.compare;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.java.values.ScalarExpressions;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a style makes of one definition's own data and directives. */
public enum DefinitionFact {
    ANNOTATION("Its values in an annotation"),
    PRECISE("A precise type for each value"),
    LOOKUPS("Its lookups"),
    JSON("Its members as JSON"),
    FROZEN("Immutable at every depth");

    private final String title;

    DefinitionFact(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Whether this fact adds anything to what {@link Ability} says of every definition. */
    public boolean isNews(ComparedDefinition compared) {
        return compared.definitions().anyMatch(definition -> switch (this) {
            case ANNOTATION ->
                definition instanceof MemberSet set
                        ? !set.features().literals().isEmpty()
                        : of(definition).level() != Verdict.Level.YES;
            case PRECISE, FROZEN -> of(definition).level() != Verdict.Level.YES;
            case LOOKUPS ->
                definition instanceof MemberSet set
                        && !(set.byField().isEmpty() && set.groups().isEmpty());
            case JSON -> of(definition).level() == Verdict.Level.YES;
        });
    }

    public Verdict of(Definition definition) {
        return switch (this) {
            case ANNOTATION ->
                definition instanceof MemberSet set ? literals(set) : compileTime((HolderTree) definition);
            case PRECISE -> precision(definition);
            case LOOKUPS -> definition instanceof MemberSet set ? lookups(set) : views((HolderTree) definition);
            case JSON -> definition instanceof MemberSet set ? json(set) : Verdict.no("a holder has no members");
            case FROZEN -> frozen(definition);
        };
    }

    private static Verdict literals(MemberSet set) {
        List<String> classes = set.features().literals().stream()
                .map(literal -> Identifiers.literalsClass(literal.field()))
                .toList();
        return classes.isEmpty() ? Verdict.no("it has no $literals") : Verdict.partly("through " + Texts.some(classes));
    }

    private static Verdict compileTime(HolderTree tree) {
        if (!tree.inline()) {
            return Verdict.no("$inline is false");
        }
        int all = tree.constants().size();
        long usable = tree.constants().stream()
                .filter(constant -> ScalarExpressions.isCompileTimeConstant(constant.value()))
                .count();
        if (usable == 0) {
            return Verdict.no("none is a text, a number or a boolean");
        }
        return usable == all
                ? Verdict.yes("every one")
                : Verdict.partly(Texts.number(usable) + " of " + Texts.number(all));
    }

    private static Verdict precision(Definition definition) {
        Map<String, Type> types = typesByName(definition);
        List<String> loose = types.entrySet().stream()
                .filter(entry -> entry.getValue().innermostAtAnyDepth().contains(ScalarType.ANY))
                .map(Map.Entry::getKey)
                .toList();
        if (loose.isEmpty()) {
            return Verdict.yes("none is an Object");
        }
        return new Verdict(
                loose.size() == types.size() ? Verdict.Level.NO : Verdict.Level.PARTLY,
                "Object in " + Texts.some(loose));
    }

    /** The type of each constant or accessor that callers read. */
    private static Map<String, Type> typesByName(Definition definition) {
        Map<String, Type> types = new LinkedHashMap<>();
        if (definition instanceof HolderTree tree) {
            tree.constants()
                    .forEach(constant ->
                            types.put(constant.label().path(), constant.value().type()));
            return types;
        }
        MemberSet set = (MemberSet) definition;
        for (Field field : set.fields()) {
            String accessor = Identifiers.accessor(set, field) + "()";
            if (set.style() == Style.SEALED && field.type() == ScalarType.ANY) {
                // Each record narrows what is Object on the interface.
                int index = set.fields().indexOf(field);
                set.members()
                        .forEach(member -> types.put(
                                member.constant() + "." + accessor,
                                member.values().get(index).type()));
            } else {
                types.put(accessor, field.type());
            }
        }
        return types;
    }

    private static Verdict lookups(MemberSet set) {
        List<String> methods = new ArrayList<>();
        set.lookups()
                .forEach(lookup -> methods.add("from" + lookup.field().name().title()));
        set.groups().forEach(group -> methods.add("allBy" + group.field().name().title()));
        return Verdict.yes(Texts.some(methods));
    }

    private static Verdict views(HolderTree tree) {
        return tree.views() && tree.distinct()
                ? Verdict.partly("only findKey")
                : Verdict.no("a holder is read by name");
    }

    private static Verdict json(MemberSet set) {
        List<String> libraries = set.features().libraries().stream()
                .filter(Library::writesJson)
                .map(Library::toString)
                .toList();
        if (libraries.isEmpty()) {
            return Verdict.no("it has no $with for that");
        }
        String form = set.hasParams()
                ? "an object of its key and parameters"
                : "its " + set.features().wire().field().key();
        return Verdict.yes("by " + Texts.series(libraries) + ", each as " + form);
    }

    private static Verdict frozen(Definition definition) {
        List<String> classes = definition.header().existing().stream()
                .map(Type.JavaClassType::name)
                .toList();
        return classes.isEmpty()
                ? Verdict.yes("at every depth")
                : Verdict.partly("only as far as these classes are immutable: " + Texts.some(classes));
    }
}
