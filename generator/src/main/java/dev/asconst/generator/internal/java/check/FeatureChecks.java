package dev.asconst.generator.internal.java.check;

import dev.asconst.generator.internal.java.values.Literals;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.model.Lookup.Hit;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks what {@code $wire}, {@code $with} and {@code $literals} ask of Java. */
public final class FeatureChecks {
    private FeatureChecks() {}

    public static void check(MemberSet set, Problems problems) {
        Features features = set.features();
        Place wireAt = features.wireAt();
        if (wireAt != null && features.libraries().isEmpty() && features.withAt() == null) {
            problems.error(wireAt, "$wire needs $with", "add $with: [jackson], or remove $wire");
        }
        if (wireAt != null && features.has(Library.GSON) && features.wire().type() == Basic.STRING) {
            checkGsonKeys(set, wireAt, problems);
        }
        if (features.has(Library.JACKSON)) {
            set.members().forEach(member -> member.checkIsObject(problems));
        }
        for (Features.Literal literal : features.literals()) {
            checkLiteral(set, literal, problems);
        }
    }

    /** Gson writes a map's key by {@code toString}, and reads it as it reads a value. */
    private static void checkGsonKeys(MemberSet set, Place at, Problems problems) {
        Map<String, Member> byKey = new HashMap<>();
        set.members().forEach(member -> byKey.put(String.valueOf(member.key().meaning()), member));
        for (Hit hit : set.features().wire().hits()) {
            Member other = hit.value() instanceof Atom text ? byKey.get(text.text()) : null;
            if (other != null && other != hit.member()) {
                problems.clash(
                        at,
                        Texts.quote(other.key().text())
                                + " is one member's key and another's $wire value, "
                                + "which Gson cannot tell apart in a map",
                        other.label().at(),
                        "change one of them, or remove $wire or gson");
                return;
            }
        }
    }

    private static void checkLiteral(MemberSet set, Features.Literal literal, Problems problems) {
        List<Value> column = set.column(literal.field());
        for (int i = 0; i < column.size(); i++) {
            Value value = column.get(i);
            if (!value.isAbsent() && !Literals.isCompileTimeConstant(value.required())) {
                problems.clash(
                        literal.at(),
                        Texts.quote(literal.field().key())
                                + " cannot be a compile-time constant, which is one number, "
                                + "boolean or text of up to 65,534 bytes",
                        set.members().get(i).label().at(),
                        "remove it from $literals, or declare it in $types as string, int, long, double or boolean");
                return;
            }
        }
    }
}
