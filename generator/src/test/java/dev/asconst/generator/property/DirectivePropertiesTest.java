package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.testing.Compiled;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

class DirectivePropertiesTest extends Scratch {
    @Provide
    Arbitrary<List<String>> keys() {
        return Samples.nameableKey()
                .filter(key -> !key.contains(".") && !key.startsWith("$"))
                .list()
                .uniqueElements(key -> Texts.fold(Name.of(key).type()))
                .ofSize(9);
    }

    @Provide
    Arbitrary<List<String>> names() {
        return Samples.typeName().list().uniqueElements().ofSize(2);
    }

    /** Any mixture of directives, over rows, fields and types that are named like what generated code uses. */
    @Property(seed = "20261220")
    void directivesAreRefusedOrWorkTogether(
            @ForAll("keys") List<String> keys, @ForAll("names") List<String> names, @ForAll Random random)
            throws ReflectiveOperationException {
        Style style = random.nextBoolean() ? Style.ENUM : Style.SEALED;
        String otherPackage = List.of("constants", "member", "index").get(random.nextInt(3));
        project.file("other.yaml", "{$name: %s, $package: %s, $members: [x, T]}".formatted(names.get(1), otherPackage));
        project.file("data.yaml", definition(keys.stream().map(Samples::yaml).toList(), names, style, random));

        boolean accepted = accepts(project.generate(style));

        Statistics.collect(accepted);
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 50));
        if (accepted) {
            Class<?> type = Compiled.of(project.out(), StandardCharsets.UTF_8).load("constants." + names.get(0));
            Object second = type.getMethod("fromKey", String.class).invoke(null, "alias");
            assertThat(second).hasToString(keys.get(1));
            assertThat(type.getMethod("from" + Name.of(keys.get(3)).title(), int.class)
                            .invoke(null, 2000))
                    .isSameAs(second);
            assertThat(type.getMethod("allBy" + Name.of(keys.get(4)).title(), String.class)
                            .invoke(null, "b"))
                    .isEqualTo(List.of(second));
            assertThat(type.getMethod(Identifiers.memberAccessor(Name.of(keys.get(5))))
                            .invoke(second))
                    .hasToString("Optional[[T]]");
        }
    }

    private static String definition(List<String> keys, List<String> names, Style style, Random random) {
        String self = random.nextBoolean() ? names.get(0) : "string";
        List<String> lines = new ArrayList<>(List.of(
                "$name: " + names.get(0),
                "$types: {%s: list<%s>?, %s: %s}".formatted(keys.get(5), names.get(1), keys.get(6), self),
                "$lookup: [%s, %s]".formatted(keys.get(3), keys.get(6)),
                "$groupBy: [%s, %s]".formatted(keys.get(4), keys.get(5)),
                "%s: {%s: 1, %s: [a], %s: %s}"
                        .formatted(keys.get(0), keys.get(3), keys.get(4), keys.get(6), keys.get(1)),
                "%s: {%s: 2000, %s: [a, b], %s: [T], %s: %s, $aliases: [alias]}"
                        .formatted(keys.get(1), keys.get(3), keys.get(4), keys.get(5), keys.get(6), keys.get(0))));
        List<String> optional = new ArrayList<>(List.of(
                "$ignoreCase: true",
                "$implements: [java.io.Serializable]",
                "$names: {%s: %s}"
                        .formatted(
                                keys.get(0),
                                List.of("member", "item", "ALL", "Index", "row").get(random.nextInt(5))),
                style == Style.SEALED && random.nextBoolean() ? "$open: true" : "$fallback: " + keys.get(0)));
        if (style == Style.SEALED) {
            optional.add("%s: {%s: 3, %s: [], %s: [x], %s: %s, $params: {%s: 'map<list<uri>>', %s: 'tuple<%s,long>'}}"
                    .formatted(
                            keys.get(2),
                            keys.get(3),
                            keys.get(4),
                            keys.get(5),
                            keys.get(6),
                            keys.get(0),
                            keys.get(7),
                            keys.get(8),
                            names.get(1)));
        }
        optional.stream().filter(line -> random.nextBoolean()).forEach(lines::add);
        return String.join("\n", lines);
    }
}
