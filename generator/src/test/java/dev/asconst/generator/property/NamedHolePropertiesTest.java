package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Result;
import dev.asconst.generator.Style;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** No wording swaps two arguments, no value leaves its part of a URI, and no brace is left by accident. */
class NamedHolePropertiesTest extends Scratch {
    private static final List<String> VALUE_PARTS = List.of(
            "a", "Z9", ".", "..", "/", "?", "#", "&", "=", "%", "%2E", "+", " ", "*", "~", ";", ":", "@", "\\", "å",
            "😀", "\ud800", "\n");

    @Property(tries = 40)
    void noWordingChangesTheOrderOfTheParameters(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        List<String> holes = new ArrayList<>(List.of("a", "B", "c_d"));
        String top = "$style: enum\n$shape: table\n$types: {'*': template}\n"
                + someEntries(holes, random).replaceFirst("(.+), $", "$1\n");
        String own = someEntries(holes, random);
        List<String> signatures = new ArrayList<>();
        for (int wording = 0; wording < 6; wording++) {
            Collections.sort(holes);
            Collections.rotate(holes, wording);
            Collections.swap(holes, 0, wording / 3);
            Result result = project.file(
                            "a.yaml", top + "m: {" + own + "x: '{%s} {%s}', y: '{%s}'}".formatted(holes.toArray()))
                    .generate();
            if (result.succeeded()) {
                signatures.add(
                        project.sources().get("constants/A.java").replaceFirst("(?s).*Filled m(\\(.*?\\)).*", "$1"));
            } else {
                assertThat(project.report(result)).containsOnlyOnce("error").contains("nothing but the wording");
            }
        }
        assertThat(signatures.stream().distinct()).hasSize(1);
    }

    private static String someEntries(List<String> holes, Random random) {
        Collections.shuffle(holes, random);
        List<String> some = holes.subList(0, random.nextInt(holes.size() + 1));
        return some.isEmpty() ? "" : some.stream().collect(Collectors.joining(": any, ", "$holes: {", ": any}, "));
    }

    @Property(tries = 3)
    void aValueIsRefusedOrComesBackWholeFromItsPart(@ForAll("seeds") long seed) throws ReflectiveOperationException {
        Random random = new Random(seed);
        project.file("a.yaml", "$types: {v: template<uri>}\nv: 'https://h/x/{a}/{b}.{c}/y/{*d}?q={e}#{f}'");
        Method method = Arrays.stream(project.compile(Samples.any(List.of(Style.values()), random))
                        .load("constants.A")
                        .getMethods())
                .filter(each -> each.getName().equals("v"))
                .findFirst()
                .orElseThrow();
        int filled = 0;
        for (int i = 0; i < 2_000; i++) {
            String[] v = IntStream.range(0, 6)
                    .mapToObj(n -> joined(VALUE_PARTS, random))
                    .toArray(String[]::new);
            URI uri;
            try {
                uri = URI.create((String) method.invoke(null, (Object[]) v)).normalize();
            } catch (InvocationTargetException e) {
                assertThat(e.getCause()).isInstanceOf(IllegalArgumentException.class);
                continue;
            }
            List<String> expected = new ArrayList<>(List.of("", "x", v[0], v[1] + "." + v[2], "y"));
            expected.addAll(List.of(v[3].replaceFirst("^/", "").split("/", -1)));
            assertThat(Arrays.stream(uri.getRawPath().split("/", -1))
                            .map(part -> URI.create("/" + part).getPath().substring(1)))
                    .containsExactlyElementsOf(expected)
                    .doesNotContain(".", "..");
            assertThat(expected.lastIndexOf("")).isZero();
            assertThat(uri.getRawQuery()).matches("q=[\\w.~%-]*");
            assertThat(List.of(uri.getHost(), uri.getQuery(), uri.getFragment()))
                    .containsExactly("h", "q=" + v[4], v[5]);
            filled++;
        }
        assertThat(filled).isGreaterThan(400);
    }

    @Property(tries = 4)
    void aFilledTextHasOnlyTheBracesThatWereWrittenAsText(@ForAll("seeds") long seed)
            throws ReflectiveOperationException {
        Random random = new Random(seed);
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < 80; i++) {
            String text = "{a}"
                    + joined(
                            List.of("{", "}", "{a}", "{{a}}", "{{", "}}", "{a", "{0}", "{a:b}", " ", "'", "x"), random);
            if (project.file("a.yaml", "$types: {v: template}\nv: " + Samples.quoted(text))
                    .generate()
                    .succeeded()) {
                texts.add(text);
            }
        }
        assertThat(texts).hasSizeBetween(10, 79);
        project.file(
                "a.yaml",
                IntStream.range(0, texts.size())
                        .mapToObj(i -> "m" + i + ": " + Samples.quoted(texts.get(i)))
                        .collect(Collectors.joining("\n", "$types: {value: template}\n", "")));
        Class<?> type = project.compile().load("constants.A");
        for (int i = 0; i < texts.size(); i++) {
            String filled = (String) type.getMethod("m" + i, Object.class).invoke(null, "V");
            String expected = Pattern.compile("\\{(\\{.*?})}|\\{a}")
                    .matcher(texts.get(i))
                    .replaceAll(found -> found.group(1) == null ? "V" : "$1");
            assertThat(filled).isEqualTo(expected);
            assertThat(texts.get(i).replaceAll("\\{\\{.*?}}|\\{a}", "V")).doesNotContainPattern("\\{[^ ']");
        }
    }

    private static String joined(List<String> parts, Random random) {
        return IntStream.range(0, random.nextInt(4))
                .mapToObj(n -> Samples.any(parts, random))
                .collect(Collectors.joining());
    }
}
