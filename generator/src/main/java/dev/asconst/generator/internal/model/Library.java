package dev.asconst.generator.internal.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code $with} can name. */
public enum Library {
    JACKSON(Json.OBJECTS),
    GSON(Json.VALUES),
    SPRING(Json.NONE),
    JPA(Json.NONE),
    OPENAPI(Json.DESCRIPTION),
    /** It marks a type of any style, and writes no member. So a set's features never have it. */
    JSPECIFY(Json.NONE);

    /** How much of a member a library writes as JSON. */
    private enum Json {
        NONE,
        /** It writes the key or the {@code $wire} value. */
        VALUES,
        /** It writes the key or the {@code $wire} value, or an object of the key and the parameters. */
        OBJECTS,
        /** It writes nothing, and describes what Jackson writes, objects too. */
        DESCRIPTION
    }

    private final Json json;

    Library(Json json) {
        this.json = json;
    }

    public boolean writesJson() {
        return json == Json.VALUES || json == Json.OBJECTS;
    }

    public boolean takesParams() {
        return json == Json.OBJECTS || json == Json.DESCRIPTION;
    }

    public static Optional<Library> find(String word) {
        return Stream.of(values())
                .filter(library -> library.toString().equalsIgnoreCase(word))
                .findFirst();
    }

    public static List<String> words() {
        return Stream.of(values()).map(Library::toString).toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
