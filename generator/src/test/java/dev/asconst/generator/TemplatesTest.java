package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.ForEachStyle;
import dev.asconst.generator.testing.ForMembers;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesTest extends InProject {
    @ForMembers
    void aRowFillsEachOfItsTemplates(Style style) {
        project.file("a.yaml", """
            $types: {title: template, hint: template?}
            $holes: {what: any, id: long}
            gone: {code: 1, title: "{what} {id} is gone", hint: "Ask {owner} about {id}"}
            all: {code: 2, title: Closed}
            """);

        project.compileQuietly(project.generate(style))
                .check("""
            assertThat(A.gone("Order", 7, "Bo"))
                    .isEqualTo(new A.Filled(A.GONE, "Order 7 is gone", Optional.of("Ask Bo about 7")));
            assertThat(A.all_()).isEqualTo(new A.Filled(A.ALL, "Closed", Optional.empty()));
            assertThat(A.GONE.title()).isEqualTo("{what} {id} is gone");
            """)
                .refuses("A.gone(\"Order\", \"7\", \"Bo\");", "incompatible types");
    }

    @ForMembers
    void aNestedEnumHasNoneOfItsTablesTemplates(Style style) {
        project.file("a.yaml", """
            $types: {title: template, level: enum}
            gone: {title: "{what} is gone", level: gone}
            late: {title: "{what} is late", level: low}
            """);

        project.compile(style)
                .check("assertThat(A.gone(\"Order\").member().level()).isSameAs(A.Level.GONE);")
                .refuses("A.Level.gone(\"Order\");", "cannot find symbol");
    }

    @ForEachStyle
    void aValueIsFilledByConcatenation(Style style) {
        project.file("a.yaml", """
            $types: {value: template}
            $holes: {m: int, n: int}
            sum: "{m}{n}"
            alone: "{m}"
            pair: "{m}{n} x"
            braces: '{"a": {{id}}, "b": {id}, "c": {{x:1}}}'
            class: {$value: "{a} {b}", $holes: {b: string, a: string}}
            """);

        project.compileQuietly(project.generate(style)).check("""
            assertThat(List.of(A.sum(1, 2), A.alone(3), A.pair(1, 2), A.class_("b", "a")))
                    .containsExactly("12", "3", "12 x", "a b");
            assertThat(A.braces(1)).isEqualTo("{\\"a\\": {id}, \\"b\\": 1, \\"c\\": {x:1}}");
            """);
    }

    @Test
    void aTreeHasTheMethodBesideTheConstant() {
        project.file("a.yaml", "$types: {log.one: template<slf4j>}\nlog: {one: '{} \\{} {}', two: 2}\nother: '{x}'");

        project.compileQuietly(project.generate())
                .check("assertThat(A.Log.one(1, 2)).isEqualTo(\"1 {} 2\");")
                .refuses("A.other(1);", "cannot find symbol");
    }

    @Test
    void aUnionFillsItsTextFromItsParameters() {
        project.file("a.yaml", """
            $style: sealed
            $types: {text: template}
            slow: {text: "Too {{slow}}"}
            gone: {text: "{id} left {shop}", $params: {shop: string, id: long}}
            """);

        project.compileQuietly(project.generate()).check("""
            A gone = new A.Gone("Oslo", 7);
            assertThat(List.of(gone.text(), A.SLOW.text())).containsExactly("7 left Oslo", "Too {slow}");
            """);
    }

    @Test
    void anOverrideMovesTheHolesAndKeepsTheirOrder() {
        project.file("a.yaml", "$overrides: env/${env:dev}.yml\n$types: {v: template}\nv: '{a} then {b}'")
                .file("env/prod.yml", "v: '{b} after {a}'");
        project.compileQuietly(project.generate(Map.of("env", "prod")))
                .check("assertThat(A.v(1, 2)).isEqualTo(\"2 after 1\");");

        project.file("env/prod.yml", "v: '{b} alone'");
        assertThat(project.report(project.generate())).contains("prod.yml:1:", "error", "the same holes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        template<message-format> | "Can't find {0}"                       | error   | {0} is never filled
        template<message-format> | "{0"                                   | error   | MessageFormat refuses
        template<message-format> | "{0} isn't here"                       | error   | drops a lone apostrophe
        template<message-format> | {$value: "{0,date}", $holes: {d: date}} | error  | java<java.util.Date>
        template<printf>         | "/a%2Fb"                               | error   | String.format refuses
        template<printf>         | "50% done"                             | error   | as %%
        template<printf>         | {$value: "%d", $holes: {id: string}}   | error   | declare the hole as long
        template<printf>         | "Zoom 100%"                            | error   | no hole, declare it as string
        template<printf>         | "Order {id}"                           | error   | those of a template,
        template<slf4j>          | "Order {0}"                            | error   | template<message-format>
        template                 | "Limit of %d reached"                  | error   | those of a template<printf>
        template<printf>         | {$value: "%s", $holes: {p: int, q: int}} | error | fix: remove it
        template                 | {one: "/a/{id}", all: /a}              | error   | add .* to the path
        template                 | {a: User {id} gone}                    | error   | a brace or a bracket in quotes
        template                 | "Order {0}"                            | error   | template<message-format>
        template                 | "Order {}"                             | error   | template<slf4j>
        template                 | "At most {limit"                       | error   | {limit is no hole
        template                 | "At most {limit:int}"                  | error   | {{id}}
        template<text>           | "/a/{*path}"                           | error   | is no hole
        template<uri>            | "/a{*path}"                            | error   | is no hole
        template<uri>            | "/a{?page}"                            | error   | is no hole
        template                 | "{n, plural, one {#}}"                 | error   | is no hole
        template                 | "5%{unit}"                             | error   | write %%{name}
        template                 | "{rate} %{unit}"                       | error   | write %%{name}
        template<uri>            | {$value: "/{a}", $holes: {a: list<int>}} | error | no one way
        template                 | "{{open"                               | error   | is no hole
        template                 | "https://a.org/{id}"                   | error   | template<uri> to encode
        template                 | "{to} from {from}"                     | error   | {to: any, from: any}} as it reads
        template<printf>         | {$value: "%tF", $holes: {d: java<java.time.Year>}} | error | cannot take
        template<message-format> | "{0,choice,1#it''s {1}}"          | error   | four times
        template                 | {$value: "{id}", $holes: {idd: long}}  | error   | did you mean id
        template                 | {$value: "{id}", $holes: {id: 'long?'}} | error  | cannot be optional
        """)
    void aDoubtfulTemplateIsReportedAtItsPlace(String type, String value, String severity, String words) {
        project.file("a.yaml", "$types: {v: " + type + "}\nv: " + value);

        assertThat(project.report(project.generate())).contains("a.yaml:2:", severity, words);
    }

    @Test
    void holesAreReadAsOtherToolsWriteThem() {
        project.file("a.yaml", """
            $types: {value: template}
            user: {one: "{_id} of {order.id}", all: "Hi %{name}, 5%%{unit}"}
            order: {one: "{ {{}} {{a b}} {", all: Orders}
            """);
        project.compileQuietly(project.generate()).check("""
            assertThat(List.of(A.User.one(1, 2), A.User.all("Bo", "!"), A.Order.one()))
                    .containsExactly("1 of 2", "Hi Bo, 5%!", "{ {} {a b} {");
            """).refuses("A.Order.all();", "cannot find symbol");
        assertThat(project.sources().get("constants/A.java")).contains("one(Object id, Object orderId)");
    }

    @Test
    void theOfferedOrderIsTheEarlierOneThoughOnlySomeHolesAreListed() {
        project.file(
                "a.yaml", "$types: {v: template}\nv: {$value: '{from} {amount} {to}', $holes: {to: int, from: int}}");
        assertThat(project.report(project.generate())).contains("{amount: any, to: int, from: int}} if it was just");
    }

    @ForEachStyle
    void aRouteIsEncodedWhateverItsNames(Style style) {
        project.file("a.yaml", "$types: {value: template<uri>}\na: /x/{id};v={v}\nuris: /y/{id}#top")
                .compile(style)
                .check("""
            assertThat(A.a("a b", 1) + A.uris(2)).isEqualTo("/x/a%20b;v=1/y/2#top");
            assertThatThrownBy(() -> A.uris("..")).isInstanceOf(IllegalArgumentException.class);
            assertThatThrownBy(() -> A.a("..", 1)).isInstanceOf(IllegalArgumentException.class);
            """);
    }

    @Test
    void theOfferedOrderKeepsTheTypesAndWorks() {
        String top = "$types: {v: template}\n$holes: {amount: decimal, limit: 'list<int?>'}\n";
        String line = "$holes: {amount: decimal, limit: 'list<int?>'}";
        assertThat(project.report(
                        project.file("a.yaml", top + "v: '{limit} < {amount}'").generate()))
                .contains(line + "} if it was just reworded");
        project.file("a.yaml", top + "v: {$value: '{limit} < {amount}', " + line + "}")
                .compile()
                .check("assertThat(A.v(BigDecimal.TEN, List.of())).isEqualTo(\"[] < 10\");");
    }

    @ParameterizedTest
    @CsvSource({"253, true", "254, false"})
    void aRowHasRoomForSoManyTemplates(int count, boolean fits) {
        String row = IntStream.range(0, count).mapToObj(n -> "f" + n + ": x").collect(Collectors.joining(", "));
        project.file("a.yaml", "$style: enum\n$shape: table\n$types: {'*': template}\na: {" + row + "}");
        if (fits) {
            project.compile().check("assertThat(A.a().f252()).isEqualTo(\"x\");");
        } else {
            assertThat(project.report(project.generate())).contains("a.yaml:4:1: error", "253 templates");
        }
    }

    @Test
    void namesForNumberedHolesAreSentToTheirMember() {
        project.file("a.yaml", "$types: {v: template<printf>}\n$holes: {name: string}\nv: '%s left'");

        assertThat(project.report(project.generate())).contains("a.yaml:2:", "put $holes on the member");
    }

    @Test
    void holesThatAMemberDoesNotListKeepTheirPlaces() {
        project.file("a.yaml", """
            $types: {value: template}
            typed: {$value: "{buyer}/{shop}", $holes: {shop: string}}
            swapped: {$value: "{a} {b} {c}", $holes: {c: string, a: string}}
            """);

        project.compileQuietly(project.generate()).check("""
            assertThat(A.typed("ann", "oslo")).isEqualTo("ann/oslo");
            assertThat(A.swapped("c", "b", "a")).isEqualTo("a b c");
            """);
    }

    @ForMembers
    void gettersLeaveTheComponentsOfFilledAsTheyAre(Style style) {
        project.file("a.yaml", "$getters: true\n$types: {text: template}\na: {text: 'Hi {x}'}\nb: {text: Bye}");

        project.compileQuietly(project.generate(style)).check("""
            assertThat(A.a(1).text()).isEqualTo("Hi 1");
            assertThat(A.B.getText()).isEqualTo("Bye");
            """);
    }

    @Test
    void initCountsAFractionsHoleAndTakesARouteForNoSecret() {
        project.file("m.properties", "api.token=/session/token\nused=%.2f GB are used\nleft=%d are left")
                .init("m.properties");

        assertThat(Project.read(project.in().resolve("a.yaml")))
                .contains("in 2 texts")
                .doesNotContain("$except");
    }

    @Test
    void aUnionsHoleMustBeAParameterOfATemplate() {
        String members = "$style: sealed\nslow: {text: Slow}\ngone: {text: '{id} is gone', $params: {%s: long}}\n";

        project.file("a.yaml", members.formatted("id"));
        assertThat(project.report(project.generate())).contains("a.yaml:3:", "error", "$types: {text: template}");
        project.file("a.yaml", members.formatted("other") + "$types: {text: template}");
        assertThat(project.report(project.generate())).contains("a.yaml:3:", "error", "not among this member's");
    }

    @Test
    void aKeyCalledValueThatWouldTakeTheEntryIsRefused() {
        String texts = "$types: {%s: template}\nhello: Hi {name}\nvalue: Value";

        assertThat(project.report(
                        project.file("a.yaml", texts.formatted("value")).generate()))
                .contains("a.yaml:1:", "error", "write '*'");
        project.compileQuietly(project.file("a.yaml", texts.formatted("'*'")).generate())
                .check("assertThat(A.hello(1)).isEqualTo(\"Hi 1\");");
    }

    @ParameterizedTest
    @CsvSource({"Hi there, true", "Hi ${x}, false", "Hi %{x}, true"})
    void initOffersTheTypeUnlessAnotherToolFillsTheTexts(String other, boolean isOffered) {
        project.file("m.properties", "gone=Order {id} is gone\nlate=Order {id} is late\nother=" + other)
                .init("m.properties");

        assertThat(Project.read(project.in().resolve("a.yaml")).contains("value: template"))
                .isEqualTo(isOffered);
    }

    private static String messages(int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> "m%d: Text %<d has {a} and {b}\n".formatted(n))
                .collect(Collectors.joining("", "$types: {value: template}\n", ""));
    }

    @ForEachStyle
    void aLargeBundleCompiles(Style style) {
        Map<String, byte[]> classes = project.file("a.yaml", messages(3_000))
                .compile(style)
                .check("assertThat(A.m2999(1, 2)).isEqualTo(\"Text 2999 has 1 and 2\");")
                .classes();

        assertThat(classes.size() - (style == Style.SEALED ? 3_000 : 0)).isLessThan(50);
    }

    @Test
    void whatTheJvmCannotHoldIsALocatedError() {
        project.file("a.yaml", messages(5_001));
        assertThat(project.report(project.generate())).contains("a.yaml:5002:", "room for 5,000 templates");

        project.file("a.yaml", "$types: {v: template<slf4j>}\nv: '" + "{}".repeat(101) + "'");
        assertThat(project.report(project.generate())).contains("a.yaml:2:", "limited to 100 holes");
    }
}
