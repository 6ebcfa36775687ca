package dev.asconst.generator.internal.load.layers;

import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.NearWords;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses a layer's new key that is so like one below that it was most likely meant to override it. */
final class MisspeltKeyCheck {
    /**
     * The values at one path, however they split it into keys. Each has the part of its key that goes on from there.
     */
    private static final class Step {
        private final Scalar key;
        private final List<Part> parts = new ArrayList<>(1);

        Step(Scalar key) {
            this.key = key;
        }
    }

    private record Part(Scalar key, @Nullable String rest, Node value) {}

    private final Set<String> mentioned;
    private final Problems problems;

    MisspeltKeyCheck(Settings.Structure structure, Problems problems) {
        this.problems = problems;
        mentioned = structure.mentionedKeys();
    }

    void check(Node lower, Node upper) {
        Scalar none = Scalar.emptyAt(upper);
        check(List.of(new Part(none, null, lower)), List.of(new Part(none, null, upper)));
    }

    private void check(List<Part> lowerParts, List<Part> upperParts) {
        Map<String, Step> upper = steps(upperParts, false);
        Map<String, Step> lower = upper.isEmpty() ? Map.of() : steps(lowerParts, true);
        NearWords near = null;
        for (Map.Entry<String, Step> each : upper.entrySet()) {
            Step step = each.getValue();
            Step same = lower.get(each.getKey());
            if (same != null) {
                check(same.parts, step.parts);
            } else if (!mentioned.contains(each.getKey())
                    && MemberSettings.of(step.parts.get(0).value()) == MemberSettings.NONE) {
                // A key that this layer sets too is plainly another one.
                near = near != null
                        ? near
                        : new NearWords(lower.keySet().stream()
                                .filter(key -> !upper.containsKey(key))
                                .toList());
                Part first = step.parts.get(0);
                boolean isRow = first.rest() == null
                        && (first.value() instanceof Mapping || first.value().isNull());
                String meant = near.find(each.getKey(), isRow || each.getKey().matches("\\p{Lu}\\p{Ll}+"));
                if (meant != null) {
                    report(step.key, each.getKey(), meant, Objects.requireNonNull(lower.get(meant)).key);
                }
            }
        }
    }

    private void report(Scalar key, String typed, String meant, Scalar below) {
        problems.error(
                key.at().ofUnknownKey(),
                Texts.quote(typed) + " is a new key, and does not override " + Texts.quote(meant) + " in "
                        + below.file().path().getFileName(),
                "did you mean " + Texts.brief(meant) + "? If a new key is meant, give it an entry in $names or $types");
    }

    /**
     * Groups values by the next step of their paths. Only a lower list's items count, since a higher list replaces it.
     */
    private static Map<String, Step> steps(List<Part> parts, boolean withItems) {
        Map<String, Step> steps = new LinkedHashMap<>();
        for (Part part : parts) {
            String rest = part.rest();
            if (rest != null) {
                add(steps, part.key(), rest, part.value());
            } else if (part.value() instanceof Mapping mapping) {
                mapping.entries()
                        .forEach(entry -> add(
                                steps, entry.key(), DataPath.of(entry.name()).dotted(), entry.value()));
            } else if (withItems && part.value() instanceof Sequence list) {
                for (int i = 0; i < list.items().size(); i++) {
                    add(steps, part.key(), Integer.toString(i), list.items().get(i));
                }
            }
        }
        return steps;
    }

    private static void add(Map<String, Step> steps, Scalar key, String path, Node value) {
        DataPath.Split split = DataPath.of(path).splitFirst();
        Step step = steps.computeIfAbsent(split == null ? path : split.before(), first -> new Step(key));
        step.parts.add(new Part(key, split == null ? null : split.after(), value));
    }
}
