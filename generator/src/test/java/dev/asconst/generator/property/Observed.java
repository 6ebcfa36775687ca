package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns what generated code gives into objects that are equal only for the same type, value and order. */
final class Observed {
    /** A record: each component's name and value, in order. */
    record Fields(List<Map.Entry<String, Object>> components) {}

    /** A map, whose order counts. Its values may be null. */
    record Pairs(List<String> keys, List<Object> values) {}

    /** A set, whose order counts. */
    record Distinct(List<Object> items) {}

    /** A member of an enum or a sealed type. */
    record Chosen(String key) {}

    private Observed() {}

    /** It fails for anything that can be changed. */
    static Object of(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(Observed::of);
        }
        if (value instanceof Collection<?> items) {
            if (!items.isEmpty()) {
                assertThatThrownBy(items::clear).isInstanceOf(UnsupportedOperationException.class);
            }
            List<Object> parts = items.stream().map(Observed::of).toList();
            return value instanceof Set ? new Distinct(parts) : parts;
        }
        if (value instanceof Map<?, ?> map) {
            return new Pairs(map.keySet().stream().map(String.class::cast).toList(), List.class.cast(of(map.values())));
        }
        if (value instanceof Enum<?>
                || (value instanceof Record
                        && Stream.of(value.getClass().getInterfaces()).anyMatch(Class::isSealed))) {
            return new Chosen(value.toString());
        }
        if (value instanceof Record) {
            return new Fields(Stream.of(value.getClass().getRecordComponents())
                    .map(part -> Map.entry(part.getName(), call(value, part.getName())))
                    .toList());
        }
        return value instanceof Pattern pattern ? List.of(Pattern.class, pattern.pattern()) : value;
    }

    /** What a method with no parameters gives. For a static one, the target is its class. */
    static Object call(Object target, String method) {
        try {
            return of((target instanceof Class<?> type ? type : target.getClass())
                    .getMethod(method)
                    .invoke(target));
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    /** A static type with simple names, in which any generated type is "?". */
    static String nameOf(java.lang.reflect.Type type) {
        if (type instanceof java.lang.reflect.ParameterizedType generic) {
            return nameOf(generic.getRawType())
                    + Stream.of(generic.getActualTypeArguments())
                            .map(Observed::nameOf)
                            .collect(Collectors.joining(",", "<", ">"));
        }
        Class<?> plain = (Class<?>) type;
        return plain.getClassLoader() == null ? plain.getSimpleName() : "?";
    }
}
