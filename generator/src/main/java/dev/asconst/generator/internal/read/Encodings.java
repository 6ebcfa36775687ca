package dev.asconst.generator.internal.read;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Guesses the encoding of bytes that are not UTF-8. A guess is only ever advice in a message. */
final class Encodings {
    static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int SAMPLE = 64 * 1024;

    private Encodings() {}

    /** The encoding that a byte-order mark states, or null. */
    static @Nullable Charset marked(byte[] bytes) {
        if (starts(bytes, 0xff, 0xfe, 0, 0) || starts(bytes, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32");
        }
        return starts(bytes, 0xff, 0xfe) || starts(bytes, 0xfe, 0xff)
                ? StandardCharsets.UTF_16
                : starts(bytes, 0xef, 0xbb, 0xbf) ? StandardCharsets.UTF_8 : null;
    }

    /** For a file with NUL bytes: the UTF-16 in which it is text, or null if it is binary. */
    static @Nullable Charset wide(byte[] bytes) {
        for (Charset charset : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            String text = strictly(bytes, charset);
            if (text != null
                    && text.indexOf(0) < 0
                    && text.chars().filter(c -> c < 0x80).count() * 3 > text.length()) {
                return charset;
            }
        }
        return null;
    }

    /** Western text has an accent here and there, and other scripts have whole words outside ASCII. */
    static Charset legacy(byte[] bytes) {
        int high = 0;
        int inWords = 0;
        int letters = 0;
        for (int i = 0; i < bytes.length && high < SAMPLE; i++) {
            high += bytes[i] < 0 ? 1 : 0;
            letters += bytes[i] < 0 && bytes[i] >= (byte) 0xc0 ? 1 : 0;
            inWords += i > 1 && bytes[i] < 0 && bytes[i - 1] < 0 && bytes[i - 2] < 0 ? 1 : 0;
        }
        if (inWords * 4 > high) {
            if (hasScript(bytes, "Shift_JIS", "[\\u3041-\\u30fa]{2}")) {
                return Charset.forName("Shift_JIS");
            }
            // Cyrillic keeps to the top quarter of the bytes, and Chinese does not.
            if (letters * 6 < high * 5 && hasScript(bytes, "GBK", "\\p{IsHan}")) {
                return Charset.forName("GBK");
            }
            if (hasScript(bytes, "windows-1251", "\\p{IsCyrillic}")) {
                return Charset.forName("windows-1251");
            }
        }
        return strictly(bytes, WESTERN) == null ? Charset.forName("IBM850") : WESTERN;
    }

    private static boolean hasScript(byte[] bytes, String charset, String pattern) {
        String text = Charset.isSupported(charset) ? strictly(bytes, Charset.forName(charset)) : null;
        return text != null && Pattern.compile(pattern).matcher(text).find();
    }

    /** Returns null if a byte is not valid. */
    static @Nullable String strictly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    private static boolean starts(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
