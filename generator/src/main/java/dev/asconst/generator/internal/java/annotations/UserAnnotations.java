package dev.asconst.generator.internal.java.annotations;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.model.Annotated;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The annotations that one definition asks for, parsed and checked. */
public final class UserAnnotations {
    public static final UserAnnotations NONE = new UserAnnotations();

    private final Map<Annotated, List<AnnotationValue.Annotation>> parsed = new HashMap<>();
    private final List<JavaClass> classes = new ArrayList<>();

    private final List<Use> uses = new ArrayList<>();

    /**
     * One annotation, as far as a library needs to know it.
     *
     * @param elements each that is given, with its value as Java if that is one literal, and else ""
     */
    public record Use(Annotated part, JavaClass type, Map<String, String> elements, Location at) {}

    private UserAnnotations() {}

    public static UserAnnotations read(Definition definition, Problems problems) {
        if (definition.header().annotations().isEmpty()) {
            return NONE;
        }
        UserAnnotations all = new UserAnnotations();
        String packageName = definition.header().name().packageName();
        // Those at the top come first, so that a member's can use their simple names.
        definition.header().annotations().entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().part()))
                .forEach(entry -> {
                    List<AnnotationValue.Annotation> found = new ArrayList<>();
                    for (LocatedText text : entry.getValue()) {
                        AnnotationValue.Annotation annotation =
                                new AnnotationParser(text, packageName, all.classes, problems).parse();
                        if (annotation != null) {

                            found.add(annotation);
                            all.uses.add(new Use(entry.getKey(), annotation.type(), literalsOf(annotation), text.at()));
                        }
                    }
                    all.parsed.put(entry.getKey(), found);
                });
        return all;
    }

    private static Map<String, String> literalsOf(AnnotationValue.Annotation annotation) {
        Map<String, String> literals = new HashMap<>();
        annotation
                .members()
                .forEach((name, value) -> literals.put(
                        name,
                        value instanceof AnnotationValue.Run run
                                        && run.parts().size() == 1
                                        && run.parts().get(0) instanceof AnnotationValue.Token token
                                ? token.text()
                                : ""));
        return literals;
    }

    public List<Use> uses() {
        return uses;
    }

    /** The classes that they name, for the file to import. */
    public List<JavaClass> classes() {
        return classes;
    }

    /**
     * A part's annotations: the generator's own, and then the user's. Java allows each once, so two of one type become
     * one, in which the user's values win.
     */
    public List<AnnotationSpec> on(Annotated part, List<AnnotationSpec> generated, Scope scope) {
        if (parsed.isEmpty()) {
            return generated;
        }
        List<AnnotationSpec> all = new ArrayList<>(generated);
        List<AnnotationSpec> unmatched = new ArrayList<>(generated);
        for (AnnotationValue.Annotation annotation : parsed.getOrDefault(part, List.of())) {
            ClassName type = scope.other(annotation.type());
            AnnotationSpec same = unmatched.stream()
                    .filter(spec -> spec.type().toString().equals(type.toString()))
                    .findFirst()
                    .orElse(null);
            unmatched.remove(same);
            all.remove(same);
            all.add(merged(type, annotation, same == null ? Map.of() : same.members(), scope));
        }
        return all;
    }

    private static AnnotationSpec merged(
            ClassName type,
            AnnotationValue.Annotation annotation,
            Map<String, List<CodeBlock>> generated,
            Scope scope) {
        AnnotationSpec.Builder spec = AnnotationSpec.builder(type);
        boolean addsUp = annotation.type().inJdk() == SuppressWarnings.class;
        generated.forEach((name, values) -> {
            if (addsUp || !annotation.members().containsKey(name)) {
                values.forEach(value -> spec.addMember(name, value));
            }
        });
        annotation.members().forEach((name, value) -> {
            // JavaPoet puts braces around several values, and gives each a line.
            if (value instanceof AnnotationValue.Array array
                    && (array.items().size() > 1 || (addsUp && !generated.isEmpty()))) {
                array.items().forEach(item -> spec.addMember(name, "$L", text(item, scope)));
            } else {
                spec.addMember(name, "$L", text(value, scope));
            }
        });
        return spec.build();
    }

    private static String text(AnnotationValue code, Scope scope) {
        if (code instanceof AnnotationValue.Qualified name) {
            return scope.other(name.type()) + name.rest();
        }
        if (code instanceof AnnotationValue.Run run) {
            return run.parts().stream().map(part -> text(part, scope)).collect(Collectors.joining());
        }
        if (code instanceof AnnotationValue.Array array) {
            return array.items().stream().map(item -> text(item, scope)).collect(Collectors.joining(", ", "{", "}"));
        }
        if (code instanceof AnnotationValue.Annotation inner) {
            StringJoiner members = new StringJoiner(", ", "(", ")").setEmptyValue("");
            boolean isBare = inner.members().keySet().equals(Set.of("value"));
            inner.members().forEach((name, value) -> members.add((isBare ? "" : name + " = ") + text(value, scope)));
            return "@" + scope.other(inner.type()) + members;
        }
        return ((AnnotationValue.Token) code).text();
    }
}
