package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.text.Secrets;
import dev.asconst.generator.internal.tree.CellFormat;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.ScalarKind;
import dev.asconst.generator.internal.tree.Units;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Finds the types that values have under {@code $config}, and nowhere else. */
public final class ConfigValues {
    private static final Pattern AMOUNT =
            Pattern.compile("-?(?:0|[1-9][0-9]*+(?:_[0-9]{3})*+)(?:\\.[0-9]++)? ?[a-zA-Z].*");

    private static final Pattern MINUTES_OR_DAYS = Pattern.compile("[-0-9_.]++ ?[md]");

    /** The words in a path that make 64m a duration. Without one it may be megabytes, and 3d a commit. */
    private static final Pattern WORD_OF_TIME = Pattern.compile("(?i)(after|age|backoff|deadline|delay|duration|every"
            + "|expiration|grace|idle|interval|lifetime|period|poll|retention|time|timeout|ttl|wait|window)s?"
            + "|(expir|frequenc)(y|ies)");

    private ConfigValues() {}

    /** Gives each value in a node its type under {@code $config}. {@code trail} is the node's path. */
    static Node in(Node node, PathIndex.Trail trail) {
        return PathIndex.withScalars(node, trail, ConfigValues::typed);
    }

    /** Gives one value, which is no placeholder, its type under {@code $config}. */
    public static Scalar of(Scalar value, String path) {
        Scalar typed = byItsText(value);
        boolean needsWord = typed.kind() == ScalarKind.DURATION
                && MINUTES_OR_DAYS.matcher(typed.number()).matches();
        return needsWord && Name.of(path).words().stream().noneMatch(WORD_OF_TIME.asMatchPredicate()) ? value : typed;
    }

    /** Gives one value its type by its text alone, where 64m is known to be minutes. */
    static Scalar byItsText(Scalar value) {
        boolean isOpen = value.kind() == ScalarKind.STRING
                && value.style() != Node.ScalarStyle.TAGGED
                && value.style() != Node.ScalarStyle.QUOTED;
        ScalarKind kind = isOpen ? kindOf(value) : value.kind();
        return kind == value.kind() ? value : value.withKind(kind);
    }

    private static Node typed(Scalar scalar, PathIndex.Trail trail) {
        boolean isPlaceholder =
                scalar.style() != Node.ScalarStyle.TAGGED && scalar.text().startsWith("${");
        if (isPlaceholder) {
            return withTypeOfDefault(scalar, trail);
        }
        Scalar typed = byItsText(scalar);
        return typed.kind() == ScalarKind.DURATION ? of(scalar, trail.toString()) : typed;
    }

    /**
     * The one rule: 30_000 is a number, 5s a duration, and 10MB a size. A size ends in B or i, since 5M may be millions
     * and 5Mb bits.
     */
    private static ScalarKind kindOf(Scalar text) {
        if (ScalarKind.isGrouped(text.trimmed())) {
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
        BigDecimal bytes = endsLikeSize ? Units.bytes(amount) : null;
        return bytes != null && bytes.stripTrailingZeros().scale() <= 0 ? ScalarKind.SIZE : ScalarKind.STRING;
    }

    private static Scalar withTypeOfDefault(Scalar placeholder, PathIndex.Trail trail) {
        PlaceholderText.Placeholder only = PlaceholderText.lone(placeholder.text());
        String text = only == null ? null : only.lastDefault();
        if (text == null) {
            return placeholder;
        }
        Scalar written = Scalar.ofCell(placeholder.file(), placeholder.offset(), text, CellFormat.USUAL);
        if (FieldReader.hasPlus(written) || FieldReader.looksLikeIdentifier(written)) {
            return placeholder;
        }
        Scalar fallback = of(written, trail.toString());
        // The real password is not a number just because the one for tests is 1234.
        if (fallback.kind() != ScalarKind.BOOLEAN && Secrets.isSecret(trail.toString())) {
            return placeholder;
        }
        return placeholder.withMetadata(placeholder.metadata().withTypeOf(fallback));
    }
}
