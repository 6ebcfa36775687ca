package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.model.Name;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says whether generated code gave back the data, allowing only the changes that docs/values.md describes. */
final class Oracle {
    private Oracle() {}

    static void assertHolds(Object actual, Object expected) throws ReflectiveOperationException {
        if (actual instanceof Optional<?> optional) {
            assertThat(optional.isEmpty()).as("%s for %s", actual, expected).isEqualTo(expected == null);
            assertHolds(optional.orElse(null), expected);
        } else if (actual instanceof List<?> items) {
            assertFrozen(items);
            List<?> wanted = expected instanceof List<?> list ? list : Collections.singletonList(expected);
            assertThat(items).hasSameSizeAs(wanted);
            for (int i = 0; i < wanted.size(); i++) {
                assertHolds(items.get(i), wanted.get(i));
            }
        } else if (actual instanceof Map<?, ?> map) {
            assertFrozen(map.values());
            Map<?, ?> wanted = (Map<?, ?>) expected;
            assertThat(List.<Object>copyOf(map.keySet())).isEqualTo(List.copyOf(wanted.keySet()));
            for (Object key : wanted.keySet()) {
                assertHolds(map.get(key), wanted.get(key));
            }
        } else if (actual instanceof Record) {
            assertRecord(actual, (Map<?, ?>) expected);
        } else if (actual instanceof Number && expected instanceof Number) {
            assertThat(new BigDecimal(actual.toString())).isEqualByComparingTo(expected.toString());
        } else {
            assertThat(actual).isEqualTo(actual instanceof String && expected != null ? expected.toString() : expected);
        }
    }

    private static void assertRecord(Object actual, Map<?, ?> expected) throws ReflectiveOperationException {
        Map<String, Object> byAccessor = new HashMap<>();
        expected.forEach((key, value) -> byAccessor.put(Identifiers.recordAccessor(Name.of((String) key)), value));
        for (RecordComponent component : actual.getClass().getRecordComponents()) {
            assertHolds(component.getAccessor().invoke(actual), byAccessor.remove(component.getName()));
        }
        assertThat(byAccessor).isEmpty();
    }

    static void assertFrozen(Collection<?> items) {
        if (!items.isEmpty()) {
            assertThatThrownBy(items::clear).isInstanceOf(UnsupportedOperationException.class);
        }
    }

    static void assertHolder(Class<?> holder, Map<?, ?> expected) throws ReflectiveOperationException {
        for (Map.Entry<?, ?> entry : expected.entrySet()) {
            Name name = Name.of((String) entry.getKey());
            if (entry.getValue() instanceof Map<?, ?> inner && !inner.isEmpty()) {
                Class<?> nested = Stream.of(holder.getClasses())
                        .filter(type -> type.getSimpleName().matches(Pattern.quote(name.type()) + "_*"))
                        .findFirst()
                        .orElseThrow();
                assertHolder(nested, inner);
            } else {
                assertHolds(holder.getField(name.constant()).get(null), entry.getValue());
            }
        }
    }

    static void assertMembers(Class<?> type, Map<String, Object> data) throws ReflectiveOperationException {
        Map<String, Object> members = isTable(data) ? data : leaves("", data, new LinkedHashMap<>());
        List<?> all = (List<?>) type.getMethod("all").invoke(null);
        assertThat(all.stream().map(Object::toString)).containsExactlyElementsOf(members.keySet());
        for (Object member : all) {
            Object expected = members.get(member.toString());
            assertThat(type.getMethod("fromKey", String.class).invoke(null, member.toString()))
                    .isSameAs(member);
            if (isTable(data)) {
                for (Object field : data.values().stream()
                        .flatMap(row -> ((Map<?, ?>) row).keySet().stream())
                        .toList()) {
                    Object actual = type.getMethod(Identifiers.memberAccessor(Name.of((String) field)))
                            .invoke(member);
                    assertHolds(actual, ((Map<?, ?>) expected).get(field));
                }
            } else if (!hasKeysOnly(data)) {
                assertHolds(type.getMethod("value").invoke(member), expected);
            }
        }
    }

    static boolean hasKeysOnly(Map<String, Object> data) {
        return data.values().stream().allMatch(Objects::isNull);
    }

    private static boolean isTable(Map<String, Object> data) {
        return data.size() > 1
                && data.values().stream().allMatch(Map.class::isInstance)
                && ((Map<?, ?>) data.values().iterator().next())
                        .keySet().stream().anyMatch(key -> data.values().stream()
                                .allMatch(row -> ((Map<?, ?>) row).containsKey(key)));
    }

    private static Map<String, Object> leaves(String prefix, Map<?, ?> data, Map<String, Object> leaves) {
        data.forEach((key, value) -> {
            if (value instanceof Map<?, ?> inner && !inner.isEmpty()) {
                leaves(prefix + key + ".", inner, leaves);
            } else {
                leaves.put(prefix + key, value);
            }
        });
        return leaves;
    }
}
