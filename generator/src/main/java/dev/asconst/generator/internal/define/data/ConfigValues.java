package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.advice.Secrets;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Notation;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.node.Units;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the types that values have under {@code $config}, and nowhere else. */
final class ConfigValues {
    private static final Pattern AMOUNT =
            Pattern.compile("-?(?:0|[1-9][0-9]*+(?:_[0-9]{3})*+)(?:\\.[0-9]++)? ?[a-zA-Z].*");

    private ConfigValues() {}

    /** {@code trail} leads to the node. */
    static Node in(Node node, DataPaths.Trail trail) {
        return DataPaths.withScalars(node, trail, ConfigValues::typed);
    }

    private static Node typed(Scalar scalar, DataPaths.Trail trail) {
        if (scalar.kind() != ScalarKind.STRING || scalar.spelling() == Node.Spelling.TAGGED) {
            return scalar;
        }
        if (scalar.text().startsWith("${")) {
            return withTypeOfDefault(scalar, trail);
        }
        return scalar.spelling() == Node.Spelling.QUOTED ? scalar : scalar.withKind(kindOf(scalar));
    }

    /**
     * The one rule: 30_000 is a number, 5s a duration, and 10MB a size. A size ends in B or i, since 5M may be millions
     * and 5Mb bits.
     */
    private static ScalarKind kindOf(Scalar text) {
        if (ScalarKind.isGrouped(text.text())) {
            return ScalarKind.INTEGER;
        }
        String amount = text.number();
        if (!AMOUNT.matcher(amount).matches()) {
            return ScalarKind.STRING;
        }
        if (Units.nanoseconds(amount) != null) {
            return ScalarKind.DURATION;
        }
        boolean endsLikeSize = amount.endsWith("B") || amount.matches(".*([kmgt]b|[KMGTkmgt]ib?)");
        return endsLikeSize && Units.bytes(amount) != null ? ScalarKind.SIZE : ScalarKind.STRING;
    }

    private static Scalar withTypeOfDefault(Scalar placeholder, DataPaths.Trail trail) {
        String text = defaultOf(placeholder.text());
        if (text == null) {
            return placeholder;
        }
        Scalar fallback = Scalar.ofCell(placeholder.file(), placeholder.offset(), text, Notation.USUAL);
        if (fallback.kind() == ScalarKind.STRING) {
            fallback = fallback.withKind(kindOf(fallback));
        }
        // The real password is not a number just because the one for tests is 1234.
        if (fallback.kind() != ScalarKind.BOOLEAN && Secrets.isSecret(trail.toString())) {
            return placeholder;
        }
        return placeholder.withNotes(placeholder.notes().withTypeOf(fallback));
    }

    /** The text that a lone placeholder gives if no name in it has a value, or null. */
    private static @Nullable String defaultOf(String text) {
        try {
            Template.Placeholder only = Template.parse(text).asPlaceholder();
            return only == null ? null : only.lastDefault();
        } catch (Template.Malformed e) {
            return null; // Replacing it reports why.
        }
    }
}
