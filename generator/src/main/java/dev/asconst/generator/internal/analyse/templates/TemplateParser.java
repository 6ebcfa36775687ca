package dev.asconst.generator.internal.analyse.templates;

import dev.asconst.generator.internal.model.Template;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses a template in any syntax. The two that are filled by concatenation are parsed here. */
final class TemplateParser {
    private static final String NAME = "\\p{L}[\\p{L}\\p{Nd}_-]{0,99}+";
    private static final Pattern BRACES =
            Pattern.compile("\\{\\{(" + NAME + ")}}|\\{(" + NAME + ")([:}])|\\{([0-9]*+)}");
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
                    case NAMED -> new TemplateParser(value.text()).named(value, problems);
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

    private List<Template.Piece> named(Scalar value, Problems problems) {
        boolean isRoute = ROUTE.matcher(text).lookingAt();
        Matcher braces = BRACES.matcher(text);
        int done = 0;
        while (braces.find(done)) {
            literal.append(text, done, braces.start());
            done = braces.end();
            String name = braces.group(2);
            boolean hasPattern = ":".equals(braces.group(3));
            if (braces.group(1) != null) {
                literal.append('{').append(braces.group(1)).append('}');
            } else if (name == null) {
                reportOtherSyntax(value, braces.group(), problems);
                literal.append(braces.group());
            } else if (hasPattern && (!isRoute || endOfPattern(done) < 0)) {
                literal.append(braces.group());
            } else {
                done = hasPattern ? endOfPattern(done) : done;
                add(Template.Hole.named(name));
            }
        }
        return finish(done);
    }

    private static void reportOtherSyntax(Scalar value, String written, Problems problems) {
        Template.Syntax likely = written.equals("{}") ? Template.Syntax.SLF4J : Template.Syntax.MESSAGE_FORMAT;
        problems.error(
                value.at(),
                Texts.brief(written) + " is no hole in a template, whose holes have names, so it stays as it is",
                "give it a name, like {id}; or declare the text as " + likely.word()
                        + ", or as string if it has no hole");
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
                add(Template.Hole.at(count++, "{}", any -> true));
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
