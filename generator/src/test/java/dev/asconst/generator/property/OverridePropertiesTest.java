package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Style;
import dev.asconst.generator.testing.Compiled;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever the environments override, each has the same API, and each value is the topmost one. */
class OverridePropertiesTest extends Scratch {
    private static final List<String> ENVIRONMENTS = List.of("dev", "test", "prod");

    /** One value of the definition, and what each file makes of it. */
    private record Setting(Key section, Key key, Kinds.Sort sort, Map<String, Kinds.Sample> byFile) {
        String path() {
            return section.text() + "." + key.text();
        }

        Kinds.Sample topmost(String environment) {
            return byFile.getOrDefault("local", byFile.getOrDefault(environment, byFile.get("base")));
        }
    }

    @Property
    void everyEnvironmentHasOneApiAndItsTopmostValues(
            @ForAll("seeds") long seed, @ForAll Style style, @ForAll boolean isTable)
            throws ReflectiveOperationException {
        Random random = new Random(seed);
        List<Setting> settings = settings(random, isTable);
        write(settings, style, isTable, random);

        Set<Set<String>> apis = new HashSet<>();
        for (String environment : ENVIRONMENTS) {
            Compiled compiled = project.compileQuietly(project.generate(Map.of("env", environment)));
            apis.add(apiOf(compiled));
            for (Setting setting : settings) {
                assertThat(valueOf(setting, compiled.load("constants.Data"), style, isTable))
                        .as(setting.path())
                        .isEqualTo(setting.topmost(environment).typed());
            }
        }
        assertThat(apis).hasSize(1);
    }

    private static List<Setting> settings(Random random, boolean isTable) {
        Deque<Key> deck = Key.deck(random);
        List<Key> sections = List.of(deck.pop(), deck.pop());
        List<Setting> settings = new ArrayList<>();
        for (Key key : List.of(deck.pop(), deck.pop(), deck.pop())) {
            Kinds.Sort ofField = sort(random, deck);
            for (Key section : sections) {
                Kinds.Sort sort = isTable ? ofField : sort(random, deck);
                Map<String, Kinds.Sample> byFile =
                        new HashMap<>(Map.of("base", sort.telling().get()));
                for (String file : List.of("test", "prod", "local")) {
                    if (random.nextInt(file.equals("local") ? 6 : 2) == 0) {
                        byFile.put(file, sort.beside().get());
                    }
                }
                settings.add(new Setting(section, key, sort, byFile));
            }
        }
        return settings;
    }

    /** No map, since an override adds to one, and does not replace it. */
    private static Kinds.Sort sort(Random random, Deque<Key> deck) {
        Kinds kinds = new Kinds(random, deck);
        if (random.nextInt(4) == 0) {
            return new DeclaredScalars(random).withUnit();
        }
        Kinds.Sort declared = kinds.declared(1);
        return random.nextBoolean() || declared.declared().startsWith("map") ? kinds.inferred(1) : declared;
    }

    private void write(List<Setting> settings, Style style, boolean isTable, Random random) {
        Map<String, String> types = new LinkedHashMap<>();
        for (Setting setting : settings) {
            if (setting.sort().declared() != null) {
                types.put(
                        Samples.quoted(isTable ? "*." + setting.key().text() : setting.path()),
                        Samples.quoted(setting.sort().declared()));
            }
        }
        project.file("unit.yaml", "[a, java]").file("data.yaml", """
        $config: true
        $expand: false
        $overrides: ['env/${env:dev}.yml', local.yml]
        $style: %s
        $shape: %s
        $types: %s
        $members: %s
        """.formatted(
                        style, isTable ? "table" : "tree", flow(types), layer(settings, "base", false)));
        project.file("local.yml", layer(settings, "local", random.nextBoolean()));
        project.file("env/test.yml", layer(settings, "test", random.nextBoolean()));
        project.file("env/prod.yml", layer(settings, "prod", random.nextBoolean()));
    }

    private static String layer(List<Setting> settings, String file, boolean isDotted) {
        Map<String, String> top = new LinkedHashMap<>();
        Map<Key, Map<String, String>> sections = new HashMap<>();
        for (Setting setting : settings) {
            Kinds.Sample sample = setting.byFile().get(file);
            if (sample != null && isDotted) {
                top.put(Samples.quoted(setting.path()), sample.yaml());
            } else if (sample != null) {
                Map<String, String> section = sections.computeIfAbsent(setting.section(), key -> new LinkedHashMap<>());
                section.put(setting.key().yaml(), sample.yaml());
                top.put(setting.section().yaml(), flow(section));
            }
        }
        return flow(top);
    }

    private static String flow(Map<String, String> entries) {
        return entries.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static Object valueOf(Setting setting, Class<?> type, Style style, boolean isTable)
            throws ReflectiveOperationException {
        if (style == Style.HOLDER) {
            return Observed.of(setting.section()
                    .classIn(type)
                    .getField(setting.key().constant())
                    .get(null));
        }
        Object member = type.getMethod("fromKey", String.class)
                .invoke(null, isTable ? setting.section().text() : setting.path());
        return Observed.call(member, isTable ? setting.key().accessor() : "value");
    }

    /** The signature of each public type, field, method and constructor. */
    private static Set<String> apiOf(Compiled compiled) {
        Set<String> api = new TreeSet<>();
        for (String name : compiled.classes().keySet()) {
            Class<?> type = compiled.load(name);
            if (java.lang.reflect.Modifier.isPublic(type.getModifiers())) {
                api.add(type.toGenericString());
                Stream.of(type.getFields()).forEach(field -> api.add(field.toGenericString()));
                Stream.of(type.getMethods()).forEach(method -> api.add(method.toGenericString()));
                Stream.of(type.getConstructors()).forEach(constructor -> api.add(constructor.toGenericString()));
            }
        }
        return api;
    }
}
