package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Result;
import java.lang.reflect.Method;
import java.text.MessageFormat;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A pattern is refused at its place, or its method returns what the JDK returns. */
class TemplatePropertiesTest extends Scratch {
    private static final int PATTERNS = 60;
    private static final List<String> MESSAGE_PARTS = List.of(
            "{0}",
            "{0}",
            "{1}",
            "{2}",
            "{0,number}",
            "{1,number,#.0}",
            "{1,date,short}",
            "{0,time}",
            "{1,list}",
            "{0,choice,0#none|1<{1} of {0,number}}",
            "{0,choice,0#'{'|1#it''s}",
            "{0,choice,}",
            "'",
            "''",
            "'{'",
            "{",
            "}",
            " ",
            "a",
            "é",
            "\"");
    private static final List<String> PRINTF_PARTS = List.of(
            "%s",
            "%s", "%d", "%,d", "%05d", "%.2f", "%x", "%c", "%b", "%S", "%tY", "%1$s", "%2$d", "%<s", "%n", "%%", "%",
            "%-s", "%#s", "%0$s", "%.1d", " ", "a", "é", "\"");
    private static final List<Object> ARGUMENTS =
            List.of(1234.5, 1234L, 'c', new Date(86_400_000L), ZonedDateTime.parse("2020-02-03T04:05:06Z"));

    @Property(tries = 8)
    void aMessageFormatIsFilledAsTheJdkFillsIt(@ForAll("seeds") long seed) throws ReflectiveOperationException {
        hold("message-format", MESSAGE_PARTS, new Random(seed), (pattern, arguments) -> new MessageFormat(
                        pattern, Locale.ROOT)
                .format(arguments));
    }

    @Property(tries = 8)
    void aPrintfIsFilledAsTheJdkFillsIt(@ForAll("seeds") long seed) throws ReflectiveOperationException {
        hold(
                "printf",
                PRINTF_PARTS,
                new Random(seed),
                (pattern, arguments) -> String.format(Locale.ROOT, pattern, arguments));
    }

    private void hold(String syntax, List<String> parts, Random random, BiFunction<String, Object[], String> jdk)
            throws ReflectiveOperationException {
        List<String> accepted = new ArrayList<>();
        for (int i = 0; i < PATTERNS; i++) {
            String pattern = IntStream.range(0, 1 + random.nextInt(4))
                    .mapToObj(n -> Samples.any(parts, random))
                    .collect(Collectors.joining());
            Result result = generate(syntax, List.of(pattern));
            assertThat(result.problems()).allMatch(problem -> problem.line() == 2);
            if (result.succeeded()) {
                accepted.add(pattern);
            }
        }
        assertThat(accepted).hasSizeBetween(PATTERNS / 5, PATTERNS - 1);
        generate(syntax, accepted);
        List<Method> methods = Arrays.stream(
                        project.compile().load("constants.A").getMethods())
                .filter(method -> method.getName().matches("m[0-9]+"))
                .toList();
        assertThat(methods).hasSizeGreaterThan(PATTERNS / 10);
        for (Method method : methods) {
            String pattern = accepted.get(Integer.parseInt(method.getName().substring(1)));
            Object[] arguments = Arrays.stream(method.getParameterTypes())
                    .map(type -> sample(type, random))
                    .toArray();
            assertThat(callAbroad(method, arguments))
                    .as(pattern)
                    .isEqualTo(jdk.apply(pattern, byPosition(method, arguments)));
        }
    }

    /** This locale has digits and dates of its own. */
    private static Object callAbroad(Method method, Object[] arguments) throws ReflectiveOperationException {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            return method.invoke(null, arguments);
        } finally {
            Locale.setDefault(usual);
        }
    }

    private Result generate(String syntax, List<String> patterns) {
        StringBuilder yaml = new StringBuilder("$types: {value: template<" + syntax + ">}\n");
        for (int i = 0; i < patterns.size(); i++) {
            yaml.append("m" + i + ": " + Samples.quoted(patterns.get(i)) + "\n");
        }
        return project.file("a.yaml", yaml.toString()).generate();
    }

    /** The numbers may have gaps, so each argument goes where the name of its parameter says. */
    private Object[] byPosition(Method method, Object[] arguments) {
        String source = project.sources().get("constants/A.java");
        int start = source.indexOf(" " + method.getName() + "(");
        String[] names = source.substring(start, source.indexOf(')', start)).split(",");
        Object[] placed = new Object[8];
        for (int i = 0; i < arguments.length; i++) {
            placed[Integer.parseInt(names[i].substring(names[i].length() - 1))] = arguments[i];
        }
        return placed;
    }

    private static Object sample(Class<?> type, Random random) {
        if (type == long.class) {
            return random.nextLong();
        }
        if (type == double.class) {
            return random.nextDouble() * 10_000;
        }
        return Samples.any(ARGUMENTS.stream().filter(type::isInstance).toList(), random);
    }
}
