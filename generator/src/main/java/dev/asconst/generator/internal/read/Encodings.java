package dev.asconst.generator.internal.read;

import dev.asconst.generator.internal.text.Suggestions;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the encodings of Unicode from a file's bytes. */
public final class Encodings {
    private Encodings() {}

    /** The cure for a name that is no encoding's. */
    public static String cureForUnknown(String name) {
        String nearest = name.matches("(?i)ansi|1252")
                ? "windows-1252"
                : Suggestions.nearest(name, Charset.availableCharsets().keySet());
        return nearest == null
                ? "name one such as UTF-8, windows-1252, ISO-8859-1 or Shift_JIS"
                : "did you mean " + nearest + "?";
    }

    /** The encoding that a byte-order mark states, or null. */
    static @Nullable Charset marked(byte[] bytes) {
        if (starts(bytes, 0xff, 0xfe, 0, 0) || starts(bytes, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32");
        }
        if (starts(bytes, 0xff, 0xfe) || starts(bytes, 0xfe, 0xff)) {
            return StandardCharsets.UTF_16;
        }
        return starts(bytes, 0xef, 0xbb, 0xbf) ? StandardCharsets.UTF_8 : null;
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
