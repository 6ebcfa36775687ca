package dev.asconst.generator.internal.analyse.templates;

import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Template;
import dev.asconst.generator.internal.model.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.MonthDay;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Which types a hole's formats can take. The JDK decides, on a sample value of each. */
final class HoleTypes {
    private static final ZonedDateTime MOMENT = ZonedDateTime.of(2021, 11, 25, 13, 14, 15, 0, ZoneOffset.UTC);

    /** The types that a hole can get, the widest first. Dates come before numbers, which a date format takes too. */
    private static final List<Type> CANDIDATES = List.of(
            ScalarType.ANY,
            jdk(ZonedDateTime.class),
            jdk(Date.class),
            jdk(Number.class),
            ScalarType.LONG,
            ScalarType.DOUBLE,
            jdk(Character.class),
            ScalarType.BIG_INTEGER);

    /** A value of each class that some format of the JDK takes. */
    private static final List<Object> SAMPLES = List.of(
            (byte) -1,
            (short) -1,
            -1,
            1L,
            1.5f,
            1.5,
            BigDecimal.ONE,
            BigInteger.ONE,
            new AtomicInteger(),
            new AtomicLong(),
            'a',
            Date.from(MOMENT.toInstant()),
            GregorianCalendar.from(MOMENT),
            MOMENT,
            MOMENT.toInstant(),
            MOMENT.toOffsetDateTime(),
            MOMENT.toOffsetDateTime().toOffsetTime(),
            MOMENT.toLocalDateTime(),
            MOMENT.toLocalDate(),
            MOMENT.toLocalTime(),
            Year.from(MOMENT),
            YearMonth.from(MOMENT),
            MonthDay.from(MOMENT),
            MOMENT.getMonth(),
            MOMENT.getDayOfWeek(),
            MOMENT.getOffset(),
            new Object());

    private HoleTypes() {}

    /** The widest type that every use takes, or null if there is none. */
    static @Nullable Type widest(List<Template.Hole> uses) {
        return CANDIDATES.stream()
                .filter(type -> uses.stream().allMatch(use -> takes(use, type)))
                .findFirst()
                .orElse(null);
    }

    static boolean takes(Template.Hole use, Type type) {
        return samplesOf(type.unboxed()).stream().allMatch(use.takes());
    }

    static String word(Type type) {
        if (type instanceof Type.Container container) {
            String item = word(container.item());
            return container.kind() == Type.Kind.OPTIONAL
                    ? item + "?"
                    : container.kind().name().toLowerCase(Locale.ROOT) + "<" + item + ">";
        }
        if (type instanceof Type.Reference reference) {
            return reference.target().toString();
        }
        if (type instanceof Type.Box box) {
            return "java<"
                    + (box.basic() == ScalarType.INT
                            ? "Integer"
                            : Name.of(box.basic().word()).type()) + ">";
        }
        return type instanceof Type.JavaClassType existing
                ? "java<" + className(existing) + ">"
                : ((ScalarType) type).word();
    }

    private static String className(Type.JavaClassType type) {
        StringJoiner arguments = new StringJoiner(",", "<", ">").setEmptyValue("");
        type.arguments().forEach(argument -> arguments.add(className(argument)));
        return type.name() + arguments;
    }

    private static List<Object> samplesOf(Type type) {
        if (type instanceof Type.JavaClassType existing) {
            return samplesOf(existing.name());
        }
        if (!(type instanceof ScalarType basic)) {
            return List.of(new Object());
        }
        return List.of(
                switch (basic) {
                    case INT -> -1; // A negative number makes %c throw.
                    case LONG, SIZE -> 1L;
                    case DOUBLE -> 1.5;
                    case DECIMAL -> BigDecimal.ONE;
                    case BIG_INTEGER -> BigInteger.ONE;
                    case DATE -> MOMENT.toLocalDate();
                    case TIME -> MOMENT.toLocalTime();
                    case INSTANT -> MOMENT.toInstant();
                    case STRING, BOOLEAN, DURATION, PERIOD, ZONE, LOCALE, CURRENCY, CHARSET, URI, UUID, PATTERN, ANY ->
                        new Object();
                });
    }

    /** Sample values of a class. A user's class is not compiled yet, so it counts as a plain object. */
    private static List<Object> samplesOf(String className) {
        try {
            Class<?> type = Class.forName(className, false, ClassLoader.getPlatformClassLoader());
            List<Object> ofThisType = SAMPLES.stream().filter(type::isInstance).toList();
            if (!ofThisType.isEmpty()) {
                return ofThisType;
            }
            return List.of(SAMPLES.stream()
                    .filter(sample -> sample.getClass().isAssignableFrom(type))
                    .findFirst()
                    .orElse(new Object()));
        } catch (ClassNotFoundException e) {
            return List.of(new Object());
        }
    }

    private static Type jdk(Class<?> type) {
        return new Type.JavaClassType(type.getName(), List.of());
    }
}
