package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.text.Texts;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Declares the types that the values of a field do not show by themselves. */
final class Types {
    private static final List<Set<String>> TRUTHS =
            List.of(Set.of("y", "n"), Set.of("yes", "no"), Set.of("on", "off"), Set.of("true", "false"));
    private static final int MOST_GUESSES = 6;

    private Types() {}

    /** For a table's fields. A declared type would hide a doubt about a cell, so such a field gets none. */
    static void ofFields(List<Cells> fields, Predicate<Node> isDoubtful, Proposal proposal) {
        List<Cells> texts = new ArrayList<>();
        for (Cells field : fields) {
            if (wouldBecomeTexts(field)) {
                proposal.add(Line.type(
                        field.name(),
                        "any",
                        "It has lists, and numbers or booleans, which would all become lists of text."));
            } else if (!field.isPlain()) {
                ofNested(field.name(), field.filled(), proposal);
            } else if (!field.name().contains("*")
                    && !Secrets.isSecret(field.name())
                    && field.filled().stream().noneMatch(isDoubtful)) {
                texts.add(field);
            }
        }
        for (Cells field : texts) {
            if (areTruths(field.texts())
                    && field.filled().stream().anyMatch(cell -> ((Scalar) cell).kind() == ScalarKind.STRING)) {
                proposal.add(Line.type(
                        field.name(),
                        "boolean",
                        "The values are " + Texts.series(List.copyOf(new TreeSet<>(field.texts()))) + "."));
            } else if (field.texts().stream().allMatch(Types::isInstant)) {
                proposal.add(Line.type(field.name(), "instant", "Every value is a time with its offset."));
            } else if (field.texts().stream().allMatch(Types::isDuration)) {
                proposal.add(Line.type(
                                field.name(),
                                "duration",
                                "Switch this on if " + field.texts().get(0) + " is a length of time.")
                        .onlyIf(false));
            }
        }
        Dates.judge(texts, proposal);
    }

    private static boolean wouldBecomeTexts(Cells field) {
        List<Node> cells = field.filled();
        return cells.stream().anyMatch(Sequence.class::isInstance)
                && cells.stream().anyMatch(cell -> cell instanceof Scalar value && value.kind() != ScalarKind.STRING)
                && Stream.concat(cells.stream(), Maps.children(cells).stream())
                        .anyMatch(cell -> cell instanceof Scalar value && value.kind() == ScalarKind.STRING);
    }

    /** One NO may be Norway, so it takes both words of a pair, or a yes several times. */
    static boolean areTruths(List<String> texts) {
        return TRUTHS.stream()
                        .anyMatch(pair -> texts.stream().allMatch(text -> pair.contains(text.toLowerCase(Locale.ROOT))))
                && ((texts.size() >= 3 && texts.get(0).matches("(?i)y|yes|true"))
                        || texts.stream()
                                        .map(text -> text.toLowerCase(Locale.ROOT))
                                        .distinct()
                                        .count()
                                == 2);
    }

    /** Whether a field's numbers are labels, such as versions, to which no arithmetic applies. */
    static boolean isLabel(String path) {
        return !Collections.disjoint(
                Cells.wordsOf(path),
                List.of(
                        "version",
                        "versions",
                        "ver",
                        "v",
                        "release",
                        "since",
                        "tag",
                        "revision",
                        "id",
                        "code",
                        "section"));
    }

    private static boolean isInstant(String text) {
        try {
            return text.matches("[0-9-]{10}T.*") && OffsetDateTime.parse(text).getYear() > 0;
        } catch (DateTimeException e) {
            return false;
        }
    }

    private static boolean isDuration(String text) {
        return text.matches("[0-9]{1,9} ?(ms|s|m|h|d)|P(T[0-9]{1,9}[HMS]|[0-9]{1,9}D)");
    }

    /** Declares {@code map<T>} wherever the keys of the mappings in a position are data. */
    static void ofNested(String path, List<Node> all, Proposal proposal) {
        List<Node> nodes = all;
        int lists = 0;
        while (!nodes.isEmpty() && nodes.stream().allMatch(Sequence.class::isInstance)) {
            nodes = Maps.children(nodes);
            lists++;
        }
        if (nodes.isEmpty() || !nodes.stream().allMatch(Mapping.class::isInstance)) {
            return;
        }
        List<Mapping> mappings = nodes.stream().map(Mapping.class::cast).toList();
        String below = path;
        if (Maps.haveDataKeys(mappings)) {
            String type = "list<".repeat(lists) + Maps.type(mappings) + ">".repeat(lists);
            proposal.add(Line.type(
                    path,
                    type,
                    "Its keys are data, such as "
                            + Texts.quote(Cells.of(mappings).get(0).name()) + ", and not the fields of a record."));
            below += ".*";
            nodes = Maps.children(mappings);
        }
        for (Cells field : Cells.of(nodes)) {
            ofNested(below + "." + field.name(), field.filled(), proposal);
        }
    }

    /** In a configuration each value stands alone, so nothing confirms what it looks like. */
    static void ofSettings(Node root, Proposal proposal) {
        List<Line> guesses = new ArrayList<>();
        Spot.forEach(root, "", spot -> {
            if (spot.node() instanceof Sequence list && !spot.path().contains("*")) {
                ofNested(spot.path(), List.of(list), proposal);
            } else if (spot.node() instanceof Scalar value
                    && !spot.isKey()
                    && !spot.path().contains("*")) {
                if (isDuration(value.text())) {
                    guesses.add(Line.type(
                            spot.path(), "duration", "Switch this on if " + value.text() + " is a length of time."));
                } else if (value.text().matches("(?i)yes|no|on|off")) {
                    guesses.add(Line.type(spot.path(), "boolean", "Without this, " + value.text() + " stays text."));
                }
            }
        });
        guesses.stream().limit(MOST_GUESSES).forEach(line -> proposal.add(line.onlyIf(false)));
    }
}
