package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.node.ScalarKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells mappings whose keys are data from those whose keys are fields. */
public final class Maps {
    private static final int WIDE = 12;

    private Maps() {}

    /** Whether a record for these mappings would be a long row of fields that are seldom there. */
    public static boolean wouldBeWide(List<Mapping> mappings) {
        return haveRareKeys(mappings, WIDE);
    }

    /** A definition that is yet to be written can be bolder than a warning about one that works. */
    static boolean haveDataKeys(List<Mapping> mappings) {
        List<String> keys = Cells.of(mappings).stream().map(Cells::name).toList();
        return haveRareKeys(mappings, WIDE / 2) || (keys.size() > 1 && Keys.areWhole(keys));
    }

    private static boolean haveRareKeys(List<Mapping> mappings, int least) {
        Map<String, Integer> counts = new HashMap<>();
        int entries = 0;
        for (Mapping mapping : mappings) {
            for (Entry entry : mapping.entries()) {
                counts.merge(entry.name(), 1, Integer::sum);
                entries++;
            }
        }
        int rare = 0;
        for (int count : counts.values()) {
            rare += count * 3 <= mappings.size() || (count == 1 && mappings.size() > 1) ? 1 : 0;
        }
        return rare >= least && rare * 4 >= counts.size() * 3 && entries * 2L <= (long) counts.size() * mappings.size();
    }

    /** The {@code map<T>} that holds their values exactly. */
    public static String type(List<? extends Node> mappings) {
        return "map<" + typeOf(children(mappings)) + ">";
    }

    static List<Node> children(List<? extends Node> nodes) {
        return nodes.stream().flatMap(node -> Cells.childrenOf(node).stream()).toList();
    }

    private static String typeOf(List<Node> all) {
        List<Node> nodes = all.stream().filter(node -> !node.isNull()).toList();
        String type = "any";
        if (!nodes.isEmpty() && nodes.stream().allMatch(Sequence.class::isInstance)) {
            type = "list<" + typeOf(children(nodes)) + ">";
        } else if (!nodes.isEmpty() && nodes.stream().allMatch(Mapping.class::isInstance)) {
            List<Mapping> mappings = nodes.stream().map(Mapping.class::cast).toList();
            type = haveDataKeys(mappings) || children(nodes).isEmpty() ? type(mappings) : "record";
        } else if (!nodes.isEmpty() && nodes.stream().allMatch(Scalar.class::isInstance)) {
            type = typeOfScalars(nodes.stream().map(Scalar.class::cast).toList());
        }
        return nodes.size() < all.size() && !type.equals("any") ? type + "?" : type;
    }

    private static String typeOfScalars(List<Scalar> scalars) {
        Set<ScalarKind> kinds = scalars.stream().map(Scalar::kind).collect(Collectors.toSet());
        if (kinds.equals(Set.of(ScalarKind.INTEGER))) {
            int digits = scalars.stream()
                    .mapToInt(scalar -> scalar.number().length())
                    .max()
                    .orElse(0);
            return digits <= 9 ? "int" : digits <= 17 ? "long" : "biginteger";
        }
        if (scalars.stream()
                .allMatch(scalar -> scalar.kind().isNumber() && scalar.number().matches("-?[0-9.]+"))) {
            return "decimal";
        }
        return kinds.equals(Set.of(ScalarKind.STRING))
                ? "string"
                : kinds.equals(Set.of(ScalarKind.BOOLEAN)) ? "boolean" : "any";
    }
}
