package dev.asconst.generator.internal.java.syntax;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.asconst.generator.internal.model.Doc;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Writes an enum's constants and a holder's fields. There are thousands of them, and all have one form, so they are
 * text from the start. JavaPoet writes the type around them with one marker in their place, which {@link Layout}
 * exchanges for that text.
 */
public final class RowWriter {
    private final int depth;
    private final String margin;
    private final Function<ClassName, String> spelling;
    private final StringBuilder text = new StringBuilder();

    /** Whether the last row was one bare line, to which another can stand close. */
    private boolean wasBare;

    /**
     * @param depth of their type's nesting, from 1
     * @param spelling how a type of the definition's own is named in that type
     */
    public RowWriter(int depth, Function<ClassName, String> spelling) {
        this.depth = depth;
        this.spelling = spelling;
        margin = Layout.INDENT.repeat(depth);
    }

    public void addEnumConstant(
            Doc doc, List<AnnotationSpec> annotations, String name, List<Expression> arguments, boolean isLast) {
        String code = arguments.isEmpty()
                ? ""
                : "(" + ExpressionWriter.rowArguments(arguments, depth, name.length(), spelling) + ")";
        add(doc, annotations, name + code + (isLast ? ";" : ","));
    }

    public void addField(Doc doc, List<AnnotationSpec> annotations, TypeName type, String name, Expression value) {
        String modifiers = "public static final ";
        int before = modifiers.length() + Expression.widthOf(type) + name.length() + "  = ".length();
        String code = ExpressionWriter.rowInitializer(value, depth, before, spelling);
        add(
                doc,
                annotations,
                modifiers + ExpressionWriter.spell(type, spelling) + " " + name + (code.startsWith("\n") ? " =" : " = ")
                        + code + ";");
    }

    private void add(Doc doc, List<AnnotationSpec> annotations, String code) {
        List<String> head = doc.isEmpty() && annotations.isEmpty() ? List.of() : head(doc, annotations);
        int lineEnd = code.indexOf('\n');
        boolean opensBlock = lineEnd > 0 && "(=".indexOf(code.charAt(lineEnd - 1)) >= 0;
        if (!text.isEmpty() && (!wasBare || !head.isEmpty() || opensBlock)) {
            text.append('\n');
        }
        for (String line : head) {
            text.append(margin).append(line).append('\n');
        }
        text.append(margin).append(code).append('\n');
        wasBare = head.isEmpty() && lineEnd < 0;
    }

    /** The lines of a row's comment and annotations. */
    private List<String> head(Doc doc, List<AnnotationSpec> annotations) {
        List<String> comment = Javadoc.text(doc, "", List.of()).lines().toList();
        List<String> lines = new ArrayList<>();
        if (comment.size() == 1 && fits("/** " + comment.get(0) + " */")) {
            lines.add("/** " + comment.get(0) + " */");
        } else if (!comment.isEmpty()) {
            lines.add("/**");
            comment.forEach(line -> lines.add((" * " + line).stripTrailing()));
            lines.add(" */");
        }
        for (AnnotationSpec annotation : annotations) {
            String whole = annotation.toString();
            lines.addAll(fits(whole) ? List.of(whole) : broken(annotation));
        }
        return lines;
    }

    /** A line for each of its elements, and for each item of an array. */
    private static List<String> broken(AnnotationSpec annotation) {
        String step = Layout.INDENT.repeat(2);
        boolean isBare = annotation.members().keySet().equals(Set.of("value"));
        StringJoiner elements = new StringJoiner(",\n", isBare ? "(" : "(\n", isBare ? ")" : "\n)").setEmptyValue("");
        annotation.members().forEach((name, values) -> {
            String indent = isBare ? "" : step;
            String value = values.size() == 1
                    ? values.get(0).toString()
                    : values.stream()
                            .map(item -> indent + step + item)
                            .collect(Collectors.joining(",\n", "{\n", "\n" + indent + "}"));
            elements.add(isBare ? value : indent + name + " = " + value);
        });
        return ("@" + annotation.type() + elements).lines().toList();
    }

    private boolean fits(String line) {
        return margin.length() + line.length() <= ExpressionWriter.LINE;
    }

    CharSequence text() {
        return text;
    }
}
