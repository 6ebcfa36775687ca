package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Result;
import dev.asconst.generator.Style;
import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.TypeScript;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** Data that is valid by construction is never refused, and comes back with exactly its types and values. */
class RoundTripPropertiesTest extends Scratch {
    private static final String[] TOKENS = {
        "a",
        "b",
        "1",
        ": ",
        ": ",
        "\n",
        "\n",
        "\n  ",
        "- ",
        "[",
        "]",
        "{",
        "}",
        ", ",
        "&x ",
        "*x",
        "<<",
        "'",
        "\"",
        "|",
        "? ",
        "---",
        "!!int ",
        "!x ",
        " # c",
        " #fff",
        "\t",
        "\u00a0",
        "$key",
        "$value",
        "$members",
        "$types",
        "$names",
        "$lookup",
        "$params",
        "$aliases",
        "$shape: table",
        "$name",
        "$doc",
        "record",
        "list<int>",
        "~",
        "\\",
        "%",
        "*",
        "$expand: true\n",
        "${a}",
        "${b:",
        "$where",
        "$fields",
        "$defaults",
        "$nameFrom",
        "$literals",
        "enum",
        "any",
        "key",
        "value"
    };

    /** A value at the end of these keys. */
    private record Leaf(List<Key> path, Kinds.Sort sort, Kinds.Sample sample) {}

    @Property
    void aTableComesBack(@ForAll("seeds") long seed, @ForAll boolean declared) throws ReflectiveOperationException {
        Random random = new Random(seed);
        RandomTable table = RandomTable.of(random, declared);
        String name = Samples.typeName(random);
        Statistics.collect(table.isSparse());
        Statistics.coverage(coverage -> coverage.check(true).count(count -> count > 0));

        Compiled compiled = inEveryStyle(
                table.definition("$name: " + name + ", $doc: " + Samples.quoted(Samples.text(random))), random);

        table.assertIsIn(compiled.load("asenum." + name));
        table.assertIsIn(compiled.load("assealed." + name));
        Class<?> holder = compiled.load("asholder." + name);
        if (!declared) {
            assertThat(Observed.call(holder, "asMap")).isEqualTo(table.whole().plain());
        }
        for (int f = 0; declared && f < table.fields().size(); f++) {
            assertConstant(
                    table.rows().get(0).classIn(holder),
                    table.fields().get(f),
                    table.sorts().get(f),
                    table.cells().get(0).get(f));
        }
    }

    @Property
    void aTreeComesBack(@ForAll("seeds") long seed) throws ReflectiveOperationException {
        Random random = new Random(seed);
        Deque<Key> deck = Key.deck(random);
        List<Leaf> leaves = new ArrayList<>();
        Kinds.Sample tree = branch(List.of(), deck, random, leaves);
        String name = Samples.typeName(random);

        Compiled compiled = inEveryStyle(
                "{$name: " + name + ", $deprecated: " + Samples.quoted(Samples.text(random)) + ", "
                        + tree.yaml().substring(1),
                random);

        assertThat(Observed.call(compiled.load("asholder." + name), "asMap")).isEqualTo(tree.plain());
        for (Leaf leaf : leaves) {
            Class<?> holder = compiled.load("asholder." + name);
            for (Key step : leaf.path().subList(0, leaf.path().size() - 1)) {
                holder = step.classIn(holder);
            }
            assertConstant(holder, leaf.path().get(leaf.path().size() - 1), leaf.sort(), leaf.sample());
            String constant = leaf.path().stream()
                    .map(Key::constant)
                    .collect(Collectors.joining("_"))
                    .replace("__", "_");
            for (String style : List.of("asenum.", "assealed.")) {
                Object member = compiled.load(style + name).getField(constant).get(null);
                assertThat(member)
                        .hasToString(leaf.path().stream().map(Key::text).collect(Collectors.joining(".")));
                assertThat(Observed.call(member, "value"))
                        .isEqualTo(leaf.sample().typed());
            }
        }
    }

