package dev.asconst.generator.internal.analyse.templates;

import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Template;
import dev.asconst.generator.internal.model.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which types a hole's formats can take. The JDK decides, on a sample value of each. */
final class HoleTypes {
    private static final ZonedDateTime MOMENT = ZonedDateTime.of(2021, 11, 25, 13, 14, 15, 0, ZoneOffset.UTC);

    /** The widest first. A number would do for a date too, as milliseconds, which nobody means. */
    private static final List<Type> CANDIDATES = List.of(
            Basic.ANY,
            jdk(ZonedDateTime.class),
            jdk(Date.class),
            jdk(Number.class),
            Basic.LONG,
            Basic.DOUBLE,
            jdk(Character.class),
            Basic.BIG_INTEGER);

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

    /** The type as {@code $holes} spells it. */
    static String word(Type type) {
        return type instanceof Type.Existing existing ? "java<" + existing.name() + ">" : ((Basic) type).word();
    }

    private static List<Object> samplesOf(Type type) {
        if (type instanceof Type.Existing existing) {
            return switch (existing.name()) {
                case "java.lang.Number" -> List.of(1, 1.5);
                case "java.lang.Character" -> List.of('a');
                case "java.lang.Float" -> List.of(1.5f);
                case "java.lang.Short", "java.lang.Byte" -> List.of((byte) -1);
                case "java.util.Date" -> List.of(Date.from(MOMENT.toInstant()));
                case "java.time.ZonedDateTime" -> List.of(MOMENT);
                case "java.time.OffsetDateTime" -> List.of(MOMENT.toOffsetDateTime());
                case "java.time.LocalDateTime" -> List.of(MOMENT.toLocalDateTime());
                default -> List.of(new Object());
            };
        }
        if (!(type instanceof Basic basic)) {
            return List.of(new Object());
        }
        return List.of(
                switch (basic) {
                    case INT -> -1; // As %c, this one throws.
                    case LONG, SIZE -> 1L;
                    case DOUBLE -> 1.5;
                    case DECIMAL -> BigDecimal.ONE;
                    case BIG_INTEGER -> BigInteger.ONE;
                    case DATE -> MOMENT.toLocalDate();
                    case TIME -> MOMENT.toLocalTime();
                    case INSTANT -> MOMENT.toInstant();
                    default -> new Object();
                });
    }

    private static Type jdk(Class<?> type) {
        return new Type.Existing(type.getName(), List.of());
    }
}
