package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.ForMembers;
import dev.asconst.generator.testing.InProject;
import org.junit.jupiter.api.Test;

class ValuesTest extends InProject {
    @Test
    void scalarsAreNeverMisread() {
        project.file("raw.yaml", """
                        texts: [NO, on, 12:30, 1_000, 2024-01-02, 007, -01, 0b1, '1', !!str 2]
                        flag: TRUE
                        least: -2147483648
                        wide: 2147483648
                        huge: 9223372036854775808
                        hex: 0xFFFFFFFF
                        octal: 0o17
                        tagged: !!int 010
                        float: !!float 1
                        tenth: 0.1
                        sum: 0.30000000000000004
                        long-tenth: 0.10000000000000001
                        tiny: 1e-400
                        large: 2e23
                        minus-zero: -0.0
                        nothing: .NaN
                        placeholder: {0}
                        ${key}: ${value}
                        $$ref: x
                        """).compile().check("""
                        assertThat(Raw.TEXTS).containsExactly(
                            "NO", "on", "12:30", "1_000", "2024-01-02", "007", "-01", "0b1", "1", "2");
                        assertThat(List.<Object>of(Raw.FLAG, Raw.LEAST, Raw.WIDE, Raw.HEX, Raw.OCTAL, Raw.TAGGED))
                            .containsExactly(true, Integer.MIN_VALUE, 1L << 31, 0xFFFFFFFFL, 15, 10);
                        assertThat(List.<Object>of(Raw.FLOAT, Raw.TENTH, Raw.SUM, Raw.LARGE, Raw.MINUS_ZERO))
                            .containsExactly(1.0, 0.1, 0.1 + 0.2, 2e23, -0.0);
                        assertThat(Raw.NOTHING).isNaN();
                        assertThat(Raw.HUGE).isEqualTo(BigInteger.TWO.pow(63));
                        assertThat(Raw.LONG_TENTH).isEqualTo(new BigDecimal("0.10000000000000001"));
                        assertThat(Raw.TINY).isEqualTo(new BigDecimal("1e-400"));
                        assertThat(Raw.asMap()).contains(
                            entry("placeholder", "{0}"), entry("${key}", "${value}"), entry("$ref", "x"));
                        """);
    }

    @Test
    void aListHasOneTypeWhileAsMapKeepsEachItemsOwn() {
        project.file("lists.yaml", """
                        longs: [1, 5000000000]
                        doubles: [1, 2.5]
                        decimals: [9007199254740993, 0.5]
                        mixed: [0x1F, True, x]
                        nested: [a, [b, c]]
                        holes: [1, ~]
                        lone: [~]
                        anything: [1, {a: 1}]
                        endless: [.inf, 0.12345678901234567890]
                        unnameable: [{'-': 1, b: 2}]
                        """).compile().check("""
                        assertThat(Lists.LONGS).containsExactly(1L, 5000000000L);
                        assertThat(Lists.DOUBLES).containsExactly(1.0, 2.5);
                        assertThat(Lists.DECIMALS).hasToString("[9007199254740993, 0.5]");
                        assertThat(Lists.MIXED).containsExactly("0x1F", "True", "x");
                        assertThat(Lists.NESTED).containsExactly(List.of("a"), List.of("b", "c"));
                        assertThat(Lists.HOLES).containsExactly(Optional.of(1), Optional.empty());
                        assertThat(Lists.ANYTHING).containsExactly(1, Map.of("a", 1));
                        assertThat(Lists.ENDLESS).hasToString("[Infinity, 0.12345678901234567890]");
                        assertThat(Lists.UNNAMEABLE).containsExactly(Map.of("-", 1, "b", 2));
                        assertThat(Lists.asMap()).contains(
                            entry("doubles", List.of(1, 2.5)),
                            entry("mixed", List.of(31, true, "x")),
                            entry("lone", Collections.singletonList(null)));
                        """);
    }

    @Test
    void aDeclaredSpellingIsKeptInAsMapAndGivesNoWarning() {
        project.file("tool.yaml", """
                $types: {version: string, price: decimal, ratio: double, wait: duration, zip: int}
                version: 1.10
                price: 2.50
                ratio: 0.50
                wait: 1.5h
                zip: 010
                """);

        assertThat(project.generate().problems()).isEmpty();
        project.compile().check("""
                assertThat(Tool.asMap()).hasToString("{version=1.10, price=2.50, ratio=0.5, wait=1.5h, zip=010}");
                assertThat(Tool.WAIT).hasMinutes(90);
                assertThat(Tool.ZIP).isEqualTo(10);
                """);
    }

