package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import tools.jackson.databind.ObjectMapper;

/** When the lock passes, the new code reads all that the real libraries stored with the old code as the same member. */
class StoredValuesPropertiesTest extends Scratch {
    /** {@code id} stays with a member through every edit, and is a field of it. */
    private record Row(int id, String key, List<String> aliases, String code) {}

    /** The set S in one folder, its namesake in another, and a union whose parameter refers to one of the two. */
    private record Version(
            List<Row> rows, boolean ignoreCase, boolean declaresKeys, String folder, boolean refersToNamesake) {
        Version with(List<Row> newRows) {
            return new Version(newRows, ignoreCase, declaresKeys, folder, refersToNamesake);
        }
    }

    /** One way to store a member, and to read it back. */
    private enum Store {
        JACKSON,
        JACKSON_KEY,
        GSON,
        GSON_KEY,
        JPA,
        UNION
    }

    private record Stored(Store store, String text, int id) {}

    private final ObjectMapper jackson = new ObjectMapper();
    private final com.google.gson.Gson gson = new com.google.gson.Gson();
    private int fresh;

    @Property(tries = 30)
    void whatPassesIsReadAsTheSameMember(@ForAll("seeds") long seed, @ForAll boolean wired, @ForAll boolean sealed)
            throws Exception {
        Random random = new Random(seed);
        boolean declaresKeys = random.nextInt(4) == 0;
        Version first = new Version(
                List.of(row(declaresKeys), row(declaresKeys), row(declaresKeys)),
                false,
                declaresKeys,
                "billing",
                false);
        Version second = edited(first, first, random);
        Version third = edited(second, first, random);
        List<Compiled> code = new ArrayList<>();
        for (Version version : List.of(first, second, third)) {
            Project unlocked = new Project(root.resolve("unlocked" + code.size()));
            Assume.that(define(unlocked, version, wired, sealed).generate().succeeded());
            code.add(Compiled.withLibraries(unlocked.out()));
        }
        define(project, first, wired, sealed).lock();
        assertThat(define(project, second, wired, sealed).lock("S", "Event").succeeded())
                .isTrue();

        boolean passes = define(project, third, wired, sealed).generate().succeeded();

        Statistics.collect(passes);
        Statistics.coverage(coverage -> coverage.check(true).count(count -> count > 3));
        if (passes) {
            for (Stored stored : allStored(code.get(1), second)) {
                assertThat(read(stored, code.get(2), third))
                        .as(stored + " from " + second + " in " + third)
                        .isEqualTo(stored.id());
            }
            // What the accepted breaks made unreadable must not come to find another member.
            for (Stored stored : allStored(code.get(0), first)) {
                if (stored.store() != Store.UNION && read(stored, code.get(1), second) == null) {
                    assertThat(read(stored, code.get(2), third))
                            .as(stored + " in " + third)
                            .isIn(null, stored.id());
                }
            }
        }
    }

    private String newKey(boolean isNumber) {
        return isNumber ? ++fresh + ".50" : "k" + ++fresh;
    }

    private Row row(boolean isNumber) {
        return new Row(++fresh, newKey(isNumber), List.of(), "c" + fresh);
    }

    private Version edited(Version old, Version first, Random random) {
        List<Row> rows = new ArrayList<>(old.rows());
        Collections.shuffle(rows, random);
        Row row = rows.get(0);
        String newKey = newKey(old.declaresKeys());
        String lookalike = Samples.any(first.rows(), random).key().toUpperCase(Locale.ROOT);
        switch (random.nextInt(10)) {
            case 0 -> rows.add(row(old.declaresKeys()));
            case 1 -> rows.set(0, new Row(row.id(), newKey, List.of(row.key()), row.code()));
            case 2 -> rows.set(0, new Row(row.id(), newKey, row.aliases(), row.code()));
            case 3 ->
                rows.set(
                        0,
                        new Row(
                                row.id(),
                                row.key(),
                                row.aliases(),
                                Samples.any(first.rows(), random).key()));
            case 4 -> rows.remove(0);
            case 5 -> {
                rows.remove(1);
                rows.set(0, new Row(row.id(), row.key(), List.of(lookalike), row.code()));
            }
            case 6 -> {
                return new Version(
                        rows, old.ignoreCase(), old.declaresKeys(), old.folder() + "2", old.refersToNamesake());
            }
            case 7 -> {
                return new Version(rows, old.ignoreCase(), old.declaresKeys(), old.folder(), !old.refersToNamesake());
            }
            default -> {
                return new Version(rows, !old.ignoreCase(), false, old.folder(), old.refersToNamesake());
            }
        }
        return old.with(rows);
    }

