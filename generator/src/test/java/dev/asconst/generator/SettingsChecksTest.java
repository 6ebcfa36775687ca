package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is said of settings that would else be misread in silence. */
class SettingsChecksTest extends InProject {
    private static final String SECRET = "not-a-real-one";

    private String report(String yaml) {
        return project.report(
                project.file("a.yaml", yaml).generate(Map.of("DB_PASSWORD", SECRET, "other", SECRET, "flag", "true")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"v: ${project.version}", "v: http://${host}/\nhost: h", "v: ${a.b:1}\na: {b: 2}"})
    void aPlaceholderOfOursThatIsNotReplacedIsRefused(String yaml) {
        assertThat(report(yaml)).contains("a.yaml:1:4: error", "$expand: true");
        assertThat(report("$expand: false\n" + yaml)).isEmpty();
    }

    @Test
    void soIsOneInAList() {
        assertThat(report("v: [a, '${project.version}']")).contains("a.yaml:1:8: error", "$expand: true");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"v: ${spring.application.name}", "port: ${port}", "v: $${project.version}", "v: ${unclosed"})
    void anyOtherPlaceholderStaysText(String yaml) {
        assertThat(report(yaml)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"password: ${other:x}", "url: db://h?p=${DB_PASSWORD}", "word: ${DB_PASSWORD:x}"})
    void aSecretFromTheBuildIsRefusedUntilItIsDeclared(String line) {
        String key = line.substring(0, line.indexOf(':'));

        assertThat(report("$expand: true\n" + line))
                .contains("a.yaml:2:", "error: \"" + key + "\" gets")
                .doesNotContain(SECRET);
        assertThat(report("$expand: true\n$types: {" + key + ": string}\n" + line))
                .isEmpty();
    }

    @Test
    void aSecretInAListIsNamedAsTheFixesSpellIt() {
        String data = "$expand: true\nusers: [{id: a, password: '${other}'}]\n";

        assertThat(report(data)).contains("error: \"users.password\" gets");
        assertThat(report(data + "$types: {users.password: string}")).isEmpty();
        assertThat(report(data + "$except: [users.password]")).isEmpty();
        assertThat(project.sources().get("constants/A.java")).doesNotContain(SECRET);
    }

    @Test
    void noErrorShowsASecretInsideAName() {
        assertThat(report("$expand: true\npassword: ${other}\nx: ${h.${password}}"))
                .contains("${h.***}")
                .doesNotContain(SECRET);
    }

    @Test
    void aSecretWithNoValueIsNotFirstOfferedToTheBuild() {
        assertThat(report("$expand: true\nx: ${API_TOKEN}")).contains("fix: if it is a secret, drop this value");
    }

    @Test
    void aDefaultOrAFlagIsNoSecretFromTheBuild() {
        assertThat(report("$expand: true\npassword: ${UNSET:x}\nrequire-password: ${flag}\nname: ${other}"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"int", "uuid", "enum<a,b>"})
    void noErrorShowsASecret(String type) {
        assertThat(report("$expand: true\n$types: {password: '" + type + "'}\npassword: ${other}"))
                .contains("error: \"***\"")
                .doesNotContain(SECRET);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        500  | 30L     | the plain number
        60   | 60 * 60 | the plain number
        1.5  | -inf    | the plain number
        """)
    void aCellThatMakesItsColumnTextIsRefused(String usual, String odd, String fix) {
        String table = "$style: enum\na: {x: " + usual + "}\nb: {x: %s}\n";

        assertThat(report(table.formatted(odd))).contains("a.yaml:3:8: error", fix);
        assertThat(report(table.formatted("'" + odd + "'"))).isEmpty();
        assertThat(report(table.formatted(odd) + "c: {x: word}")).isEmpty();
        assertThat(report(table.formatted(odd) + "$types: {x: string}")).isEmpty();
    }

    @Test
    void aNumberWithNoUnitAmongDurationsIsRefused() {
        assertThat(report("$config: true\nwaits: [30, 5s]")).contains("a.yaml:2:13: error", "give every value a unit");
    }

    @Test
    void anEntryThatNeedsAStarIsToldSo() {
        assertThat(report("$types: {timeout: duration}\nname: x\nhttp: {timeout: 5s}"))
                .contains("'*.timeout'", "http.timeout");
    }

    @Test
    void aBoxedTypeIsOffered() {
        assertThat(report("$types: {code: Integer}\ncode: 1")).contains("did you mean int?", "java<Integer>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# The shop.\n\nport: 1",
                "# The shop.\n$style: holder\nport: 1",
                "# The shop.\n---\nport: 1",
                "# a.yaml\n# -*- mode: yaml -*-\n# The shop.\n# $style: enum\n\n# The port.\nport: 1",
                "# Copyright 2020 Acme\n#\n# Some terms.\n\n# The shop.\n\nport: 1",
                "# Not this.\n$doc: The shop.\nport: 1"
            })
    void theCommentThatOpensAFileIsTheTypes(String yaml) {
        assertThat(report(yaml)).isEmpty();
        assertThat(project.sources().get("constants/A.java")).contains("/** The shop. */\npublic final class A");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"# The port.\nport: 1", "# SPDX-License-Identifier: MIT\n\nport: 1", "# vim: ts=2\n\nport: 1"})
    void anyOtherCommentIsNot(String yaml) {
        assertThat(report(yaml)).isEmpty();
        assertThat(project.sources().get("constants/A.java")).contains("/** The constants of {@code a.yaml}. */");
    }
}
