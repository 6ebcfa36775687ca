package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.ForMembers;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code $select} with stars, and on dotted keys. */
class SelectTest extends InProject {
    private static final String SECTIONS = """
        version: 2
        billing:
          # The bank is slow.
          timeout: {status: 504}
          declined: {retry: false}
        empty: {}
        search.index:
          timeout: {status: 503}
        """;

    private Project selecting(String data, String directives) {
        return project.file("data.yml", data).file("a.yaml", "$from: data.yml\n" + directives);
    }

    @ForMembers
    void theRowsOfAllSectionsAreOneTableEvenIfTheyShareNoField(Style style) {
        project.compileQuietly(selecting(SECTIONS, "$select: '*'").generate(style))
                .check("""
        assertThat(A.all()).hasToString("[billing.timeout, billing.declined, search.index.timeout]");
        assertThat(A.SEARCH_INDEX_TIMEOUT.status()).contains(503);
        """);
        assertThat(project.sources().get("constants/A.java")).contains("The bank is slow.");
    }

    @Test
    void eachStarredKeyIsInTheKeyAndAListsNumberIsNot() {
        selecting("[{eu: {rows: {de: {n: 1}}}, as: {title: x}}, 7, {am: {rows: {us: {n: 2}}}}]", "$select: '*.*.rows'");

        assertThat(project.dataOf("A")).hasToString("{eu.de={n=1}, am.us={n=2}}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"groups.*.items", "groups[*].items"})
    void listsAreJoined(String path) {
        selecting("groups: [{items: [{id: a}, {id: b}]}, {items: ~}, {items: [{id: c}]}]", "$key: id\n$select: " + path)
                .compile()
                .check("assertThat(A.all()).containsExactly(A.A, A.B, A.C);");
    }

    @Test
    void sectionsOfSingleValuesKeepThem() {
        assertThat(selecting("a: {x: 1}\nb: {x: 2, y: 3}", "$select: '*'").dataOf("A"))
                .hasToString("{a.x=1, b.x=2, b.y=3}");
    }

    @Test
    void aTitleBesideRowsIsLeftOutOnlyIfTheShapeSaysSo() {
        String data = "a: {title: First, x: {n: 1}, y: {n: 2}}";

        assertThat(project.report(selecting(data, "$select: '*'").generate()))
                .contains("data.yml:1:5: error: \"a.title\"", "$shape: table");
        assertThat(selecting(data, "$select: '*'\n$shape: table").dataOf("A")).hasToString("{a.x={n=1}, a.y={n=2}}");
        assertThat(selecting(data, "$select: '*'\n$shape: tree").dataOf("A").get("a.title"))
                .isEqualTo("First");
    }

    @Test
    void aKeyThatIsAStarIsSelectedAsBefore() {
        assertThat(selecting("'*': {x: 1}\nb: {y: 2}", "$select: '*'").dataOf("A"))
                .hasToString("{x=1}");
    }

    @Test
    void dottedKeysAreTakenBelowTheirPrefix() {
        project.file("app.properties", "shop=on\nshop.size=3\nshop.tax.rate=19\nshopping=no\n")
                .file("a.yaml", "$from: app.properties\n$select: shop");

        assertThat(project.dataOf("A")).hasToString("{size=3, tax.rate=19}");
    }

    @Test
    void nestedAndDottedKeysAreOnePart() {
        selecting("app:\n  shop: {size: 3}\n  shop.open: true\napp.shop.tax: 19", "$select: app.shop");

        assertThat(project.dataOf("A")).hasToString("{size=3, open=true, tax=19}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {a: [x], b: {y: 1}}         | '*'       | data.yml:1:13: error: $select cannot join
        [{id: 1}, {id: 2}]          | '*'       | remove the last *
        {a: {rows: [x]}}            | '*.items' | a.yaml:2:10: error: $select finds no list and no mapping
        {shop.size: 1, shop.tax: 2} | shpo      | did you mean shop?
        {a: {rows: [x]}, b: {rosw: [y]}} | '*.rows' | data.yml:1:22: error: $select would skip
        {a.shop.size: 1}            | a.shpo    | did you mean a.shop?
        """)
    void whatCannotBeSelectedIsSaid(String data, String path, String said) {
        assertThat(project.report(selecting(data, "$select: " + path).generate()))
                .contains(said);
    }
}
