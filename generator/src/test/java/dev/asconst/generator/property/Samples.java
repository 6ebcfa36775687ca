package dev.asconst.generator.property;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Texts and names that are rich in whatever could upset generated code. */
final class Samples {
    private static final List<String> HOSTILE = List.of(
            "*/",
            "/*",
            "\\u002a",
            "\\",
            "\"",
            "'",
            "\n",
            "\r",
            "\t",
            "\0",
            "\u2028",
            "\u0085",
            "\u202e",
            "\ud800",
            "\udc00",
            "👍",
            "é",
            "日本",
            "$L",
            "$",
            "${x}",
            "`",
            "{@code",
            "@param",
            "<b>",
            "&",
            "# ",
            ": ",
            " ",
            "}",
            " {",
            ",",
            "/**",
            "\ufeff",
            "null",
            "1",
            "List",
            "word ".repeat(25));
    private static final List<String> TYPE_NAMES = List.of(
            "Data",
            "Data",
            "String",
            "List",
            "Object",
            "Index",
            "A",
            "T",
            "URI",
            "Value",
            "Optional",
            "Map",
            "Set",
            "EnumDesc",
            "Extras");

    private Samples() {}

    static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    static String typeName(Random random) {
        return any(TYPE_NAMES, random);
    }

    static String text(Random random) {
        return IntStream.range(0, random.nextInt(5))
                .mapToObj(n -> random.nextInt(4) == 0
                        ? Character.toString((char) random.nextInt(0x10000))
                        : any(HOSTILE, random))
                .collect(Collectors.joining());
    }

    /** A literal that YAML, JSON and JavaScript all read as this text. */
    static String quoted(String text) {
        return text.chars()
                .mapToObj(c ->
                        c < ' ' || c > '~' || c == '"' || c == '\\' ? "\\u%04x".formatted(c) : Character.toString(c))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
