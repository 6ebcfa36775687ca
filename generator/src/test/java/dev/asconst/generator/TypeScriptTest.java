package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import dev.asconst.generator.testing.TypeScript;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The modules, compiled by tsc and run by Node. tsc is slow to start, so each test has many definitions. */
class TypeScriptTest extends InProject {
    private Result generate() {
        return Asconst.typescript(project.request().build());
    }

    private void check(String module) throws Exception {
        assertThat(project.report(generate())).isEmpty();
        TypeScript.check(project, module);
    }

    @Test
    void setsHaveTheirValuesGuardsAndLookups() throws Exception {
        project.file("status.yaml", """
                $style: enum
                $lookup: [code, tags]
                $wire: code
                $ignoreCase: true
                old: {code: -1, tags: [], $deprecated: "Use */ @new"}
                new: {code: -1, tags: [Fresh], $aliases: [Straße]}
                big: {code: 2, id: 9007199254740993, tags: [], small: 1}
                """)
                .file(
                        "app.yaml",
                        "{$types: {usual: Status, jobs.on: list<Status>}, usual: Straße, jobs: [{n: 1}, "
                                + "{on: big}, {on: [new], n: 2}]}")
                .file("state.yaml", "{$style: sealed, $open: true, $members: [queued]}")
                .file("id.yaml", "{$style: enum, $types: {key: long}, 1: .inf, 9007199254740993: -0.0}")
                .file("ratio.yaml", "{$style: enum, $types: {key: double, value: Status}, -0.50: new, 1e21: big}")
                .file("flag.yaml", "{$style: enum, $types: {key: boolean}, true: 1, false: 9007199254740993}");
        check("""
                import { STATUS_ALL, STATUS_DATA, Status, findStatusByKey, findStatusByTags,
                    isStatus } from "./constants/Status.js";
                import { type State, findStateByKey, isState } from "./constants/State.js";
                import { ID_ALL, ID_DATA, findIdByKey } from "./constants/Id.js";
                import { RATIO_ALL, RATIO_DATA, findRatioByValue } from "./constants/Ratio.js";
                import { FLAG_DATA, isFlag } from "./constants/Flag.js";
                import { App } from "./constants/App.js";
                eq(App, { usual: Status.NEW, jobs: [{ n: 1 }, { on: [Status.BIG] }, { on: [Status.NEW], n: 2 }] });
                const all: readonly [-1, 2] = STATUS_ALL;
                eq([all, Status.OLD, STATUS_DATA[Status.NEW].tags, STATUS_DATA[2].id, STATUS_DATA[-1].id], [[-1, 2],
                    -1, ["Fresh"], 9007199254740993n, null]);
                eq([findStatusByKey("STRASSE"), findStatusByTags("fresh"), findStatusByKey("x"), isStatus(2),
                    isStatus("2")], [-1, -1, undefined, true, false]);
                const other: State = "paused";
                eq([isState(other), isState(1), findStateByKey(other)], [true, false, undefined]);
                eq([ID_ALL, ID_DATA["1"].value, ID_DATA["9007199254740993"].value, findIdByKey(1n)], [[1n,
                    9007199254740993n], Infinity, -0, 1n]);
                eq([RATIO_ALL.map((ratio) => RATIO_DATA[ratio].value), findRatioByValue(2)], [[-1, 2], 1e21]);
                eq([FLAG_DATA.true.value, FLAG_DATA.false.value, isFlag(false)], [1, 9007199254740993n, true]);
                """);
    }

