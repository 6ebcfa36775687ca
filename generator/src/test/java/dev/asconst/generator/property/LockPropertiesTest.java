package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Project;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The lock against a simple model, over random edits of one set. */
class LockPropertiesTest extends Scratch {
    /** {@code born} is the key that it had when it was locked, or "" for a member that has come since. */
    private record Row(String born, String key, List<String> aliases, int code) {
        boolean answersTo(String text) {
            return key.equals(text) || aliases.contains(text);
        }
    }

    private int fresh;

    private String newKey(Random random) {
        return "k" + fresh++ + "x" + Samples.text(random);
    }

    private List<Row> someRows(Random random) {
        return IntStream.range(0, 2 + random.nextInt(3))
                .mapToObj(code -> {
                    String key = newKey(random);
                    return new Row(key, key, random.nextBoolean() ? List.of() : List.of(newKey(random)), code);
                })
                .toList();
    }

    private List<Row> edited(List<Row> old, Random random) {
        List<Row> rows = new ArrayList<>(old);
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            Collections.shuffle(rows, random);
            Row row = rows.get(0);
            Row other = rows.get(rows.size() - 1);
            List<String> withKey =
                    Stream.concat(row.aliases().stream(), Stream.of(row.key())).toList();
            int free = IntStream.iterate(random.nextInt(6), code -> code + 1)
                    .filter(code -> rows.stream().noneMatch(each -> each.code() == code))
                    .findFirst()
                    .orElseThrow();
            switch (random.nextInt(10)) {
                case 0, 1 -> rows.add(new Row("", newKey(random), List.of(), free));
                case 2, 3, 4 -> rows.set(0, new Row(row.born(), newKey(random), withKey, row.code()));
                case 5 -> rows.set(0, new Row(row.born(), newKey(random), row.aliases(), row.code()));
                case 6 -> rows.set(0, new Row(row.born(), row.key(), List.of(), row.code()));
                case 7 -> rows.set(0, new Row(row.born(), row.key(), row.aliases(), free));
                case 8 -> {
                    rows.set(0, new Row(row.born(), row.key(), row.aliases(), other.code()));
                    rows.set(rows.size() - 1, new Row(other.born(), other.key(), other.aliases(), row.code()));
                }
                default -> rows.removeIf(each -> each == row && row != other);
            }
        }
        return rows;
    }

    private static void define(Project project, List<Row> rows, Random random) {
        project.file(
                "s.yaml",
                rows.stream()
                        .map(row -> "? %s\n: {code: %d, $aliases: %s, $name: K%2$d}\n"
                                .formatted(
                                        Samples.quoted(row.key()),
                                        row.code(),
                                        row.aliases().stream()
                                                .map(Samples::quoted)
                                                .toList()))
                        .collect(Collectors.joining(
                                "",
                                "$shape: table\n$lookup: code\n$style: "
                                        + (random.nextBoolean() ? "enum\n" : "sealed\n"),
                                "")));
    }

    private static boolean survives(Row old, List<Row> rows) {
        return rows.stream()
                .anyMatch(row -> row.born().equals(old.key())
                        && row.code() == old.code()
                        && row.answersTo(old.key())
                        && old.aliases().stream().allMatch(row::answersTo));
    }

    @Property(tries = 300)
    void theCheckNamesExactlyTheMembersThatTheModelLoses(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        List<Row> old = someRows(random);
        define(project, old, random);
        assertThat(project.lock().problems()).isEmpty();
        List<Row> rows = edited(old, random);
        define(project, rows, random);

        List<List<String>> named = project.generate().problems().stream()
                .map(problem -> List.of(problem.cure()
                        .replaceAll("(?s).*--accept (\\S+).*", "$1")
                        .split(",")))
                .toList();

        assertThat(named.stream()
                        .map(names -> names.get(0).replaceAll("^S\\.(k\\d+x).*", "$1"))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(old.stream()
                        .filter(row -> !survives(row, rows))
                        .map(row -> row.key().substring(0, row.key().indexOf('x') + 1))
                        .toList());
        assertThat(project.lock(named.stream().flatMap(List::stream).toArray(String[]::new))
                        .problems())
                .isEmpty();
        assertThat(project.report(project.generate())).isEmpty();
        assertThat(project.lock().changed()).isEmpty();
    }

    @Property(tries = 25)
    void theCheckPassesJustWhenTheNewCodeReadsAllThatTheOldCodeKnew(@ForAll("seeds") long seed) throws Exception {
        Random random = new Random(seed);
        List<Row> old = someRows(random);
        define(project, old, random);
        project.lock();
        Class<?> before = project.compile().load("constants.S");
        List<Row> rows = edited(old, random);
        define(project, rows, random);
        Project unlocked = new Project(root.resolve("unlocked"));
        define(unlocked, rows, random);
        Class<?> after = unlocked.compile().load("constants.S");

        boolean readsAll = true;
        for (Object member : (List<?>) before.getMethod("all").invoke(null)) {
            Object key = before.getMethod("key").invoke(member);
            Optional<String> same = rows.stream()
                    .filter(row -> row.born().equals(key))
                    .map(Row::key)
                    .findFirst();
            List<Object> found = new ArrayList<>(List.of(
                    after.getMethod("findByKey", String.class).invoke(null, key),
                    after.getMethod("findByCode", int.class)
                            .invoke(null, before.getMethod("code").invoke(member))));
            for (String alias : old.stream()
                    .filter(row -> row.key().equals(key))
                    .findFirst()
                    .orElseThrow()
                    .aliases()) {
                found.add(after.getMethod("findByKey", String.class).invoke(null, alias));
            }
            readsAll &= same.isPresent()
                    && found.stream()
                            .allMatch(each ->
                                    ((Optional<?>) each).map(Object::toString).equals(same));
        }

        assertThat(project.generate().succeeded()).isEqualTo(readsAll);
    }
}
