package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Result;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.testing.Project;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** A record loads the values that a holder would have been built with, and refuses what the holder's build would. */
class RecordPropertiesTest extends Scratch {
    /** Each type, its default, and texts that fit it or nearly do. */
    private static final List<List<String>> TYPES =
            """
            string|a|| b |${V0}|"x7k9\\"|a,b
            boolean|true|ON|n| False |1|ture|İ|
            int|1|-7| 80 |0x1F|0o17|1_000|007|+5|2147483648|1.0|٣|1__0|-0x1|
            long|1|9223372036854775807|9223372036854775808|0xF_F|1e3
            biginteger|1|-123456789012345678901234567890|1.5
            double|0.5|0.10|-0.0|1e3|1_0.5|.5|.inf|-.inf|.nan|0x10|1e999|0.1234567890123456789|NaN|1d|1,5
            decimal|1.0|2.50|1e-3|-1_000.0|0x1F|.inf|1,5|0,125|1,234
            duration|5s|1h30m|1h 30m|-1.5S|0|250 ms|1_000us|PT1H|P2DT3M|5|1m30m|30s1m|0.5ns|1w|-|2d 1ns|
            size|1KB|512k|1.5GiB|10 mb|-1B|1024|0.1KB|1PB|1_000
            date|2024-01-31| 2024-02-29|2023-02-29|31.01.2024
            instant|2024-01-31T12:00:00Z|2024-01-31 12:00:00 +0100|2024-01-31T12:00:00
            time|02:30|2:30|23:59:59|24:00
            period|1d|1y 6m|2w|P1Y|0|1h
            zone|UTC|Europe/Oslo|+02:00|Oslo
            locale|nb|en_GB|pt-BR|en_UK|english|id
            currency|EUR|NOK|eur
            charset|UTF-8|latin1|utf-9
            uri|https://a|https://b/c%20d|a b|
            uuid|123e4567-e89b-12d3-a456-426614174000|1-2-3-4-5
            pattern|a| [b-c]+ |(
            enum<info,warn>|info|warn|WARN| warn
            int?||1| |x
            boolean?|| |yes
            string?|a||b
            uri?||https://b|a b
            list<string>|a||a,b| a , b ,| c |a,,b|[a,b]|[]
            list<int>|1|80,443|80, 443|10,000|1,x|
            list<decimal>|1|0.5, 1.50|0,75
            list<duration>?|5s||1s,2m|1s,x
            """.lines().map(line -> List.of(line.split("\\|", -1))).toList();

    @Example
    void everyTypeIsTried() {
        assertThat(TYPES.stream().map(type -> type.get(0)))
                .containsAll(Stream.of(ScalarType.values())
                        .filter(type -> type != ScalarType.ANY)
                        .map(ScalarType::word)
                        .toList());
    }

    /** The rounds together try every text. */
    @Property(tries = 10)
    void loadGivesWhatAHolderIsBuiltWith(@ForAll @IntRange(min = 0, max = 9) int round)
            throws ReflectiveOperationException {
        Random random = new Random(round);
        List<String> order = new ArrayList<>();
        Map<String, String> variables = new HashMap<>(Map.of("APP_ENV", round % 2 == 0 ? "dev" : "prod"));
        StringBuilder types = new StringBuilder("$types:\n");
        StringBuilder own = new StringBuilder("all:\n");
        StringBuilder prod = new StringBuilder();
        for (int i = 0; i < 2 * TYPES.size(); i++) {
            List<String> type = TYPES.get(i / 2);
            String variable = "'${V" + i + ":" + type.get(1) + "}'";
            types.append("  all.k" + i + ": '" + type.get(0) + "'\n");
            String other = random.nextBoolean() ? variable : "'${UNSET:" + type.get(1) + "}'";
            own.append("  k" + i + ": " + (round % 2 == 0 ? variable : other) + "\n");
            prod.append("all.k" + i + ": " + (round % 2 == 0 ? other : variable) + "\n");
            variables.put("V" + i, type.get(1 + (2 * round + i % 2) % (type.size() - 1)));
            order.add("V" + i);
        }
        String definition = "$overrides: env/${APP_ENV:dev}.yml\n" + types + own;
        project.file("env/prod.yml", prod.toString());
        Class<?> record = project.file("a.yaml", "$style: record\n" + definition)
                .compile()
                .load("constants.A");
        project.file("a.yaml", "$config: true\n" + definition);

        Set<String> refused = refusedBy(project.generate(variables));
        assertThat(refused).isNotEmpty();
        String said = ((Exception) load(record, variables)).getMessage();
        assertThat(order.stream().filter(name -> said.contains("  " + name + " does not fit")))
                .as("%s", variables)
                .containsExactlyInAnyOrderElementsOf(refused);

        variables.keySet().removeAll(refused);
        Class<?> holder = project.compileQuietly(project.generate(variables)).load("constants.A$All");
        Object all = record.getMethod("all").invoke(load(record, variables));
        for (int i = 0; i < order.size(); i++) {
            assertThat(String.valueOf(all.getClass().getMethod("k" + i).invoke(all)))
                    .as("%s", variables.get("V" + i))
                    .isEqualTo(String.valueOf(holder.getField("K" + i).get(null)));
        }
    }

    /** The variables on the lines that have an error. */
    private static Set<String> refusedBy(Result result) {
        return result.problems().stream()
                .map(problem -> Project.read(problem.file()).lines().toList().get(problem.line() - 1))
                .map(line -> line.replaceFirst(".*\\{(V[0-9]+):.*", "$1"))
                .collect(Collectors.toSet());
    }

    /** The settings or the exception, in a locale whose capital I has another small letter. */
    private static Object load(Class<?> record, Map<String, String> variables) throws ReflectiveOperationException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            return record.getMethod("load", Function.class).invoke(null, (Function<String, String>) variables::get);
        } catch (InvocationTargetException e) {
            return e.getCause();
        } finally {
            Locale.setDefault(before);
        }
    }
}
