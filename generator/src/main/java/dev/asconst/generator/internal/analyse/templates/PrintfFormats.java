package dev.asconst.generator.internal.analyse.templates;

import dev.asconst.generator.internal.model.Template;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Formatter;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the holes of a pattern for {@code String.format}. */
final class PrintfFormats {
    /** Matches one format specifier. A width is limited to four digits, since a larger one would fill the memory. */
    private static final Pattern SPECIFIER =
            Pattern.compile("%(?:([0-9]{1,9})\\$)?([-#+ 0,(<]*+)([0-9]{0,4}+(?:\\.[0-9]{1,4}+)?[tT]?[a-zA-Z%])");

    private static final String PERCENT_FIX =
            "write a percent sign as %%; or if the text has no hole, declare it as string";

    private PrintfFormats() {}

    /** Returns null after reporting a pattern that would throw. */
    static @Nullable List<Template.Piece> holesOf(Scalar value, Problems problems) {
        String text = value.text();
        List<Template.Piece> holes = new ArrayList<>();
        Matcher found = SPECIFIER.matcher(text);
        int next = 0;
        int last = -1;
        for (int start = text.indexOf('%'); start >= 0; start = text.indexOf('%', found.end())) {
            if (!found.region(start, text.length()).lookingAt()) {
                return refuse(value, text.substring(start, Math.min(start + 2, text.length())), problems);
            }
            String alone = "%" + found.group(2).replaceFirst("<", "") + found.group(3);
            boolean isText = found.group(3).matches("[0-9.]*[%n]");
            if (!takes(isText ? found.group() : alone, null)
                    || (found.group(1) != null && Integer.parseInt(found.group(1)) == 0)) {
                return refuse(value, found.group(), problems);
            }
            if (isText) {
                continue;
            }
            if (!found.group(2).contains("<")) {
                last = found.group(1) == null ? next++ : Integer.parseInt(found.group(1)) - 1;
            } else if (last < 0) {
                return refuse(value, found.group(), problems);
            }
            if (alone.matches("% [a-z]") && text.substring(found.end()).matches("(?s)\\p{L}.*")) {
                problems.error(
                        value.at(),
                        Texts.quote(found.group()) + " is read as a hole, and takes an argument",
                        PERCENT_FIX);
            }
            holes.add(Template.Hole.at(
                    last, found.group(), alone.matches(".*[tT][BbhAaZc]"), argument -> takes(alone, argument)));
        }
        return text.contains("%") ? holes : List.of(new Template.Literal(text));
    }

    private static @Nullable List<Template.Piece> refuse(Scalar value, String written, Problems problems) {
        problems.error(
                value.at(),
                "String.format refuses " + Texts.quote(written) + " in this pattern",
                "write a hole like %s or %2$d; " + PERCENT_FIX);
        return null;
    }

    private static boolean takes(String specifier, @Nullable Object argument) {
        try (Formatter formatter = new Formatter(Locale.ROOT)) {
            formatter.format(specifier, argument);
            return true;
        } catch (IllegalFormatException | DateTimeException e) {
            return false;
        }
    }
}
