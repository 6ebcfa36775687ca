package dev.asconst.generator.internal.read;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.SourceFile;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text, so that however it was saved the later stages see the same. */
final class Decoder {

    private static final String CURE = "save the file as UTF-8";

    private Decoder() {}

    /** Returns null after reporting bytes that are not text. {@code orLatin1} if what is not UTF-8 is ISO-8859-1. */
    static @Nullable SourceFile decode(Path path, byte[] bytes, boolean orLatin1, Problems problems) {
        if (starts(bytes, 0xff, 0xfe, 0, 0) || starts(bytes, 0, 0, 0xfe, 0xff)) {
            problems.error(new SourceFile(path, "").at(0), "the file is UTF-32", CURE);
            return null;
        }
        boolean utf16 = starts(bytes, 0xff, 0xfe) || starts(bytes, 0xfe, 0xff);
        Charset charset = utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        int skipped = starts(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
        String text = new String(bytes, skipped, bytes.length - skipped, charset);
        SourceFile file = new SourceFile(path, withFinalBreak(tidy(text)));
        int nul = file.text().indexOf(0);
        if (nul >= 0) {
            problems.error(file.at(nul), "the file has NUL bytes: it is binary, or UTF-16 without a BOM", CURE);
            return null;
        }
        // Decoding leniently is faster, and leaves this character wherever it failed.
        if (text.indexOf(0xfffd) >= 0) {
            ByteBuffer in = ByteBuffer.wrap(bytes, skipped, bytes.length - skipped);
            CharBuffer out = CharBuffer.allocate(text.length());
            if (charset.newDecoder().decode(in, out, true).isError()) {
                if (orLatin1 && !utf16 && skipped == 0) {
                    return new SourceFile(path, withFinalBreak(tidy(new String(bytes, StandardCharsets.ISO_8859_1))));
                }
                Place at = file.at(tidy(out.flip().toString()).length());
                String message = String.format(
                        Locale.ROOT,
                        "the byte 0x%02X on line %d is not valid %s%s",
                        bytes[in.position()],
                        at.line(),
                        charset.name(),
                        utf16 ? "" : "; the file may be in Windows-1252 or another legacy encoding");
                problems.error(at, message, CURE);
                return null;
            }
        }
        return file;
    }

    /** A BOM at the start of a later line is left from joining files, and would become part of a key. */
    private static String tidy(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n').replace("\n\ufeff", "\n");
    }

    /** Else a block of text at the end of the file would depend on the editor that saved it. */
    private static String withFinalBreak(String text) {
        return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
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
