package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.advice.KeyChooser;
import dev.asconst.generator.internal.advice.Naming;
import dev.asconst.generator.internal.tree.Node;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows the names by which a file says that it holds messages. */
final class MessageBundleNames {
    private static final Set<String> WORDS = Set.of("messages", "bundle", "labels", "strings", "translations");

    /** Matches the language at the end of a file's name, as in fr.json and app_pt_BR.properties. */
    private static final Pattern LANGUAGE_ENDING = Pattern.compile("(?<![^_.-])([a-z]{2})([_-][A-Z]{2})?\\.\\w+$");

    private MessageBundleNames() {}

    /** Whether a language is the lone top key or ends the file's name, or that name has a word such as messages. */
    static boolean isNamedAsBundle(Path file, Node document) {
        String name = String.valueOf(file.getFileName());
        Matcher ending = LANGUAGE_ENDING.matcher(name);
        return KeyChooser.isBelowALanguage(document)
                || (ending.find() && KeyChooser.isLanguage(ending.group(1)))
                || !Collections.disjoint(Naming.wordsOf(name), WORDS);
    }
}
