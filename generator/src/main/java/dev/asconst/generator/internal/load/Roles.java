package dev.asconst.generator.internal.load;

import dev.asconst.generator.internal.source.FileNames;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.yaml.Node;
import dev.asconst.generator.internal.yaml.Node.Mapping;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import dev.asconst.generator.internal.yaml.YamlFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides which input files are definitions: those that no definition names in {@code $from}. */
final class Roles {
    private Roles() {}

    static List<Input> definitions(List<Input> inputs, Shelf shelf, Problems problems) {
        Map<Input, Set<Path>> named = new IdentityHashMap<>();
        for (Input input : inputs) {
            Set<Path> targets = targets(input, shelf);
            if (!targets.isEmpty()) {
                named.put(input, targets);
            }
        }
        if (named.isEmpty()) {
            return inputs;
        }
        // A data file's own $from is plain data, so the file that it seems to name may be a definition after all.
        List<Input> definitions = new ArrayList<>();
        List<Input> undecided = new ArrayList<>(inputs);
        while (!undecided.isEmpty()) {
            Set<Path> maybeData = namedBy(undecided, named);
            List<Input> free = undecided.stream()
                    .filter(input -> !maybeData.contains(FileNames.real(input.file())))
                    .toList();
            if (free.isEmpty()) {
                reportCycle(undecided, named, shelf, problems);
                break;
            }
            definitions.addAll(free);
            Set<Path> data = namedBy(free, named);
            undecided.removeIf(input -> {
                Path real = FileNames.real(input.file());
                return !maybeData.contains(real) || data.contains(real);
            });
        }
        return definitions;
    }

    private static Set<Path> namedBy(List<Input> inputs, Map<Input, Set<Path>> named) {
        Set<Path> all = new HashSet<>();
        for (Input input : inputs) {
            all.addAll(named.getOrDefault(input, Set.of()));
        }
        return all;
    }

    private static Set<Path> targets(Input input, Shelf shelf) {
        Set<Path> targets = new HashSet<>();
        for (Scalar from : froms(input, shelf)) {
            Path target = DataFiles.target(input, from);
            if (target != null && !FileNames.real(target).equals(FileNames.real(input.file()))) {
                targets.add(FileNames.real(target));
            }
        }
        return targets;
    }

    private static List<Scalar> froms(Input input, Shelf shelf) {
        YamlFile file = shelf.get(input.file());
        List<Scalar> froms = new ArrayList<>();
        for (Node document : file == null ? List.<Node>of() : file.documents()) {
            if (document instanceof Mapping mapping && mapping.get("$from") instanceof Scalar from) {
                froms.add(from);
            }
        }
        return froms;
    }

    private static void reportCycle(List<Input> inputs, Map<Input, Set<Path>> named, Shelf shelf, Problems problems) {
        for (Input input : inputs) {
            if (named.containsKey(input)) {
                problems.error(
                        froms(input, shelf).get(0).at(),
                        "these files name each other in $from, so none of them is a definition",
                        "point $from at a file that holds plain data");
            }
        }
    }
}
