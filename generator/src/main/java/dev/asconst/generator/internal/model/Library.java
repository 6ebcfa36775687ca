package dev.asconst.generator.internal.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code $with} can name. */
public enum Library {
    JACKSON,
    GSON,
    SPRING,
    JPA;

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
