package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Layers and placeholders against a model that is too simple to be wrong: a map from dotted paths to values. */
class LayerPropertiesTest extends Scratch {
    private static final List<String> PATHS = List.of("a", "b", "s.x", "s.y", "s.t.u", "s.t.v", "l", "z.w");

    @Property
    void theLastLayerWinsAndThenPlaceholdersAreReplaced(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        String property = Samples.text(random);
        Map<String, Object> model = new HashMap<>();
        List<String> layers = new ArrayList<>();
        for (int layer = 0, count = 1 + random.nextInt(4); layer < count; layer++) {
            Map<String, Object> own = new LinkedHashMap<>();
            for (String path : PATHS) {
                if (path.equals("a") || random.nextBoolean()) {
                    Object value =
                            switch (path) {
                                case "l" -> List.of(layer, random.nextInt(9));
                                case "a" -> layer;
                                default -> template(path, model.keySet(), random);
                            };
                    own.put(path, value);
                }
            }
            model.putAll(own);
            layers.add(yaml(own, random));
        }
        String own = layers.remove(layers.size() - 1);
        IntStream.range(0, layers.size()).forEach(i -> project.file(i + ".yml", layers.get(i)));
        List<String> from = IntStream.range(0, layers.size())
                .mapToObj(i -> i + ".yml")
                .collect(Collectors.toCollection(ArrayList::new));
        from.add(random.nextInt(from.size() + 1), "{file: absent.yml, optional: true}");
        project.file("app.yaml", "{$expand: true, $from: " + from + ", " + own.substring(1));

        Class<?> holder =
                project.compileQuietly(project.generate(Map.of("p", property))).load("constants.App");

        Map<String, Object> expected = new HashMap<>();
        model.forEach((path, value) -> expected.put(path, expanded(value, model, property)));
        assertThat(flattened("", (Observed.Pairs) Observed.call(holder, "asMap"), new HashMap<>()))
                .isEqualTo(expected);
    }

    /** The model is a map from keys to rows, each a map from fields to values. A list in a cell is one value. */
    @Property(tries = 60)
    void rowsMergeByKeyAndTheirCellsAreReplaced(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Map<String, Map<String, Object>> model = new LinkedHashMap<>();
        List<String> from = new ArrayList<>();
        for (int layer = 0, count = 2 + random.nextInt(3); layer < count; layer++) {
            List<String> keys = new ArrayList<>(List.of("a", "b", "c.d", "e"));
            Collections.shuffle(keys, random);
            boolean csv = random.nextInt(3) == 0;
            Map<String, Map<String, Object>> rows = new LinkedHashMap<>();
            for (String key : keys.subList(0, 1 + random.nextInt(3))) {
                rows.put(key, row(csv, random));
                model.computeIfAbsent(key, id -> new LinkedHashMap<>(Map.of("id", id)))
                        .putAll(rows.get(key));
            }
            from.add(layer + (csv ? ".csv" : ".yml"));
            project.file(from.get(layer), csv ? csv(rows) : yamlRows(rows, layer == 0 || random.nextBoolean(), random));
        }
        project.file("app.yaml", "{$style: holder, $key: id, $from: " + from + "}");

        Result result = project.generate();

        assertThat(result.succeeded()).as(project.report(result)).isTrue();
        Observed.Pairs actual = (Observed.Pairs) Observed.call(project.compile().load("constants.App"), "asMap");
        assertThat(actual.keys()).containsExactlyElementsOf(model.keySet());
        assertThat(actual.values().stream().map(row -> flattened("", (Observed.Pairs) row, new HashMap<>())))
                .containsExactlyElementsOf(model.values());
    }

    private static Map<String, Object> row(boolean csv, Random random) {
        Map<String, Object> row = new LinkedHashMap<>(Map.of("n", random.nextInt(99)));
        if (csv || random.nextBoolean()) {
            row.put("size.w", random.nextInt(99));
        }
        if (!csv && random.nextBoolean()) {
            row.put("size.h", random.nextInt(99));
        }
        if (!csv && random.nextBoolean()) {
            row.put("tags", random.ints(1 + random.nextInt(3), 0, 9).boxed().toList());
        }
        return row;
    }

    private static String csv(Map<String, Map<String, Object>> rows) {
        StringBuilder text = new StringBuilder("n,id,size.w\n");
        rows.forEach((key, row) -> text.append(row.get("n") + "," + key + "," + row.get("size.w") + "\n"));
        return text.toString();
    }

    private static String yamlRows(Map<String, Map<String, Object>> rows, boolean asList, Random random) {
        StringBuilder text = new StringBuilder();
        rows.forEach((key, row) -> {
            String fields = yaml(row, random);
            text.append(asList ? "- {id: " + key + ", " + fields.substring(1) : key + ": " + fields)
                    .append('\n');
        });
        return text.toString();
    }

    /** Pieces of text. It names only paths before its own, so there is no cycle. */
    private static String template(String path, Set<String> present, Random random) {
        List<String> pieces = new ArrayList<>(List.of("text", "${p}", "${unset:d}", "${unset:${p}}", "$${p}", "${a}"));
        PATHS.subList(0, PATHS.indexOf(path)).stream()
                .filter(other -> present.contains(other) && !other.equals("l"))
                .forEach(other -> pieces.add("${" + other + "}"));
        return Samples.any(pieces, random) + "|" + Samples.any(pieces, random);
    }

    private static Object expanded(Object value, Map<String, Object> model, String property) {
        return !(value instanceof String template)
                ? value
                : Stream.of(template.split("\\|"))
                        .map(piece -> switch (piece) {
                            case "text" -> piece;
                            case "${p}", "${unset:${p}}" -> property;
                            case "${unset:d}" -> "d";
                            case "$${p}" -> "${p}";
                            default ->
                                expanded(model.get(piece.substring(2, piece.length() - 1)), model, property)
                                        .toString();
                        })
                        .collect(Collectors.joining("|"));
    }

    /** Each path is split into keys at random, so that {@code s.t.u} may be one key, two or three. */
    private static String yaml(Map<String, Object> values, Random random) {
        Map<String, Map<String, Object>> branches = new LinkedHashMap<>();
        StringJoiner entries = new StringJoiner(", ", "{", "}");
        values.forEach((path, value) -> {
            int dot = path.indexOf('.', random.nextInt(path.length()));
            if (dot < 0) {
                entries.add(path + ": " + (value instanceof String text ? Samples.quoted(text) : value));
            } else {
                branches.computeIfAbsent(path.substring(0, dot), step -> new LinkedHashMap<>())
                        .put(path.substring(dot + 1), value);
            }
        });
        branches.forEach((key, branch) -> entries.add(key + ": " + yaml(branch, random)));
        return entries.toString();
    }

    private static Map<String, Object> flattened(String prefix, Observed.Pairs map, Map<String, Object> flat) {
        for (int i = 0; i < map.keys().size(); i++) {
            if (map.values().get(i) instanceof Observed.Pairs inner) {
                flattened(prefix + map.keys().get(i) + ".", inner, flat);
            } else {
                assertThat(flat.put(prefix + map.keys().get(i), map.values().get(i)))
                        .as("an earlier value of this path")
                        .isNull();
            }
        }
        return flat;
    }
}
