package dev.asconst.generator.property;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random types, each with values that are certain to have it. The type comes first, so what to expect is known. */
final class Kinds {
    /** A value as it is written, as Java must give it, as asMap must, and as a TypeScript literal. */
    record Sample(String yaml, Object typed, Object plain, String script) {}

    /**
     * A type.
     *
     * @param declared its name in {@code $types}, or null if it is inferred
     * @param telling a value from which alone the type is inferred
     * @param beside a value that has the type only beside a telling one
     */
    record Sort(String javaType, String boxed, String declared, Supplier<Sample> telling, Supplier<Sample> beside) {
        Sort(String javaType, String declared, Supplier<Sample> values) {
            this(javaType, javaType, declared, values, values);
        }
    }

    private static final Sample EMPTY = new Sample("~", Optional.empty(), null, "null");

    private final Random random;
    private final Deque<Key> deck;

    Kinds(Random random, Deque<Key> deck) {
        this.random = random;
        this.deck = deck;
    }

    /** An inferred type that is no record, since a mapping may be a branch. */
    Sort inferred(int depth) {
        if (depth == 0 || random.nextInt(3) == 0) {
            return Samples.any(inferredScalars(), random);
        }
        Sort item = inferredOrRecord(depth - 1);
        Sort each = random.nextInt(4) == 0 ? optional(item) : item;
        boolean scalars = each == item
                && !item.javaType().contains("<")
                && !item.javaType().equals("?");
        return new Sort(
                "List<" + each.boxed() + ">",
                "List<" + each.boxed() + ">",
                null,
                () -> list(
                        each == item
                                ? List.of(item.telling().get(), item.beside().get())
                                : List.of(each.telling().get(), EMPTY)),
                () -> scalars && random.nextInt(4) == 0 ? alone(item.beside().get()) : list(some(each.beside())));
    }

    Sort inferredOrRecord(int depth) {
        if (depth == 0 || random.nextBoolean()) {
            return inferred(depth);
        }
        Map<Key, Sort> fields = new LinkedHashMap<>();
        IntStream.rangeClosed(0, random.nextInt(4)).forEach(n -> fields.put(deck.pop(), inferredOrRecord(depth - 1)));
        return new Sort("?", "?", null, () -> record(fields, true), () -> record(fields, false));
    }

    private List<Sort> inferredScalars() {
        Supplier<Sample> text = () -> text(Samples.text(random));
        return List.of(
                new Sort(
                        "String",
                        "String",
                        null,
                        text,
                        () -> random.nextBoolean() ? text.get() : new Sample("0x1F", "0x1F", 31, "'0x1F'")),
                new Sort(
                        "boolean",
                        "Boolean",
                        null,
                        () -> same(random.nextBoolean()),
                        () -> new Sample("TRUE", true, true, "true")),
                new Sort("int", "Integer", null, () -> same(random.nextInt()), () -> new Sample("0o17", 15, 15, "15")),
                new Sort(
                        "long",
                        "Long",
                        null,
                        () -> same((1L << 40) + random.nextInt()),
                        () -> new Sample("7", 7L, 7, "7")),
                new Sort(
                        "double",
                        "Double",
                        null,
                        () -> same(random.nextInt(999) + 0.25),
                        () -> new Sample("-2", -2.0, -2, "-2")),
                new Sort(
                        "BigInteger",
                        "BigInteger",
                        null,
                        () -> new Sample(
                                "1" + "0".repeat(30), BigInteger.TEN.pow(30), BigInteger.TEN.pow(30), "10n ** 30n"),
                        () -> new Sample("1", BigInteger.ONE, 1, "1n")),
                new Sort(
                        "BigDecimal",
                        "BigDecimal",
                        null,
                        () -> decimal("0.12345678901234567890123", new BigDecimal("0.12345678901234567890123")),
                        () -> decimal("1700000000123000000", 1700000000123000000L)));
    }

