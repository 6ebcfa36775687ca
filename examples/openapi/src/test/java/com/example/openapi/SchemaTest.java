package com.example.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.util.Json31;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.ObjectMapper;

/** The schemas are those of OpenAPI 3.1, which are JSON Schemas, so a validator can hold Jackson's output to them. */
class SchemaTest {
    record Reply(Size size, Priority priority, Channel channel, Problem problem) {}

    private static final Problem.TooDear DEAR = new Problem.TooDear(
            new BigDecimal("2.50"),
            Optional.empty(),
            Optional.empty(),
            Map.of("eur", BigDecimal.ONE),
            new Problem.TooDear.Range(1, BigDecimal.TEN),
            Duration.ofSeconds(3),
            Size.EXTRA_LARGE);

    private static String schemas() {
        return Json31.pretty(ModelConverters.getInstance(true).readAll(Reply.class));
    }

    private static List<?> faults(String schema, String json) {
        String document =
                "{\"$ref\": \"#/components/schemas/" + schema + "\", \"components\": {\"schemas\": " + schemas() + "}}";
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(document)
                .validate(json, InputFormat.JSON);
    }

    private static String json(Object value) {
        return new ObjectMapper().writeValueAsString(value);
    }

    @Test
    void whatJacksonWritesFitsTheSchema() {
        Problem.TooDear full = new Problem.TooDear(
                DEAR.price(),
                Optional.of(BigDecimal.ONE),
                Optional.of(List.of(BigDecimal.TEN)),
                Map.of(),
                DEAR.range(),
                DEAR.took(),
                DEAR.size());

        assertThat(faults("Reply", json(new Reply(Size.EXTRA_SMALL, Priority.NORMAL, Channel.WEB_SHOP, DEAR))))
                .isEmpty();
        assertThat(faults("ProblemTooDear", json(DEAR))).isEmpty();
        assertThat(faults("ProblemTooDear", json(full))).isEmpty();
        assertThat(faults("ProblemTimeout", json(Problem.TIMEOUT))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'size': 'EXTRA_SMALL'}",
                "{'priority': 2}",
                "{'channel': 'WEB_SHOP'}",
                "{'problem': {'key': 'x'}}",
                "{'problem': {}}"
            })
    void whatJacksonWouldRefuseDoesNot(String reply) {
        assertThat(faults("Reply", reply.replace('\'', '"'))).isNotEmpty();
    }

    @Test
    void aUnionMapsEachKeyToItsSchemaAndAnAnnotationAddsToOurs() {
        assertThat(ModelConverters.getInstance(true)
                        .readAll(Reply.class)
                        .get("Problem")
                        .getDiscriminator()
                        .getMapping())
                .isEqualTo(Map.of(
                        "timeout",
                        "#/components/schemas/ProblemTimeout",
                        "too-dear",
                        "#/components/schemas/ProblemTooDear"));
        assertThat(faults("ProblemTooDear", json(DEAR).replace("\"2.50\"", "2.50")))
                .hasSize(1);
        assertThat(schemas()).contains("How soon it ships");
    }

    record Review(Grade grade) {}

    @Test
    void aCodeThatTwoMembersHaveIsListedOnce() {
        String schema = Json31.pretty(ModelConverters.getInstance(true).readAll(Review.class));

        assertThat(schema.replaceAll("\\s", "")).contains("\"enum\":[1,2]");
    }
}
