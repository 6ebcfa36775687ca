package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.Problem;
import dev.asconst.generator.internal.files.Checksum;
import dev.asconst.generator.internal.options.Options;
import dev.asconst.generator.internal.text.Texts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The properties of the build. It remembers which were asked for, since a change in those must regenerate. */
public final class BuildProperties {
    private final Options options;
    private final Map<String, Optional<String>> asked = new TreeMap<>();

    public BuildProperties(Options options) {
        this.options = options;
    }

    /** Asks the build, and notes that this property was asked for. */
    Optional<String> ask(String name) {
        return asked.computeIfAbsent(name, options::property);
    }

    /** The names from which to suggest one. */
    Set<String> known() {
        return options.properties().keySet();
    }

    public List<String> askedFor() {
        return List.copyOf(asked.keySet());
    }

    /** One checksum of these properties' values, or of their having none. */
    public String checksum(List<String> names) {
        Checksum sum = new Checksum();
        for (String name : names) {
            Optional<String> value = asked.containsKey(name) ? asked.get(name) : options.property(name);
            sum.add(name).add(value.isPresent() ? "=" + value.get() : "");
        }
        return names.isEmpty() ? "" : sum.toString();
    }

    /** Whether a message could give away a value that was used. */
    public boolean areQuotedIn(Problem problem) {
        String said = problem.message() + "\n" + problem.cure();
        return asked.values().stream()
                .flatMap(Optional::stream)
                .anyMatch(value -> !value.isEmpty()
                        && said.contains(Texts.visible(value.substring(0, Math.min(value.length(), 16)))));
    }
}
