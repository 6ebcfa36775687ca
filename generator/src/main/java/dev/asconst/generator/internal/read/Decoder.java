package dev.asconst.generator.internal.read;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.YamlUnicodeReader;

/** Turns a file's bytes into text with LF line ends, so that the later stages see the same however it was saved. */
public final class Decoder {
    /** For a message that asks for an encoding. */
    public static final String USUAL_ENCODINGS = "windows-1252, ISO-8859-1, windows-1250, Shift_JIS or UTF-16LE";

    private Decoder() {}

    /**
     * Returns null after reporting bytes that are not text.
     *
     * @param charset null for UTF-8, or what a byte-order mark says
     * @param fix tells the user how to name the file's encoding
     */
    public static @Nullable SourceFile decode(
            Path path, byte[] bytes, @Nullable Charset charset, String fix, Problems problems) {
        SourceFile file;
        try {
            file = tidy(path, charset == null ? unicode(bytes) : strictly(bytes, charset));
        } catch (IOException e) {
            Charset tried = charset == null ? StandardCharsets.UTF_8 : charset;
            SourceFile shown = tidy(path, new String(bytes, tried));
            problems.error(shown.at(shown.text().indexOf(0xfffd)), "the file is not valid " + tried, fix);
            return null;
        }
        int nul = file.text().indexOf(0);
        if (nul >= 0) {
            problems.error(file.at(nul), "the file has NUL bytes: it is binary, or UTF-16 without a BOM", fix);
            return null;
        }
        // A legacy encoding reads any bytes, so it would garble a file that has since been saved as UTF-8.
        if (charset != null && !charset.name().contains("UTF") && isWideUnicode(bytes)) {
            problems.error(
                    file.at(0), "the file is Unicode, and " + charset + " would garble it", "remove the encoding");
            return null;
        }
        return file;
    }

    private static String unicode(byte[] bytes) throws IOException {
        StringWriter text = new StringWriter(bytes.length);
        new YamlUnicodeReader(new ByteArrayInputStream(bytes)).transferTo(text);
        return text.toString();
    }

    private static String strictly(byte[] bytes, Charset charset) throws IOException {
        return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    }

    /** Whether the bytes are Unicode, and more than plain ASCII. */
    private static boolean isWideUnicode(byte[] bytes) {
        try {
            return unicode(bytes).length() < bytes.length;
        } catch (IOException e) {
            return false;
        }
    }

    private static SourceFile tidy(Path path, String decoded) {
        // A BOM at the start of a later line is left from joining files, and would become part of a key.
        String text = decoded.substring(decoded.startsWith("\ufeff") ? 1 : 0)
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace("\n\ufeff", "\n");
        // A block of text at the end of the file must not depend on the editor that saved it.
        return new SourceFile(path, text.isEmpty() || text.endsWith("\n") ? text : text + "\n");
    }
}
