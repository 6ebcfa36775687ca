package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No secret gets into the code by accident, nor into a log, a report or a browser. */
class SecretsTest extends InProject {
    private static final String SECRET = "x7k9q3";

    @ParameterizedTest
    @ValueSource(strings = {"${STRIPE_SK:}", "${STRIPE_SK}", "a-${STRIPE_SK:b}", "${other:${STRIPE_SK:}}"})
    void aVariableThatOnlyTheEnvironmentAnswersIsRefused(String value) {
        project.file("a.yaml", "$config: true\nstripe: " + value);

        assertThat(project.report(project.generate(Map.of("env.STRIPE_SK", SECRET))))
                .contains("a.yaml:2:9: error", "${env.STRIPE_SK}")
                .doesNotContain(SECRET);
    }

    @Test
    void aVariableThatAppearsEndsBeingUpToDate() {
        project.file("a.yaml", "$config: true\nregion: ${REGION:eu}")
                .compile()
                .check("assertThat(A.REGION).isEqualTo(\"eu\");");

        assertThat(project.generate(Map.of("env.REGION", "us")).succeeded()).isFalse();
    }

    @Test
    void aPropertyOrThePrefixLetsItIn() {
        project.file("a.yaml", "$config: true\nregion: ${REGION:eu}\nzone: ${env.ZONE}");

        project.compileQuietly(project.generate(Map.of("REGION", "us", "env.REGION", "no", "env.ZONE", "b")))
                .check("assertThat(A.REGION + A.ZONE).isEqualTo(\"usb\");");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        d.json       | {"port": "eighty", "password": "x7k9q3"}          | $types: {port: int}
        d.json       | {"port": "eighty", "stripe": "x7k9q3"}            | $types: {port: int}, $except: [stripe]
        d.json       | {"app": {"port": "eighty"}, "other": "x7k9q3"}    | $types: {port: int}, $select: app
        d.json       | {"stripe": "x7k9q3", "port": }                    | $except: [stripe]
        d.yml        | password: !x7k9q3                                 | $config: true
        d.yml        | password: x7k9q3¶password: other                  | $config: true
        d.yml        | password: "x7k9q3¶port: 1                         | $config: true
        d.yml        | pasword: 1¶password: ${PW:x7k9q3}                 | $config: true, $types: {password: int}
        d.yml        | credentials:¶¶  # Ours.¶  shop: x7k9q3            | $types: {credentials.shop: int}
        d.yml        | api-keys:¶- x7k9q3                                | $types: {api-keys: list<int>}
        d.yml        | users:¶- password: x7k9q3                         | $types: {users.password: int}
        d.yml        | url: https://me:x7k9q3@example.org                | $types: {url: int}
        d.properties | db.password=x7k9q3\\d                             | $config: true
        d.csv        | id,port,token¶a,eighty,x7k9q3                     | $key: id, $types: {port: int}
        d.csv        | id;name;password¶a;"b;c";x7k9q3                   | $key: id, $types: {password: int}
        d.csv | id,port,stripe¶a,eighty,x7k9q3 | $key: id, $types: {port: int}, $fields: [id, port]
        d.csv | Our users¶id,port,token¶a,eighty,x7k9q3 | $key: id, $types: {port: int}
        d.csv | id,port,token¶a,"80,x7k9q3 | $key: id
        d.csv | id,port,url¶a,eighty,https://me:x7k9q3@example.org | $key: id, $types: {port: int}
        d.yml | password: x7k9q3¶b: ${password}¶c: a-${b} | $config: true, $types: {b: int, c: int}
        """)
    void anErrorShowsNoSecretAndNoDroppedValue(String name, String data, String directives) {
        project.file(name, data.replace('¶', '\n')).file("a.yaml", "{$from: " + name + ", " + directives + "}");

        assertThat(project.report(project.generate()))
                .containsPattern(name + ":\\d+:\\d+: error")
                .doesNotContain(SECRET);
    }

    @Test
    void aTableIsKnownByItsReaderAndNotByItsExtension() {
        project.file("d.txt", "a,eighty,x7k9q3")
                .file(
                        "a.yaml",
                        "$from: {file: d.txt, format: csv, header: none, columns: [id, port, token]}\n"
                                + "$key: id\n$types: {port: int}");
        assertThat(project.report(project.generate()))
                .contains("d.txt:1:3: error")
                .doesNotContain(SECRET);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pasword: x7k9q3", "{pasword: x7k9q3, hots: b}", "{pasword: x7k9q3, port: eighty}"})
    void aMisspeltKeyIsShownWithoutItsValue(String override) {
        project.file("env/prod.yml", override)
                .file("a.yaml", "$config: true\n$overrides: env/${env:dev}.yml\npassword: a\nhost: a\nport: 1");
        assertThat(project.report(project.generate()))
                .contains("pasword: ...\n")
                .doesNotContain(SECRET);
    }

    @Test
    void aClashShowsNeitherSecret() {
        project.file("a.yaml", "db: {password: x7k9q3}\ndb.password: y8l0r4");

        assertThat(project.report(project.generate()))
                .contains("a.yaml:2:", "a.yaml:1:")
                .doesNotContain(SECRET, "y8l0r4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        $types:¶  password: strng¶password: a               | password: strng
        $config: true¶password: ${DB_PASSWORD}              | password: ${DB_PASSWORD}
        $types: {token.ttl: int}¶token:¶  ttl: long         | ttl: long
        $types: {port: int}¶$except: [a]¶a: 1¶port: eighty  | port: eighty
        """)
    void aLineWithNoSecretIsShown(String yaml, String line) {
        assertThat(project.report(
                        project.file("a.yaml", yaml.replace('¶', '\n')).generate()))
                .contains(line + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        d.yml        | # The user.¶#password: x7k9q3¶user: app
        d.yml        | # The user.¶user: app  # token=x7k9q3
        d.yml        | # The user.¶# db: {user: a, password: x7k9q3}¶user: app
        d.yml        | # The user.¶#credentials:¶#  shop: x7k9q3¶user: app
        d.yml        | # The user.¶# Was https://me:x7k9q3@example.org¶user: app
        d.properties | # The user.¶#db.password=x7k9q3¶user=app
        d.yml        | # The user.¶# The old password: x7k9q3¶user: app
        d.properties | # The user.¶#url=jdbc:pg://me:x7k9q3@prod/db¶user=app
        d.yml        | # The user.¶#password: >¶#  x7k9q3¶user: app
        """)
    void aSecretThatIsCommentedOutIsInNoFile(String name, String data) {
        project.file(name, data.replace('¶', '\n')).file("a.yaml", "# Settings.\n#secret: x7k9q3\n$from: " + name);

        assertThat(report()).contains("The user.", "Settings.").doesNotContain(SECRET);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {a: {b: kept}, c: x7k9q3}            | {$from: d.yml, $select: a}
        {b: kept, c: x7k9q3}                 | {$from: d.yml, $except: [c]}
        {a: {b: kept, c: x7k9q3}}            | {$from: d.yml, $shape: table, $fields: [b]}
        {a: {b: kept}, c: {b: x7k9q3}}       | {$from: d.yml, $where: {b: kept}}
        b: kept¶---¶b: x7k9q3                | {$from: d.yml, $document: 0}
        b: kept                              | {$from: d.yml, $except: [c], c: x7k9q3}
        b: kept                              | {$name: A, $from: d.yml}¶---¶{$name: B, $except: [c], c: x7k9q3, e: 1}
        """)
    void theReportHasNoValueThatTheCodeLacks(String data, String definition) {
        project.file("d.yml", data.replace('¶', '\n')).file("a.yaml", definition.replace('¶', '\n'));

        assertThat(report()).contains("kept", "Not shown").doesNotContain(SECRET);
    }

    private String report() {
        assertThat(Asconst.compare(project.request().build()).problems()).isEmpty();
        return Project.filesBelow(project.out()).stream().map(Project::read).collect(Collectors.joining());
    }

    @Test
    void aConfigurationsSecretDoesNotGoToTheBrowser() {
        String data = "$config: true\nusers: [{name: a, password: x7k9q3}]\ntoken: ~\n";

        assertThat(project.report(Asconst.typescript(
                        project.file("a.yaml", data).request().build())))
                .containsOnlyOnce(": error: ")
                .contains("a.yaml:2:", "excludes", "$except: [users.password]")
                .doesNotContain(SECRET);
        project.file("a.yaml", data + "$except: [users.password]");
        assertThat(Asconst.typescript(project.request().build()).problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"$members:\n  password: x7k9q3", "$defaults:\n  password: x7k9q3\na: {password: 1}\nb: {n: 2}"})
    void aSecretAmongTheMembersOrTheDefaultsIsData(String data) {
        project.file("a.yaml", "$types: {password: int}\n" + data);
        assertThat(project.report(project.generate()))
                .contains("a.yaml:3:13: error")
                .doesNotContain(SECRET);
    }

    @Test
    void aPasswordInsideAnAddressDoesNotGoToTheBrowser() {
        project.file("a.yaml", "$config: true\nurl: https://me:x7k9q3@example.org");

        assertThat(project.report(Asconst.typescript(project.request().build())))
                .contains("a.yaml:2:6: error");
    }
}
