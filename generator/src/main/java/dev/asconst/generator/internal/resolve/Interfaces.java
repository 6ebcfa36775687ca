package dev.asconst.generator.internal.resolve;

import dev.asconst.generator.internal.load.Directive;
import dev.asconst.generator.internal.model.Features.Supertype;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.naming.Identifiers;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code $implements}, whose entries look like {@code com.acme.Coded} or {@code com.acme.Id<String>}. */
final class Interfaces {
    private static final int MOST_TOKENS = 100;

    private final Context context;
    private final Deque<String> tokens = new ArrayDeque<>();

    private Interfaces(Context context, String text) {
        this.context = context;
        Pattern.compile("[<>,]|[^<>,\\s]+").matcher(text).results().forEach(token -> tokens.add(token.group()));
    }

    static List<Supertype> read(Context context, Field key, List<Field> fields) {
        Map<String, Supertype> interfaces = new LinkedHashMap<>();
        Problems problems = context.problems();
        for (Scalar written : context.directives().texts(Directive.IMPLEMENTS)) {
            Interfaces parser = new Interfaces(context, written.text());
            Supertype type = parser.tokens.size() > MOST_TOKENS ? null : parser.type();
            if (type == null || !parser.tokens.isEmpty()) {
                problems.error(
                        written.at(),
                        Texts.quote(written.text()) + " is not an interface's name",
                        "write it like com.acme.Coded, and in quotes if it has a comma: 'com.acme.Pair<String, Long>'");
            } else if (context.catalog().get(type.name()) != null) {
                problems.error(
                        written.at(), type.name() + " is generated, and no other type can extend it", "remove it");
            } else if (interfaces.putIfAbsent(type.name().toString(), type) != null) {
                problems.error(written.at(), type.name() + " is listed twice", "remove one of them");
            } else {
                JdkInterfaces.check(type, written.at(), key, fields, problems);
            }
        }
        return new ArrayList<>(interfaces.values());
    }

    private @Nullable Supertype type() {
        String name = tokens.poll();
        if (name == null || !Identifiers.isQualified(name)) {
            return null;
        }
        List<Supertype> arguments = new ArrayList<>();
        if ("<".equals(tokens.peek())) {
            do {
                tokens.poll();
                Supertype argument = type();
                if (argument == null) {
                    return null;
                }
                arguments.add(argument);
            } while (",".equals(tokens.peek()));
            if (!">".equals(tokens.poll())) {
                return null;
            }
        }
        return new Supertype(qualified(name), arguments);
    }

    /** By Java's convention the package ends at the first capital. With no package, the name is read as javac would. */
    private QualifiedName qualified(String name) {
        List<String> parts = List.of(name.split("\\."));
        int first = 0;
        while (first < parts.size() - 1
                && !Character.isUpperCase(parts.get(first).codePointAt(0))) {
            first++;
        }
        List<String> names = parts.subList(first, parts.size());
        if (first > 0) {
            return new QualifiedName(String.join(".", parts.subList(0, first)), names);
        }
        QualifiedName own = new QualifiedName(context.outline().draft().name().packageName(), names);
        QualifiedName builtIn = new QualifiedName("java.lang", names);
        return context.catalog().get(own) == null && JdkInterfaces.load(builtIn) != null ? builtIn : own;
    }
}
