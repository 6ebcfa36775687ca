package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.asconst.generator.internal.java.names.JdkTypes;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Javadoc;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Lookup.Hit;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The static methods that an enum and a sealed interface share, so that changing between them breaks no caller. */
final class LookupMethods {
    private static final int MOST_SHOWN = 10;

    private final JavaSet type;
    private final MemberSet set;
    private final LookupTables tables;
    private final Scope scope;

    LookupMethods(JavaSet type, LookupTables tables) {
        this.type = type;
        this.tables = tables;
        set = type.set();
        scope = type.scope();
    }

    List<MethodSpec> all() {
        TypeName list = scope.generic(List.class, type.name());
        String which = set.hasParams() ? "every member that has a constant" : "every member";
        List<MethodSpec> methods = new ArrayList<>();
        methods.add(Declarations.publicStatic("all", list, which + ", in file order, as an unmodifiable list")
                .addCode("return $L;\n", tables.all())
                .build());
        for (Lookup lookup : set.lookups()) {
            methods.add(from(lookup));
            methods.add(method(
                            "findBy",
                            lookup,
                            scope.generic(Optional.class, type.name()),
                            "the member " + whose(lookup) + ", or empty if there is none")
                    .addCode(
                            "return $T.ofNullable($L);\n",
                            scope.library(Optional.class),
                            tables.find(lookup, parameter(lookup)))
                    .build());
        }
        for (Lookup group : set.groups()) {
            methods.add(method(
                            "allBy",
                            group,
                            list,
                            "every member " + whose(group) + ", in file order, as an unmodifiable list")
                    .addCode("return $L;\n", tables.find(group, parameter(group)))
                    .build());
        }
        if (set.hasParams()) {
            methods.add(DataNeeds.method(type));
        }
        return methods;
    }

    private MethodSpec.Builder method(
            String prefix, Lookup lookup, TypeName returns, String what, String... throwsTag) {
        List<String> tags = new ArrayList<>(List.of("@param " + parameter(lookup) + " " + example(lookup)));
        tags.addAll(List.of(throwsTag));
        if (prefix.equals("from") && lookup == set.byKey() && set.hasParams()) {
            String needsData = " if that member needs data, and so has no constant";
            tags.add(
                    throwsTag.length == 0
                            ? "@throws "
                                    + scope.library(IllegalArgumentException.class)
                                            .simpleName() + needsData
                            : tags.remove(tags.size() - 1) + ", or" + needsData);
        }
        return Declarations.publicStatic(
                        prefix + lookup.field().name().title(), returns, what, tags.toArray(new String[0]))
                .addParameter(scope.type(lookup.type()), parameter(lookup));
    }

    private String example(Lookup lookup) {
        Value value = lookup.hits().isEmpty()
                ? set.column(lookup.field()).stream()
                        .map(LookupMethods::firstScalar)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null)
                : lookup.hits().get(0).value();
        if (value == null) {
            return "any value, since no member has one";
        }
        String text = value instanceof Value.Link link ? link.constant() : ((Atom) value).text();
        return "such as " + (lookup.type() == Basic.STRING ? Javadoc.quote(text) : Javadoc.mention(text));
    }

    private static @Nullable Value firstScalar(Value value) {
        return !(value instanceof Value.Composite)
                ? value
                : value.parts().isEmpty() ? null : firstScalar(value.parts().get(0));
    }

    private MethodSpec from(Lookup lookup) {
        String name = parameter(lookup);
        String member = scope.variable("member", new HashSet<>(Set.of(name)));
        String what = "the member " + whose(lookup);
        String refuses =
                "@throws " + scope.library(IllegalArgumentException.class).simpleName();
        CodeBlock find = CodeBlock.of("$T $L = $L;\n", type.name(), member, tables.find(lookup, name));
        if (lookup == set.byKey() && set.hasParams()) {
            find = CodeBlock.of("$L$L", DataNeeds.call(type, name), find);
        }
        Member fallback = set.features().fallback();
        MethodSpec.Builder method;
        if (fallback != null) {
            method = method(
                            "from",
                            lookup,
                            type.name(),
                            what + ", or {@link #" + fallback.constant() + "} if there is none")
                    .addCode("$1Lreturn $2L == null ? $3L : $2L;\n", find, member, fallback.constant());
        } else if (set.features().open() && lookup == set.byKey()) {
            what += ", or an {@code " + type.unknown().simple() + "} that keeps it if there is none";
            method = JdkTypes.isPrimitive(lookup.type())
                    ? method("from", lookup, type.name(), what)
                    : method("from", lookup, type.name(), what, refuses + " if the key is null")
                            .addCode("""
  if ($L == null) {
    throw new $T($S);
  }
  """, name, scope.library(IllegalArgumentException.class), "The key is null");
            method.addCode(
                    "$1Lreturn $2L == null ? new $3T($4L) : $2L;\n", find, member, scope.own(type.unknown()), name);
        } else {
            method = method("from", lookup, type.name(), what, refuses + " if there is none")
                    .addCode("$L$Lreturn $L;\n", find, refusal(member, lookup, name), member);
        }
        return method.addAnnotations(type.annotations(library -> library.onLookup(type, lookup)))
                .build();
    }

    private CodeBlock refusal(String ifNull, Lookup lookup, String input) {
        StringJoiner known = new StringJoiner(", ");
        List<Hit> hits = lookup.hits();
        int shown = 0;
        for (; shown < hits.size() && shown < MOST_SHOWN && known.length() < 60; shown++) {
            Value value = hits.get(shown).value();
            known.add(value instanceof Atom atom ? Texts.brief(atom.text()) : ((Value.Link) value).constant());
        }
        String choices = known + (shown < hits.size() ? " and " + (hits.size() - shown) + " more" : "");
        String quote = lookup.type() == Basic.STRING ? "'" : "";
        String start = Strings.literal("Unknown " + type.self().simple() + " "
                + Texts.brief(lookup.field().key()) + " " + quote);
        String lead = quote + (hits.isEmpty() ? "" : "; expected one of ");
        String end = Strings.literal(lead + choices);
        int width = start.length() + input.length() + end.length() + 4 * type.depth();
        CodeBlock message = width < 96
                ? CodeBlock.of(width < 66 ? "$L + $L + $L" : "\n    $L + $L + $L", start, input, end)
                : CodeBlock.of(
                        "\n    $L + $L + $L\n        + $L",
                        start,
                        input,
                        Strings.literal(lead),
                        Strings.literal(choices));
        return CodeBlock.of(
                "if ($L == null) {\n$>throw new $T($L);\n$<}\n",
                ifNull,
                scope.library(IllegalArgumentException.class),
                message);
    }

    private String parameter(Lookup lookup) {
        return scope.variable(
                lookup.field().type().isRepeated()
                        ? "item"
                        : lookup.field().name().variable());
    }

    private String whose(Lookup lookup) {
        String field = Javadoc.words(lookup.field().name());
        String words = lookup.field().type().isRepeated() ? "with this item in its " + field : "with this " + field;
        return set.features().ignoreCase() && lookup.type() == Basic.STRING ? words + " in any letter case" : words;
    }
}
