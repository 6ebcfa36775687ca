package dev.asconst.generator.internal.load.directives;

import dev.asconst.generator.internal.model.ClassText;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Template;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses the text of a declared type, such as {@code map<list<int?>>}. */
public final class TypeParser {

    private static final int MAX_LEVELS = 64;

    private final LocatedText source;
    private final String text;
    private final Problems problems;
    private int position;

    private TypeParser(LocatedText source, Problems problems) {
        this.source = source;
        this.problems = problems;
        text = source.text();
    }

    /** Returns null after reporting a fault. */
    static @Nullable TypeExpression parse(LocatedText source, Problems problems) {
        TypeParser parser = new TypeParser(source, problems);
        TypeExpression type = parser.type(0);
        return type == null || parser.position == parser.text.length() ? type : parser.malformed();
    }

    /** Every word that is a type, or starts one. */
    public static List<String> words() {
        List<String> words = new ArrayList<>();
        for (ScalarType basic : ScalarType.values()) {
            words.add(basic.word());
        }
        words.addAll(List.of("list", "set", "map", "tuple", "record", "enum", "java", "template"));
        return words;
    }

    private @Nullable TypeExpression type(int level) {
        String word = word();
        if (word.isEmpty() || level > MAX_LEVELS) {
            return malformed();
        }
        TypeExpression type =
                switch (word) {
                    case "enum" -> choice();
                    case "java" -> java();
                    case "template" -> template(level);
                    default -> withArguments(word, level);
                };
        return type != null && take('?') ? new TypeExpression.Container(Type.Kind.OPTIONAL, type) : type;
    }

    private @Nullable TypeExpression template(int level) {
        String written = "template";
        if (take('<')) {
            written += "<" + word() + ">";
            if (!take('>')) {
                return malformed();
            }
        }
        if (level > 0) {
            return fail(
                    "a template gets a method, so it cannot be an item of a list, a map or a tuple",
                    "write string here");
        }
        for (Template.Syntax syntax : Template.Syntax.values()) {
            if (syntax.word().equals(written)) {
                return new TypeExpression.Simple(ScalarType.STRING, syntax);
            }
        }
        return fail(
                Texts.quote(written) + " is no kind of template",
                Suggestions.fix(
                        written,
                        Stream.of(Template.Syntax.values())
                                .map(Template.Syntax::word)
                                .toList()));
    }

    private @Nullable TypeExpression java() {
        ClassText type = take('<') ? ClassText.parse(upToClosingBracket()) : null;
        if (type == null || !take('>')) {
            return fail(
                    Texts.quote(text) + " does not name one class",
                    "write it like java<java.time.DayOfWeek>, with no array and no "
                            + "wildcard; for an array, write list<T>");
        }
        return switch (type.arguments().isEmpty() ? type.name() : "") {
            case "Integer", "java.lang.Integer" -> new TypeExpression.Box(ScalarType.INT);
            case "Long", "java.lang.Long" -> new TypeExpression.Box(ScalarType.LONG);
            case "Double", "java.lang.Double" -> new TypeExpression.Box(ScalarType.DOUBLE);
            case "Boolean", "java.lang.Boolean" -> new TypeExpression.Box(ScalarType.BOOLEAN);
            default -> existing(type);
        };
    }

    private TypeExpression.JavaClassType existing(ClassText type) {
        return new TypeExpression.JavaClassType(
                type.name(), type.arguments().stream().map(this::existing).toList(), source.at());
    }

    private String upToClosingBracket() {
        int start = position;
        for (int depth = 0; position < text.length() && (depth > 0 || text.charAt(position) != '>'); position++) {
            if (text.charAt(position) == '<') {
                depth++;
            } else if (text.charAt(position) == '>') {
                depth--;
            }
        }
        return text.substring(start, position);
    }

    private @Nullable TypeExpression choice() {
        Set<String> keys = new LinkedHashSet<>();
        if (take('<')) {
            do {
                String key = upTo("<>,").strip();
                if (key.isEmpty()) {
                    return fail(
                            "this enum has a member with no text",
                            "write it like 'enum<low,high>', or enum for the values in the data");
                }
                if (!keys.add(key)) {
                    return fail("this enum has " + Texts.quote(key) + " twice", "remove one of them");
                }
            } while (take(','));
            if (!take('>')) {
                return malformed();
            }
        }
        return new TypeExpression.InlineEnum(List.copyOf(keys), source.at());
    }

    private @Nullable TypeExpression withArguments(String word, int level) {
        List<TypeExpression> arguments = new ArrayList<>();
        if (take('<')) {
            do {
                TypeExpression argument = type(level + 1);
                if (argument == null) {
                    return null;
                }
                arguments.add(argument);
            } while (take(','));
            if (!take('>')) {
                return malformed();
            }
        }
        return apply(word, arguments);
    }

    private @Nullable TypeExpression apply(String word, List<TypeExpression> arguments) {
        if (word.equals("list") || word.equals("set") || word.equals("map")) {
            if (arguments.size() == 1) {
                return new TypeExpression.Container(Type.Kind.valueOf(word.toUpperCase(Locale.ROOT)), arguments.get(0));
            }
            return fail(
                    word + " takes one type" + (word.equals("map") ? ", as its keys are always text" : ""),
                    "write it like " + word + "<string>");
        }
        if (word.equals("tuple")) {
            return arguments.size() >= 1 && arguments.size() <= Type.RecordType.ORDINALS.size()
                    ? new TypeExpression.Tuple(arguments)
                    : fail(
                            "a tuple has 1 to " + Type.RecordType.ORDINALS.size() + " types",
                            "write it like 'tuple<int,string>'");
        }
        if (!arguments.isEmpty()) {
            return fail(
                    Texts.quote(word) + " is not a type that takes <...>",
                    Suggestions.fix(word, List.of("list", "set", "map", "tuple", "enum", "java")));
        }
        for (ScalarType basic : ScalarType.values()) {
            if (basic.word().equals(word)) {
                return new TypeExpression.Simple(basic);
            }
        }
        return word.equals("record") ? new TypeExpression.RecordType() : new TypeExpression.Named(word, source.at());
    }

    private String word() {
        skipSpaces();
        String word = upTo("<>,?[] ");
        skipSpaces();
        return word;
    }

    private String upTo(String signs) {
        int start = position;
        while (position < text.length() && signs.indexOf(text.charAt(position)) < 0) {
            position++;
        }
        return text.substring(start, position);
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

    private @Nullable TypeExpression malformed() {
        return fail(Texts.quote(text) + " is not a type", "write it like int, date?, list<uri> or 'tuple<int,string>'");
    }

    private @Nullable TypeExpression fail(String message, String fix) {
        problems.error(source.at(), message, fix);
        return null;
    }
}
