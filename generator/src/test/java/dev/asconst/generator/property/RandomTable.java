package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table that is valid by construction, with what each cell must come back as. Its first row tells every type. */
record RandomTable(List<Key> rows, List<Key> fields, List<Kinds.Sort> sorts, List<List<Kinds.Sample>> cells) {
    static RandomTable of(Random random, boolean declared) {
        Deque<Key> deck = Key.deck(random);
        Kinds kinds = new Kinds(random, deck);
        List<Key> rows = Stream.generate(deck::pop).limit(3).toList();
        List<Key> fields =
                Stream.generate(deck::pop).limit(1 + random.nextInt(6)).toList();
        List<Kinds.Sort> sorts = new ArrayList<>();
        List<List<Kinds.Sample>> cells =
                Stream.<List<Kinds.Sample>>generate(ArrayList::new).limit(3).toList();
        boolean sparse = random.nextBoolean();
        for (int f = 0; f < fields.size(); f++) {
            Kinds.Sort full = declared ? kinds.declared(3) : kinds.inferredOrRecord(2);
            boolean gap = sparse && random.nextInt(4) > 0;
            Kinds.Sort sort = gap && !full.javaType().startsWith("Optional") ? kinds.optional(full) : full;
            sorts.add(sort);
            cells.get(0).add(sort.telling().get());
            cells.get(1).add(sort.beside().get());
            cells.get(2).add(gap ? Kinds.empty() : sort.beside().get());
        }
        return new RandomTable(rows, fields, sorts, cells);
    }

    /** The rows as one mapping. */
    Kinds.Sample whole() {
        List<String> names = fields.stream().map(Key::text).toList();
        return Kinds.mapping(
                rows.stream().map(Key::text).toList(),
                cells.stream().map(row -> Kinds.mapping(names, row, null)).toList(),
                null);
    }

    String definition(String directives) {
        String types = IntStream.range(0, fields.size())
                .filter(f -> sorts.get(f).declared() != null)
                .mapToObj(f -> fields.get(f).yaml() + ": '" + sorts.get(f).declared() + "'")
                .collect(Collectors.joining(", "));
        return "{" + directives + ", $types: {" + types + "}, " + whole().yaml().substring(1);
    }

    boolean isSparse() {
        return sorts.stream()
                        .filter(sort -> sort.javaType().startsWith("Optional"))
                        .count()
                >= 3;
    }

    void assertIsIn(Class<?> set) throws ReflectiveOperationException {
        assertThat(Observed.call(set, "all"))
                .isEqualTo(rows.stream()
                        .map(row -> new Observed.Chosen(row.text()))
                        .toList());
        for (int r = 0; r < rows.size(); r++) {
            Object member = set.getField(rows.get(r).constant()).get(null);
            assertThat(set.getMethod("fromKey", String.class)
                            .invoke(null, rows.get(r).text()))
                    .isSameAs(member);
            for (int f = 0; f < fields.size(); f++) {
                assertThat(Observed.nameOf(
                                set.getMethod(fields.get(f).accessor()).getGenericReturnType()))
                        .isEqualTo(sorts.get(f).javaType());
                assertThat(Observed.call(member, fields.get(f).accessor()))
                        .isEqualTo(cells.get(r).get(f).typed());
            }
        }
    }
}
