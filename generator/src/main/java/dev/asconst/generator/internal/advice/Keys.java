package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.model.Name;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Which fields identify rows. What the values look like counts most; a field's name and place settle the rest. */
public final class Keys {
    /** What people call a key, the likeliest first. */
    private static final List<String> USUAL = List.of(
            "id",
            "key",
            "code",
            "identifier",
            "slug",
            "sku",
            "symbol",
            "abbreviation",
            "abbr",
            "no",
            "nr",
            "number",
            "num",
            "value");

    private static final Pattern WHOLE = Pattern.compile("-?[0-9]{1,18}|0[xX]\\p{XDigit}{1,15}");
    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}_.:/+@#$-]{1,80}");
    private static final Pattern MEASURE =
            Pattern.compile("(?s)[-+]?[0-9]*[.,][0-9]+|[0-9]{1,4}([-./])[0-9]{1,2}\\1[0-9]{2,4}([ "
                    + "T].*)?|.*://.*|(?i:true|false|yes|no|y|n)");

    private Keys() {}

    /** The fields that have texts, the best key first. Whether they tell the rows apart is for the caller to ask. */
    public static List<Cells> ranked(List<Cells> fields) {
        Map<Cells, Integer> scores = new HashMap<>();
        fields.stream().filter(Cells::isPlain).forEach(field -> scores.put(field, score(field)));
        return fields.stream()
                .filter(scores::containsKey)
                .sorted(Comparator.comparing(field -> -scores.getOrDefault(field, 0)))
                .toList();
    }

    private static int score(Cells field) {
        List<String> texts = field.sample();
        List<String> words = Cells.wordsOf(field.name());
        int named = isCalledCode(field)
                ? (words.size() == 1 ? 10 : 9) - (words.contains("value") ? 6 : 0)
                : words.contains("name") ? (words.size() == 1 ? 5 : 2) : 0;
        int hints = named + (field.isFirst() ? 4 : 0);
        if (Secrets.areIn(field)) {
            return -100;
        }
        if (Cells.share(texts, text -> MEASURE.matcher(text).matches()) > 0.5) {
            return hints - 12;
        }
        if (areWhole(texts)) {
            // A number that is neither first nor called a code is more likely an amount.
            return hints == 0 ? -2 : hints + 3;
        }
        if (areTokens(texts)) {
            return hints + (texts.size() > 2 && areAlike(texts) ? 17 : 7);
        }
        return hints + (Cells.share(texts, text -> text.length() <= 60) >= 0.9 ? 1 : -6);
    }

    static boolean isCalledCode(Cells field) {
        List<String> words = Cells.wordsOf(field.name());
        return !words.isEmpty()
                && (USUAL.contains(words.get(words.size() - 1))
                        || words.get(words.size() - 1).endsWith("code"));
    }

    static boolean areWhole(List<String> texts) {
        return texts.stream().allMatch(Keys::isWhole);
    }

    static boolean isWhole(String text) {
        return WHOLE.matcher(text).matches();
    }

    static boolean areTokens(List<String> texts) {
        return Cells.share(texts, text -> TOKEN.matcher(text).matches() && !text.contains("://")) >= 0.95;
    }

    /** Whether they are short, of one length and in one letter case, as the codes of a standard are. */
    static boolean areAlike(List<String> texts) {
        int length = texts.get(0).length();
        return length <= 8
                && texts.stream().allMatch(text -> text.length() == length)
                && (texts.stream().allMatch(text -> text.matches("[A-Z0-9-]+"))
                        || (length <= 3 && texts.stream().allMatch(text -> text.matches("[a-z0-9]+"))));
    }

    /**
     * Whether a mapping's keys are codes, such as 404, AL, en or E101, and not the names of settings, such as min and
     * max.
     */
    static boolean areCodes(List<String> keys) {
        if (keys.size() < 2) {
            return false;
        }
        if (areWhole(keys)) {
            return true;
        }
        // So many short keys are those of a standard, which may have a few longer ones.
        if (keys.size() >= 20
                && Cells.share(keys, key -> key.matches("[A-Za-z]{2,3}([-_][A-Za-z0-9]{2,4}){0,2}")) >= 0.9) {
            return true;
        }
        List<String> languages = List.of(Locale.getISOLanguages());
        if (keys.stream().allMatch(key -> languages.contains(key.replaceFirst("[-_][A-Z]{2}$", "")))) {
            return true;
        }
        String form = (keys.size() > 2 ? "[A-Z]{1,3}" : "[A-Z]{2}") + "|[A-Z-]*[0-9][A-Z0-9-]*";
        return areAlike(keys) && keys.stream().allMatch(key -> key.matches(form));
    }

    /** Whether a field's values are short, and differ however they are read. */
    static boolean couldBeLookup(Cells field) {
        List<String> texts = field.texts();
        return field.isPlain()
                && texts.size() > 1
                && (texts.size() * 2 >= field.rows() || (texts.size() >= 20 && areAlike(field.sample())))
                && !Secrets.areIn(field)
                && field.distinct() == texts.size()
                && !Name.of(field.name()).title().equals("Key")
                && areTokens(field.sample())
                && Cells.share(
                                field.sample(),
                                text -> text.length() > 40
                                        || MEASURE.matcher(text).matches())
                        < 0.5
                && (!areWhole(texts)
                        || texts.stream().map(Keys::valueOf).distinct().count() == texts.size());
    }

    static long valueOf(String whole) {
        return whole.toLowerCase(Locale.ROOT).startsWith("0x")
                ? Long.parseLong(whole.substring(2), 16)
                : Long.parseLong(whole);
    }

    /** Whether such values differ by design, and not by chance, so that the next row will not repeat one. */
    static boolean isSurelyCode(Cells field) {
        List<String> texts = field.sample();
        boolean whole = areWhole(texts);
        boolean isValue = Cells.wordsOf(field.name()).contains("value");
        return (isCalledCode(field) && !isValue)
                || (whole && texts.size() >= 5 && (field.isFirst() || isValue))
                || (areAlike(texts) && texts.size() >= (whole ? 20 : 3));
    }
}
