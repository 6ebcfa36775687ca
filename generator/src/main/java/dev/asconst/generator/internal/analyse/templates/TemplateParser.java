package dev.asconst.generator.internal.analyse.templates;

import dev.asconst.generator.internal.model.Template;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses a template in any syntax. Those that are filled by concatenation are parsed here. */
final class TemplateParser {
    private static final Pattern HOLE = Pattern.compile("\\{(\\*?)([\\p{L}_][\\p{L}\\p{Nd}_.-]{0,99}+)([:}])");
    private static final Pattern TEXT_BRACE = Pattern.compile("\\{([\\s\"']|\\z)");
    /** After a digit, or in a text whose other holes have no sign, this may be a percent sign or Ruby's hole. */
    private static final Pattern PERCENT = Pattern.compile("(?<!%)%\\{[\\p{L}_]");

    private static final Pattern NOT_RUBY = Pattern.compile("[0-9]%\\{[\\p{L}_]|(?<![%{])\\{[\\p{L}_]");

    private static final Pattern ROUTE = Pattern.compile("/|[A-Za-z][A-Za-z0-9+.-]*+://");
    private static final Pattern SLF4J = Pattern.compile("(\\\\{0,2})\\{}");

    private final String text;
    private final List<Template.Piece> pieces = new ArrayList<>();
    private final StringBuilder literal = new StringBuilder();

    private TemplateParser(String text) {
        this.text = text;
    }

    /** Returns null after reporting a pattern that could not be filled. */
    static @Nullable Template parse(Scalar value, Template.Syntax syntax, Problems problems) {
        List<Template.Piece> pieces =
                switch (syntax) {
                    case NAMED -> namedUnlessRoute(value, problems);
                    case TEXT, URI ->
                        new TemplateParser(value.text()).named(syntax == Template.Syntax.URI, value, problems);
                    case SLF4J -> new TemplateParser(value.text()).slf4j();
                    case MESSAGE_FORMAT -> MessageFormats.holesOf(value, problems);
                    case PRINTF -> PrintfFormats.holesOf(value, problems);
                };
        return pieces == null ? null : new Template(syntax, value.text(), pieces);
    }

    /** Whether a text has this name as a hole would. */
    static boolean hasHole(String text, String name) {
        return text.replace("{{" + name + "}}", "").contains("{" + name + "}");
    }

    private static @Nullable List<Template.Piece> namedUnlessRoute(Scalar value, Problems problems) {
        boolean isRoute = ROUTE.matcher(value.text()).lookingAt();
        List<Template.Piece> pieces = new TemplateParser(value.text()).named(isRoute, value, problems);
        if (isRoute && pieces != null && pieces.stream().anyMatch(Template.Hole.class::isInstance)) {
            problems.error(
                    value.at(),
                    "this text starts like a route, in which a value with a / or a ? would lead elsewhere",
                    "declare it in $types as template<uri> to encode each value, "
                            + "or as template<text> to fill it as it is");
        }
        return pieces;
    }

    /** Returns null after reporting a brace that is neither a hole nor text. */
    private @Nullable List<Template.Piece> named(boolean isUri, Scalar value, Problems problems) {
        if (PERCENT.matcher(text).find() && NOT_RUBY.matcher(text).find()) {
            problems.error(
                    value.at(),
                    "the % before a hole in this text may be a percent sign, or part of the hole",
                    "for a percent sign, write %%{name}; else remove the %");
            return null;
        }
        int done = 0;
        for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{', done)) {
            literal.append(text, done, open);
            done = readBrace(open, isUri);
            if (done < 0) {
                reportBrace(value, open, problems);
                return null;
            }
        }
        return finish(done);
    }

    /** Returns the offset after what the brace starts, or -1 if that has no meaning. */
    private int readBrace(int open, boolean isUri) {
        if (TEXT_BRACE.matcher(text).region(open, text.length()).lookingAt()) {
            literal.append('{');
            return open + 1;
        }
        int close = text.startsWith("{{", open) ? text.indexOf("}}", open) : -1;
        if (close >= 0) {
            literal.append(text, open + 1, close + 1);
            return close + 2;
        }
        Matcher hole = HOLE.matcher(text).region(open, text.length());
        if (!hole.lookingAt()) {
            return -1;
        }
        boolean hasPattern = hole.group(3).equals(":");
        boolean isPath = !hole.group(1).isEmpty();
        int end = hasPattern ? endOfPattern(hole.end()) : hole.end();
        // A path loses its first slash, so the text must have one there.
        if (end < 0 || (!isUri && (hasPattern || isPath)) || (isPath && open > 0 && text.charAt(open - 1) != '/')) {
            return -1;
        }
        // Ruby writes a hole as %{name}. A dollar sign or a # before a value is too often meant.
        if (text.startsWith("%", open - 1)) {
            literal.setLength(literal.length() - 1);
        }
        add(Template.Hole.named(hole.group(2), text.substring(open, end)));
        return end;
    }

    private void reportBrace(Scalar value, int open, Problems problems) {
        int close = text.indexOf('}', open);
        String written = text.substring(open, close < 0 ? text.length() : close + 1);
        String other = "string";
        if (written.equals("{}")) {
            other = Template.Syntax.SLF4J.word();
        } else if (written.matches("(?s)\\{[0-9]+[,}].*")) {
            other = Template.Syntax.MESSAGE_FORMAT.word();
        }
        problems.error(
                value.at(),
                Texts.brief(written) + " is no hole in a template, whose holes are a name in braces",
                "write a hole like {id}, and braces that are text like {{id}}; or declare the text as " + other);
    }

    /** The offset after the brace that closes a route's pattern, which may have braces of its own; or -1. */
    private int endOfPattern(int start) {
        int depth = 1;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == '{') {
                depth++;
            } else if (c == '}' && --depth == 0) {
                return i + 1;
            }
        }
        return -1;
    }

    /** As in SLF4J, one backslash makes the braces text, and two are one backslash before a hole. */
    private List<Template.Piece> slf4j() {
        Matcher braces = SLF4J.matcher(text);
        int done = 0;
        int count = 0;
        while (braces.find()) {
            literal.append(text, done, braces.start());
            done = braces.end();
            if (braces.group(1).length() == 1) {
                literal.append("{}");
            } else {
                literal.append(braces.group(1).isEmpty() ? "" : "\\");
                add(Template.Hole.at(count++, "{}", false, any -> true));
            }
        }
        return finish(done);
    }

    private void add(Template.Hole hole) {
        endLiteral();
        pieces.add(hole);
    }

    private List<Template.Piece> finish(int done) {
        literal.append(text, done, text.length());
        endLiteral();
        return pieces;
    }

    private void endLiteral() {
        if (!literal.isEmpty()) {
            pieces.add(new Template.Literal(literal.toString()));
            literal.setLength(0);
        }
    }
}
