package dev.asconst.generator.internal.read;

import dev.asconst.generator.internal.text.Characters;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ranks the encodings of bytes that are not UTF-8, by how much their text looks like some language's. */
public final class LegacyEncodings {
    private static final int SAMPLED = 20_000;
    private static final int MOST_SHOWN = 3;
    private static final Pattern WORD = Pattern.compile("\\p{L}{0,20}[^\\x00-\\x7f][\\p{L}[^\\x00-\\x7f]]{0,20}");
    private static final String SIGNS = "€£§°±²³µ·«»–—‘’“”„…™©®×\u00a0";
    private static final List<String> WESTERN =
            List.of("äöüßé", "àâçéèêëîïôùûœ", "áéíñóúü¿¡", "áâãàçéêíóôõú", "åäöæøé", "àèéìòù", "áðéíóúýþæö");

    /** An encoding, and the test of a character for each language that is written in it. */
    private record Candidate(String charset, boolean isLatin, List<IntPredicate> languages) {}

    /** On a tie the earlier wins. For another alphabet than the Latin one, these are its commonest letters. */
    private static final List<Candidate> CANDIDATES = List.of(
            latin("windows-1252", WESTERN),
            latin(
                    "windows-1250",
                    List.of("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíľĺňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ")),
            latin("ISO-8859-2", List.of("ąćęłńóśźż", "áčďéěíňóřšťúůýž")),
            latin("windows-1254", List.of("çğıöşüâî")),
            latin("windows-1257", List.of("ąčęėįšųūž", "āčēģīķļņšūž", "äõöüšž")),
            latin("IBM850", WESTERN),
            // Windows' own variant has more characters, and other dashes, for which it wins.
            other("Shift_JIS", c -> isCommon(c, "windows-31j", 0x81, 0x98)),
            other("windows-31j", c -> isCommon(c, "windows-31j", 0x81, 0x98)),
            other("EUC-KR", c -> c >= '가' && c <= '힣'),
            other("GBK", c -> isCommon(c, "GB2312", 0xb0, 0xd7)),
            other("EUC-JP", c -> (c >= 0x3000 && c <= 0x30ff) || isCommon(c, "EUC-JP", 0xb0, 0xcf)),
            other("Big5", c -> isCommon(c, "Big5", 0xa4, 0xc6)),
            other("windows-1251", oneOf("оеаинтсрвлкмдуяі")),
            other("KOI8-R", oneOf("оеаинтсрвлкмдуя")),
            other("windows-1253", oneOf("αοιετνρςσκηάίμλό")),
            other("windows-1255", oneOf("יוהאלרמתבשנ")),
            other("windows-1256", oneOf("اليمونرتبةسد")),
            other("x-windows-874", oneOf("านรอกเงมยลวี่้ัิ")));

    private LegacyEncodings() {}

    /** The few likeliest that read the bytes differently, the best first. There is always one. */
    public static List<Charset> likely(byte[] bytes) {
        Map<Charset, Double> scores = new LinkedHashMap<>();
        Set<String> texts = new HashSet<>();
        for (Candidate candidate : CANDIDATES) {
            Charset charset = Charset.isSupported(candidate.charset()) ? Charset.forName(candidate.charset()) : null;
            String text = charset == null ? null : Encodings.strictly(bytes, charset);
            if (text != null) {
                scores.put(charset, score(candidate, text));
            }
        }
        List<Charset> ranked = scores.keySet().stream()
                .sorted(Comparator.comparing(charset -> -scores.getOrDefault(charset, 0.0)))
                .filter(charset -> texts.add(new String(bytes, charset)))
                .limit(MOST_SHOWN)
                .toList();
        return ranked.isEmpty() ? List.of(StandardCharsets.ISO_8859_1) : ranked;
    }

    /** A word of the file as each of these reads it: the first on which they all differ, else the first. */
    public static List<String> wordIn(byte[] bytes, List<Charset> charsets) {
        List<List<String>> lines = charsets.stream()
                .map(charset -> Stream.of(new String(bytes, charset).split("[ \n]"))
                        .filter(line -> !Characters.isAscii(line))
                        .limit(SAMPLED)
                        .toList())
                .toList();
        List<String> best = Collections.nCopies(charsets.size(), "");
        int count = lines.stream().mapToInt(List::size).min().orElse(0);
        for (int i = 0; i < count && Set.copyOf(best).size() < Math.max(2, charsets.size()); i++) {
            int line = i;
            List<String> words =
                    lines.stream().map(all -> firstWord(all.get(line))).toList();
            if (i == 0 || Set.copyOf(words).size() > Set.copyOf(best).size()) {
                best = words;
            }
        }
        return best;
    }

    private static String firstWord(String line) {
        Matcher word = WORD.matcher(line);
        return word.find() ? word.group() : "";
    }

    /** The part of the characters outside ASCII that suit the best of the languages. */
    private static double score(Candidate candidate, String text) {
        int[] places = IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) > 0x7f)
                .limit(SAMPLED)
                .toArray();
        long best = 0;
        for (IntPredicate language : candidate.languages()) {
            best = Math.max(
                    best,
                    IntStream.of(places)
                            .filter(i -> suits(text, i, candidate.isLatin(), language))
                            .count());
        }
        return (double) best / Math.max(1, places.length);
    }

    /** An accented letter stands among Latin ones, and a letter of another alphabet does not. */
    private static boolean suits(String text, int i, boolean isLatin, IntPredicate language) {
        char c = text.charAt(i);
        boolean isInWord = isLatinLetter(text, i - 1) && isLatinLetter(text, i + 1);
        boolean isBesideLatin = isLatinLetter(text, i - 1) || isLatinLetter(text, i + 1);
        if (SIGNS.indexOf(c) >= 0) {
            return isLatin && (c == '’' || !isInWord) && (isAscii(text, i - 1) || isAscii(text, i + 1));
        }
        boolean isOddCapital = Character.isUpperCase(c) && i > 0 && Character.isLowerCase(text.charAt(i - 1));
        boolean isPlaced = isLatin
                ? isBesideLatin
                        || (isAscii(text, i - 1) && isAscii(text, i + 1))
                        || isLatinLetter(text, i + 2)
                        || isLatinLetter(text, i - 2)
                : !isBesideLatin;
        return isPlaced && !isOddCapital && language.test(Character.toLowerCase(c));
    }

    private static boolean isLatinLetter(String text, int i) {
        return i >= 0 && i < text.length() && text.charAt(i) < 0x80 && Character.isLetter(text.charAt(i));
    }

    private static boolean isAscii(String text, int i) {
        return i < 0 || i >= text.length() || text.charAt(i) < 0x80;
    }

    /** These standards have their common characters in one range of first bytes. */
    private static boolean isCommon(int c, String charset, int from, int to) {
        int first = Character.toString(c).getBytes(Charset.forName(charset))[0] & 0xff;
        return first >= from && first <= to;
    }

    private static Candidate latin(String charset, List<String> alphabets) {
        return new Candidate(
                charset, true, alphabets.stream().map(LegacyEncodings::oneOf).toList());
    }

    private static Candidate other(String charset, IntPredicate isUsual) {
        return new Candidate(charset, false, List.of(isUsual));
    }

    private static IntPredicate oneOf(String letters) {
        return c -> letters.indexOf(c) >= 0;
    }
}
