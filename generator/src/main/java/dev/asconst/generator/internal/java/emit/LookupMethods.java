package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.asconst.generator.internal.java.names.JdkTypes;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Javadoc;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Lookup.Hit;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.NamedLookup;
import dev.asconst.generator.internal.model.ScalarType;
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
    private static final int MAX_SHOWN = 10;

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

    /** {@code isGuarded} shows a linter that the list of members is unmodifiable, by a copyOf that copies nothing. */
    List<MethodSpec> all(boolean isGuarded) {
        TypeName list = scope.generic(List.class, type.name());
        String which = set.hasParams() ? "every member that has a constant" : "every member";
        List<MethodSpec> methods = new ArrayList<>();
        methods.add(Declarations.publicStatic("all", list, which + ", in file order, as an unmodifiable list")
                .addCode(
                        "return $L;\n",
                        isGuarded
                                ? CodeBlock.of("$T.copyOf($L)", scope.library(List.class), tables.all())
                                : tables.all())
                .build());
        for (Lookup lookup : set.lookups()) {
            addAll(lookup, methods);
        }
        for (Lookup group : set.groups()) {
            methods.add(method(
                            "allBy" + group.field().name().title(),
                            group,
                            false,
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

    /** Adds a lookup's {@code from...} and {@code findBy...} methods, and any that {@code $lookup} names. */
    private void addAll(Lookup lookup, List<MethodSpec> methods) {
        List<NamedLookup> named = new ArrayList<>();
        NamedLookup usual = null;
        for (NamedLookup each : set.features().namedLookups()) {
            if (each.lookup() == lookup && each.hasUsualName()) {
                usual = each;
            } else if (each.lookup() == lookup) {
                named.add(each);
            }
        }
        boolean isReplaced = usual != null && usual.isForgiving();
        if (!isReplaced || !type.libraries().isEmpty()) {
            methods.add(from(lookup, type.from(lookup), false)
                    .addAnnotations(type.annotations(library -> library.onLookup(type, lookup)))
                    .build());
        }
        if (usual != null && isReplaced) {
            methods.add(named(usual, false));
        }
        methods.add(findBy(lookup, false));
        // Overloads would make a caller's method reference ambiguous, so only a named lookup brings them.
        if (lookup.isBoxed() && (usual != null || !named.isEmpty())) {
            methods.add(usual == null ? from(lookup, lookup.usualName(), true).build() : named(usual, true));
            methods.add(findBy(lookup, true));
        }
        for (NamedLookup each : named) {
            methods.add(named(each, lookup.isBoxed()));
        }
    }

    private MethodSpec findBy(Lookup lookup, boolean isBoxed) {
        return method(
                        lookup.findName(),
                        lookup,
                        isBoxed,
                        scope.generic(Optional.class, type.name()),
                        "the member " + whose(lookup) + ", or empty if there is none")
                .addCode(
                        "return $T.ofNullable($L);\n",
                        scope.library(Optional.class),
                        tables.find(lookup, parameter(lookup)))
                .build();
    }

    private MethodSpec named(NamedLookup named, boolean isBoxed) {
        Lookup lookup = named.lookup();
        if (!named.isForgiving()) {
            return from(lookup, named.name().text(), isBoxed).build();
        }
        Member orElse = named.orElse();
        String what = "the member " + whose(lookup) + ", or "
                + (orElse == null ? "null" : "{@link #" + orElse.constant() + "}") + " if there is none";
        MethodSpec.Builder method = method(
                named.name().text(),
                lookup,
                isBoxed,
                orElse == null ? scope.nullable(type.name()) : type.name(),
                what,
                refuses(lookup, ""));
        if (lookup == set.byKey() && set.hasParams()) {
            method.addCode("$L", DataNeeds.call(type, parameter(lookup)));
        }
        return method.addCode(
                        "return $L($L).orElse($L);\n",
                        lookup.findName(),
                        parameter(lookup),
                        orElse == null ? "null" : orElse.constant())
                .build();
    }

    private MethodSpec.Builder method(
            String name, Lookup lookup, boolean isBoxed, TypeName returns, String what, String... throwsTag) {
        List<String> tags = new ArrayList<>(List.of("@param " + parameter(lookup) + " " + example(lookup)));
        tags.addAll(List.of(throwsTag));
        TypeName input = isBoxed ? scope.boxed(lookup.type()) : scope.type(lookup.type());
        return Declarations.publicStatic(name, returns, what, tags.toArray(new String[0]))
                .addParameter(scope.nullable(input), parameter(lookup));
    }

    /** The tag for a method that throws in this case, which may be "", or for a member that needs data. */
    private String[] refuses(Lookup lookup, String when) {
        List<String> cases = new ArrayList<>(when.isEmpty() ? List.of() : List.of(when));
        if (lookup == set.byKey() && set.hasParams()) {
            cases.add("if that member needs data, and so has no constant");
        }
        if (cases.isEmpty()) {
            return new String[0];
        }
        return new String[] {
            "@throws " + scope.spelling(IllegalArgumentException.class) + " " + String.join(", or ", cases)
        };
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
        return "such as " + (lookup.type() == ScalarType.STRING ? Javadoc.quote(text) : Javadoc.mention(text));
    }

    private static @Nullable Value firstScalar(Value value) {
        if (!(value instanceof Value.Composite)) {
            return value;
        }
        return value.parts().isEmpty() ? null : firstScalar(value.parts().get(0));
    }

    private MethodSpec.Builder from(Lookup lookup, String title, boolean isBoxed) {
        String name = parameter(lookup);
        String member = scope.variable("member", new HashSet<>(Set.of(name)));
        String what = "the member " + whose(lookup);
        String find = type.spelling(type.name()) + " " + member + " = " + tables.find(lookup, name) + ";\n";
        if (lookup == set.byKey() && set.hasParams()) {
            find = DataNeeds.call(type, name) + find;
        }
        Member fallback = set.features().fallback();
        MethodSpec.Builder method;
        if (fallback != null) {
            method = method(
                            title,
                            lookup,
                            isBoxed,
                            type.name(),
                            what + ", or {@link #" + fallback.constant() + "} if there is none",
                            refuses(lookup, ""))
                    .addCode("$1Lreturn $2L == null ? $3L : $2L;\n", find, member, fallback.constant());
        } else if (set.features().open() && lookup == set.byKey()) {
            what += ", or an {@code " + type.unknown().simple() + "} that keeps it if there is none";
            method = JdkTypes.isPrimitive(lookup.type())
                    ? method(title, lookup, isBoxed, type.name(), what, refuses(lookup, ""))
                    : method(title, lookup, isBoxed, type.name(), what, refuses(lookup, "if the key is null"))
                            .addCode("""
  if ($L == null) {
    throw new $T($S);
  }
  """, name, scope.library(IllegalArgumentException.class), "The key is null");
            method.addCode(
                    "$1Lreturn $2L == null ? new $3T($4L) : $2L;\n",
                    find,
                    member,
                    scope.generated(type.unknown()),
                    name);
        } else {
            method = method(title, lookup, isBoxed, type.name(), what, refuses(lookup, "if there is none"))
                    .addCode("$L$Lreturn $L;\n", find, refusal(member, lookup, name), member);
        }
        return method;
    }

    private String refusal(String ifNull, Lookup lookup, String input) {
        StringJoiner known = new StringJoiner(", ");
        List<Hit> hits = lookup.hits();
        int shown = 0;
        for (; shown < hits.size() && shown < MAX_SHOWN && known.length() < 60; shown++) {
            Value value = hits.get(shown).value();
            known.add(value instanceof Atom atom ? Texts.brief(atom.text()) : ((Value.Link) value).constant());
        }
        String choices = known + (shown < hits.size() ? " and " + (hits.size() - shown) + " more" : "");
        String quote = lookup.type() == ScalarType.STRING ? "'" : "";
        String start = Strings.literal("Unknown " + type.self().simple() + " "
                + Texts.brief(lookup.field().key()) + " " + quote);
        String lead = quote + (hits.isEmpty() ? "" : "; expected one of ");
        String end = Strings.literal(lead + choices);
        int width = start.length() + input.length() + end.length() + 4 * type.depth();
        String opening = start + " + " + input + " + ";
        String message;
        if (width < 66) {
            message = opening + end;
        } else if (width < 96) {
            message = "\n      " + opening + end;
        } else {
            message = "\n      " + opening + Strings.literal(lead) + "\n          + " + Strings.literal(choices);
        }
        String exception = scope.spelling(IllegalArgumentException.class);
        return "if (" + ifNull + " == null) {\n  throw new " + exception + "(" + message + ");\n}\n";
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
        return set.features().ignoreCase() && lookup.type() == ScalarType.STRING
                ? words + " in any letter case"
                : words;
    }
}
