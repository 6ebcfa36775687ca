package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.json.JsonReader;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.tree.DataFile;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectWriter;

/** The JSON reader against plain Jackson. */
class JsonPropertiesTest extends Scratch {
    private static final List<String> TEXTS =
            List.of("\"", "\\", "\\\"", "# x", " None ", "', '", "NaN", "/* */", ": ", "{[");

    private final ObjectMapper jackson = new ObjectMapper();

    @Property(tries = 300)
    void validJsonIsReadAsJacksonReadsItAndNothingIsSaid(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        ObjectWriter writer = random.nextBoolean() ? jackson.writer() : jackson.writerWithDefaultPrettyPrinter();
        String json = writer.writeValueAsString(List.of(value(random, 3), value(random, 3)));
        Problems problems = new Problems();

        DataFile file = JsonReader.read(new SourceFile(Path.of("a.json"), json), problems);

        assertThat(problems.list()).as(json).isEmpty();
        assertThat(plain(file.documents().get(0))).as(json).isEqualTo(jackson.readValue(json, Object.class));
    }

    private static Object value(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 5 : 7)) {
            case 0 -> Samples.any(Arrays.asList(true, false, "null", Collections.singletonList(null)), random);
            case 1 -> random.nextInt();
            case 2 -> random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20));
            case 3, 4 -> text(random);
            case 5 ->
                Stream.generate(() -> value(random, depth - 1))
                        .limit(random.nextInt(4))
                        .toList();
            default ->
                Stream.generate(() -> text(random))
                        .limit(random.nextInt(4))
                        .distinct()
                        .collect(Collectors.toMap(key -> key, key -> value(random, depth - 1)));
        };
    }

    private static String text(Random random) {
        return Samples.any(TEXTS, random) + Samples.text(random) + Samples.any(TEXTS, random);
    }

    private static Object plain(Node node) {
        if (node instanceof Mapping mapping) {
            Map<String, Object> map = new LinkedHashMap<>();
            mapping.entries().forEach(entry -> map.put(entry.name(), plain(entry.value())));
            return map;
        }
        if (node instanceof Sequence list) {
            return list.items().stream().map(JsonPropertiesTest::plain).toList();
        }
        Scalar scalar = (Scalar) node;
        return switch (scalar.kind()) {
            case NULL -> null;
            case BOOLEAN -> Boolean.valueOf(scalar.text());
            case INTEGER -> Integer.valueOf(scalar.text());
            case DECIMAL -> Double.valueOf(scalar.text());
            default -> scalar.text();
        };
    }
}
