package dev.asconst.generator.internal.read.properties;

import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.problems.Doubt;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Notices properties that the JDK reads otherwise than people mean. */
final class Mistypings {
    private static final Pattern AFTER_VALUE = Pattern.compile("(\\S++)(?:\\s++|\\s++[#!].*+)");
    private static final Pattern DRIVE = Pattern.compile("(?<![\\p{L}\\p{N}\\\\])[A-Za-z]\\\\?:\\\\(?![\\\\])");

    private Mistypings() {}

    /** Looks at a value, whose text in the file ends at this offset. */
    static @Nullable Doubt in(Scalar value, int end) {
        String written = value.file().text().substring(Math.min(value.offset(), end), end);
        int backslash = written.indexOf('\\') < 0 ? -1 : lostBackslash(written);
        if (backslash >= 0) {
            return new Doubt(
                    Doubt.Kind.BACKSLASH,
                    value.file().at(value.offset() + backslash),
                    "in a properties file a backslash starts an escape, so this is read as " + value.describe(),
                    "double each backslash that is part of the text, or give this key its value in the definition");
        }
        Matcher rest = AFTER_VALUE.matcher(value.text());
        ScalarKind kind =
                rest.matches() && !written.contains("\\") ? ScalarKind.ofPlain(rest.group(1)) : ScalarKind.STRING;
        if (kind == ScalarKind.STRING || kind == ScalarKind.NULL) {
            return null;
        }
        String what = value.text().strip().equals(rest.group(1)) ? "space" : "comment";
        return new Doubt(
                Doubt.Kind.AFTER_A_VALUE,
                value.file().at(value.offset() + rest.end(1)),
                "in a properties file a " + what + " after a value is part of the value, so this is read as the text "
                        + value.describe(),
                "remove the " + what
                        + ", or give this key its value in the definition; if the text is meant, "
                        + "declare it in $types as string");
    }

    /** The index of a backslash that is in a Windows path, or before a character that needs no escape; or -1. */
    private static int lostBackslash(String written) {
        Matcher drive = DRIVE.matcher(written);
        if (drive.lookingAt() || (drive.find() && written.substring(drive.end()).matches("(?s)[\\p{L}&&[^nu]].*"))) {
            return drive.end() - 1;
        }
        for (int i = written.indexOf('\\'); i >= 0 && i + 1 < written.length(); i = written.indexOf('\\', i + 2)) {
            char next = written.charAt(i + 1);
            if ((Character.isLetterOrDigit(next) || next == '.') && "tnrfu".indexOf(next) < 0) {
                return i;
            }
        }
        return -1;
    }

    /** Spring Boot parts a file into documents at such a line. */
    static void checkOneDocument(SourceFile source, int firstKey, int lastKey, Problems problems) {
        Matcher divider =
                Pattern.compile("(?m)^[#!]---[ \t]*$").matcher(source.text()).region(firstKey, lastKey);
        while (divider.find()) {
            String mark = source.text().substring(divider.start(), divider.start() + 1);
            boolean inComment = source.text().startsWith(mark, source.lineStart(divider.start() - 1))
                    && source.text().startsWith(mark, divider.end() + 1);
            if (!inComment) {
                problems.doubt(new Doubt(
                        Doubt.Kind.DIVIDER,
                        source.at(divider.start()),
                        "Spring Boot starts another document at this line, but asconst reads it as a comment, so all "
                                + "the keys go into one mapping",
                        "put each document into a file of its own, as a layer; for a comment, put a space after the "
                                + mark));
            }
        }
    }
}
