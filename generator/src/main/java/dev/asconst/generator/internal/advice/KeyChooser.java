package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.tree.Column;
import dev.asconst.generator.internal.tree.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Which fields identify rows. What the values look like counts most; a field's name and place settle the rest. */
public final class KeyChooser {
    /** The last word of what people call a key. */
    private static final Pattern CODE_NAME =
            Pattern.compile("id|key|.*code|identifier|slug|sku|symbol|abbreviation|abbr|no|nr|number|num|numeric");

    private static final int LONGEST = 80;
    private static final Pattern WHOLE = Pattern.compile("-?[0-9]{1,18}|0[xX]\\p{XDigit}{1,15}");
    private static final Pattern TOKEN = Pattern.compile("(?!.*://)[\\p{L}\\p{N}_.:/+@#$-]{1," + LONGEST + "}");

    /** Matches a fraction, a date, a link or a boolean, which describe a row and do not identify it. */
    private static final Pattern MEASURE = Pattern.compile("(?s)[-+]?[0-9]*[.,][0-9]+"
            + "|[0-9]{1,4}([-./])[0-9]{1,2}\\1[0-9]{2,4}([ T].*)?|.*://.*|(?i:true|false|yes|no|y|n)");

    /** How well a field suits a key, the best first. */
    private enum Rank {
        STANDARD_CALLED_CODE,
        FIRST_CALLED_CODE,
        STANDARD,
        CALLED_CODE,
        WORD,
        NUMBER_CALLED_CODE,
        SHORT_TEXT,
        AMOUNT,
        PROSE,
        MEASURE
    }

    private KeyChooser() {}

    /** The fields that differ in every row, the best key first. A secret is never one. */
    public static List<Column> usable(List<Column> fields) {
        Map<Rank, List<Column>> byRank = new EnumMap<>(Rank.class);
        for (Column field : fields) {
            if (field.isPlain() && field.tellsRowsApart() && !SecretFields.isOne(field)) {
                byRank.computeIfAbsent(rankOf(field), rank -> new ArrayList<>()).add(field);
            }
        }
        Comparator<Column> namedFirst = Comparator.comparing(
                field -> !isCalledCode(field) && !Naming.wordsOf(field.name()).contains("name"));
        return byRank.values().stream()
                .flatMap(equals -> equals.stream().sorted(namedFirst))
                .toList();
    }

    private static Rank rankOf(Column field) {
        List<String> texts = field.sample();
        boolean isCalledCode = isCalledCode(field);

        // A field of 0, 1 and 0.5 is a measure too, unless its name says that it is a code.
        boolean hasFractions = !areWhole(texts)
                && field.scalars().stream().allMatch(cell -> cell.kind().isNumber());
        if (areMeasures(texts) || (hasFractions && !isCalledCode)) {
            return Rank.MEASURE;
        }
        if (areOfAStandard(texts)) {
            return isCalledCode ? Rank.STANDARD_CALLED_CODE : Rank.STANDARD;
        }
        if (isCalledCode && field.isFirst()) {
            return Rank.FIRST_CALLED_CODE;
        }
        if (areWhole(texts) && !field.isFirst()) {
            return isCalledCode ? Rank.NUMBER_CALLED_CODE : Rank.AMOUNT;
        }
        if (areTokens(texts)) {
            return isCalledCode ? Rank.CALLED_CODE : Rank.WORD;
        }
        return Thresholds.nearlyAll(texts, text -> text.length() <= LONGEST) ? Rank.SHORT_TEXT : Rank.PROSE;
    }

    /** Whether a field's name says that it is a code. Registries call their column of numbers "value". */
    public static boolean isCalledCode(Column field) {
        List<String> words = Naming.wordsOf(field.name());
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        return CODE_NAME.matcher(last).matches() || (last.equals("value") && areWhole(field.sample()));
    }

    public static boolean areWhole(List<String> texts) {
        return texts.stream().allMatch(KeyChooser::isWhole);
    }

    public static boolean isWhole(String text) {
        return WHOLE.matcher(text).matches();
    }

    public static long valueOf(String whole) {
        return whole.matches("0[xX].*") ? Long.parseLong(whole.substring(2), 16) : Long.parseLong(whole);
    }

    public static boolean areTokens(List<String> texts) {
        return Thresholds.nearlyAll(texts, TOKEN.asMatchPredicate());
    }

    public static boolean areMeasures(List<String> texts) {
        return Thresholds.most(texts, MEASURE.asMatchPredicate());
    }

    /**
     * Whether the texts look like a standard's codes, such as NOK or en: short, of one length and in one letter case.
     */
    public static boolean areOfAStandard(List<String> texts) {
        return texts.size() >= Thresholds.SEVERAL && texts.get(0).length() > 1 && areAlike(texts) && !areWhole(texts);
    }

    private static boolean areAlike(List<String> texts) {
        return texts.stream().allMatch(text -> text.length() == texts.get(0).length())
                && (texts.stream().allMatch(text -> text.matches("[A-Z0-9-]{1,8}"))
                        || texts.stream().allMatch(text -> text.matches("[a-z0-9]{1,3}")));
    }

    /** Whether a mapping's keys are codes, such as 404, AL, en or E101, and not the names of settings, such as min. */
    static boolean areCodes(List<String> keys) {
        if (keys.size() < 2) {
            return false;
        }
        // So many short keys are those of a standard, which may have a few longer ones.
        boolean areManyAndShort = keys.size() >= Thresholds.MANY
                && Thresholds.nearlyAll(keys, key -> key.matches("[A-Za-z]{2,3}([-_][A-Z0-9][A-Za-z0-9]{1,3}){0,2}"));

        String form = (keys.size() > 2 ? "[A-Z]{1,3}" : "[A-Z]{2}") + "|[A-Z-]*[0-9][A-Z0-9-]*";
        return areWhole(keys)
                || areManyAndShort
                || keys.stream().allMatch(KeyChooser::isLanguage)
                || (areAlike(keys) && keys.stream().allMatch(key -> key.matches(form)));
    }

    /** Whether a key is a language tag, such as de or pt-BR. */
    public static boolean isLanguage(String key) {
        return List.of(Locale.getISOLanguages()).contains(key.replaceFirst("[-_][A-Z]{2}$", ""));
    }

    /** Whether all of a document is below one key that is a language, as in a Rails bundle. */
    public static boolean isBelowALanguage(Node root) {
        return root.keys().size() == 1 && isLanguage(root.keys().get(0));
    }
}
