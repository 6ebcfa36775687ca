package dev.asconst.generator.internal.java.check;

import dev.asconst.generator.internal.java.emit.LibrarySupport;
import dev.asconst.generator.internal.java.values.ScalarExpressions;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.text.Texts;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Checks what {@code $wire}, {@code $with} and {@code $literals} ask of Java. */
public final class FeatureChecks {
    private FeatureChecks() {}

    public static void check(MemberSet set, List<LibrarySupport> libraries, Problems problems) {
        Features features = set.features();
        Place wireAt = features.wireAt();
        if (wireAt != null && features.libraries().isEmpty() && features.withAt() == null) {
            problems.error(wireAt, "$wire needs $with", "add $with: [jackson], or remove $wire");
        }
        checkIsScanned(set, problems);
        for (LibrarySupport library : libraries) {
            library.check(set, problems);
        }
        for (Features.LiteralField literal : features.literals()) {
            checkLiteral(set, literal, problems);
        }
    }

    private static void checkIsScanned(MemberSet set, Problems problems) {
        Set<Library> libraries = set.features().libraries();
        if (set.header().address().isInBuildsDefault()
                && (libraries.contains(Library.SPRING) || libraries.contains(Library.JPA))) {
            String name = set.header().name().packageName();
            problems.warning(
                    Objects.requireNonNullElse(
                            set.features().withAt(), set.header().at()),
                    "this type's package defaults to the groupId, " + name
                            + ", which an application's package scan seldom covers; "
                            + (libraries.contains(Library.JPA)
                                    ? "JPA would then store ordinals"
                                    : "Spring would then find no converter"),
                    "put it in or below your application's package, with folders, $package or the parameter"
                            + " packageName; if "
                            + name + " is scanned, write $package: " + name);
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
