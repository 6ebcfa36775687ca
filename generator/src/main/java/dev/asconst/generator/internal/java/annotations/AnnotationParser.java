package dev.asconst.generator.internal.java.annotations;

import dev.asconst.generator.internal.java.names.ExistingClasses;
import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses exactly one annotation, whose values are constant expressions, classes, arrays and annotations. */
final class AnnotationParser {
    /**
     * The most characters in an annotation, which keeps each text a compile-time constant and the recursion shallow.
     */
    private static final int LONGEST = 20_000;

    private static final int MAX_LEVELS = 32;
    private static final Set<String> SIGNS = Set.of("+", "-", "~", "!");
    private static final Set<String> OPERATORS = Set.of("+ - * / % << >> >>> & | ^ && || == != < > <= >=".split(" "));
    private static final Set<String> PRIMITIVES =
            Set.of("boolean byte char short int long float double void".split(" "));

    private final LocatedText written;
    private final String packageName;
    private final Problems problems;
    private final Deque<String> tokens;
    private final List<JavaClass> classes;

    /** Ends the parse. It has no message if the fault has been reported. */
    private static final class Malformed extends Exception {
        private static final long serialVersionUID = 1;

        Malformed(@Nullable String message) {
            super(message, null, false, false);
        }
    }

    /** Each class that the annotation names in full is added to {@code classes}. */
    AnnotationParser(LocatedText written, String packageName, List<JavaClass> classes, Problems problems) {
        this.written = written;
        this.packageName = packageName;
        this.classes = classes;
        this.problems = problems;
        tokens = AnnotationTokens.of(written.text().length() > LONGEST ? "" : written.text());
    }

    /** Returns null after reporting a fault. */
    AnnotationValue.@Nullable Annotation parse() {
        try {
            if (written.text().length() > LONGEST) {
                throw new Malformed("it has more than " + Texts.number(LONGEST) + " characters");
            }
            AnnotationValue.Annotation annotation = annotation(0);
            if (!tokens.isEmpty()) {
                throw unexpected("its end");
            }
            return annotation;
        } catch (Malformed e) {
            if (e.getMessage() != null) {
                problems.error(
                        written.at(),
                        Texts.quote(written.text()) + " is not one annotation: " + e.getMessage(),
                        "write it as in Java, with its full name and in single quotes, like"
                                + " '@com.acme.Label(text = \"A\")'; put several in a list");
            }
            return null;
        }
    }

    private AnnotationValue.Annotation annotation(int level) throws Malformed {
        expect("@");
        JavaClass type = annotationType(name());
        Map<String, AnnotationValue> members = new LinkedHashMap<>();
        if (take("(") && !take(")")) {
            boolean isNamed = tokens.stream().skip(1).findFirst().orElse("").equals("=");
            do {
                String name = isNamed ? name() : "value";
                if (isNamed) {
                    expect("=");
                }
                if (name.contains(".") || members.put(name, value(level + 1)) != null) {
                    throw new Malformed(
                            Texts.quote(name) + " is given twice, or is not the name of an annotation element");
                }
            } while (isNamed && take(","));
            expect(")");
        }
        return new AnnotationValue.Annotation(type, members);
    }

    private JavaClass annotationType(String name) throws Malformed {
        JavaClass imported = imported(name);
        JavaClass type = imported != null
                ? imported
                : ExistingClasses.resolve(new LocatedText(name, written.at()), packageName, problems);
        if (type == null) {
            throw new Malformed(null);
        }

        classes.add(type);
        return type;
    }

    /** What a name with no package means if an earlier annotation has given that class in full; else null. */
    private @Nullable JavaClass imported(String name) {
        List<String> names = List.of(name.split("\\."));
        return classes.stream()
                .filter(type -> type.outermost().equals(names.get(0)))
                .findFirst()
                .map(type -> new JavaClass(type.packageName(), names))
                .orElse(null);
    }

    private AnnotationValue value(int level) throws Malformed {
        if (level > MAX_LEVELS) {
            throw new Malformed("it is nested more than " + MAX_LEVELS + " levels deep");
        }
        if ("@".equals(tokens.peek())) {
            return annotation(level);
        }
        if (!take("{")) {
            return expression(level);
        }
        List<AnnotationValue> items = new ArrayList<>();
        boolean more = true;
        while (more && !"}".equals(tokens.peek())) {
            items.add(value(level + 1));
            more = take(",");
        }
        expect("}");
        return new AnnotationValue.Array(items);
    }

    private AnnotationValue expression(int level) throws Malformed {
        List<AnnotationValue> parts = new ArrayList<>();
        while (true) {
            if (SIGNS.contains(next())) {
                parts.add(new AnnotationValue.Token(tokens.pop()));
            }
            parts.add(operand(level));
            if (!OPERATORS.contains(next())) {
                return new AnnotationValue.Run(parts);
            }
            parts.add(new AnnotationValue.Token(" " + tokens.pop() + " "));
        }
    }

    private AnnotationValue operand(int level) throws Malformed {
        if (level <= MAX_LEVELS && take("(")) {
            AnnotationValue inner = expression(level + 1);
            expect(")");
            return new AnnotationValue.Run(
                    List.of(new AnnotationValue.Token("("), inner, new AnnotationValue.Token(")")));
        }
        String literal = tokens.isEmpty() ? null : AnnotationTokens.literal(next());
        if (literal != null) {
            tokens.pop();
            return new AnnotationValue.Token(literal);
        }
        boolean isClass = next().endsWith(".class");
        String name = isClass ? next().substring(0, next().length() - ".class".length()) : next();
        if (!Identifiers.isQualified(name) && !PRIMITIVES.contains(name)) {
            throw unexpected("a literal, a constant or a class");
        }
        tokens.pop();
        StringBuilder rest = new StringBuilder();
        while (!isClass && take("[")) {
            expect("]");
            rest.append("[]");
        }
        if (!isClass && (!rest.isEmpty() || PRIMITIVES.contains(name))) {
            expect(".");
            expect("class");
            isClass = true;
        }
        return named(name, rest + (isClass ? ".class" : ""));
    }

    private AnnotationValue named(String name, String rest) {
        JavaClass type = Objects.requireNonNullElse(imported(name), JavaClass.parse(name));
        if (type.packageName().isEmpty()
                || !Character.isUpperCase(type.outermost().codePointAt(0))) {
            return new AnnotationValue.Token(name + rest);
        }
        classes.add(type);
        return new AnnotationValue.Qualified(type, rest);
    }

    private String name() throws Malformed {
        if (!Identifiers.isQualified(next())) {
            throw unexpected("a name");
        }
        return tokens.pop();
    }

    private String next() {
        return Objects.requireNonNullElse(tokens.peek(), "");
    }

    private boolean take(String token) {
        return next().equals(token) && tokens.poll() != null;
    }

    private void expect(String token) throws Malformed {
        if (!take(token)) {
            throw unexpected(token);
        }
    }

    private Malformed unexpected(String wanted) {
        return new Malformed(
                (tokens.isEmpty() ? "it ends" : "it has " + Texts.brief(next())) + " where " + wanted + " should be");
    }
}
