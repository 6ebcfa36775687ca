package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.testing.Compiled;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DeclaredTypePropertiesTest extends Scratch {
    /** A value as YAML, and as what {@link #plain} should make of the generated one. */
    record Sample(String yaml, Object expected) {}

    record Kind(String type, Arbitrary<Sample> samples) {}

    record Case(String type, Sample first, Sample second) {}

    @Provide
    Arbitrary<Case> cases() {
        return kind(3).flatMap(kind ->
                Combinators.combine(kind.samples(), kind.samples()).as((a, b) -> new Case(kind.type(), a, b)));
    }

    @Provide
    Arbitrary<List<String>> keys() {
        return Samples.nameableKey()
                .filter(key -> !key.contains(".") && !key.startsWith("$"))
                .list()
                .uniqueElements(key -> Texts.fold(Name.of(key).type()))
                .ofSize(3);
    }

    @Provide
    Arbitrary<String> names() {
        return Samples.typeName();
    }

    @Property(seed = "20261220")
    void aDeclaredTypeGivesBackItsValue(
            @ForAll("cases") Case sample,
            @ForAll("keys") List<String> keys,
            @ForAll("names") String name,
            @ForAll boolean cyclic)
            throws ReflectiveOperationException {
        String field = Samples.yaml(keys.get(2));
        for (Style style : Style.values()) {
            project.file(
                    "as" + style + "/unit.yaml",
                    "$style: " + (style == Style.HOLDER ? Style.ENUM : style) + "\n$members: [a, java]");
            project.file(
                    "as" + style + "/data.yaml",
                    String.join(
                            "\n",
                            "$name: " + name,
                            "$style: " + style,
                            "$types: {" + field + ": '" + sample.type() + "'"
                                    + (cyclic && style != Style.HOLDER ? ", next: " + name : "") + "}",
                            Samples.yaml(keys.get(0)) + ": {" + field + ": "
                                    + sample.first().yaml() + (cyclic ? ", next: " + Samples.yaml(keys.get(1)) : "")
                                    + "}",
                            Samples.yaml(keys.get(1)) + ": {" + field + ": "
                                    + sample.second().yaml() + "}"));
        }
        Compiled compiled = project.compile();
        Name fieldName = Name.of(keys.get(2));
        for (int row = 0; row < 2; row++) {
            Object expected = (row == 0 ? sample.first() : sample.second()).expected();
            Name rowName = Name.of(keys.get(row));
            for (String members : List.of("asenum.", "assealed.")) {
                Class<?> type = compiled.load(members + name);
                Object member = type.getField(rowName.constant()).get(null);
                assertThat(plain(type.getMethod(Identifiers.memberAccessor(fieldName))
                                .invoke(member)))
                        .isEqualTo(expected);
            }
            Class<?> holder = compiled.load(
                    "asholder." + name + "$" + rowName.type() + (rowName.type().equals(name) ? "_" : ""));
            assertThat(plain(holder.getField(fieldName.constant()).get(null))).isEqualTo(expected);
        }
    }

    /** Makes a generated value comparable: order counts everywhere, and nothing may be open to change. */
    private static Object plain(Object value) throws ReflectiveOperationException {
        List<Object> parts = new ArrayList<>();
        if (value instanceof Optional<?> optional) {
            return optional.isEmpty() ? optional : Optional.of(plain(optional.get()));
        } else if (value instanceof Enum<?>
                || (value instanceof Record
                        && Stream.of(value.getClass().getInterfaces()).anyMatch(Class::isSealed))) {
            return "member " + value;
        } else if (value instanceof Collection<?> items) {
            Oracle.assertFrozen(items);
            for (Object item : items) {
                parts.add(plain(item));
            }
        } else if (value instanceof Map<?, ?> map) {
            parts.add(List.copyOf(map.keySet()));
            parts.add(plain(map.values()));
        } else if (value instanceof Record) {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                parts.add(plain(component.getAccessor().invoke(value)));
            }
        } else {
            return value instanceof Pattern pattern ? pattern.pattern() : value;
        }
        return parts;
    }

    private static Arbitrary<Kind> kind(int depth) {
        if (depth == 0) {
            return Arbitraries.of(scalars());
        }
        Arbitrary<Kind> inner = kind(depth - 1);
        return Arbitraries.oneOf(
                kind(0),
                inner.map(item -> new Kind(
                        "list<" + item.type() + ">",
                        item.samples().list().ofMaxSize(3).map(DeclaredTypePropertiesTest::list))),
                kind(0).filter(item -> !item.type().equals("decimal"))
                        .map(item -> new Kind(
                                "set<" + item.type() + ">",
                                item.samples()
                                        .list()
                                        .ofMaxSize(2)
                                        .uniqueElements(Sample::expected)
                                        .map(DeclaredTypePropertiesTest::list))),
                inner.map(item -> new Kind(
                        "map<" + item.type() + ">",
                        item.samples().list().ofMaxSize(3).map(DeclaredTypePropertiesTest::map))),
                inner.filter(item -> !item.type().endsWith("?"))
                        .map(item -> new Kind(
                                item.type() + "?",
                                Arbitraries.oneOf(
                                        Arbitraries.just(new Sample("null", Optional.empty())),
                                        item.samples()
                                                .map(value ->
                                                        new Sample(value.yaml(), Optional.of(value.expected())))))),
                Combinators.combine(inner, inner)
                        .as((a, b) -> new Kind(
                                "tuple<" + a.type() + ", " + b.type() + ">",
                                Combinators.combine(a.samples(), b.samples()).as((x, y) -> list(List.of(x, y))))));
    }

    private static List<Kind> scalars() {
        Arbitrary<Long> longs = Arbitraries.longs();
        Arbitrary<Integer> ints = Arbitraries.integers();
        return List.of(
                scalar("string", Samples.text()),
                scalar("boolean", Arbitraries.of(true, false)),
                scalar("int", ints),
                scalar("long", longs),
                scalar("double", ints.map(n -> n / 4.0)),
                scalar(
                        "decimal",
                        Combinators.combine(longs, Arbitraries.integers().between(-3, 30))
                                .as(BigDecimal::valueOf)),
                scalar("biginteger", Arbitraries.bigIntegers()),
                scalar(
                        "duration",
                        Combinators.combine(longs, Arbitraries.of(0, 1, 250_000_000))
                                .as((s, n) -> Duration.ofSeconds(s / 2, n))),
                scalar("date", ints.map(n -> LocalDate.ofEpochDay(n / 500))),
                scalar("instant", Combinators.combine(ints, ints).as((s, n) -> Instant.ofEpochSecond(s, n))),
                scalar(
                        "uri",
                        Arbitraries.of("https://example.org/a?b=c#d", "urn:x:1", "../é")
                                .map(URI::create)),
                scalar("uuid", Combinators.combine(longs, longs).as(UUID::new)),
                scalar("pattern", Samples.text().map(Pattern::quote)),
                new Kind("Unit", Arbitraries.of("a", "java").map(key -> new Sample(key, "member " + key))),
                new Kind(
                        "record",
                        Combinators.combine(ints, Samples.text())
                                .as((n, text) -> new Sample(
                                        "{java: " + n + ", list: [" + Samples.yaml(text) + "]}",
                                        List.of(n, List.of(text))))));
    }

    private static Kind scalar(String type, Arbitrary<?> values) {
        return new Kind(type, values.map(value -> new Sample(Samples.yaml(value.toString()), value)));
    }

    private static Sample list(List<Sample> items) {
        return new Sample(
                items.stream().map(Sample::yaml).toList().toString(),
                items.stream().map(Sample::expected).toList());
    }

    private static Sample map(List<Sample> values) {
        List<String> keys = List.of("z", "b-b", "1").subList(0, values.size());
        String yaml = IntStream.range(0, keys.size())
                .mapToObj(i -> keys.get(i) + ": " + values.get(i).yaml())
                .collect(Collectors.joining(", ", "{", "}"));
        return new Sample(yaml, List.of(keys, list(values).expected()));
    }
}
