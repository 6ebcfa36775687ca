package dev.asconst.generator.property;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.util.Currency;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;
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
            return Samples.any(declaredScalars(), random);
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

    private List<Sort> declaredScalars() {
        Supplier<Sample> whole = () -> new Sample("010", 10L, null, "10");
        Supplier<Sample> ratio = () -> new Sample("0.50", 0.5, null, "0.5");
        return List.of(
                new Sort("String", "string", () -> new Sample("1.10", "1.10", null, "'1.10'")),
                new Sort("long", "Long", "long", whole, whole),
                new Sort("double", "Double", "double", ratio, ratio),
                new Sort(
                        "BigDecimal",
                        "decimal",
                        () -> written(BigDecimal.valueOf(random.nextLong(), random.nextInt(33) - 3))),
                new Sort(
                        "Duration",
                        "duration",
                        () -> written(Duration.ofSeconds(
                                random.nextLong() >> random.nextInt(1, 64),
                                Samples.any(List.of(0, 1, 250_000_000), random)))),
                new Sort("Duration", "duration", this::durationInUnits),
                new Sort("long", "Long", "size", this::size, this::size),
                new Sort(
                        "LocalTime",
                        "time",
                        () -> written(
                                LocalTime.ofSecondOfDay(random.nextInt(86_400)).withNano(random.nextInt(2)))),
                new Sort(
                        "Period",
                        "period",
                        () -> written(Period.of(random.nextInt(2), random.nextInt(2), random.nextInt(3) - 1))),
                new Sort(
                        "ZoneId",
                        "zone",
                        () -> written(ZoneId.of(Samples.any(List.of("Europe/Oslo", "UTC", "-03:30"), random)))),
                new Sort("Locale", "locale", () -> written(Samples.any(List.of(Locale.UK, Locale.KOREAN), random))),
                new Sort(
                        "Currency",
                        "currency",
                        () -> written(Currency.getInstance(Samples.any(List.of("EUR", "JPY"), random)))),
                new Sort(
                        "Charset",
                        "charset",
                        () -> written(Charset.forName(Samples.any(List.of("UTF-16LE", "windows-1252"), random)))),
                new Sort("LocalDate", "date", () -> written(LocalDate.ofEpochDay(random.nextInt() / 500))),
                new Sort(
                        "Instant", "instant", () -> written(Instant.ofEpochSecond(random.nextInt(), random.nextInt()))),
                new Sort(
                        "URI",
                        "uri",
                        () -> written(java.net.URI.create(
                                Samples.any(List.of("https://example.org/a?b=c#d", "urn:x:1", "../é"), random)))),
                new Sort("UUID", "uuid", () -> written(new UUID(random.nextLong(), random.nextLong()))),
                new Sort("Pattern", "pattern", () -> {
                    String regex = Pattern.quote(Samples.text(random));
                    return new Sample(
                            Samples.quoted(regex), List.of(Pattern.class, regex), null, Samples.quoted(regex));
                }),
                new Sort("?", "enum<low,high>", () -> chosen(random.nextBoolean() ? "low" : "high")),
                new Sort("?", "Unit", () -> chosen(random.nextBoolean() ? "a" : "java")));
    }

    /** A type that a configuration infers from a unit. */
    Sort withUnit() {
        return random.nextBoolean()
                ? new Sort("Duration", null, this::durationInUnits)
                : new Sort("long", "Long", null, this::size, this::size);
    }

    private Sample durationInUnits() {
        int hours = random.nextInt(100);
        int seconds = random.nextInt(100);
        int millis = random.nextInt(2000);
        String text = hours + "h" + seconds + "s" + millis + "ms";
        return new Sample(
                text, Duration.ofHours(hours).plusSeconds(seconds).plusMillis(millis), text, "'" + text + "'");
    }

    private Sample size() {
        int power = 1 + random.nextInt(4);
        int quarters = random.nextInt(20_000);
        long bytes = (long) quarters << (10 * power - 2);
        String unit = "KMGT".charAt(power - 1) + Samples.any(List.of("B", "i", "iB"), random);
        return new Sample(
                quarters / 4.0 + Samples.any(List.of("", " "), random) + unit, bytes, bytes, Long.toString(bytes));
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

    private static Sample written(Object value) {
        return new Sample(Samples.quoted(value.toString()), value, null, Samples.quoted(value.toString()));
    }

    private static Sample chosen(String key) {
        return new Sample(key, new Observed.Chosen(key), null, "'" + key + "'");
    }
}