    @Test
    void unionsAreCheckedToTheirLastParameter() throws Exception {
        project.file("other/object.yaml", "[a]")
                .file("other/event.yaml", "{$style: sealed, idle: , busy: {$params: {by: int}}}")
                .file("event.yaml", """
                        $style: sealed
                        closed: {n: 1}
                        paid: {n: 2, $params: {order-id: long, of: Object, inner: other.Event?,
                            at: 'tuple<int,date>', m: map<list<int?>>, e: 'enum<x,y>', next: Event?, any: any}}
                        """)
                .file("only.yaml", "{$style: sealed, $open: true, a: {$params: {n: int}}}")
                .file("usual.yaml", "{$style: enum, $types: {value: Event}, x: closed}");
        check("""
                import { EVENT_ALL, EVENT_DATA, Event, findEventByKey, isEvent } from "./constants/Event.js";
                import { isOnly } from "./constants/Only.js";
                import { USUAL_DATA, findUsualByValue } from "./constants/Usual.js";
                const paid: Event = { key: "paid", "order-id": 7, of: "a", inner: { key: "busy", by: 1 },
                    at: { first: 1, second: "2024-01-02" }, m: { a: [1, null] }, e: "x", next: null, any: 0 };
                eq([isEvent(paid), isEvent(Event.CLOSED), EVENT_DATA[paid.key].n], [true, true, 2]);
                const wrong = [{ of: "b" }, { inner: { key: "busy" } }, { at: [1, "x"] }, { m: { a: ["1"] } },
                    { e: "z" }, { key: "x" }, { next: 1 }, { "order-id": 2 ** 53 }];
                eq([...wrong.map((change) => ({ ...paid, ...change })), null, "closed"].some(isEvent), false);
                eq([findEventByKey("closed") === Event.CLOSED, EVENT_ALL[0] === Event.CLOSED,
                    findEventByKey("paid")], [true, true, undefined]);
                eq([USUAL_DATA.x.value, findUsualByValue("closed"), isOnly({ key: "new" }), isOnly({ key: "a" })],
                    [{ key: "closed" }, "x", true, false]);
                frozen(Event); frozen(EVENT_ALL);
                """);
    }

    @Test
    void typesMayHideBuiltInsAndWhatOnlyJavaRefusesIsFine() throws Exception {
        for (String name : List.of("object", "map", "set", "array", "record")) {
            project.file(name + ".yaml", "{$style: sealed, a: {n: 1}, b: {n: 2, $params: {p: map<list<int>>}}}")
                    .file("web-app/" + name + ".yaml", "[a]");
        }
        project.file(
                        "large.yaml",
                        "$style: enum\n"
                                + IntStream.range(0, 4200)
                                        .mapToObj(n -> "k" + n + ": " + n + "\n")
                                        .collect(Collectors.joining()))
                .file(
                        "config.yaml",
                        "$types: {wait: duration}\n# */ @license\nm: 1\nM: [1, "
                                + "9007199254740993]\n'': {__proto__: \"'\\u2028\"}\nwait: 1.5h\npi: "
                                + "3.14159265358979323846");
        check("""
                import { isObject } from "./constants/Object.js";
                import { findMapByKey } from "./web-app/Map.js";
                import { isSet } from "./web-app/Set.js";
                import { LARGE_ALL } from "./constants/Large.js";
                import { Config } from "./constants/Config.js";
                eq([isObject({ key: "b", p: {} }), findMapByKey("a"), isSet("a"), LARGE_ALL.length], [true, "a",
                    true, 4200]);
                eq(Config, { m: 1, M: [1n, 9007199254740993n], "": { ["__proto__"]: "'\\u2028" }, wait: "1.5h",
                    pi: "3.14159265358979323846" });
                frozen(Config);
                """);
    }

