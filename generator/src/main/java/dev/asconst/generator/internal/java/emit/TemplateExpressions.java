package dev.asconst.generator.internal.java.emit;

import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.ExpressionWriter;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.Template;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Writes the expression that fills a template. It is one concatenation, or one call to the JDK. */
final class TemplateExpressions {
    /** Stands among the holes for the parameter of the locale. No hole has this name. */
    static final String LOCALE = "";

    private static final int LONGEST_LITERAL = 90;

    private final ValueTranslator values;
    private final Scope scope;
    private final Map<String, String> variables;

    /** {@code variables} has the variable of each hole, by the hole's name. */
    TemplateExpressions(ValueTranslator values, Map<String, String> variables) {
        this.values = values;
        scope = values.scope();
        this.variables = variables;
    }

    /**
     * The expression, wrapped for a line that is indented by {@code depth} and has {@code before} characters already.
     */
    String of(Template template, int depth, int before) {
        boolean isText = template.pieces().stream().anyMatch(Template.Literal.class::isInstance);
        List<String> parts =
                switch (template.syntax()) {
                    case NAMED, TEXT, SLF4J -> concatenation(template.pieces());
                    case URI -> uri(template.pieces());
                    case PRINTF -> isText ? concatenation(template.pieces()) : printf(template);
                    case MESSAGE_FORMAT -> isText ? concatenation(template.pieces()) : messageFormat(template);
                };
        return wrapped(parts, depth, before);
    }

    private List<String> concatenation(List<Template.Piece> pieces) {
        List<String> operands = new ArrayList<>();
        for (Template.Piece piece : pieces) {
            if (piece instanceof Template.Literal literal) {
                operands.addAll(literals(literal.text()));
            } else {
                operands.add(Objects.requireNonNull(variables.get(((Template.Hole) piece).name())));
            }
        }
        // Else two numbers would be added, and a hole alone would be no String.
        if (!pieces.isEmpty() && pieces.stream().limit(2).allMatch(Template.Hole.class::isInstance)) {
            operands.set(0, name(String.class) + ".valueOf(" + operands.get(0) + ")");
        }
        return operands.isEmpty() ? literals("") : sum(operands);
    }

    private List<String> uri(List<Template.Piece> pieces) {
        List<String> operands = new ArrayList<>();
        for (UriParts.Part part : UriParts.of(pieces)) {
            List<String> partOperands = new ArrayList<>();
            boolean isAlone = part.pieces().size() == 1;
            for (Template.Piece piece : part.pieces()) {
                if (piece instanceof Template.Hole hole) {
                    partOperands.add(values.uris()
                            .encode(
                                    Objects.requireNonNull(variables.get(hole.name())),
                                    hole.isPath(),
                                    part.isSegment() && isAlone));
                } else {
                    partOperands.addAll(literals(((Template.Literal) piece).text()));
                }
            }
            operands.addAll(
                    part.isSegment() && !isAlone
                            ? List.of(values.uris().check(String.join(" + ", partOperands)))
                            : partOperands);
        }
        return operands.isEmpty() ? literals("") : sum(operands);
    }

    private String locale(Template template) {
        return template.needsLocale() ? Objects.requireNonNull(variables.get(LOCALE)) : name(Locale.class) + ".ROOT";
    }

    private List<String> printf(Template template) {
        List<String> parts = new ArrayList<>(List.of(name(String.class) + ".format(" + locale(template) + ","));
        parts.addAll(sum(literals(template.text())));
        for (String argument : arguments(template)) {
            append(parts, ",");
            parts.add(argument);
        }
        append(parts, ")");
        return parts;
    }

    /** A MessageFormat is not safe to share between threads, so each call makes its own. */
    private List<String> messageFormat(Template template) {
        List<String> parts = sum(literals(template.text()));
        parts.set(0, "new " + name(MessageFormat.class) + "(" + parts.get(0));
        append(parts, ",");
        parts.add(locale(template) + ")");
        parts.add(".format(new " + scope.nullable(scope.library(Object.class)) + "[] {"
                + String.join(", ", arguments(template)) + "})");
        return parts;
    }

    /** The arguments by position. A position that no hole has gets an empty text, which is never read. */
    private List<String> arguments(Template template) {
        int count = template.positions();
        List<String> names = template.names();
        return IntStream.range(0, count)
                .mapToObj(Integer::toString)
                .map(position -> names.contains(position) ? Objects.requireNonNull(variables.get(position)) : "\"\"")
                .toList();
    }

    /** A text as literals, cut after spaces if it is long. */
    private static List<String> literals(String text) {
        List<String> literals = new ArrayList<>();
        int longest = Math.max(LONGEST_LITERAL, text.length() / LONGEST_LITERAL);
        int start = 0;
        while (text.length() - start > longest && text.lastIndexOf(' ', start + longest) > start) {
            int end = text.lastIndexOf(' ', start + longest) + 1;
            literals.add(Strings.literal(text.substring(start, end)));
            start = end;
        }
        if (start < text.length() || literals.isEmpty()) {
            literals.add(Strings.literal(text.substring(start)));
        }
        return literals;
    }

    private static List<String> sum(List<String> operands) {
        List<String> parts = new ArrayList<>();
        operands.forEach(operand -> parts.add(parts.isEmpty() ? operand : "+ " + operand));
        return parts;
    }

    private static void append(List<String> parts, String sign) {
        parts.set(parts.size() - 1, parts.get(parts.size() - 1) + sign);
    }

    private static String wrapped(List<String> parts, int depth, int before) {
        StringBuilder code = new StringBuilder(parts.get(0));
        int column = 4 * depth + before + code.length();
        for (String part : parts.subList(1, parts.size())) {
            if (column + part.length() + 2 < ExpressionWriter.LINE) {
                code.append(part.startsWith(".") ? "" : " ");
                column += part.length() + 1;
            } else {
                code.append("\n    ");
                column = 4 * depth + 8 + part.length();
            }
            code.append(part);
        }
        return code.toString();
    }

    private String name(Class<?> type) {
        return scope.library(type).simpleName();
    }
}
