package dev.asconst.generator.internal.java.names;

import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Container;
import dev.asconst.generator.internal.model.Type.Kind;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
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
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/** The JDK's classes for the model's types. */
public final class JdkTypes {
    private JdkTypes() {}

    public static Class<?> of(ScalarType type) {
        return switch (type) {
            case STRING -> String.class;
            case BOOLEAN -> boolean.class;
            case INT -> int.class;
            case LONG, SIZE -> long.class;
            case DOUBLE -> double.class;
            case DECIMAL -> BigDecimal.class;
            case BIG_INTEGER -> BigInteger.class;
            case DURATION -> Duration.class;
            case DATE -> LocalDate.class;
            case INSTANT -> Instant.class;
            case TIME -> LocalTime.class;
            case PERIOD -> Period.class;
            case ZONE -> ZoneId.class;
            case LOCALE -> Locale.class;
            case CURRENCY -> Currency.class;
            case CHARSET -> Charset.class;
            case URI -> java.net.URI.class;
            case UUID -> UUID.class;
            case PATTERN -> Pattern.class;
            case ANY -> Object.class;
        };
    }

    public static Class<?> of(Kind kind) {
        return switch (kind) {
            case LIST -> List.class;
            case SET -> Set.class;
            case MAP -> Map.class;
            case OPTIONAL -> Optional.class;
        };
    }

    public static Class<?> boxed(ScalarType type) {
        Class<?> plain = of(type);
        return plain.isPrimitive() ? MethodType.methodType(plain).wrap().returnType() : plain;
    }

    public static boolean isPrimitive(Type type) {
        return type instanceof ScalarType basic && of(basic).isPrimitive();
    }

    /** How many of a constructor's 255 slots these take. */
    public static int slots(List<Field> fields) {
        int slots = 0;
        for (Field field : fields) {
            boolean isWide =
                    field.type() instanceof ScalarType basic && (of(basic) == long.class || of(basic) == double.class);
            slots += isWide ? 2 : 1;
        }
        return slots;
    }

    /** Whether every value of a type can be serialised. Only Optional and Charset stand in the way. */
    public static boolean isSerializable(Type type) {
        if (type == ScalarType.CHARSET) {
            return false;
        }
        if (type instanceof Container container) {
            return container.kind() != Kind.OPTIONAL && isSerializable(container.item());
        }
        return !(type instanceof Type.RecordType struct)
                || struct.fields().stream().allMatch(field -> isSerializable(field.type()));
    }
}
