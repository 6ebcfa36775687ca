package dev.asconst.generator.property;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A key that generated code could trip over, with the names that the manual gives it. None is worked out by our code.
 */
record Key(String text, String constant, String title, String accessor, String component) {
    private static final String WORDS = """
            string object list map set optional integer boolean-flag record override deprecated objects collections \
            duration pattern \
            java constants index frozen views part1 row rows extras member item \
            enum-desc serializable a b t uri uuid yield var source""";

    private static final List<Key> SPECIAL = List.of(
            new Key("HashMap", "HASH_MAP", "HashMap", "hashMap", "hashMap"),
            new Key("BigDecimal", "BIG_DECIMAL", "BigDecimal", "bigDecimal", "bigDecimal"),
            new Key("BY_KEY", "BY_KEY", "ByKey", "byKey", "byKey"),
            new Key("all", "ALL", "All", "getAll", "all"),
            new Key("keys", "KEYS", "Keys", "getKeys", "keys"),
            new Key("values", "VALUES", "Values", "getValues", "values"),
            new Key("name", "NAME", "Name", "getName", "name"),
            new Key("ordinal", "ORDINAL", "Ordinal", "getOrdinal", "ordinal"),
            new Key("class", "CLASS", "Class", "class_", "class_"),
            new Key("default", "DEFAULT", "Default", "getDefault", "getDefault"),
            new Key("double", "DOUBLE", "Double", "getDouble", "getDouble"),
            new Key("toString", "TO_STRING", "ToString", "getToString", "getToString"),
            new Key("wait", "WAIT", "Wait", "getWait", "getWait"),
            new Key("404", "_404", "404", "_404", "_404"),
            new Key("C++", "C_PLUS_PLUS", "CPlusPlus", "cPlusPlus", "cPlusPlus"),
            new Key("Réunion", "RÉUNION", "Réunion", "réunion", "réunion"),
            new Key("__proto__", "PROTO", "Proto", "proto", "proto"));

    /** All of them, in a random order. Any that are drawn from one deck have different names. */
    static Deque<Key> deck(Random random) {
        List<Key> keys = new ArrayList<>(SPECIAL);
        Stream.of(WORDS.split(" ")).forEach(word -> keys.add(simple(word)));
        Collections.shuffle(keys, random);
        IntStream.range(0, 300).forEach(n -> keys.add(simple("spare" + n)));
        return new ArrayDeque<>(keys);
    }

    private static Key simple(String text) {
        String title = Stream.of(text.split("-"))
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining());
        String variable = text.charAt(0) + title.substring(1);
        return new Key(text, text.toUpperCase(Locale.ROOT).replace('-', '_'), title, variable, variable);
    }

    String yaml() {
        return Samples.quoted(text);
    }

    /** The class for it inside a holder. It has underscores after its name where a class around it has that name. */
    Class<?> classIn(Class<?> holder) {
        String type = title.replace("é", "e").replace("404", "_404");
        return Stream.of(holder.getClasses())
                .filter(nested -> nested.getSimpleName().matches(type + "_*"))
                .findFirst()
                .orElseThrow();
    }
}
