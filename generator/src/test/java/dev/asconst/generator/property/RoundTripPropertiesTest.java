package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Result;
import dev.asconst.generator.Style;
import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.TypeScript;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    /** Whether a plain integer is a number or a bigint depends on its neighbours, so those are compared by digits. */
    private static final String BY_DIGITS = """
            function byDigits(x: unknown): unknown {
              if (typeof x === "number" || typeof x === "bigint") return `number ${x}`;
              if (typeof x !== "object" || x === null) return x;
              if (Array.isArray(x)) return x.map(byDigits);
              return Object.fromEntries(Object.entries(x).map(([key, value]) => [key, byDigits(value)]));
            }
            """;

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
        assertIsInHolder(table, declared, compiled.load("asholder." + name));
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
                        + (leaves.stream()
                                                .map(leaf -> leaf.path().get(0))
                                                .distinct()
                                                .count()
                                        == 1
                                ? "$shape: tree, "
                                : "")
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

    /** One try has many tables, since tsc is slow to start. Each style comes with inferred and with declared types. */
    @Property(tries = 2)
    void javaAndTypeScriptHoldTheSameData(@ForAll("seeds") long seed) throws Exception {
        Random random = new Random(seed);
        List<Paired> tables = new ArrayList<>();
        StringBuilder check = new StringBuilder(BY_DIGITS);
        project.file("unit.yaml", "{$style: " + (random.nextBoolean() ? "enum" : "sealed") + ", $members: [a, java]}");
        for (int i = 0; i < 30; i++) {
            Paired each = new Paired(
                    "p" + i,
                    Samples.typeName(random),
                    Style.values()[i % 3],
                    i % 2 == 0,
                    RandomTable.of(random, i % 2 == 0));
            tables.add(each);
            project.file(each.folder() + "/t.yaml", each.definition(Samples.text(random)));
            check.append(each.script());
        }
        Compiled compiled = project.compileQuietly(project.generate());
        assertThat(project.report(Asconst.typescript(project.request().build())))
                .isEmpty();
        for (Paired each : tables) {
            Class<?> type = compiled.load(each.folder() + "." + each.name());
            if (each.style() == Style.HOLDER) {
                assertIsInHolder(each.table(), each.declared(), type);
            } else {
                each.table().assertIsIn(type);
            }
        }
        TypeScript.check(project, check.toString());
    }

    /** A table that is generated in both languages. */
    private record Paired(String folder, String name, Style style, boolean declared, RandomTable table) {
        String definition(String doc) {
            return table.definition("$style: " + style + ", $name: " + name + ", $doc: " + Samples.quoted(doc));
        }

        String script() {
            boolean plain = style == Style.HOLDER && !declared;
            String export = style == Style.HOLDER
                    ? name
                    : name.replace("EnumDesc", "ENUM_DESC").toUpperCase(Locale.ROOT) + "_DATA";
            return "import { %s as %s } from './%2$s/%s.js';\neq(%s, %s);\nfrozen(%2$s);\n"
                    .formatted(
                            export,
                            folder,
                            name,
                            plain ? "byDigits(" + folder + ")" : folder,
                            plain
                                    ? byDigits(table.whole().plain())
                                    : table.whole().script());
        }

        private static String byDigits(Object plain) {
            if (plain instanceof Observed.Pairs map) {
                return IntStream.range(0, map.keys().size())
                        .mapToObj(i -> "[" + Samples.quoted(map.keys().get(i)) + "]: "
                                + byDigits(map.values().get(i)))
                        .collect(Collectors.joining(", ", "{", "}"));
            }
            if (plain instanceof List<?> items) {
                return items.stream().map(Paired::byDigits).toList().toString();
            }
            if (plain instanceof String || plain instanceof BigDecimal) {
                return Samples.quoted(plain.toString());
            }
            return plain instanceof Number ? "'number " + plain + "'" : String.valueOf(plain);
        }
    }

    private static void assertIsInHolder(RandomTable table, boolean declared, Class<?> holder)
            throws ReflectiveOperationException {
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
