package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.rules.BoundType;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.problems.Doubt;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Warns of the values that may not mean what their writer meant, unless a declared type settles it. */
final class Doubts {
    private static final Pattern EXPONENT = Pattern.compile("[0-9]++[eE][0-9]++");
    private static final Pattern HEXADECIMAL = Pattern.compile("\\p{XDigit}++");

    /** As long as a colour or a short commit. 1e6 and 250e3 are numbers, unless they stand among such texts. */
    private static final int LIKE_AN_IDENTIFIER = 6;

    private final Outline outline;
    private final Problems problems;
    private final Set<Node> oddNumbers = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The length of each text that looks hexadecimal, and 0 for any other text. */
    private @Nullable Set<Integer> texts;

    Doubts(Outline outline, Problems problems) {
        this.outline = outline;
        this.problems = problems;
    }

    /** Notes a scalar that was taken for a number of this type. */
    void noteNumber(Scalar scalar, Basic type) {
        boolean losesZeros = type == Basic.DOUBLE && Numbers.withoutTrailingZeros(scalar.text()) != null;
        if (scalar.spelling() != Node.Spelling.TAGGED
                && (losesZeros || EXPONENT.matcher(scalar.text()).matches())) {
            oddNumbers.add(scalar);
        }
    }

    /** Shows any doubt about a value that does not fit its declared type, which then has settled nothing. */
    void explain(Node node) {
        Doubt doubt = outline.definition().data().doubts().about(node);
        if (doubt != null) {
            problems.doubt(doubt);
        }
    }

    void report() {
        boolean settledKeys = outline.shape() == Shape.KEYS
                && outline.isList()
                && outline.rules().declaresKeyType();
        if (!settledKeys
                && (!oddNumbers.isEmpty()
                        || !outline.definition().data().doubts().isEmpty())) {
            for (Item item : outline.top()) {
                report(item.value(), item.path().type(), true);
            }
        }
    }

    private void report(Node node, BoundType bound, boolean isMember) {
        boolean branch = isMember
                && outline.shape() != Shape.VALUES
                && bound.declared() == null
                && node instanceof Mapping mapping
                && !mapping.entries().isEmpty();
        BoundType type = isMember && !branch ? outline.rules().asValue(bound) : bound;
        if (type.declared() == null) {
            explain(node);
            if (node instanceof Scalar number && oddNumbers.contains(number)) {
                reportNumber(number);
            }
        }
        if (node instanceof Mapping mapping) {
            for (Entry entry : mapping.entries()) {
                report(entry.value(), type.key(entry.name()), branch);
            }
        } else if (node instanceof Sequence list) {
            for (int i = 0; i < list.items().size(); i++) {
                report(list.items().get(i), type.item(i), false);
            }
        }
    }

    private void reportNumber(Scalar number) {
        String text = Texts.brief(number.text());
        String keep = "to keep it as written, "
                + (number.spelling() == Node.Spelling.CELL ? "" : "put it in quotes ('" + text + "'), or ")
                + "declare it in $types as string";
        String shorter = Numbers.withoutTrailingZeros(number.text());
        if (shorter != null) {
            problems.doubt(new Doubt(
                    "lost zeros",
                    number.at(),
                    text + " becomes the number " + Texts.brief(shorter),
                    keep + " or decimal; to accept this, declare it as double"));
        } else if (texts().contains(number.text().length())
                || (number.text().length() >= LIKE_AN_IDENTIFIER && !texts().isEmpty())) {
            BigDecimal value = Numbers.decimal(number.text());
            String read = value != null && value.scale() > -20
                    ? "the number " + value.toPlainString() + ".0"
                    : "a number with an exponent";
            problems.doubt(new Doubt(
                    "exponent",
                    number.at(),
                    text + " stands among texts, and is read as " + read,
                    keep + "; to accept this, declare it as double"));
        }
    }

    private Set<Integer> texts() {
        if (texts == null) {
            texts = new HashSet<>();
            addTexts(outline.definition().data().root(), texts);
        }
        return texts;
    }

    private static void addTexts(Node node, Set<Integer> lengths) {
        if (node instanceof Mapping mapping) {
            mapping.entries().forEach(entry -> addTexts(entry.value(), lengths));
        } else if (node instanceof Sequence list) {
            list.items().forEach(item -> addTexts(item, lengths));
        } else if (node instanceof Scalar scalar && scalar.kind() == ScalarKind.STRING) {
            boolean code = HEXADECIMAL.matcher(scalar.text()).matches()
                    && scalar.text().chars().anyMatch(Character::isDigit);
            lengths.add(code ? scalar.text().length() : 0);
        }
    }
}
