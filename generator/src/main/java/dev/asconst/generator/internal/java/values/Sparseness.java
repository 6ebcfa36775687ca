package dev.asconst.generator.internal.java.values;

import dev.asconst.generator.internal.model.Annotated;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Kind;
import dev.asconst.generator.internal.model.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * Which of a row's fields are always written, and which only where they have a value. With many optional fields a row
 * would else be a wall of {@code Optional.empty()}.
 *
 * @param required the indexes of those that are always written
 * @param optional the indexes of the others; none, if the rows are not sparse
 */
public record Sparseness(List<Field> all, List<Integer> required, List<Integer> optional) {
    private static final int FEWEST_OPTIONAL = 3;

    /** The most calls in a chain, since javac recurses on each. */
    private static final int LONGEST_CHAIN = 100;

    public static Sparseness of(Type.RecordType record) {
        return of(
                record.fields(),
                record.tuple()
                        ? Integer.MAX_VALUE
                        : (int) record.fields().stream()
                                .filter(field -> field.type().is(Kind.OPTIONAL))
                                .count());
    }

    public static Sparseness of(MemberSet set) {
        int fullest = 0;
        for (Member member : set.members()) {
            int filled = 0;
            for (Value value : member.values()) {
                filled += value.type().is(Kind.OPTIONAL) && !value.isAbsent() ? 1 : 0;
            }
            fullest = Math.max(fullest, filled);
        }
        if (!set.header().annotations().isEmpty()) {
            for (Field field : set.fields()) {
                if (field.type().is(Kind.OPTIONAL) && set.header().annotations().containsKey(Annotated.field(field))) {
                    return of(set.fields(), Integer.MAX_VALUE); // The annotation needs a field in the enum itself.
                }
            }
        }
        return of(set.fields(), fullest);
    }

    private static Sparseness of(List<Field> fields, int longestChain) {
        List<Integer> every = new ArrayList<>();
        List<Integer> required = new ArrayList<>();
        List<Integer> optional = new ArrayList<>();
        for (Field field : fields) {
            (field.type().is(Kind.OPTIONAL) ? optional : required).add(every.size());
            every.add(every.size());
        }
        return optional.size() < FEWEST_OPTIONAL || longestChain > LONGEST_CHAIN
                ? new Sparseness(fields, every, List.of())
                : new Sparseness(fields, required, optional);
    }

    public boolean isSparse() {
        return !optional.isEmpty();
    }

    /** The optional fields alone. */
    public Sparseness withoutRequired() {
        return new Sparseness(all, List.of(), optional);
    }
}
