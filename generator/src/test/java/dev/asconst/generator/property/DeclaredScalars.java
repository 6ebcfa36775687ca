package dev.asconst.generator.property;

import dev.asconst.generator.property.Kinds.Sample;
import dev.asconst.generator.property.Kinds.Sort;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The single-value types of {@code $types}, each with random values. */
final class DeclaredScalars {
    private final Random random;

    DeclaredScalars(Random random) {
        this.random = random;
    }

    List<Sort> all() {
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

    private static Sample written(Object value) {
        return new Sample(Samples.quoted(value.toString()), value, null, Samples.quoted(value.toString()));
    }

    private static Sample chosen(String key) {
        return new Sample(key, new Observed.Chosen(key), null, "'" + key + "'");
    }
}
