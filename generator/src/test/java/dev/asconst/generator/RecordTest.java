package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings as a value, which is filled when it is loaded. */
class RecordTest extends InProject {
    private static final String ENVIRONMENTS = "$overrides: env/${APP_ENV:dev}.yml\n";

    private Project record(String yaml) {
        return project.file("a.yaml", "$style: record\n" + yaml.replace('¶', '\n'));
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    @Test
    void oneJarServesEveryEnvironmentAndHasNothingOfTheBuilds() {
        record(ENVIRONMENTS + """
                environment: ${env.APP_ENV}
                version: ${project.version}
                http: {port: '${PORT:${HTTP_PORT:8080}}', timeout: 5s}
                db.url: jdbc:h2://${DB_HOST:localhost}/shop
                db.password: ${DB_PASSWORD:dev}
                self: http://localhost:${http.port}
                """).file("env/prod.yml", "http.timeout: 1m30s\ndb: {password: '${DB_PASSWORD}'}");

        project.compileQuietly(project.generate(Map.of(
                        "project.version", "1.10", "DB_PASSWORD", "x7k9", "env.PORT", "x7k9", "APP_ENV", "prod")))
                .check("""
                A dev = A.load(name -> null);
                assertThat(dev).isEqualTo(new A("dev", "1.10", new A.Http(8080, Duration.ofSeconds(5)),
                        new A.Db("jdbc:h2://localhost/shop", "dev"), "http://localhost:8080"));
                A prod = A.load(Map.of("APP_ENV", "prod", "HTTP_PORT", "443", "DB_PASSWORD", "${PORT}")::get);
                assertThat(prod).isEqualTo(new A("prod", "1.10", new A.Http(443, Duration.ofSeconds(90)),
                        dev.db().withPassword("${PORT}"), "http://localhost:443"));
                """);
        assertThat(project.sources().toString()).doesNotContain("x7k9");
    }

    @Test
    void loadAsksTheSystemPropertiesAndThenTheEnvironment() {
        record("path: ${PATH}\nhome: ${java.home}").compile().check("""
                assertThat(A.load()).isEqualTo(new A(System.getenv("PATH"), System.getProperty("java.home")));
                System.setProperty("PATH", "mine");
                String path = A.load().path();
                System.clearProperty("PATH");
                assertThat(path).isEqualTo("mine");
                """);
    }

    @Test
    void oneExceptionNamesEveryVariableAndShowsNoValue() {
        record("""
                $types: {url: uri, ports: list<int>, level: 'enum<info,warn>', proxy: uri?}
                url: https://${HOST}/${PATH:a}
                ports: ${PORTS}
                level: ${LEVEL:info}
                proxy: ${PROXY}
                db: {password: '${PASSWORD}', pool: '${POOL:4}'}
                """).compile().check("""
                assertThatThrownBy(() -> A.load(Map.of("PORTS", "1,x7k9", "LEVEL", "x7k9", "POOL", "x7k9")::get))
                        .isInstanceOf(IllegalStateException.class)
                        .hasNoCause()
                        .hasMessage(String.join("\\n  ", "Cannot load A:",
                                "HOST must be set: url takes an address, like https://example.org",
                                "PORTS does not fit: ports takes a whole number of up to 32 bits, like 80",
                                "LEVEL does not fit: level takes one of info, warn",
                                "PROXY must be set: proxy takes an address, like https://example.org",
                                "PASSWORD must be set: db.password takes a text",
                                "POOL does not fit: db.pool takes a whole number of up to 32 bits, like 80"));
                """);
    }

    @Test
    void anEnvironmentWithNoDefaultMustBeOneThatHasAFile() {
        record("$overrides: [common.yml, 'env/${APP_ENV}.yml']\n$types: {url: string}\nurl: ~\nport: 1")
                .file("common.yml", "port: 2")
                .file("env/prod.yml", "url: p")
                .file("env/test.yml", "url: t\nport: 3")
                .compile()
                .check("""
                assertThat(A.load(name -> "prod")).isEqualTo(new A("p", 2));
                assertThat(A.load(name -> "test")).isEqualTo(new A("t", 3));
                for (String name : new String[] {null, "", "x7k9"}) {
                    assertThatThrownBy(() -> A.load(variable -> name))
                            .hasMessageEndingWith("APP_ENV must name one of the environments [prod, test]");
                }
                """);
    }

    @Test
    void aVariableCanStandAtAnyDepthAndNameAMember() {
        project.file("colour.yaml", "[red, green]");
        record(ENVIRONMENTS + """
                $types: {colours: list<Colour>, limits: map<int>, size: java<Integer>}
                colours: ${COLOURS:red}
                size: ${SIZE:1}
                limits: {a.b: '${LIMIT:1}'}
                servers: [{host: '${HOST:a}', port: 1}, {host: b, port: '${PORT:2}'}]
                copy: ${servers}
                tags: [a]
                """)
                .file("env/prod.yml", "tags: ${TAGS:b,c}")
                .compile()
                .check("""
                A a = A.load(Map.of("APP_ENV", "prod", "COLOURS", "green, red",
                        "LIMIT", "5", "HOST", "h", "PORT", "9")::get);
                assertThat(a.colours()).containsExactly(Colour.GREEN, Colour.RED);
                assertThat(a.limits() + " " + a.size() + a.tags()).isEqualTo("{a.b=5} 1[b, c]");
                assertThat(a.servers().get(0).host() + a.copy().get(1).port()).isEqualTo("h9");
                assertThatThrownBy(() -> a.colours().clear()).isInstanceOf(UnsupportedOperationException.class);
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        title: Shop¶port: ${PORT:1}¶dsn: ${DSN:d}       | A[title=Shop, port=1, dsn=***]
        db: {password: 1234, pool: 4}¶use-token: true   | A[db=Db[password=***, pool=4], useToken=true]
        url: https://me:x@example.org¶n: 1              | A[url=***, n=1]
        users: [{name: a, token: t}]                    | A[users=[Users[name=a, token=***]]]
        $types: {m: map<string>}¶m: {secret: s}¶l: [a]  | A[m=***, l=[a]]
        l: [a, '${B:b}']¶n: 1                           | A[l=***, n=1]
        a: 1¶a.b: 2¶c.d.e: 3¶c.d: 4¶c: {f: 5}           | A[a=1, aB=2, c=C[dE=3, d=4, f=5]]
        variables: ${V:1}¶setting: {item: '${W:2}'}     | A[variables=1, setting=Setting[item=2]]
        list: {a: 1}¶string: {b: '${B:5s}'}             | A[list=List[a=1], string=String[b=PT5S]]
            password: s3¶copy: ${password}¶h: a ${password}¶n: b | A[password=***, copy=***, h=***, n=b]
            $types: {token: int}¶token: ${T:1}¶c: ${token}¶n: ${MY_SECRET:2} | A[token=***, c=***, n=***]
            2fa: {a: '${A:1}', b: {c: '${C:2}'}}¶e.404.p: ${P:3} | A[_2fa=_2fa[a=1, b=B[c=2]], e=E[_404=_404[p=3]]]
            $types: {3d: 'enum<a,b>'}¶3d: ${D:b} | A[_3d=b]
            $types: {url: uri}¶url: ${URL:https://a} | A[url=***]
        """)
    void itPrintsWhatIsNoSecret(String yaml, String printed) {
        record(yaml).compile().check("assertThat(A.load(name -> null)).hasToString(\"" + printed + "\");");
    }

    @Test
    void theHelpersAreOnlyForTheTypesInUse() {
        record("page: {size: 20}").compile().check("assertThat(A.load()).isEqualTo(new A(new A.Page(20)));");
        assertThat(project.sources().toString()).doesNotContain("Variables", "IllegalStateException");

        record("port: ${PORT:1}\ntimeout: 5s").compile();
        assertThat(project.sources().toString()).contains("toInt").doesNotContain("toDuration", "toList");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        http: {port: 1}¶url: ${http.prot}                  | 3:6  | did you mean ${http.port}?
        hosts: {eu: a}¶host: ${hosts.${REGION:eu}}         | 3:7  | a placeholder's name cannot have it
        $from: ${FILE:d}.yml                               | 2:8  | this directive cannot have it
        $overrides: env/${A:a}-${B:b}.yml¶n: 1             | 2:13 | chosen by one variable
        $overrides: env/${A:${B:b}}.yml¶n: 1               | 2:13 | chosen by one variable
        $overrides: env/x${A}.yml¶n: 1                     | 2:1  | no environment to load
        $types: {s: set<int>}¶s: ${S:1}                    | 3:4  | cannot give a value of this type
        $types: {s: any}¶s: {a: ['${S:1}']}                | 3:9  | cannot give a value of this type
        $types: {n: int}¶n: ${N:eighty}                    | 3:4  | not a valid int
        $types: {t: template}¶t: a {b}                     | 2:10 | no methods for templates
        $lookup: [a]¶a: 1                                  | 2:1  | no meaning in a record
        $views: true¶a: 1                                  | 2:1  | no meaning in a record
        $members: [a, b]                                   | 1:1  | this data is a list
        load: 1                                            | 2:1  | the record's own method
        a-b: 1¶aB: 2                                       | 3:1  | both give the name
        java: 1¶duration: {a: '${A:5s}'}                   | 2:1  | hides the package java
        v: ${project.nothing}                              | 2:4  | neither a path
            $types: {s: set<int>}¶s: [1, '${S:2}'] | 3:8 | cannot give a value of this type
            $overrides: ['env/${A:a}.yml', 'env/x${B:b}.yml']¶n: 1 | 2:32 | chosen by one variable
            $overrides: {file: 'env/${A:a}.yml', select: '${A:a}'}¶n: 1 | 2:20 | chosen by one variable
        """)
    void whatItCannotDoIsALocatedError(String yaml, String place, String words) {
        assertThat(project.report(record(yaml).file("env/prod.yml", "n: 2").generate()))
                .contains("a.yaml:" + place + ": error", words);
    }

    @Test
    void everyEnvironmentIsCheckedWhenBuilding() {
        record(ENVIRONMENTS + "timeout: 5s\nport: 1").file("env/prod.yml", "timeuot: ${T}\nport: ${PORT:eighty}");

        assertThat(project.report(project.generate())).contains("prod.yml:1:1: error", "prod.yml:2:7: error");
    }

    @Test
    void itIsNoStyleOfTheBuild() {
        assertThat(Style.find("record")).isEmpty();
        record("port: 1").compile(Style.ENUM).check("assertThat(A.load().port()).isEqualTo(1);");
    }

    @ParameterizedTest
    @CsvSource({"10, 200", "100, 20"})
    void twoThousandSettingsInTwentyEnvironmentsCompile(int sections, int keys) {
        IntFunction<String> data = environment -> lines(
                sections,
                s -> "s" + s + ":\n"
                        + lines(
                                keys,
                                k -> "  k" + k + ": "
                                        + (k % 2 == 0
                                                ? "v" + s + "-" + k + "-" + environment
                                                : environment + k + 1 + "s")));
        record(ENVIRONMENTS + "port: ${PORT:1}\n" + data.apply(0));
        IntStream.range(1, 20)
                .forEach(environment -> project.file("env/e" + environment + ".yml", data.apply(environment)));

        project.compile().check("""
                A a = A.load(Map.of("APP_ENV", "e19")::get);
                assertThat(a.s9().k18() + " " + a.s9().k19().toSeconds()).isEqualTo("v9-18-19 39");
                """);
    }

    @Test
    void pastTheLimitsOfTheJvmThereIsALocatedError() {
        assertThat(project.report(record(lines(201, n -> "k" + n + ": 1")).generate()))
                .contains("a.yaml:1:1: error", "at most 200 fields");
        assertThat(project.report(record("s:\n  l:\n" + lines(3000, n -> "  - ${V" + n + ":1}"))
                        .generate()))
                .contains("a.yaml:2:1: error", "than the JVM allows");
    }

    @Test
    void typeScriptAndTheLockPassItOver() {
        record("password: x").file("colour.yaml", "[red]");

        assertThat(Asconst.typescript(project.request().build()).summary())
                .contains("1 file written", "passed over", ": A");
        assertThat(project.lock().summary()).contains("Passed over", ": A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        $config: true¶$overrides: env/${env:dev}.yml¶port: 1 | holder | record
        $config: true¶port: ${PORT:1}                        | holder | record
        $config: true¶port: 1                                | holder | holder
        $style: record¶port: 1                               | record | holder
        $style: record¶port: 1¶stripe: ${SK:none}            | record | record
        $style: record¶port: 1¶stripe: ${SK}                 | record | record
        """)
    void compareShowsTheHolderBesideTheRecord(String yaml, String now, String best) {
        project.file("a.yaml", yaml.replace('¶', '\n')).file("env/prod.yml", "port: 2");

        Result result = Asconst.compare(
                project.request().properties(Map.of("SK", "x7k9")).build());

        assertThat(result.summary()).containsPattern("constants.A +" + now + " +" + best + " ");
        assertThat(Project.read(project.out().resolve("definitions/constants/A.html")))
                .contains("Recommended: " + best, "One jar for every environment", "record/constants/A.java")
                .doesNotContain("enum/constants/A.java");
        assertThat(Project.filesBelow(project.out()))
                .noneMatch(file -> Project.read(file).contains("x7k9"));
        Compiled.of(project.out().resolve("record"), StandardCharsets.UTF_8)
                .check("assertThat(A.load(Map.of(\"SK\", \"s\")::get).port()).isEqualTo(1);");
    }

    @Test
    void compareStopsAtAFaultOfTheRecord() {
        assertThat(project.report(Asconst.compare(record("load: 1").request().build())))
                .contains("a.yaml:2:1: error");
    }

    @Test
    void theReportShowsHowToChooseAnEnvironment() {
        Asconst.compare(record(ENVIRONMENTS + "n: 1")
                .file("env/prod.yml", "n: 2")
                .request()
                .build());

        assertThat(Project.read(project.out().resolve("definitions/constants/A.html"))
                        .replaceAll("<[^>]*>", "")
                        .replace("&quot;", "'"))
                .contains("A.load(Map.of('APP_ENV', 'dev')::get);", "int value = settings.n();");
    }
}