    Sort declared(int depth) {
        if (depth == 0 || random.nextInt(3) == 0) {
            return Samples.any(new DeclaredScalars(random).all(), random);
        }
        Sort item = declared(depth - 1);
        Sort other = declared(0);
        return switch (random.nextInt(5)) {
            case 0 ->
                new Sort(
                        "List<" + item.boxed() + ">",
                        "list<" + item.declared() + ">",
                        () -> list(some(item.telling())));
            case 1 ->
                new Sort("Set<" + other.boxed() + ">", "set<" + other.declared() + ">", () -> {
                    Sample one = list(List.of(other.telling().get()));
                    return new Sample(
                            one.yaml(),
                            new Observed.Distinct(List.of(((List<?>) one.typed()).get(0))),
                            null,
                            one.script());
                });
            case 2 ->
                new Sort("Map<String," + item.boxed() + ">", "map<" + item.declared() + ">", () -> {
                    List<Sample> values = some(item.telling());
                    List<String> keys = List.of("z", "b-b", "__proto__").subList(0, values.size());
                    return mapping(
                            keys,
                            values,
                            new Observed.Pairs(
                                    keys, values.stream().map(Sample::typed).toList()));
                });
            case 3 -> item.declared().endsWith("?") ? item : optional(item);
            default ->
                new Sort("?", "tuple<" + item.declared() + "," + other.declared() + ">", () -> {
                    List<Sample> pair =
                            List.of(item.telling().get(), other.telling().get());
                    return new Sample(
                            list(pair).yaml(),
                            new Observed.Fields(List.of(
                                    Map.entry("first", pair.get(0).typed()),
                                    Map.entry("second", pair.get(1).typed()))),
                            null,
                            list(pair).script());
                });
        };
    }

    Sort optional(Sort sort) {
        String type = "Optional<" + sort.boxed() + ">";
        return new Sort(
                type,
                type,
                sort.declared() == null ? null : sort.declared() + "?",
                () -> present(sort.telling().get()),
                () -> random.nextBoolean() ? EMPTY : present(sort.beside().get()));
    }

    static Sample empty() {
        return EMPTY;
    }

    private static Sample present(Sample value) {
        return new Sample(value.yaml(), Optional.of(value.typed()), value.plain(), value.script());
    }

    private List<Sample> some(Supplier<Sample> values) {
        return Stream.generate(values).limit(random.nextInt(4)).toList();
    }

    private static Sample record(Map<Key, Sort> fields, boolean telling) {
        List<Key> keys = List.copyOf(fields.keySet());
        List<Sample> values = fields.values().stream()
                .map(sort -> (telling ? sort.telling() : sort.beside()).get())
                .toList();
        return mapping(
                keys.stream().map(Key::text).toList(),
                values,
                new Observed.Fields(IntStream.range(0, keys.size())
                        .mapToObj(i ->
                                Map.entry(keys.get(i).component(), values.get(i).typed()))
                        .toList()));
    }

    static Sample mapping(List<String> keys, List<Sample> values, Object typed) {
        StringJoiner yaml = new StringJoiner(", ", "{", "}");
        StringJoiner script = new StringJoiner(", ", "{", "}");
        for (int i = 0; i < keys.size(); i++) {
            yaml.add(Samples.quoted(keys.get(i)) + ": " + values.get(i).yaml());
            script.add("[" + Samples.quoted(keys.get(i)) + "]: " + values.get(i).script());
        }
        return new Sample(
                yaml.toString(),
                typed,
                new Observed.Pairs(keys, values.stream().map(Sample::plain).toList()),
                script.toString());
    }

    private static Sample list(List<Sample> items) {
        return new Sample(
                items.stream().map(Sample::yaml).toList().toString(),
                items.stream().map(Sample::typed).toList(),
                items.stream().map(Sample::plain).toList(),
                items.stream().map(Sample::script).toList().toString());
    }

    /** A scalar among lists is a list of one. */
    private static Sample alone(Sample item) {
        return new Sample(item.yaml(), List.of(item.typed()), item.plain(), "[" + item.script() + "]");
    }

    private static Sample text(String text) {
        return new Sample(Samples.quoted(text), text, text, Samples.quoted(text));
    }

    private static Sample same(Object value) {
        return new Sample(value.toString(), value, value, value.toString());
    }

    private static Sample decimal(String text, Object plain) {
        return new Sample(text, new BigDecimal(text), plain, "'" + text + "'");
    }
}
