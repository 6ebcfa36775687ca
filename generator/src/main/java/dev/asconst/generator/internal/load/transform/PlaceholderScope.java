package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.source.SourceFile;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Which environment placeholders are replaced for, and whether names are a record's variables.
 *
 * @param choices the value of each placeholder that chooses the environment, which no key of the data can hide
 * @param isThisBuild false for another environment, in which a name with no value is left unresolved
 * @param otherBuildsFiles the files that only that build reads, where this build's properties do not count
 * @param isRecord whether the build gives only what it says of itself, and every other name is a variable
 */
public record PlaceholderScope(
        Map<String, String> choices, boolean isThisBuild, Set<SourceFile> otherBuildsFiles, boolean isRecord) {
    static final String ENVIRONMENT = "env.";

    public static PlaceholderScope noEnvironment(boolean isRecord) {
        return new PlaceholderScope(Map.of(), true, Set.of(), isRecord);
    }

    /** The scope for a record, all of whose environments are in this build. */
    public static PlaceholderScope ofRecord(Map<String, String> choices) {
        Map<String, String> spellings = new HashMap<>();
        choices.forEach((name, value) -> {
            spellings.put(variable(name), value);
            spellings.put(ENVIRONMENT + variable(name), value);
        });
        return new PlaceholderScope(spellings, true, Set.of(), true);
    }

    /** The variable that a placeholder of a record names. */
    public static String variable(String name) {
        return name.startsWith(ENVIRONMENT) ? name.substring(ENVIRONMENT.length()) : name;
    }

    static boolean isOfBuild(String name) {
        return name.startsWith("project.") || name.startsWith("maven.");
    }

    boolean isVariable(String name) {
        return isRecord && !isOfBuild(name);
    }
}
