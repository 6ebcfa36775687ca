package dev.asconst.generator.internal.read;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.text.Texts;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text, so that however it was saved the later stages see the same. */
final class Decoder {
    private static final String RESAVE = "save the file as UTF-8";

    private final Path path;
    private final byte[] bytes;
    private final Reading reading;
    private final Problems problems;
    private final @Nullable Charset marked;

    Decoder(Path path, byte[] bytes, Reading reading, Problems problems) {
        this.path = path;
        this.bytes = bytes;
        this.reading = reading;
        this.problems = problems;
        marked = Encodings.marked(bytes);
    }

    /** Returns null after reporting bytes that are not text. */
    @Nullable
    SourceFile decode() {
        Charset charset = charset();
        if (charset == null) {
            return null;
        }
        SourceFile file = in(charset);
        int nul = file.text().indexOf(0);
        if (nul >= 0) {
            Charset wide = Encodings.wide(bytes);
            problems.error(
                    file.at(nul),
                    "the file has NUL bytes: it is binary, or UTF-16 without a BOM",
                    wide == null && reading.isData()
                            ? "name a text file; a workbook must first be saved as CSV"
                            : cure(wide));
            return null;
        }
        // Decoding leniently is faster, and leaves this character wherever it failed.
        if (file.text().indexOf(0xfffd) >= 0 && Encodings.strictly(bytes, charset) == null) {
            if (reading.format() == Format.PROPERTIES && reading.encoding() == null && marked == null) {
                return latin1(file);
            }
            reportBadByte(file, charset);
            return null;
        }
        warnIfUtf8(file, charset);
        warnOfControls(file, charset);
        return file;
    }

    private @Nullable Charset charset() {
        Reading.Encoding asked = reading.encoding();
        if (asked == null) {
            if (marked != null && marked.name().equals("UTF-32")) {
                problems.error(new SourceFile(path, "").at(0), "the file is UTF-32", cure(marked));
                return null;
            }
            return marked == null ? StandardCharsets.UTF_8 : marked;
        }
        if (marked != null && !asked.charset().name().contains(marked.name())) {
            problems.error(
                    asked.at(),
                    "the file starts with the byte-order mark of " + marked + ", so it is not " + asked.charset(),
                    "write encoding: " + marked);
            return null;
        }
        return marked == null ? asked.charset() : marked;
    }

    private SourceFile in(Charset charset) {
        String text = tidy(new String(bytes, charset));
        // Else a block of text at the end of the file would depend on the editor that saved it.
        return new SourceFile(path, text.isEmpty() || text.endsWith("\n") ? text : text + "\n");
    }

    /** A BOM at the start of a later line is left from joining files, and would become part of a key. */
    static String tidy(String text) {
        return text.substring(text.startsWith("\ufeff") ? 1 : 0)
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace("\n\ufeff", "\n");
    }

    /** The JDK's way with properties that are not UTF-8. It has control characters where Windows has signs. */
    private SourceFile latin1(SourceFile asUtf8) {
        SourceFile file = in(StandardCharsets.ISO_8859_1);
        if (isMostlyValid(asUtf8.text())) {
            problems.warning(
                    asUtf8.at(asUtf8.text().indexOf(0xfffd)),
                    "this byte is not UTF-8, so the whole file is read as ISO-8859-1, which garbles its other accents",
                    "type this character again, and " + RESAVE + "; to accept this, "
                            + Texts.option("encoding", "ISO-8859-1"));
            return file;
        }

        Charset likely = LegacyEncodings.likely(bytes).get(0);
        Matcher odd = Pattern.compile(likely.name().equals("windows-1252") ? "[\\x80-\\x9f]" : "[\\x80-\\xff]")
                .matcher(file.text());
        if (odd.find()) {
            problems.warning(
                    file.at(odd.start()),
                    "the file is not UTF-8, so it is read as ISO-8859-1, which gives " + Texts.quote(odd.group())
                            + " here; it looks like " + likely,
                    cure(likely) + "; to accept this, write encoding: ISO-8859-1");
        }
        return file;
    }

    private void reportBadByte(SourceFile file, Charset charset) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(2 * bytes.length);
        charset.newDecoder().decode(in, out, true);
        Place at = file.at(tidy(out.flip().toString()).length());
        String message = String.format(
                Locale.ROOT,
                "the byte 0x%02X on line %d is not valid %s",
                bytes[Math.min(in.position(), bytes.length - 1)],
                at.line(),
                charset);
        if (reading.encoding() != null) {
            Charset likely = Encodings.strictly(bytes, StandardCharsets.UTF_8) == null
                    ? LegacyEncodings.likely(bytes).get(0)
                    : StandardCharsets.UTF_8;
            problems.error(
                    at, message, likely.equals(charset) || marked != null ? "correct this character" : cure(likely));
        } else if (marked != null || isMostlyValid(file.text())) {
            problems.error(
                    at, message + ", though the rest of the file is valid", "type this character again, and " + RESAVE);
        } else {
            problems.error(
                    at,
                    message + "; the file may be in Windows-1252 or another legacy encoding",
                    cure(LegacyEncodings.likely(bytes).get(0)));
        }
    }

    /** No one encoding would suit a file that is UTF-8 but for a few bytes. */
    static boolean isMostlyValid(String text) {
        return text.chars().filter(c -> c > 0x7f).count()
                >= 2 * text.chars().filter(c -> c == 0xfffd).count();
    }

    /** A legacy encoding reads any bytes, so nothing else would show that the file has since been saved as UTF-8. */
    private void warnIfUtf8(SourceFile file, Charset charset) {
        Reading.Encoding asked = reading.encoding();
        String utf8 = asked == null || charset.name().contains("UTF")
                ? null
                : Encodings.strictly(bytes, StandardCharsets.UTF_8);
        if (asked != null && utf8 != null && !Characters.isAscii(utf8)) {
            int first = 0;
            while (first < file.text().length() && file.text().charAt(first) < 0x80) {
                first++;
            }
            problems.warning(
                    file.at(first),
                    "the file is valid UTF-8, so reading it as " + charset + " most likely garbles this",
                    "in $from, remove encoding: " + charset);
        }
    }

    /** An ISO encoding has control characters where Windows has letters. ISO-8859-1 is how that is accepted. */
    private void warnOfControls(SourceFile file, Charset charset) {
        if (!charset.name().startsWith("ISO-8859-") || charset.equals(StandardCharsets.ISO_8859_1)) {
            return;
        }
        Matcher control = Pattern.compile("[\\x80-\\x9f]").matcher(file.text());
        if (control.find() && Encodings.strictly(bytes, StandardCharsets.UTF_8) == null) {
            problems.warning(
                    file.at(control.start()),
                    "in " + charset + " this is a control character, so the file most likely has another encoding",
                    cure(LegacyEncodings.likely(bytes).get(0)));
        }
    }

    private String cure(@Nullable Charset likely) {
        if (likely == null || !reading.isData()) {
            return RESAVE;
        }
        String word = LegacyEncodings.wordIn(bytes, List.of(likely)).get(0);
        return Texts.option("encoding", likely.name()) + (word.isEmpty() ? "" : ", which reads " + Texts.quote(word))
                + "; or " + RESAVE;
    }
}