    @Test
    void aRecordCopiesWhatItIsGivenAtEveryDepth() {
        project.file(
                        "shop.yaml",
                        "items: [{tags: [a], grid: [[1]], extra: [x], any: 1}, {tags: [], grid: [], any: {b: 2}}]")
                .compile()
                .check("""
                        var row = new ArrayList<>(List.of(1));
                        var words = new ArrayList<>(List.of("y"));
                        var item = Shop.ITEMS.get(0).withGrid(List.of(row)).withExtra(Optional.of(words))
                            .withTags(words).withAny(Map.of("k", row));
                        row.clear();
                        words.clear();
                        assertThat(item).hasToString("Items[tags=[y], grid=[[1]], extra=Optional[[y]], any={k=[1]}]");
                        assertThatThrownBy(item.grid().get(0)::clear).isInstanceOf(UnsupportedOperationException.class);
                        assertThatThrownBy(() -> item.withAny(new int[1])).isInstanceOf(IllegalArgumentException.class);
                        """);
    }

    @Test
    void typesReachThroughListsWildcardsAndDottedKeys() {
        project.file("app.yaml", """
                        $types: {pools.*.size: long, jobs.every: duration, 'limits.*': decimal,
                          limits.b: int, rows: map<record>}
                        pools.read.size: 1
                        pools: {write: {size: 2}}
                        jobs: [{every: 5m}]
                        limits: {a.x: 1, b: 2}
                        rows: {a: {n: 1}, b: {n: 2}}
                        """).compile().check("""
                        assertThat(List.<Object>of(App.POOLS_READ_SIZE, App.Pools.Write.SIZE,
                            App.Limits.A_X, App.Limits.B))
                            .containsExactly(1L, 2L, BigDecimal.ONE, 2);
                        assertThat(App.JOBS.get(0).every()).hasMinutes(5);
                        assertThat(App.ROWS.get("b").n()).isEqualTo(2);
                        """);
    }

    @Test
    void aTablesFieldIsDeclaredOnceForEveryStyle() {
        project.file("era.yaml", "$types: {since: date}\nold: {n: 1, since: }\nnew: {n: 2, since: 2024-01-02}");

        project.compile(Style.HOLDER)
                .check("assertThat(Era.New.SINCE).hasYear(2024); assertThat(Era.Old.SINCE).isEmpty();");
        project.compile(Style.ENUM).check("assertThat(Era.NEW.since()).contains(LocalDate.of(2024, 1, 2));");
    }

    @ForMembers
    void valuesThatShareAShapeShareARecord(Style style) {
        project.file("menu.yaml", "lunch: [{dish: soup}]\ndinner: [{dish: fish}]\nsupper: []")
                .file("point.yaml", "$types: {value: record}\na: {x: 1}\nb: {x: 2.5}")
                .compile(style)
                .check("""
                        List<Menu.Value> dinner = Menu.fromKey("dinner").value();
                        assertThat(dinner).containsExactly(new Menu.Value("fish"));
                        assertThat(Point.A.value().x()).isEqualTo(1.0);
                        """);
    }

    @Test
    void anEmptyKeyIsAStepOfItsPath() {
        project.file("app.yaml", "{a: 1, '': {b: 2}}")
                .compile(Style.ENUM)
                .check("assertThat(App.B).hasToString(\".b\");");
    }

    @ForMembers
    void aPathWrittenTwiceIsOneMember(Style style) {
        project.file("app.yaml", "$names: {web: HTTP}\nweb.port: 80\nweb: {port: 80, host: a}\nb: {c: 1}")
                .compile(style)
                .check("""
                        assertThat(App.all()).hasToString("[web.port, web.host, b.c]");
                        assertThat(App.HTTP_HOST.value()).isEqualTo("a");
                        """);
    }

    @Test
    void aBackslashMayFollowHalfASurrogatePair() {
        project.file("a.yaml", "text: \"\\ud800\\\\u\"")
                .compile()
                .check("assertThat(A.TEXT.chars()).containsExactly(0xd800, 92, 117);");
    }
}
