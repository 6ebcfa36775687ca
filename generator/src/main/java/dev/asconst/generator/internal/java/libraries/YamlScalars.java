package dev.asconst.generator.internal.java.libraries;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What Spring Boot makes of a text that has no quotes in application.yml, which it reads as YAML 1.1. */
final class YamlScalars {
    /** The classes other than String in which a value can reach a converter. */
    static final List<Class<?>> CLASSES = List.of(Integer.class, Long.class, Boolean.class, Double.class);

    private YamlScalars() {}

    /** The texts that arrive as this class, by the {@code toString} of what arrives. */
    static Map<String, List<String>> arrivingAs(Class<?> type, Collection<String> texts) {
        Map<String, List<String>> byValue = new TreeMap<>();
        for (String text : texts) {
            Object value = read(text);
            if (type.isInstance(value)) {
                byValue.computeIfAbsent(value.toString(), unused -> new ArrayList<>(1))
                        .add(text);
            }
        }
        return byValue;
    }

    private static Object read(String text) {
        if (text.matches("(?i)true|yes|on|false|no|off")) {
            return text.matches("(?i)true|yes|on");
        }
        if (text.matches("[-+]?[0-9]{1,20}\\.[0-9]{1,20}")) {
            return Double.valueOf(text);
        }
        boolean isOctal = text.matches("[-+]?0[0-7]{1,20}");
        if (!isOctal && !text.matches("[-+]?(0|[1-9][0-9]{0,18})")) {
            return text;
        }
        BigInteger number = new BigInteger(text, isOctal ? 8 : 10);
        if (number.bitLength() < Integer.SIZE) {
            return number.intValue();
        }
        return number.bitLength() < Long.SIZE ? number.longValue() : text;
    }
}
