package dev.asconst.generator.internal.typing;

import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Suggestions;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Parses the text of a declared type, such as {@code map<list<int?>>}. */
public final class TypeParser {
    /** A tuple's accessors. */
    static final List<String> ORDINALS = List.of(("first second third fourth fifth sixth seventh eighth ninth tenth "
                    + "eleventh twelfth thirteenth fourteenth fifteenth sixteenth")
            .split(" "));

    private static final int MOST_LEVELS = 64;

    private final Scalar source;
    private final String text;
    private final Problems problems;
    private int position;

    private TypeParser(Scalar source, Problems problems) {
        this.source = source;
        this.problems = problems;
        text = source.text();
    }

    /** Returns null after reporting a fault. */
    public static @Nullable Declared parse(Scalar source, Problems problems) {
        TypeParser parser = new TypeParser(source, problems);
        Declared type = parser.type(0);
        return type == null || parser.position == parser.text.length() ? type : parser.malformed();
    }

    /** Every word that is a type, or starts one. */
    public static List<String> words() {
        List<String> words = new ArrayList<>();
        for (Basic basic : Basic.values()) {
            if (basic != Basic.ANY) {
                words.add(basic.word());
            }
        }
        words.addAll(List.of("list", "set", "map", "tuple", "record"));
        return words;
    }

    private @Nullable Declared type(int level) {
        String word = word();
        if (word.isEmpty() || level > MOST_LEVELS) {
            return malformed();
        }
        List<Declared> arguments = new ArrayList<>();
        if (take('<')) {
            do {
                Declared argument = type(level + 1);
                if (argument == null) {
                    return null;
                }
                arguments.add(argument);
            } while (take(','));
            if (!take('>')) {
                return malformed();
            }
        }
        Declared type = apply(word, arguments);
        return type != null && take('?') ? new Declared.Container(Type.Kind.OPTIONAL, type) : type;
    }

    private @Nullable Declared apply(String word, List<Declared> arguments) {
        if (word.equals("list") || word.equals("set") || word.equals("map")) {
            return arguments.size() == 1
                    ? new Declared.Container(Type.Kind.valueOf(word.toUpperCase(Locale.ROOT)), arguments.get(0))
                    : fail(
                            word + " takes one type" + (word.equals("map") ? ", as its keys are always text" : ""),
                            "write it like " + word + "<string>");
        }
        if (word.equals("tuple")) {
            return arguments.size() >= 1 && arguments.size() <= ORDINALS.size()
                    ? new Declared.Tuple(arguments)
                    : fail("a tuple has 1 to " + ORDINALS.size() + " types", "write it like 'tuple<int,string>'");
        }
        if (!arguments.isEmpty()) {
            return fail(
                    Texts.quote(word) + " is no type that takes <...>",
                    Suggestions.cure(word, List.of("list", "set", "map", "tuple")));
        }
        for (Basic basic : Basic.values()) {
            if (basic.word().equals(word)) {
                return new Declared.Simple(basic);
            }
        }
        return word.equals("record") ? new Declared.Struct() : new Declared.Named(word, source.at());
    }

    private String word() {
        skipSpaces();
        int start = position;
        while (position < text.length() && "<>,?[] ".indexOf(text.charAt(position)) < 0) {
            position++;
        }
        String word = text.substring(start, position);
        skipSpaces();
        return word;
    }

    private boolean take(char sign) {
        boolean found = position < text.length() && text.charAt(position) == sign;
        position += found ? 1 : 0;
        skipSpaces();
        return found;
    }

    private void skipSpaces() {
        while (position < text.length() && text.charAt(position) == ' ') {
            position++;
        }
    }

    private @Nullable Declared malformed() {
        return fail(Texts.quote(text) + " is not a type", "write it like int, date?, list<uri> or 'tuple<int,string>'");
    }

    private @Nullable Declared fail(String message, String cure) {
        problems.error(source.at(), message, cure);
        return null;
    }
}
