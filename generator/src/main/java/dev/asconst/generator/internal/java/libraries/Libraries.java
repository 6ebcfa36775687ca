package dev.asconst.generator.internal.java.libraries;

import dev.asconst.generator.internal.java.emit.LibrarySupport;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.model.MemberSet;
import java.util.ArrayList;
import java.util.List;

/** Finds a definition's libraries. A library's class is loaded only when a definition has it. */
public final class Libraries {
    private Libraries() {}

    public static List<LibrarySupport> of(Definition definition) {
        List<LibrarySupport> found = new ArrayList<>();
        if (!(definition instanceof MemberSet set)) {
            return found;
        }
        for (Library library : set.features().libraries()) {
            found.add(
                    switch (library) {
                        case JACKSON -> new Jackson();
                        case GSON -> new Gson();
                        case SPRING -> new Spring();
                        case JPA -> new Jpa();
                        case OPENAPI -> new OpenApi();
                        case JSPECIFY -> throw new IllegalStateException("the scope writes these annotations");
                    });
        }
        return found;
    }
}
