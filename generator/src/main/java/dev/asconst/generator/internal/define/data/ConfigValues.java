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
public final class ConfigValues {
    private static final Pattern AMOUNT =
            Pattern.compile("-?(?:0|[1-9][0-9]*+(?:_[0-9]{3})*+)(?:\\.[0-9]++)? ?[a-zA-Z].*");

    private ConfigValues() {}

    /** {@code trail} leads to the node. */
    static Node in(Node node, DataPaths.Trail trail) {
        return DataPaths.withScalars(node, trail, ConfigValues::typed);
    }

    /** The same for one value, which is no placeholder. */
    public static Scalar of(Scalar value) {
        boolean isOpen = value.kind() == ScalarKind.STRING
                && value.spelling() != Node.Spelling.TAGGED
                && value.spelling() != Node.Spelling.QUOTED;
        return isOpen ? value.withKind(kindOf(value)) : value;
    }

    private static Node typed(Scalar scalar, DataPaths.Trail trail) {
        boolean isPlaceholder =
                scalar.spelling() != Node.Spelling.TAGGED && scalar.text().startsWith("${");
        return isPlaceholder ? withTypeOfDefault(scalar, trail) : of(scalar);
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
            PlaceholderText.Placeholder only = PlaceholderText.parse(text).asPlaceholder();
            return only == null ? null : only.lastDefault();
        } catch (PlaceholderText.Malformed e) {
            return null; // Replacing it reports why.
        }
    }
}
