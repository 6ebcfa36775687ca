package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.FromOption;
import dev.asconst.generator.internal.load.directives.TypeParser;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/** Keeps docs/asconst.schema.json in step with the code. */
class SchemaTest extends InProject {
    private static final String TEXT = Project.read(Path.of("../docs/asconst.schema.json"));
    private static final JsonNode JSON = new ObjectMapper().readTree(TEXT);
    private static final Schema SCHEMA =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(TEXT);

    private static boolean isValid(String yaml) {
        return SCHEMA.validate(yaml, InputFormat.YAML).isEmpty();
    }

    private static List<String> directivesAt(Directive.Level level) {
        return Stream.of(Directive.values())
                .filter(directive -> directive.isAllowedAt(level))
                .map(Directive::toString)
                .toList();
    }

    @Test
    void itListsTheDirectivesOfEachLevel() {
        assertThat(JSON.get("properties").propertyNames())
                .containsExactlyInAnyOrderElementsOf(directivesAt(Directive.Level.DEFINITION));
        assertThat(JSON.at("/definitions/member/properties").propertyNames())
                .containsExactlyInAnyOrderElementsOf(directivesAt(Directive.Level.MEMBER));
    }

    @ParameterizedTest
    @EnumSource
    void eachOptionOfALayerTakesItsFormAndNoOther(FromOption option) {
        String form = option == FromOption.FILE ? "$from: {%s}" : "$from: {file: a, %s}";

        assertThat(JSON.at("/definitions/layer/properties").propertyNames())
                .containsExactlyElementsOf(FromOption.words());
        assertThat(isValid(form.formatted(option.example()))).isTrue();
        assertThat(isValid(form.formatted(option + ": [[1]]"))).isFalse();
    }

    @Test
    void itOffersEveryTypeAndStyle() {
        assertThat(JSON.at("/definitions/type/examples").valueStream().map(word -> word.asString()
                        .replaceAll("<.*", "")))
                .containsExactlyInAnyOrderElementsOf(TypeParser.words());
        assertThat(JSON.at("/properties/$style/anyOf/0/enum").valueStream().map(JsonNode::asString))
                .containsExactlyElementsOf(
                        Stream.concat(Stream.of(Style.values()).map(Style::toString), Stream.of("record"))
                                .toList());
    }

    @ParameterizedTest
    @EnumSource
    void eachDirectiveTakesItsFormAndNoOther(Directive directive) {
        String form = directive.isAllowedAt(Directive.Level.DEFINITION) ? "{%s}" : "{a: {%s}}";

        assertThat(isValid(form.formatted(directive.example()))).isTrue();
        assertThat(isValid(form.formatted(directive + ": [[1]]"))).isEqualTo(directive.form() == Directive.Form.ANY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"$styel: enum", "$style: class", "$value: 1", "a: {$style: enum}", "a: [{$dco: x}]", "$open: 1"})
    void itRefusesWhatTheGeneratorRefuses(String yaml) {
        assertThat(isValid(yaml)).isFalse();
        assertThat(project.file("a.yaml", yaml).generate().succeeded()).isFalse();
    }

    @Test
    void itAcceptsTheExamplesAndTheDocs() {
        Stream<String> examples = Project.filesBelow(Path.of("../examples")).stream()
                .filter(file -> file.toString().endsWith(".yaml"))
                .map(Project::read);
        Stream<String> docs = DocsTest.pages().flatMap(page -> DocsTest.blocks(page, "yaml").stream());

        assertThat(Stream.of(examples, docs, Stream.of("{$$ref: 1, '${x}': 2, $style: ENUM}"))
                        .flatMap(texts -> texts)
                        .flatMap(text -> Stream.of(text.split("(?m)^---\n")))
                        .filter(document -> !document.isBlank()))
                .hasSizeGreaterThan(20)
                .allMatch(SchemaTest::isValid);
    }
}
