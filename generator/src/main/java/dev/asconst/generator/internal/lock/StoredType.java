package dev.asconst.generator.internal.lock;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The type of a union's parameter, as the lock spells it: as {@code $params} does, with {@code Status@FILE} for a
 * definition whose name is not its alone.
 */
record StoredType(String word, List<StoredType> arguments, boolean isOptional) {
    private static final String IN_FILE = "@";

    static StoredType of(String word) {
        return new StoredType(word, List.of(), false);
    }

    /** A reference. The file is escaped as in a URL, so that it has none of the signs of a type. */
    static StoredType reference(String name, @Nullable String file) {
        return of(
                file == null
                        ? name
                        : name
                                + IN_FILE
                                + URLEncoder.encode(file, StandardCharsets.UTF_8)
                                        .replace("%2F", "/"));
    }

    /** Parses a type. It never fails: the type of a damaged line just equals no parameter's. */
    static StoredType parse(String text) {
        boolean isOptional = text.endsWith("?");
        String present = isOptional ? text.substring(0, text.length() - 1) : text;
        int open = present.indexOf('<');
        if (open < 0 || !present.endsWith(">")) {
            return new StoredType(present, List.of(), isOptional);
        }
        List<StoredType> arguments = new ArrayList<>();
        int depth = 0;
        int start = open + 1;
        for (int i = start; i < present.length(); i++) {
            char c = present.charAt(i);
            if (depth == 0 && (c == ',' || c == '>')) {
                arguments.add(parse(present.substring(start, i)));
                start = i + 1;
            } else if (c == '<') {
                depth++;
            } else if (c == '>') {
                depth--;
            }
        }
        return new StoredType(present.substring(0, open), arguments, isOptional);
    }

    StoredType optional() {
        return new StoredType(word, arguments, true);
    }

    /** Its word, less any file. */
    String name() {
        return word.split(IN_FILE, -1)[0];
    }

    @Override
    public String toString() {
        return spelt(StoredType::word);
    }

    /** This type as text, with each part that has no arguments spelt by the function. */
    String spelt(Function<StoredType, String> simple) {
        String present = arguments.isEmpty()
                ? simple.apply(this)
                : arguments.stream()
                        .map(argument -> argument.spelt(simple))
                        .collect(Collectors.joining(",", word + "<", ">"));
        return isOptional ? present + "?" : present;
    }

    /** Whether a type's text names a definition's file. */
    static boolean namesFile(String text) {
        return text.contains(IN_FILE);
    }
}
