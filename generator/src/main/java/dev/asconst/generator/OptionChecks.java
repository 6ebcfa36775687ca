package dev.asconst.generator;

import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/** Refuses an option that cannot work, with an {@link IllegalArgumentException} that is worded for users. */
final class OptionChecks {
    private OptionChecks() {}

    static void packageName(String name) {
        if (!name.isEmpty() && !Identifiers.isPackage(name)) {
            throw new IllegalArgumentException(Texts.quote(name) + " cannot be a package's name; use one such as "
                    + Identifiers.legalPackage(name));
        }
    }

    static Style style(String name) {
        Optional<Style> found = Style.find(name);
        if (found.isEmpty()) {
            throw new IllegalArgumentException("unknown style " + Texts.quote(name) + "; use enum, sealed or holder");
        }
        return found.get();
    }

    static void encoding(Charset charset) {
        if (!charset.canEncode() || !charset.newEncoder().canEncode("\\u{}[]<>@*/\"09azAZ_\n")) {
            throw new IllegalArgumentException("Java source cannot be written in " + charset + "; use UTF-8");
        }
    }

    static Charset charset(String name) {
        Charset charset;
        try {
            charset = Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("unknown encoding " + Texts.quote(name) + "; use one such as UTF-8", e);
        }
        return charset;
    }

    static void libraries(List<String> libraries) {
        for (String library : libraries) {
            if (Library.find(library).isEmpty()) {
                throw new IllegalArgumentException(
                        "unknown library " + Texts.quote(library) + "; " + Suggestions.fix(library, Library.words()));
            }
        }
    }

    static void annotation(String name) {
        if (!Identifiers.isQualified(name) || !name.contains(".")) {
            throw new IllegalArgumentException(
                    Texts.quote(name) + " is not an annotation's full name; use one such as com.acme.Generated");
        }
    }

    static void importExtension(String extension) {
        if (!List.of(".js", ".ts", "none").contains(extension)) {
            throw new IllegalArgumentException(
                    "unknown import extension " + Texts.quote(extension) + "; use .js, .ts or none");
        }
    }
}
