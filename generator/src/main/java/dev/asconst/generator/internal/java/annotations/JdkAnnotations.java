package dev.asconst.generator.internal.java.annotations;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.text.Texts;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Target;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Checks an annotation of the JDK as javac would. Those of others are not at hand. */
final class JdkAnnotations {
    private JdkAnnotations() {}

    static void check(
            Code.Annotation annotation,
            List<Code.Annotation> earlier,
            ElementType element,
            Place at,
            Problems problems) {
        Class<?> known = annotation.type().inJdk();
        String name = "@" + annotation.type().simple();
        if (known == null) {
            return;
        }
        Target target = known.getAnnotation(Target.class);
        if (known == FunctionalInterface.class
                || known == SafeVarargs.class
                || (target != null && !List.of(target.value()).contains(element))) {
            problems.error(
                    at,
                    name + " is not allowed on this " + element.name().toLowerCase(Locale.ROOT),
                    "move it, or remove it");
        } else if (!known.isAnnotationPresent(Repeatable.class)
                && earlier.stream().anyMatch(other -> other.type().equals(annotation.type()))) {
            problems.error(at, name + " cannot be repeated", "merge the two into one annotation");
        }
        List<String> elements = Stream.of(known.getDeclaredMethods())
                .map(Method::getName)
                .sorted()
                .toList();
        for (String given : annotation.members().keySet()) {
            if (!elements.contains(given)) {
                problems.unknown(at, name + " has no element " + Texts.quote(given), given, elements);
            }
        }
        for (Method method : known.getDeclaredMethods()) {
            if (annotation.members().get(method.getName()) instanceof Code.Run run
                    && run.parts().size() == 1
                    && run.parts().get(0) instanceof Code.Token token
                    && !fits(token.text(), method.getReturnType())) {
                problems.error(
                        at,
                        "the " + method.getName() + " of " + name + " is a "
                                + method.getReturnType().getSimpleName() + ", and this is " + Texts.brief(token.text()),
                        method.getReturnType() == boolean.class ? "write true or false" : "put it in double quotes");
            }
            if (method.getDefaultValue() == null && !annotation.members().containsKey(method.getName())) {
                problems.error(
                        at,
                        name + " needs a " + method.getName(),
                        "write it like " + name + "(" + method.getName() + " = ...)");
            }
        }
    }

    /** A name may be a constant of any type, so only a literal is judged. */
    private static boolean fits(String token, Class<?> type) {
        if (type == String.class || type == String[].class) {
            return !token.matches("(?s)[0-9'].*|true|false");
        }
        return type != boolean.class || !token.matches("(?s)[0-9'\"].*");
    }
}
