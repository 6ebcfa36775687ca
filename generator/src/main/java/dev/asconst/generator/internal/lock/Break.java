package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Commands;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A change that stored values would not survive.
 *
 * @param keys the members that must be named to accept it; none if only its type can be
 */
public record Break(String type, List<String> keys, Location at, String message, String fix) {
    /** Whether these names accept it. */
    public boolean isAcceptedBy(Collection<String> names) {
        return names.contains(type)
                || (!keys.isEmpty()
                        && keys.stream()
                                .allMatch(key -> names.contains(type + "." + key) || names.contains(nameOf(key))));
    }

    /** Whether this name is one of those that accept the break. */
    public boolean answersTo(String name) {
        return name.equals(type)
                || keys.stream().anyMatch(key -> name.equals(type + "." + key) || name.equals(nameOf(key)));
    }

    /** The names with which to accept the break. */
    public String names() {
        return keys.isEmpty() ? type : keys.stream().map(this::nameOf).collect(Collectors.joining(","));
    }

    /** A member's name for {@code accept}, escaped as in a URL so that no shell and no list can split it. */
    private String nameOf(String key) {
        return type + "."
                + URLEncoder.encode(key, StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("*", "%2A")
                        .replace("%2F", "/")
                        .replace("%3A", ":");
    }

    public void report(Commands commands, Problems problems) {
        problems.error(
                at,
                message,
                fix + ". If nothing stored has it, accept the break with " + commands.lock() + " "
                        + commands.option("accept", names()));
    }
}
