package dev.asconst.generator.internal.analyse.templates;

import dev.asconst.generator.internal.model.Template;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.text.ChoiceFormat;
import java.text.DecimalFormat;
import java.text.Format;
import java.text.MessageFormat;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the holes of a MessageFormat. The JDK judges the pattern, but does not tell where its holes are. */
final class MessageFormats {
    private static final Pattern HOLE = Pattern.compile("\\{[0-9]++[,}]");
    private static final String QUOTED = "'[^']*'";
    private static final int MAX_LEVELS = 10;

    private final List<Template.Piece> holes = new ArrayList<>();
    private @Nullable String swallowed;
    private boolean losesApostrophe;

    private MessageFormats() {}

    /** Returns null after reporting a pattern that would throw, or that loses a hole. */
    static @Nullable List<Template.Piece> holesOf(Scalar value, Problems problems) {
        MessageFormats found = new MessageFormats();
        try {
            found.scan(value.text(), 0);
        } catch (IllegalArgumentException e) {
            problems.error(
                    value.at(),
                    "MessageFormat refuses this pattern: " + Texts.brief(String.valueOf(e.getMessage())),
                    "write a hole like {0} or {1,number}, and a brace that is text like '{'; "
                            + "or declare this value as string");
            return null;
        }
        String twice = "write each apostrophe twice, as '', and four times in the text of a choice that has a hole";
        if (found.swallowed != null) {
            problems.error(
                    value.at(),
                    "an apostrophe starts quoted text in a MessageFormat, so " + found.swallowed + " is never filled",
                    twice + "; for a brace that is text, write '{'");
            return null;
        }
        if (found.losesApostrophe && !found.holes.isEmpty()) {
            problems.error(value.at(), "MessageFormat drops a lone apostrophe from this text", twice);
        }
        if (!found.holes.isEmpty()) {
            return found.holes;
        }
        // A text such as "Can't connect" is written for code that formats only the messages with holes, as Spring does.
        return List.of(new Template.Literal(
                found.losesApostrophe
                        ? value.text()
                        : new MessageFormat(value.text(), Locale.ROOT).format(new Object[0])));
    }

    private void scan(String pattern, int level) {
        Format[] formats = new MessageFormat(pattern, Locale.ROOT).getFormats();
        int count = 0;
        for (int i = 0; i < pattern.length(); i++) {
            if (pattern.startsWith("''", i)) {
                i++;
            } else if (pattern.charAt(i) == '\'') {
                i = skipQuoted(pattern, i);
            } else if (pattern.charAt(i) == '{') {
                int end = endOfHole(pattern, i);
                if (end < 0 || count == formats.length || level == MAX_LEVELS) {
                    throw new IllegalArgumentException("a brace is not closed");
                }
                add(pattern.substring(i, end + 1), formats[count++], level);
                i = end;
            }
        }
    }

    private void add(String written, @Nullable Format format, int level) {
        String[] parts = written.substring(1, written.length() - 1).split(",", 3);
        if (parts.length > 1 && !parts[1].trim().matches("(?i)|number|date|time|choice")) {
            throw new IllegalArgumentException("Java 17 has no format " + parts[1]);
        }
        holes.add(Template.Hole.at(
                Integer.parseInt(parts[0]),
                written,
                needsLocale(format),
                value -> format == null || takes(format, value)));
        if (format instanceof ChoiceFormat choice) {
            // The JDK reads the text of a choice as a pattern only if that has a brace.
            for (Object text : choice.getFormats()) {
                if (text.toString().contains("{")) {
                    scan(text.toString(), level + 1);
                }
            }
        }
    }

    private static boolean needsLocale(@Nullable Format format) {
        if (format instanceof DecimalFormat number) {
            return number.toPattern().replaceAll(QUOTED, "").contains("¤");
        }
        return format instanceof SimpleDateFormat date
                && date.toPattern().replaceAll(QUOTED, " ").matches("(?s).*(MMM|LLL|E|z).*");
    }

    private static boolean takes(Format format, Object value) {
        try {
            format.format(value);
            return true;
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return false;
        }
    }

    /** Returns the offset of the apostrophe that ends the quoted text, or the pattern's length. */
    private int skipQuoted(String pattern, int start) {
        int end = start + 1;
        while (end < pattern.length() && (pattern.charAt(end) != '\'' || pattern.startsWith("''", end))) {
            end += pattern.charAt(end) == '\'' ? 2 : 1;
        }
        String quoted = pattern.substring(start + 1, end);
        Matcher hole = HOLE.matcher(quoted);
        if (hole.find() && swallowed == null) {
            swallowed = hole.group().replace(',', '}');
        }
        losesApostrophe |= !quoted.startsWith("{") && !quoted.startsWith("}");
        return end;
    }

    /** The offset of its closing brace, or -1. */
    private static int endOfHole(String pattern, int start) {
        int depth = 0;
        boolean inQuote = false;
        for (int i = start; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            if (c == '\'') {
                inQuote = !inQuote;
            } else if (c == '{' && !inQuote) {
                depth++;
            } else if (c == '}' && !inQuote && --depth == 0) {
                return i;
            }
        }
        return -1;
    }
}
