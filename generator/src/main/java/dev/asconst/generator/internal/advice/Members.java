package dev.asconst.generator.internal.advice;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.text.Texts;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides the style, the names and the lookups of rows that have their keys. */
final class Members {
    /** With room to spare, a class file's limit for nested types. */
    private static final int MOST_CLASSES = 17_000;

    private static final int MOST_NAMES = 100;
    private static final int FEW_NAMES = 20;

    private final List<Entry> rows;
    private final List<Cells> fields;
    private final List<String> keys;
    private final Proposal proposal;

    Members(List<Entry> rows, List<Cells> fields, Proposal proposal) {
        this.rows = rows;
        this.fields = fields;
        this.proposal = proposal;
        keys = rows.stream().map(Entry::name).toList();
    }

    /** Whether the rows are too many for a class each. */
    boolean areMaps() {
        return rows.size() > MOST_CLASSES && !fields.isEmpty();
    }

    /** Returns the text that each row is named after, by its key. {@code keyField} is null for a mapping's rows. */
    Map<String, String> judge(StyleChoice.Kind kind, @Nullable String keyField) {
        StyleChoice choice = StyleChoice.of(kind, rows.size());
        proposal.add(choice.asLine());
        if (areMaps()) {
            proposal.add(Line.of("$shape", "tree", "The rows are too many for a class each."));
            proposal.add(Line.type("*", "map<any>", "Each row is one constant, a map of its fields."));
        } else if (choice.style() != Style.HOLDER) {
            lookups(keyField);
        }
        Map<String, String> texts = names();
        boolean hasClassPerRow =
                choice.style() == Style.SEALED || (choice.style() == Style.HOLDER && !fields.isEmpty() && !areMaps());
        if (hasClassPerRow) {
            keepClassesAscii(texts);
        }
        return texts;
    }

    private Map<String, String> names() {
        Map<String, String> texts = textsOf(Entry::name);
        if (!areMaps() && !Naming.areReadable(keys)) {
            String example = Name.of(keys.get(0)).constant();
            List<Cells> candidates = Naming.candidates(fields);
            Cells field = candidates.stream()
                    .min(Comparator.comparingInt(each ->
                            Math.max(FEW_NAMES, Naming.exceptions(textsIn(each)).size())))
                    .orElse(null);
            Map<String, String> better = field == null ? texts : textsIn(field);
            if (field != null && Naming.exceptions(better).size() <= MOST_NAMES) {
                texts = better;
                proposal.add(Line.of(
                        "$nameFrom",
                        Texts.yamlKey(field.name()),
                        "This gives constants such as "
                                + Texts.brief(Name.of(better.getOrDefault(keys.get(0), ""))
                                        .constant()) + ", where the key would give "
                                + (example.isEmpty() ? "no name" : Texts.brief(example)) + "."));
            } else if (field != null) {
                proposal.note("The constants are named after the keys, since too many rows have the same "
                        + Texts.brief(field.name()) + ".");
            } else if (nameAfterValues()) {
                return textsOf(row -> ((Scalar) row.value()).text());
            }
        }
        Map<String, String> named = texts;
        Naming.exceptions(texts)
                .forEach((key, name) -> proposal.add(Line.entry(
                        "$names",
                        key,
                        name,
                        Name.of(named.getOrDefault(key, "")).isEmpty()
                                ? "This row has no text to make a name of."
                                : "An earlier row gives the same name.")));
        return texts;
    }

    /** As in "404: Not Found", where there is no field for $nameFrom. */
    private boolean nameAfterValues() {
        if (rows.size() > MOST_NAMES
                || !rows.stream().allMatch(row -> row.value() instanceof Scalar && row.value() != row.key())) {
            return false;
        }
        Map<String, String> texts = textsOf(row -> ((Scalar) row.value()).text());
        if (!Naming.areNames(List.copyOf(texts.values()))) {
            return false;
        }
        Map<String, String> exceptions = Naming.exceptions(texts);
        texts.forEach((key, text) -> proposal.add(Line.entry(
                "$names",
                key,
                exceptions.getOrDefault(key, Name.of(text).constant()),
                "It is named after its value.")));
        return true;
    }

    /** A class's name is its file's too, and javac cannot write one outside ASCII in every locale. */
    private void keepClassesAscii(Map<String, String> texts) {
        List<String> others = keys.stream()
                .filter(key ->
                        !Characters.isAscii(Name.of(texts.getOrDefault(key, "")).type()))
                .toList();
        for (String key : others.size() <= MOST_NAMES ? others : List.<String>of()) {
            String text = texts.getOrDefault(key, "");
            Name ascii = Name.of((text.equals(key) ? text : text + " " + key).replaceAll("[^ -~]", " "));
            proposal.add(Line.entry(
                    "$names",
                    key,
                    ascii.isEmpty() ? "UNNAMED_" + keys.indexOf(key) : ascii.constant(),
                    "Its class's file needs a name in ASCII."));
        }
    }

    private Map<String, String> textsIn(Cells field) {
        return textsOf(row -> Cells.textOf(row.value(), field.name()));
    }

    private Map<String, String> textsOf(Function<Entry, String> text) {
        Map<String, String> texts = new LinkedHashMap<>();
        rows.forEach(row -> texts.put(row.name(), text.apply(row)));
        return texts;
    }

    private void lookups(@Nullable String keyField) {
        int guesses = 0;
        for (Cells field : fields) {
            boolean isKey = field.name().equals(keyField);
            if (!Keys.couldBeLookup(field)) {
                continue;
            }
            String method = "from" + Name.of(field.name()).title();
            if (isKey && field.filled().stream().allMatch(cell -> ((Scalar) cell).kind() == ScalarKind.INTEGER)) {
                proposal.add(
                        Line.of("$lookup", Texts.yamlKey(field.name()), method + " then takes the key as a number."));
            } else if (!isKey && Keys.isSurelyCode(field)) {
                proposal.add(Line.of(
                        "$lookup",
                        Texts.yamlKey(field.name()),
                        "It is a short code that no two rows share, for " + method + "."));
            } else if (!isKey
                    && (field.isFirst() || Keys.isCalledCode(field) || !Keys.areWhole(field.sample()))
                    && guesses++ < 2) {
                proposal.add(Line.of(
                                "$lookup",
                                Texts.yamlKey(field.name()),
                                "No two rows share it today. Switch this on if none ever will.")
                        .onlyIf(false));
            }
        }
    }
}
