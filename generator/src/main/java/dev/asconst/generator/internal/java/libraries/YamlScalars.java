package dev.asconst.generator.internal.java.libraries;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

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
        if (!text.matches("[-+]?[0-9.][0-9a-fA-Fx_:.+-]{0,60}")) {
            return text;
        }
        String digits = text.replace("_", "");
        if (digits.matches("[-+]?(([0-9]+\\.[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+)")) {
            return Double.valueOf(digits);
        }
        BigInteger size = integer(digits.replaceFirst("^[-+]", ""));
        if (size == null) {
            return text;
        }
        BigInteger number = digits.startsWith("-") ? size.negate() : size;
        if (number.bitLength() < Integer.SIZE) {
            return number.intValue();
        }
        return number.bitLength() < Long.SIZE ? number.longValue() : text;
    }

    private static @Nullable BigInteger integer(String digits) {
        if (digits.matches("0x\\p{XDigit}+|0b[01]+")) {
            return new BigInteger(digits.substring(2), digits.charAt(1) == 'x' ? 16 : 2);
        }
        if (digits.matches("0[0-7]*")) {
            return new BigInteger(digits, 8);
        }
        if (!digits.matches("[1-9][0-9]*(:[0-5]?[0-9])*")) {
            return null;
        }
        // YAML 1.1 reads 12:30 as a number in base 60.
        BigInteger number = BigInteger.ZERO;
        for (String part : digits.split(":", -1)) {
            number = number.multiply(BigInteger.valueOf(60)).add(new BigInteger(part));
        }
        return number;
    }
}
