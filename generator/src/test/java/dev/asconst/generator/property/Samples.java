package dev.asconst.generator.property;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** Arbitrary plain data, rich in whatever could upset generated Java, and the YAML that spells it. */
final class Samples {
    /** Names that generated code uses itself, or that Java keeps. */
    private static final String[] AWKWARD = """
            String Object List Map Set Optional Integer Double Boolean Record Override Deprecated Objects Collections
            HashMap BigDecimal Duration Pattern URI UUID java constants Index Frozen Part1 Row Rows ROWS NumberMap
            ALL all BY_KEY KEYS MAP key keys value values name ordinal class default yield record var member item
            toString hashCode wait T a b E 404 -1 1.5 C++ a.b $x IllegalArgumentException SuppressWarnings
            """.split("\\s+");

    private static final String[] HOSTILE = {
        "*/", "/*", "\\u002a", "\\", "\"", "\n", "\r", "\t", "\0", "\u2028", "\u0085", "\u202e", "\ud800", "\udc00",
                "👍", "é",
        "日本", "$L", "$", "{@code", "@param", "<b>", "&", "# ", ": ", " ", "}", " {", ",", "/**", "\ufeff", "null"
    };

    private Samples() {}

    static Arbitrary<String> typeName() {
        return Arbitraries.of(
                "Data", "Data", "String", "List", "Object", "Index", "A", "T", "URI", "Value", "Optional", "Map");
    }

    static Arbitrary<String> text() {
        return Arbitraries.oneOf(Arbitraries.of(HOSTILE), Arbitraries.strings().ofMaxLength(4), Arbitraries.of(AWKWARD))
                .list()
                .ofMaxSize(4)
                .map(parts -> String.join("", parts));
    }

    /** Keys that always give a name. */
    static Arbitrary<String> nameableKey() {
        return Arbitraries.of(AWKWARD);
    }

    static Arbitrary<String> key() {
        return Arbitraries.frequencyOf(
                Tuple.of(12, nameableKey()),
                Tuple.of(3, text().map(text -> "k" + text)),
                Tuple.of(1, Arbitraries.of("日本", "Réunion", "ß", "", "-")));
    }

    static Arbitrary<Object> scalar() {
        return Arbitraries.<Object>oneOf(
                        text(),
                        Arbitraries.integers(),
                        Arbitraries.of(true, false),
                        Arbitraries.longs().filter(n -> n != n.intValue()),
                        Arbitraries.integers().map(n -> n / 8.0 + 0.0625),
                        Arbitraries.of(BigInteger.TEN.pow(30), new BigDecimal("0.12345678901234567890123")))
                .injectNull(0.1);
    }

    static Arbitrary<Object> value(int depth) {
        return depth == 0
                ? scalar()
                : Arbitraries.oneOf(
                        scalar(),
                        scalar(),
                        value(depth - 1).list().ofMaxSize(3),
                        mapping(value(depth - 1), 0),
                        rows(depth - 1));
    }

    /** Mappings with some keys in common. */
    private static Arbitrary<List<Map<String, Object>>> rows(int depth) {
        return Combinators.combine(key(), value(depth).list().ofMinSize(2).ofMaxSize(3), mapping(value(depth), 0))
                .as((shared, values, extra) -> {
                    List<Map<String, Object>> rows = new ArrayList<>();
                    for (Object value : values) {
                        Map<String, Object> row = new LinkedHashMap<>(rows.isEmpty() ? extra : Map.of());
                        row.put(shared, value);
                        rows.add(row);
                    }
                    return rows;
                });
    }

    static Arbitrary<Map<String, Object>> mapping(Arbitrary<Object> values, int fewest) {
        return Combinators.combine(
                        key().list().uniqueElements().ofMinSize(fewest).ofMaxSize(4),
                        values.list().ofSize(4))
                .as(Samples::zip);
    }

    /** A whole definition's data, of any shape. */
    static Arbitrary<Map<String, Object>> document() {
        Arbitrary<Map<String, Object>> table = Combinators.combine(
                        key().list().uniqueElements().ofSize(3), rows(2))
                .as(Samples::zip);
        return Arbitraries.oneOf(mapping(scalar(), 1), mapping(value(3), 1), table);
    }

    private static Map<String, Object> zip(List<String> keys, List<?> values) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keys.size() && i < values.size(); i++) {
            map.put(keys.get(i), values.get(i));
        }
        return map;
    }

    static String yaml(Object data) {
        if (data instanceof Map<?, ?> map) {
            return "{" + entries(map) + "}";
        }
        if (data instanceof List<?> list) {
            return list.stream().map(Samples::yaml).collect(Collectors.joining(", ", "[", "]"));
        }
        return data instanceof String text ? quoted(text) : String.valueOf(data);
    }

    static String entries(Map<?, ?> map) {
        return map.entrySet().stream()
                .map(entry -> quoted(entry.getKey().toString().replaceFirst("^\\$", "\\$\\$")) + ": "
                        + yaml(entry.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static String quoted(String text) {
        return text.chars()
                .mapToObj(c ->
                        c < ' ' || c > '~' || c == '"' || c == '\\' ? "\\u%04x".formatted(c) : Character.toString(c))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
