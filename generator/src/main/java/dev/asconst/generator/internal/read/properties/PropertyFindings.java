package dev.asconst.generator.internal.read.properties;

import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.ScalarKind;
import dev.asconst.generator.internal.tree.Units;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Notices properties that the JDK reads otherwise than people mean. */
final class PropertyFindings {
    private static final Pattern COMMENT = Pattern.compile("(\\S++)\\s++[#!].*+");
    private static final Pattern DRIVE = Pattern.compile("(?<![\\p{L}\\p{N}\\\\])[A-Za-z]\\\\?:\\\\(?![\\\\])");

    private PropertyFindings() {}

    /** Looks at a value, and at its text as the file has it. */
    static @Nullable Finding in(Scalar value, String written) {
        if (written.indexOf('\\') >= 0) {
            return backslash(value, written);
        }
        Matcher comment = COMMENT.matcher(value.text());
        if (!comment.matches() || !(isTyped(comment.group(1)) || value.text().startsWith("  ", comment.end(1)))) {
            return null;
        }
        return new Finding(
                Finding.Excuse.ANY_TYPE,
                value.file().at(value.offset() + comment.end(1)),
                "in a properties file a comment after a value is part of the value, so this is the text "
                        + value.describe(),
                "put the comment on a line of its own",
                comment.group(1));
    }

    /** Whether a # starts a comment after a value. After a word it may be text, unless several spaces line it up. */
    private static boolean isTyped(String text) {
        ScalarKind kind = ScalarKind.ofPlain(text);
        return kind.isNumber()
                || kind == ScalarKind.BOOLEAN
                || Units.nanoseconds(text) != null
                || Units.bytes(text) != null;
    }

    private static @Nullable Finding backslash(Scalar value, String written) {
        int backslash = lostBackslash(written);
        if (backslash < 0) {
            return null;
        }
        boolean hasEscapes = Pattern.compile("\\\\[\\\\\n:=u]").matcher(written).find();
        return new Finding(
                Finding.Excuse.NAMED_TYPE,
                value.file().at(value.offset() + backslash),
                "in a properties file a backslash starts an escape, so this is read as " + value.describe(),
                "double each backslash that is part of the text",
                hasEscapes ? "" : written);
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

    /** The finding for the values below the first line at which Spring Boot starts another document, or null. */
    static @Nullable Finding divider(SourceFile source, int firstKey) {
        Matcher divider = Pattern.compile("(?m)^[#!]---[ \t]*$").matcher(source.text());
        for (int from = firstKey; divider.find(from); from = divider.end()) {
            String mark = source.text().substring(divider.start(), divider.start() + 1);
            boolean inComment = source.text().startsWith(mark, source.lineStart(divider.start() - 1))
                    && source.text().startsWith(mark, divider.end() + 1);
            if (!inComment) {
                return new Finding(
                        Finding.Excuse.NONE,
                        source.at(divider.start()),
                        "Spring Boot starts another document at this line, and asconst would read them all as one",
                        "drop the keys below it with $except, or give them their values in the definition; or put "
                                + "each document into a file of its own; for a comment, put a space after the " + mark);
            }
        }
        return null;
    }
}
