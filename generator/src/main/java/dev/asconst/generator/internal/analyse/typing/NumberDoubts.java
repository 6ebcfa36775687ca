package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.node.Node;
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
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The numbers whose spelling says more than their value keeps. */
final class NumberDoubts {
    private static final Pattern EXPONENT = Pattern.compile("[0-9]++[eE][0-9]++");
    private static final Pattern HEXADECIMAL = Pattern.compile("\\p{XDigit}++");

    /** As long as a colour or a short commit. 1e6 and 250e3 are numbers, unless they stand among such texts. */
    private static final int LIKE_AN_IDENTIFIER = 6;

    /** Past two hours, people write hours, and 512m is more likely a heap. */
    private static final int MOST_MINUTES = 120;

    private final Node root;
    private final Problems problems;
    private final Set<Node> odd = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Node> withPlus = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Set<Node> minutes = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Set<Node> overrides = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The length of each text that looks hexadecimal, and 0 for any other text. */
    private @Nullable Set<Integer> texts;

    NumberDoubts(Node root, Problems problems) {
        this.root = root;
        this.problems = problems;
    }

    /** Notes a scalar that was taken for a number of this type. */
    void note(Scalar scalar, Basic type) {
        if (scalar.spelling() == Node.Spelling.TAGGED) {
            return;
        }
        if (type == Basic.DURATION) {
            if (scalar.text().matches("[0-9]{1,9}m")) {
                minutes.add(scalar);
            }
            return;
        }
        if (scalar.text().startsWith("+") && !Numbers.isSpecial(scalar.text())) {
            withPlus.add(scalar);
        }
        boolean couldBeIdentifier = scalar.kind() == ScalarKind.DECIMAL
                && scalar.spelling() != Node.Spelling.JSON
                && EXPONENT.matcher(scalar.text()).matches();
        if (couldBeIdentifier || (type == Basic.DOUBLE && Numbers.withoutTrailingZeros(scalar.number()) != null)) {
            odd.add(scalar);
        }
    }

    /** Whether it was taken for a number, and so lost a plus sign. */
    boolean losesPlus(Scalar scalar) {
        return !withPlus.isEmpty() && withPlus.contains(scalar);
    }

    void noteOverride(Scalar scalar) {
        if (odd.contains(scalar) || withPlus.contains(scalar)) {
            overrides.add(scalar);
        }
    }

    /** How to keep a number that was noted as text. Quotes would not change an override's type. */
    String cureFor(Scalar number) {
        return overrides.contains(number)
                ? "to keep it as written, declare it in $types as string"
                : keepAsText(number);
    }

    static String keepAsText(Scalar number) {
        return "to keep it as written, "
                + (number.lacksQuotes() ? "put it in quotes ('" + Texts.brief(number.text()) + "'), or " : "")
                + "declare it in $types as string";
    }

    /** For a scalar with no declared type. */
    void report(Scalar number, String key) {
        if (!minutes.isEmpty() && minutes.contains(number) && mayNotBeMinutes(number, key)) {
            problems.doubt(new Doubt(
                    Doubt.Kind.MINUTES,
                    number.at(),
                    number.text() + " is read as a duration in minutes",
                    "if it means megabytes, declare it in $types as size; to keep it as written, "
                            + "as string; to accept this, as duration"));
        }
        if (odd.isEmpty() || !odd.contains(number)) {
            return;
        }
        String text = Texts.brief(number.text());
        String shorter = Numbers.withoutTrailingZeros(number.number());
        if (shorter != null) {
            problems.doubt(new Doubt(
                    Doubt.Kind.LOST_ZEROS,
                    number.at(),
                    text + " becomes the number " + Texts.brief(shorter),
                    cureFor(number) + " or decimal; to accept this, declare it as double"));
        } else if (texts().contains(number.text().length())
                || (number.text().length() >= LIKE_AN_IDENTIFIER && !texts().isEmpty())) {
            BigDecimal value = Numbers.decimal(number.text());
            String read = value != null && value.scale() > -20
                    ? "the number " + value.toPlainString() + ".0"
                    : "a number with an exponent";
            problems.doubt(new Doubt(
                    Doubt.Kind.EXPONENT,
                    number.at(),
                    text + " is among text values, but is read as " + read,
                    cureFor(number) + "; to accept this, declare it as double"));
        }
    }

    /** Kubernetes writes a tenth of a processor as 100m. */
    private static boolean mayNotBeMinutes(Scalar number, String key) {
        return Integer.parseInt(number.text().replace("m", "")) > MOST_MINUTES
                || key.toLowerCase(Locale.ROOT).endsWith("cpu");
    }

    private Set<Integer> texts() {
        if (texts == null) {
            texts = new HashSet<>();
            addTexts(root, texts);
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
