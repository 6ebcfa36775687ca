package dev.asconst.generator.internal.read;

import dev.asconst.generator.internal.source.SourceFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Guesses how a file must be read. Only {@code init} acts on a guess, by writing it down. */
public final class Sniffer {
    private static final Pattern SHELL_LINE = Pattern.compile("(?m)^(export \\w|\\w++=[\"'])");

    private Sniffer() {}

    /** Whether these bytes are text in no encoding. */
    public static boolean isBinary(byte[] bytes, @Nullable Charset stated) {
        String start = text(bytes, stated == null ? encoding(bytes) : stated);
        start = start.substring(0, Math.min(start.length(), 4096));
        return start.indexOf(0) >= 0
                || start.startsWith("%PDF-")
                || start.chars()
                                        .filter(c -> c < ' ' && !Character.isWhitespace(c))
                                        .count()
                                * 20
                        > start.length();
    }

    /** The encoding that must be stated, or null. A few stray bytes in UTF-8 are damage, which no encoding mends. */
    public static @Nullable Charset encoding(byte[] bytes) {
        Charset marked = Encodings.marked(bytes);
        if (marked != null) {
            return marked.name().equals("UTF-32") ? marked : null;
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf(0) >= 0) {
            return Encodings.wide(bytes);
        }
        return Encodings.strictly(bytes, StandardCharsets.UTF_8) != null || Decoder.isMostlyValid(text)
                ? null
                : LegacyEncodings.likely(bytes).get(0);
    }

    /** The text as a reader would get it, but for any bytes that are not valid. */
    public static String text(byte[] bytes, @Nullable Charset stated) {
        Charset charset = stated == null ? Encodings.marked(bytes) : stated;
        return Decoder.tidy(new String(bytes, charset == null ? StandardCharsets.UTF_8 : charset));
    }

    /** Whether a file is Java source, by its name or by the line that declares its type. */
    public static boolean isJava(SourceFile source) {
        String name = String.valueOf(source.path().getFileName());
        boolean isNamedAsData = Format.of(name) != Format.YAML || name.matches("(?is).*\\.ya?ml");
        return name.matches("(?is).*\\.java")
                || (!isNamedAsData
                        && Pattern.compile("(?m)^(public |final |sealed )*+(enum|class|interface|record) "
                                        + "[A-Z]\\w*+[^\n]*\\{")
                                .matcher(source.text())
                                .find());
    }

    /** The name of a format that there is no reader for, if the file looks like one; else null. */
    public static @Nullable String foreignFormat(SourceFile source) {
        String name = String.valueOf(source.path().getFileName());
        List<String> lines = source.text()
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(3)
                .toList();
        if (lines.isEmpty() || Format.of(name) == Format.PROPERTIES || name.matches("(?is).*\\.ya?ml")) {
            return null;
        }
        // A header may have its names in angle brackets.
        if (lines.get(0).matches("(?!.*>[,;\t]<)\\s*<[?!\\w].*>\\s*")) {
            return "XML or HTML";
        }
        if (name.matches("(?is).*\\.(toml|ini)")) {
            return "TOML or INI";
        }
        if (name.matches("(?is).*\\.(kts?|scala|groovy|[jt]s|py|cs|go|sql)")) {
            return "source code";
        }
        // As properties, the quotes would stay in the values, and export would be a key.
        if (name.matches("(?is).*\\.env|\\.env\\..*")
                && SHELL_LINE.matcher(source.text()).find()) {
            return "a shell's variables";
        }
        // A database's client draws a ruler below the header, and may draw one above it.
        List<String> rows =
                lines.stream().filter(line -> !line.matches("[-+]*\\+[-+]*")).toList();
        for (String sign : List.of("|", "^")) {
            if (!rows.isEmpty()
                    && rows.get(0).matches("[^,;\t\\[{]*\\" + sign + "[^,;\t]*")
                    && rows.stream().allMatch(line -> line.contains(sign))) {
                return "a table with " + sign + " between its cells";
            }
        }
        return null;
    }

    /** The format that the content has, which is mostly the one that the name says. */
    public static Format format(SourceFile source) {
        String name = String.valueOf(source.path().getFileName());
        Format named = Format.of(name);
        Format likely = Format.suggestedBy(source.text());
        if (named == Format.TSV) {
            return source.text().contains("\t")
                            || !source.text().lines().findFirst().orElse("").matches(".*[,;].*")
                    ? named
                    : Format.CSV;
        }
        boolean hasBracket =
                Pattern.compile("\\s*+[\\[{/]").matcher(source.text()).lookingAt();
        if (named == Format.JSON) {
            return likely == null && !hasBracket ? Format.YAML : named;
        }
        likely = hasBracket ? Format.JSON : likely;
        return named != Format.YAML || name.matches("(?is).*\\.ya?ml") || likely == null ? named : likely;
    }
}
