package dev.asconst.generator.internal.java.check;

import dev.asconst.generator.internal.java.emit.LibrarySupport;
import dev.asconst.generator.internal.java.values.ScalarExpressions;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import java.util.List;

/** Checks what {@code $wire}, {@code $with} and {@code $literals} ask of Java. */
public final class FeatureChecks {
    private FeatureChecks() {}

    public static void check(MemberSet set, List<LibrarySupport> libraries, Problems problems) {
        Features features = set.features();
        Location wireAt = features.wireAt();
        if (wireAt != null && features.libraries().isEmpty() && features.withAt() == null) {
            problems.error(wireAt, "$wire needs $with", "add $with: [jackson], or remove $wire");
        }

        for (LibrarySupport library : libraries) {
            library.check(set, problems);
        }
        for (Features.LiteralField literal : features.literals()) {
            checkLiteral(set, literal, problems);
        }
    }

    private static void checkLiteral(MemberSet set, Features.LiteralField literal, Problems problems) {
        List<Value> column = set.column(literal.field());
        for (int i = 0; i < column.size(); i++) {
            Value value = column.get(i);
            if (!value.isAbsent()
                    && !ScalarExpressions.isCompileTimeConstant(
                            value.withoutOptional().unboxed())) {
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