    @Test
    void noValueIsLostToItsSignItsAliasOrAnotherOfItsName() throws Exception {
        project.file("low.yaml", "n: -9007199254740993")
                .file("id.yaml", "{$style: enum, $types: {key: long}, 1: {$aliases: [9007199254740993]}}")
                .file("code.yaml", """
                        $style: enum
                        $lookup: [c]
                        $wire: c
                        new: {c: 1, t: new}
                        old: {c: 1, t: old, $deprecated: "one\\ntwo"}
                        """)
                .file("p/color.yaml", "[red]")
                .file("q/color.yaml", "[blue]")
                .file("mix.yaml", "{$style: sealed, a: {$params: {x: p.Color, y: q.Color}}}");
        check("""
                import { Low } from "./constants/Low.js";
                import { findIdByKey } from "./constants/Id.js";
                import { CODE_DATA } from "./constants/Code.js";
                import { isMix } from "./constants/Mix.js";
                eq([Low.n, findIdByKey(9007199254740993n), CODE_DATA[1].t], [-9007199254740993n, 1, "new"]);
                eq([isMix({ key: "a", x: "red", y: "blue" }), isMix({ key: "a", x: "red", y: "red" })], [true, false]);
                """);
        assertThat(project.out().resolve("constants/Code.ts")).content().contains("@deprecated one\n   * two\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [m, M]                                         | both give the name M
            {$style: enum, $lookup: [a-b, a_b], $shape: table, x: {a-b: 1, a_b: 2}} | both give the name AB
            ['-']                                          | no letter or digit
            {$name: delete, a: 1}                          | cannot be a type's name
            {$package: ../up, a: 1}                        | cannot name a module's folders
            {$style: sealed, a: {$params: {key: string}}}  | no parameter can be called
            """)
    void typeScriptsOwnFaultsHaveAPlace(String yaml, String said) {
        project.file("a.yaml", yaml);

        assertThat(project.report(generate())).startsWith("a.yaml:1:").contains(said);
    }

    @Test
    void itSharesAFolderWithTheJavaAndWithTheUsersModules() throws IOException {
        Project.write(project.out().resolve("constants/index.ts"), "export {};");
        project.file("a.yaml", "[x]").file("b.yaml", "[x]").generate();
        generate();
        assertThat(generate().summary()).contains("up to date");

        Files.delete(project.in().resolve("b.yaml"));
        generate();

        assertThat(project.out().resolve("constants").toFile().list())
                .containsExactlyInAnyOrder("A.java", "A.ts", "index.ts");
    }

    @Test
    void aHolderHasItsDeclaredTypesAtEveryDepth() throws Exception {
        project.file("app.yaml", """
            $types: {zip: int, hosts: list<string>, on: boolean, id: string,
                  jobs.n: long, m: map<list<int>>, t: 'tuple<int,boolean>'}
            zip: 007
            hosts: one
            on: y
            id: 12
            jobs: [{n: '9007199254740993', tag: '1'}, {tag: 2, n: 1}]
            m: {a: '1'}
            t: ['1', 'off']
            mixed: [1, x]
            """);

        assertThat(Asconst.typescript(project.request().build()).problems()).isEmpty();
        TypeScript.check(project, """
            import { App } from "./constants/App.js";
            eq(App, { zip: 7, hosts: ["one"], on: true, id: "12",
              jobs: [{ n: 9007199254740993n, tag: "1" }, { tag: 2, n: 1n }],
                  m: { a: [1] }, t: [1, false], mixed: [1, "x"] });
            """);
    }

    @Test
    void aWireHasItsKeysAndANestedEnumItsTypeAndList() throws Exception {
        project.file(
                        "a.yaml",
                        "{$style: enum, $lookup: [n], $wire: n, $types: {lane: enum}, old: {n: -1, lane: x,"
                                + " $deprecated: true}, new: {n: -1, lane: y}}")
                .file("b.yaml", "{$types: {p.q-r: enum, p-q.r: enum}, p: {q-r: one}, p-q: {r: two}}");
        check("""
     import { A, A_KEYS, A_LANE_ALL, type ALane } from "./constants/A.js";
     import { BPQR_ALL, BPQR__ALL } from "./constants/B.js";
     const lanes: readonly ALane[] = A_LANE_ALL;
     const key: "new" = A_KEYS[A.OLD];
     eq([key, lanes, BPQR_ALL, BPQR__ALL], ["new", ["x", "y"], ["one"], ["two"]]);
     """);
    }

    @ParameterizedTest
    @CsvSource({".js, ./B.js", ".ts, ./B.ts", "none, ./B"})
    void anImportEndsAsTheBuildSays(String extension, String path) {
        project.file("a.yaml", "{$style: sealed, x: {$params: {b: B}}}").file("b.yaml", "[y]");

        Asconst.typescript(project.request().importExtension(extension).build());

        assertThat(project.out().resolve("constants/A.ts")).content().contains("from \"" + path + "\";");
    }
}
