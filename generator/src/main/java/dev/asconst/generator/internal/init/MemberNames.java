package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.advice.Naming;
import dev.asconst.generator.internal.advice.Thresholds;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Column;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Nodes;
import dev.asconst.generator.internal.tree.RowPaths;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Proposes what the members are named after, and a name for each that would have none or another's. */
final class MemberNames {
    /** A longer {@code $names} is worse than constants such as _404. */
    private static final int MAX_NAMES = 100;

    private final List<Entry> rows;
    private final Proposal proposal;
    private final Map<String, String> keys;

    MemberNames(List<Entry> rows, Proposal proposal) {
        this.rows = rows;
        this.proposal = proposal;
        keys = textsOf(Entry::name);
    }

    /** Adds {@code $nameFrom} and {@code $names} to the proposal. {@code fields} are those that could name the rows. */
    void judge(List<Column> fields) {
        Map<String, String> texts = keys;
        if (!Naming.areReadable(List.copyOf(keys.keySet()))) {
            texts = Nodes.areAll(Scalar.class, Nodes.valuesOf(rows)) ? nameAfterValues() : nameAfterField(fields);
        }
        Map<String, String> named = texts;
        exceptions(texts)
                .forEach((key, name) -> add(
                        key,
                        name,
                        Name.of(named.getOrDefault(key, "")).isEmpty()
                                ? "This row has no text to make a name of."
                                : "An earlier row gives the same name."));
    }

    private Map<String, String> nameAfterField(List<Column> fields) {
        List<Column> candidates = Naming.candidates(fields);
        if (candidates.isEmpty() && !fields.isEmpty()) {
            candidates = Naming.candidates(RowPaths.innerColumns(Nodes.valuesOf(rows)));
        }
        for (Column field : candidates) {
            Map<String, String> texts = textsOf(row -> Nodes.textOf(RowPaths.find(row.value(), field.name())));
            if (exceptions(texts).size() <= MAX_NAMES) {
                String key = rows.get(0).name();
                String ofKey = Name.of(key).constant();
                proposal.add(ProposalLine.of(
                        Directive.NAME_FROM,
                        Texts.yamlKey(field.name()),
                        "This gives constants such as "
                                + Texts.brief(
                                        Name.of(texts.getOrDefault(key, "")).constant()) + ", where the key would give "
                                + (ofKey.isEmpty() ? "no name" : Texts.brief(ofKey)) + "."));
                return texts;
            }
        }
        if (!candidates.isEmpty()) {
            proposal.note("The constants are named after the keys, since too many rows have the same "
                    + Texts.brief(candidates.get(0).name()) + ".");
        }
        return keys;
    }

    /** Names each member after its value, as in "404: Not Found", where there is no field for {@code $nameFrom}. */
    private Map<String, String> nameAfterValues() {
        Map<String, String> texts = textsOf(row -> ((Scalar) row.value()).text());
        if (rows.size() > MemberSet.MAX_ROWS_IN_ECLIPSE || !Naming.areNames(List.copyOf(texts.values()))) {
            return keys;
        }
        texts.forEach((key, text) -> add(key, Name.of(text).constant(), "It is named after its value."));
        return texts;
    }

    /** A name for each row whose text gives none, or gives that of an earlier row. */
    private static Map<String, String> exceptions(Map<String, String> texts) {
        Set<String> taken = new HashSet<>();
        Map<String, Name> stems = new LinkedHashMap<>();
        texts.forEach((key, text) -> {
            Name name = Name.of(text);
            if (name.isEmpty() || !taken.add(name.constant())) {
                Name stem = name.isEmpty() ? Name.of("unnamed") : name;
                boolean isShortKey = !text.equals(key) && Name.of(key).words().size() <= Thresholds.SEVERAL;
                stems.put(key, isShortKey ? stem.then(Name.of(key)) : stem);
            }
        });
        Map<String, String> names = new LinkedHashMap<>();
        stems.forEach((key, stem) -> {
            String name = stem.constant();
            for (int n = 2; !taken.add(name); n++) {
                name = stem.constant() + "_" + n;
            }
            names.put(key, name);
        });
        return names;
    }

    private void add(String key, String name, String reason) {
        proposal.add(ProposalLine.entry(Directive.NAMES, key, name, reason));
    }

    private Map<String, String> textsOf(Function<Entry, String> text) {
        Map<String, String> texts = new LinkedHashMap<>();
        rows.forEach(row -> texts.put(row.name(), text.apply(row)));
        return texts;
    }
}
