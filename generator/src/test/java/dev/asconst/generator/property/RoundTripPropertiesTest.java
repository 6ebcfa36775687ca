package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Style;
import dev.asconst.generator.testing.Compiled;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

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
        "\t",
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
        "*"
    };

    @Provide
    Arbitrary<Map<String, Object>> documents() {
        return Samples.document();
    }

    @Provide
    Arbitrary<String> texts() {
        return Samples.text();
    }

    @Provide
    Arbitrary<String> names() {
        return Samples.typeName();
    }

    @Provide
    Arbitrary<List<String>> soup() {
        return Arbitraries.of(TOKENS).list().ofMaxSize(14);
    }

    @Property(seed = "20261220")
    void anyDataIsRefusedOrComesBackExactly(
            @ForAll("documents") Map<String, Object> data,
            @ForAll("names") String name,
            @ForAll("texts") String doc,
            @ForAll boolean ascii)
            throws ReflectiveOperationException {
        String notes = "$doc: " + Samples.yaml(doc) + ", $deprecated: " + Samples.yaml(doc);
        project.file("data.yaml", "{$name: " + name + ", " + notes + ", " + Samples.entries(data) + "}");
        Charset encoding = ascii ? StandardCharsets.US_ASCII : StandardCharsets.UTF_8;
        List<Style> accepted = new ArrayList<>();
        for (Style style : Style.values()) {
            Request.Builder request = project.request().style(style).encoding(encoding);
            if (accepts(Asconst.generate(
                    request.packageName("as" + style).execution(style.name()).build()))) {
                accepted.add(style);
            }
        }
        Statistics.collect(accepted.size() == Style.values().length);
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 50));
        if (accepted.isEmpty()) {
            return;
        }
        Compiled compiled = Compiled.of(project.out(), encoding);
        for (Style style : accepted) {
            Class<?> type = compiled.load("as" + style + "." + name);
            if (style != Style.HOLDER) {
                Oracle.assertMembers(type, data);
                continue;
            }
            Object map = type.getMethod("asMap").invoke(null);
            assertThat(map).isEqualTo(data);
            Oracle.assertHolds(map, data);
            if (!Oracle.hasKeysOnly(data)) {
                Oracle.assertHolder(type, data);
            }
        }
    }

    @Property(seed = "20261220", tries = 1500)
    void anyTextIsRefusedWithAPlaceOrCompiles(@ForAll("soup") List<String> tokens, @ForAll Style style) {
        project.file("data.yaml", String.join("", tokens));
        if (accepts(project.generate(style)) && !project.sources().isEmpty()) {
            Compiled.of(project.out(), StandardCharsets.UTF_8);
        }
    }
}
