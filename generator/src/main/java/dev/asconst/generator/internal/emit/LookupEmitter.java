package dev.asconst.generator.internal.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.asconst.generator.internal.emit.code.Javadoc;
import dev.asconst.generator.internal.emit.code.Scope;
import dev.asconst.generator.internal.emit.code.Strings;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.source.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** The static methods that an enum and a sealed interface share, so that changing between them breaks no caller. */
final class LookupEmitter {
    private static final int MOST_SHOWN = 10;
    private static final String NEXT_LINE = "\n\t\t\t\t\t";

    private final MemberSet set;
    private final IndexEmitter index;
    private final Scope scope;

    LookupEmitter(MemberSet set, IndexEmitter index, Scope scope) {
        this.set = set;
        this.index = index;
        this.scope = scope;
    }

    List<MethodSpec> methods() {
        TypeName list = scope.generic(List.class, scope.top());
        boolean all = set.constants().size() == set.members().size();
        String which = all ? "every member" : "every member that has a constant";
        List<MethodSpec> methods = new ArrayList<>();
        methods.add(Declarations.publicStatic(
                        "all", list, "Returns " + which + ", in file order. The list is unmodifiable.")
                .addCode("$L", "return " + index.all() + ";\n")
                .build());
        for (Lookup lookup : set.lookups()) {
            methods.add(from(lookup));
            methods.add(find(lookup));
        }
        for (Lookup group : set.groups()) {
            String name = parameter(group, new HashSet<>());
            String javadoc = "Returns every member " + whose(group) + ", in file order. The list is unmodifiable.";
            methods.add(Declarations.publicStatic("allBy" + group.field().name().title(), list, javadoc)
                    .addParameter(scope.type(group.type()), name)
                    .addCode("return $L;\n", index.group(group, name))
                    .build());
        }
        methods.addAll(Adapters.textCreator(set, scope));
        return methods;
    }

    private MethodSpec find(Lookup lookup) {
        String name = parameter(lookup, new HashSet<>());
        return Declarations.publicStatic(
                        "findBy" + lookup.field().name().title(),
                        scope.generic(Optional.class, scope.top()),
                        "Returns the member " + whose(lookup) + ", or empty if there is none.")
                .addParameter(scope.type(lookup.type()), name)
                .addCode(
                        "$L",
                        "return " + scope.name(Optional.class) + ".ofNullable(" + index.find(lookup, name) + ");\n")
                .build();
    }

    private MethodSpec from(Lookup lookup) {
        Set<String> variables = new HashSet<>();
        String name = parameter(lookup, variables);
        String member = scope.variable("member", variables);
        Member fallback = set.features().fallback();
        boolean open = set.features().open() && lookup.field() == set.key();
        boolean primitive = lookup.type() instanceof Basic basic && basic.isPrimitive();

        String javadoc = "Returns the member " + whose(lookup);
        String body = scope.topName().simple() + " " + member + " = " + index.find(lookup, name) + ";\n";
        String otherwise = "return " + member + " == null ? ";
        if (fallback != null) {
            javadoc += ", or {@code " + fallback.constant() + "} if there is none.";
            body += otherwise + fallback.constant() + " : " + member + ";\n";
        } else if (open) {
            String unknown = scope.topName().nested(Features.UNKNOWN).simple();
            javadoc += ", or an {@code " + unknown + "} that keeps it if there is none.";
            if (!primitive) {
                javadoc += "\n\n@throws " + exception() + " if the key is null";
                body = refusal(name, lookup, name) + body;
            }
            body += otherwise + "new " + unknown + "(" + name + ") : " + member + ";\n";
        } else {
            javadoc += ".\n\n@throws " + exception() + " if there is none";
            body += refusal(member, lookup, name) + "return " + member + ";\n";
        }
        MethodSpec.Builder method = Declarations.publicStatic(
                        "from" + lookup.field().name().title(), scope.top(), javadoc)
                .addParameter(scope.type(lookup.type()), name)
                .addCode("$L", body);
        return Adapters.isCreator(set, lookup)
                ? method.addAnnotation(Adapters.jsonCreator(scope)).build()
                : method.build();
    }

    private String exception() {
        return scope.name(IllegalArgumentException.class);
    }

    private String refusal(String ifNull, Lookup lookup, String input) {
        StringJoiner known = new StringJoiner(", ");
        List<Lookup.Hit> hits = lookup.hits();
        int shown = 0;
        for (; shown < hits.size() && shown < MOST_SHOWN && known.length() < 60; shown++) {
            Value value = hits.get(shown).value();
            known.add(value instanceof Value.Atom atom ? Texts.brief(atom.text()) : ((Value.Link) value).constant());
        }
        String more = shown < hits.size() ? " and " + (hits.size() - shown) + " more" : "";
        String quote = lookup.type() == Basic.STRING ? "'" : "";
        String start = "Unknown " + scope.topName().simple() + " "
                + Texts.brief(lookup.field().key()) + " " + quote;
        String lead = quote + (hits.isEmpty() ? "" : "; expected one of ");
        String first = Strings.literal(start) + " + " + input;
        String second = "+ " + Strings.literal(lead + known + more);
        if (second.length() > 90) {
            second = "+ " + Strings.literal(lead) + NEXT_LINE + "+ " + Strings.literal(known + more);
        }
        String message = first + (first.length() + second.length() < 96 ? " " : NEXT_LINE) + second;
        String opening = "\tthrow new " + exception() + (message.length() < 70 ? "(" : "(\n\t\t\t");
        return "if (" + ifNull + " == null) {\n" + opening + message + ");\n}\n";
    }

    private String parameter(Lookup lookup, Set<String> variables) {
        Type type = lookup.field().type();
        return scope.variable(
                IndexEmitter.isRepeated(type) ? "item" : lookup.field().name().variable(), variables);
    }

    private String whose(Lookup lookup) {
        String field = lookup.field() == set.key()
                ? "key"
                : Javadoc.mention(lookup.field().key());
        String words = IndexEmitter.isRepeated(lookup.field().type())
                ? "with this item in its " + field
                : "with this " + field;
        return set.features().ignoreCase() && lookup.type() == Basic.STRING ? words + " in any letter case" : words;
    }
}
