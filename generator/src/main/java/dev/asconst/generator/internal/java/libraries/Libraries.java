package dev.asconst.generator.internal.java.libraries;

import dev.asconst.generator.internal.java.emit.LibrarySupport;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.model.MemberSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds a definition's libraries. A library's class is loaded only when a definition has it. */
public final class Libraries {
    private Libraries() {}

    public static List<LibrarySupport> of(Definition definition) {
        List<LibrarySupport> found = new ArrayList<>();
        for (Library library :
                definition instanceof MemberSet set ? set.features().libraries() : Set.<Library>of()) {
            found.add(
                    switch (library) {
                        case JACKSON -> new Jackson();
                        case GSON -> new Gson();
                        case SPRING -> new Spring();
                        case JPA -> new Jpa();
                        case OPENAPI -> new OpenApi();
                    });
        }
        return found;
    }
}
