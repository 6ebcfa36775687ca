package dev.asconst.generator.internal.java.check;

import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.java.names.JdkTypes;
import dev.asconst.generator.internal.java.names.MethodNames;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.NamedLookup;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.TemplateCall;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks the methods that named lookups and templates add. */
public final class MethodChecks {
    /** Each text takes about five of a class's 65,535 constant pool entries. */
    private static final int MAX_TEXTS = 5_000;

    private static final int POOL = 62_000;

    /** The most templates in a row: a constructor has 255 slots, of which the record and its member take two. */
    private static final int MAX_IN_A_ROW = 253;

    private MethodChecks() {}

    public static void check(Definition definition, Problems problems) {
        if (definition instanceof MemberSet set
                && !set.features().namedLookups().isEmpty()) {
            checkLookups(set, problems);
        }
        if (definition instanceof HolderTree tree) {
            List<HolderTree.Holder> holders = tree.holders();
            int types = 3 * (holders.size() + tree.nestedTypes().size());
            for (HolderTree.Holder holder : holders) {
                checkTemplates(holder.calls(), holder == tree.root() ? types : 0, true, problems);
            }
        } else if (definition instanceof MemberSet set) {
            checkTemplates(set.calls(), 8 * set.members().size(), !set.hasParams(), problems);
        }
    }

    /** Checks the names of lookups. Each has one parameter, so it may share a name with a method that has another. */
    private static void checkLookups(MemberSet set, Problems problems) {
        Set<List<Object>> taken = new HashSet<>(Set.of(List.of("valueOf", String.class)));
        for (Lookup lookup : set.lookups()) {
            for (String name : List.of(lookup.usualName(), lookup.findName(), MethodNames.strict(set, lookup))) {
                taken.add(signature(name, lookup));
            }
        }
        set.groups()
                .forEach(group ->
                        taken.add(signature("allBy" + group.field().name().title(), group)));
        Set<String> replaced = new HashSet<>();
        for (NamedLookup named : set.features().namedLookups()) {
            String name = named.name().text();
            String fix = "choose another name";
            boolean isFree = named.hasUsualName() ? replaced.add(name) : taken.add(signature(name, named.lookup()));
            if (!Identifiers.isIdentifier(name) || name.length() > 1_000 || name.equals("yield")) {
                problems.error(named.name().at(), Texts.quote(name) + " cannot be a method's name", fix);
            } else if (!isFree
                    || MethodNames.HELPERS.contains(name)
                    || Set.of("equals", "compareTo", "wait").contains(name)) {
                problems.error(
                        named.name().at(),
                        "the type has a method " + Texts.brief(name) + " with such a parameter already",
                        fix);
            }
        }
    }

    private static List<Object> signature(String name, Lookup lookup) {
        return List.of(name, lookup.type() instanceof ScalarType basic ? JdkTypes.of(basic) : lookup.type());
    }

    /** Checks the size of a class's templates. {@code used} is what its other parts take of the constant pool. */
    private static void checkTemplates(List<TemplateCall> calls, int used, boolean shareClass, Problems problems) {
        int most = Math.min(MAX_TEXTS, Math.max(0, POOL - used) / 5);
        int count = 0;
        for (TemplateCall call : calls) {
            Location at = call.label().at();
            count += Math.max(1, call.templates().size());
            if (call.templates().values().stream()
                    .anyMatch(template -> !Strings.isConstant(
                            template.text() + " ".repeat(template.holes().size())))) {
                problems.error(at, "the JVM allows a template 65,534 bytes", "split the text, or declare it as string");
            } else if (call.parameters().size() > 120) {
                problems.error(at, "a method is limited to 120 holes", "declare some of this row's fields as string");
            } else if (shareClass && call.fields().size() > MAX_IN_A_ROW) {
                problems.error(
                        at,
                        "the JVM allows a row " + MAX_IN_A_ROW + " templates",
                        "declare some of the fields as string");
                return;
            } else if (shareClass && count > most) {
                problems.error(
                        at,
                        "the JVM leaves this class room for " + Texts.number(most) + " templates, and this is one more",
                        "split the file; or use $style: holder, with the texts in sections");
                return;
            }
        }
    }
}