    /** One try has many tables, since tsc is slow to start. */
    @Property(tries = 2)
    void javaAndTypeScriptHoldTheSameData(@ForAll("seeds") long seed) throws Exception {
        Random random = new Random(seed);
        Map<String, RandomTable> tables = new LinkedHashMap<>();
        StringBuilder check = new StringBuilder();
        project.file("unit.yaml", "[a, java]");
        for (int i = 0; i < 30; i++) {
            RandomTable table = RandomTable.of(random, i % 2 == 0);
            String name = Samples.typeName(random);
            tables.put("p" + i + "." + name, table);
            project.file(
                    "p" + i + "/t.yaml",
                    table.definition(
                            "$style: enum, $name: " + name + ", $doc: " + Samples.quoted(Samples.text(random))));
            String data = name.replace("EnumDesc", "ENUM_DESC").toUpperCase(Locale.ROOT) + "_DATA";
            check.append("import { %s as data%d } from './p%2$d/%s.js';\neq(data%2$d, %s);\nfrozen(data%2$d);\n"
                    .formatted(data, i, name, table.whole().script()));
        }

        Compiled compiled = project.compileQuietly(project.generate());
        assertThat(project.report(Asconst.typescript(project.request().build())))
                .isEmpty();

        for (Map.Entry<String, RandomTable> table : tables.entrySet()) {
            table.getValue().assertIsIn(compiled.load(table.getKey()));
        }
        TypeScript.check(project, check.toString());
    }

    @Provide
    Arbitrary<List<String>> soup() {
        return Arbitraries.of(TOKENS).list().ofMaxSize(14);
    }

    @Property(tries = 1500)
    void anyTextIsRefusedWithAPlaceOrCompiles(@ForAll("soup") List<String> tokens, @ForAll Style style) {
        Result result = project.file("data.yaml", String.join("", tokens)).generate(style);

        assertThat(result.problems())
                .as(project.report(result))
                .allMatch(problem -> (problem.line() > 0 || problem.message().contains("more in this file"))
                        && !problem.cure().isEmpty());
        if (result.succeeded() && !project.sources().isEmpty()) {
            Compiled.of(project.out(), StandardCharsets.UTF_8);
        }
    }

    private static Kinds.Sample branch(List<Key> path, Deque<Key> deck, Random random, List<Leaf> leaves) {
        List<Key> keys = Stream.generate(deck::pop).limit(1 + random.nextInt(3)).toList();
        List<Kinds.Sample> values = new ArrayList<>();
        for (Key key : keys) {
            List<Key> below = Stream.concat(path.stream(), Stream.of(key)).toList();
            if (path.size() < 2 && random.nextInt(3) == 0) {
                values.add(branch(below, deck, random, leaves));
            } else {
                Kinds.Sort sort = new Kinds(random, deck).inferred(2);
                leaves.add(new Leaf(below, sort, sort.telling().get()));
                values.add(leaves.get(leaves.size() - 1).sample());
            }
        }
        return Kinds.mapping(keys.stream().map(Key::text).toList(), values, null);
    }

    private Compiled inEveryStyle(String definition, Random random) {
        Charset encoding = random.nextBoolean() ? StandardCharsets.US_ASCII : StandardCharsets.UTF_8;
        for (Style style : Style.values()) {
            project.file("as" + style + "/data.yaml", "{$style: " + style + ", " + definition.substring(1));
            project.file(
                    "as" + style + "/unit.yaml",
                    "{$style: " + (style == Style.SEALED ? style : Style.ENUM) + ", $members: [a, java]}");
        }
        assertThat(project.report(
                        Asconst.generate(project.request().encoding(encoding).build())))
                .as(definition)
                .isEmpty();
        return Compiled.of(project.out(), encoding);
    }

    private static void assertConstant(Class<?> holder, Key key, Kinds.Sort sort, Kinds.Sample sample)
            throws ReflectiveOperationException {
        java.lang.reflect.Field constant = holder.getField(key.constant());
        assertThat(Observed.nameOf(constant.getGenericType())).isEqualTo(sort.javaType());
        assertThat(Observed.of(constant.get(null))).isEqualTo(sample.typed());
    }
}