    private static Project define(Project project, Version version, boolean wired, boolean sealed) throws IOException {
        for (Path file : Project.filesBelow(project.in())) {
            if (file.toString().endsWith(".yaml")) {
                Files.delete(file);
            }
        }
        // The libraries cannot write a decimal key, so such a set is written as its code.
        String head = "$style: %s\n$shape: table\n$lookup: code\n$with: [jackson, gson, jpa]\n$ignoreCase: %s\n%s%s"
                .formatted(
                        sealed ? "sealed" : "enum",
                        version.ignoreCase(),
                        wired || version.rows().get(0).key().contains(".") ? "$wire: code\n" : "",
                        version.declaresKeys() ? "$types: {key: decimal}\n" : "");
        String rows = version.rows().stream()
                .map(row -> "'%s': {id: %d, code: '%s', $aliases: %s}\n"
                        .formatted(row.key(), row.id(), row.code(), row.aliases()))
                .collect(Collectors.joining());
        return project.file(version.folder() + "/s.yaml", head + rows)
                .file("shipping/s.yaml", "{$style: enum, $shape: table, $with: [jackson], other: {id: 0}}")
                .file(
                        "event.yaml",
                        "{$style: sealed, $with: [jackson], m: {$params: {to: %s.S}}}"
                                .formatted(version.refersToNamesake() ? "shipping" : version.folder()));
    }

    private List<Stored> allStored(Compiled code, Version version) throws ReflectiveOperationException {
        Class<?> type = code.load(version.folder() + ".S");
        List<Stored> all = new ArrayList<>();
        for (Object member : (List<?>) type.getMethod("all").invoke(null)) {
            int id = idOf(member);
            all.add(new Stored(Store.JACKSON, jackson.writeValueAsString(member), id));
            all.add(new Stored(Store.JACKSON_KEY, jackson.writeValueAsString(Map.of(member, 1)), id));
            all.add(new Stored(Store.GSON, gson.toJson(member), id));
            all.add(new Stored(Store.GSON_KEY, gson.toJson(Map.of(member, 1)), id));
            all.add(new Stored(Store.JPA, converter(code, version).convertToDatabaseColumn(member), id));
        }
        Class<?> target = version.refersToNamesake() ? code.load("shipping.S") : type;
        for (Object member : (List<?>) target.getMethod("all").invoke(null)) {
            Object event = code.load("constants.Event$M").getConstructor(target).newInstance(member);
            all.add(new Stored(Store.UNION, jackson.writeValueAsString(event), idOf(member)));
        }
        return all;
    }

    /** The id of the member that it is read as, or null if it is refused. */
    private Integer read(Stored stored, Compiled code, Version version) throws ReflectiveOperationException {
        Class<?> type = code.load(version.folder() + ".S");
        String text = stored.text();
        try {
            Object read =
                    switch (stored.store()) {
                        case JACKSON -> jackson.readValue(text, type);
                        case JACKSON_KEY ->
                            jackson.readValue(
                                    text, jackson.getTypeFactory().constructMapType(Map.class, type, Integer.class));
                        case GSON -> gson.fromJson(text, type);
                        case GSON_KEY ->
                            gson.fromJson(
                                    text,
                                    com.google.gson.reflect.TypeToken.getParameterized(Map.class, type, Integer.class));
                        case JPA -> converter(code, version).convertToEntityAttribute(text);
                        case UNION ->
                            code.load("constants.Event$M")
                                    .getMethod("to")
                                    .invoke(jackson.readValue(text, code.load("constants.Event")));
                    };
            return idOf(read instanceof Map<?, ?> map ? map.keySet().iterator().next() : read);
        } catch (IllegalArgumentException
                | tools.jackson.core.JacksonException
                | com.google.gson.JsonParseException e) {
            return null;
        }
    }

    @SuppressWarnings("unchecked")
    private static jakarta.persistence.AttributeConverter<Object, String> converter(Compiled code, Version version)
            throws ReflectiveOperationException {
        return (jakarta.persistence.AttributeConverter<Object, String>)
                code.load(version.folder() + ".S$Converter").getConstructor().newInstance();
    }

    private static int idOf(Object member) {
        return (Integer) Observed.call(member, "id");
    }
}
