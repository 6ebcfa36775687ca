package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Explains a member that is gone, with the member that has most likely taken its place. */
final class Removals {
    /** Searching by spelling takes time for each pair, and so many renames are no typing matter. */
    private static final int MOST_SEARCHES = 100;

    private final Present now;

    /** The members that the lock does not have, by their keys. */
    private final Map<String, Member> newcomers;

    private int searches;

    Removals(Present now, Map<String, Member> newcomers) {
        this.now = now;
        this.newcomers = newcomers;
    }

    Break of(String key, Set<Fact> facts) {
        String message =
                now.name() + " has lost the member " + Texts.quote(key) + ", so a stored key " + now.fateOfUnknown();
        List<String> keys = new ArrayList<>(List.of(key));
        Member heir = null;
        for (Fact fact : facts) {
            Member other = now.foundBy(fact);
            if (other != null && !keys.contains(Present.keyOf(other))) {
                keys.add(Present.keyOf(other));
                message += ", and " + fact.describe() + " would be read as " + Texts.quote(Present.keyOf(other));
                heir = heir == null ? other : heir;
            }
        }
        if (heir == null && searches++ < MOST_SEARCHES) {
            heir = alike(key);
        }
        return new Break(
                now.name(), keys, heir == null ? now.start() : heir.label().at(), message, cure(key, heir));
    }

    private @Nullable Member alike(String key) {
        String constant = Name.of(key).constant();
        return newcomers.values().stream()
                .filter(member -> member.constant().equals(constant))
                .findFirst()
                .orElseGet(() -> {
                    String nearest = key.length() < 3 ? null : Suggestions.nearest(key, newcomers.keySet());
                    return nearest == null ? null : newcomers.get(nearest);
                });
    }

    private String cure(String key, @Nullable Member heir) {
        boolean isFromData = now.start().file() != now.set().header().at().file();
        String keep = isFromData
                ? "to keep it, add its row to the definition, under its key and with $deprecated"
                : "to keep it, put it back, and mark it $deprecated";
        if (heir != null && heir.hasParams()) {
            return "a member with $params can have no alias, so restore its key, and give it the new name with $name";
        }
        Shape shape = now.set().header().shape();
        String entry = (heir == null ? "NEW_KEY" : Texts.yamlKey(heir.key().text())) + ": {$aliases: ["
                + Texts.yamlKey(key) + "]";
        String how = isFromData
                ? "add this line to the definition: " + entry + "}"
                : shape == Shape.KEYS
                        ? "write " + entry + "}, in a mapping with $style: "
                                + now.set().style()
                        : "write " + entry + (shape == Shape.TABLE ? ", ...}" : ", $value: ...}");
        return "if it was renamed, " + how + "; " + keep;
    }
}
