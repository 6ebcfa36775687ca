package dev.asconst.generator.property;

import dev.asconst.generator.Style;
import dev.asconst.generator.testing.Project;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/** A small table under a random mixture of directives that can work together, with the Java that must hold of it. */
final class RandomDefinition {
    final Set<String> used = new TreeSet<>();
    final List<String> checks = new ArrayList<>();

    private final Random random;
    private final Style style;
    private final List<String> directives = new ArrayList<>();
    private final List<Key> rows;
    private final Key code;
    private final Key tags;
    private final Key note;
    private final String type;
    private final List<String> constants;
    private final List<String> onRows = new ArrayList<>(List.of("", ""));
    private boolean getters;
    private String secondNote = "Optional.empty()";

    RandomDefinition(Random random, Project project) {
        this.random = random;
        style = Samples.any(List.of(Style.values()), random);
        Deque<Key> deck = Key.deck(random);
        rows = List.of(deck.pop(), deck.pop());
        code = deck.pop();
        tags = deck.pop();
        note = deck.pop();
        String name = Samples.typeName(random);
        String packageName = Samples.any(List.of("constants", "member", "index.item"), random);
        type = packageName + "." + name;
        constants = new ArrayList<>(rows.stream().map(Key::constant).toList());
        add("$name", name);
        add("$package", packageName);
        add("$style", style.toString());
        maybe("$schema", "x.json");
        maybe("$shape", "table");
        maybe("$doc", Samples.quoted(Samples.text(random)));
        maybe("$deprecated", Samples.quoted(Samples.text(random)));
        if (maybe("$annotations", "['@SuppressWarnings({\"a\"})', '@com.google.gson.annotations.Since(1.5)']")) {
            same("$T.class.getAnnotation(com.google.gson.annotations.Since.class).value()", "1.5");
        }
        boolean params = style == Style.SEALED && random.nextInt(4) == 0;
        if (style == Style.HOLDER) {
            maybe("$inline", "false");
            maybe("$views", "true");
        } else {
            names();
            api(params);
        }
        write(project, params);
    }

    private void add(String directive, String value) {
        used.add(directive);
        directives.add(directive + ": " + value);
    }

    private boolean maybe(String directive, String value) {
        boolean chosen = random.nextBoolean();
        if (chosen) {
            add(directive, value);
        }
        return chosen;
    }

    private String accessor(Key field) {
        return getters && !field.accessor().endsWith("_") ? "get" + field.title() : field.accessor();
    }

    private String member(int row) {
        return type + "." + constants.get(row);
    }

    private void same(String actual, String expected) {
        checks.add("assertThat((java.lang.Object) %s).isEqualTo(%s);"
                .formatted(actual, expected)
                .replace("$T", type));
    }

    private void names() {
        if (maybe("$nameFrom", "title")) {
            boolean whole = maybe("$splitCase", "false");
            constants.set(0, whole ? "IPV4_HEADER" : "I_PV4_HEADER");
            constants.set(1, "THE_SECOND");
        }
        if (random.nextBoolean()) {
            onRows.set(1, ", $name: OWN_NAME");
            constants.set(1, "OWN_NAME");
        }
        String chosen = Samples.any(List.of("text", "in", "group", "MORE_BY_KEY", "Rows1"), random);
        if (maybe("$names", "{" + rows.get(0).yaml() + ": " + chosen + "}")) {
            constants.set(0, chosen);
        }
    }

    private void api(boolean params) {
        boolean anyCase = !params && maybe("$ignoreCase", "true");
        if (random.nextBoolean()) {
            used.add("$aliases");
            onRows.set(1, onRows.get(1) + ", $aliases: [other]");
            same("$T.fromKey(\"" + (anyCase ? "OTHER" : "other") + "\")", member(1));
        }
        boolean open = style == Style.SEALED && maybe("$open", "true");
        if (open) {
            same("$T.fromKey(\"nobody\").key()", "\"nobody\"");
        } else if (maybe("$fallback", rows.get(0).yaml())) {
            same("$T.fromKey(\"nobody\")", member(0));
        }
        boolean lookup = maybe("$lookup", "[" + code.yaml() + "]");
        if (lookup) {
            same("$T.from" + code.title() + "(2000L)", member(1));
        }
        if (maybe("$groupBy", "[" + tags.yaml() + ", region]")) {
            same("$T.allBy" + tags.title() + "(\"a\")", "java.util.List.of(" + member(0) + ", " + member(1) + ")");
            same("$T.allByRegion($T.Region.SOUTH)", "java.util.List.of(" + member(1) + ")");
        }
        getters = maybe("$getters", "true");
        if (maybe("$literals", "[key, " + code.yaml() + "]")) {
            checks.add("switch (\"\") { case " + type + ".KeyOf." + constants.get(0)
                    + ": throw new AssertionError(); default: }");
            same("$T." + code.title().replace("é", "e").replace("404", "_404") + "Of." + constants.get(1), "2000L");
        }
        if (maybe("$implements", "[java.io.Serializable, java.util.RandomAccess]")) {
            checks.add("java.util.RandomAccess marked = " + member(0) + ";");
        }
        if (maybe("$with", params ? "[jackson, openapi]" : "[jackson, gson, spring, jpa, openapi, jspecify]")) {
            libraries(lookup && !open && !params && maybe("$wire", code.yaml()), params);
        }
    }

    private void libraries(boolean wire, boolean params) {
        String key = "\\\"" + rows.get(1).text() + "\\\"";
        String byKey = params ? "{\\\"key\\\":" + key + "}" : key;
        String json = "\"" + (wire ? "2000" : byKey) + "\"";
        same("new tools.jackson.databind.ObjectMapper().writeValueAsString(" + member(1) + ")", json);
        same("new tools.jackson.databind.ObjectMapper().readValue(" + json + ", $T.class)", member(1));
        if (!params) {
            same("new com.google.gson.Gson().toJson(" + member(1) + ")", json);
            same("new com.google.gson.Gson().fromJson(" + json + ", $T.class)", member(1));
            same(
                    "new $T.SpringConverter().convert(\""
                            + (wire ? "2000" : rows.get(1).text()) + "\")",
                    member(1));
            same(
                    "new $T.Converter().convertToDatabaseColumn(" + member(1) + ")",
                    wire ? "2000L" : "\"" + rows.get(1).text() + "\"");
        }
    }

    private void write(Project project, boolean params) {
        boolean isTemplate = !params && maybe("$holes", "{n: int}");
        String firstNote = isTemplate ? "'x {n}'" : "x";
        add(
                "$types",
                "{" + code.yaml() + ": long, region: enum" + (isTemplate ? ", " + note.yaml() + ": template}" : "}"));
        boolean isConfig = (style != Style.HOLDER || used.contains("$views")) && maybe("$config", "true");
        boolean expand = maybe("$expand", "true") || isConfig;
        String firstTitle = expand ? "'${unset:IPv4} header'" : "IPv4 header";
        List<String> data = new ArrayList<>(List.of(
                row(rows.get(0).yaml(), 1, firstTitle, "north", "[a]", ", " + note.yaml() + ": " + firstNote),
                row(rows.get(1).yaml(), 2000, "the second", "south", "[a, b]", "")));
        if (maybe("$where", "{region: [north, south]}")) {
            data.add(row("w", 3, "w", "west", "[]", ""));
        }
        if (maybe("$except", "{title: e}")) {
            data.add(0, row("e", 4, "e", "north", "[]", ""));
        }
        if (maybe("$fields", "[id, title, region, " + String.join(", ", note.yaml(), tags.yaml(), code.yaml()) + "]")) {
            data.add(row(rows.get(1).yaml(), 2000, "the second", "south", "[a, b]", ", dropped: 1"));
        }
        if (maybe("$defaults", "{" + note.yaml() + ": usual}")) {
            secondNote = "\"usual\"";
        }
        add("$key", "id");
        if (maybe("$overrides", "'env/${env:dev}.yml'")) {
            project.file(
                    "env/prod.yml",
                    rows.get(0).yaml() + ": {" + note.yaml() + ": " + firstNote.replace("x", "elsewhere") + "}");
        }
        String carrier = row(
                "carrier",
                5,
                "carrier",
                "north",
                "[]",
                ", " + note.yaml() + ": {$value: y}, $params: {java2: 'map<list<uri>>', at: 'tuple<long,date>'}");
        if (params) {
            used.addAll(List.of("$params", "$value"));
            same(
                    "new $T.Carrier(java.util.Map.of(), new $T.Carrier.At(1, LocalDate.MIN))." + accessor(code) + "()",
                    "5L");
        }
        if (maybe("$from", "data.yml")) {
            String list = maybe("$select", "x.rows") ? "x: {rows: " + data + "}" : data.toString();
            project.file("data.yml", (maybe("$document", "1") ? "other: 1\n---\n" : "") + list);
            if (!onRows.get(1).isEmpty()) {
                directives.add(rows.get(1).yaml() + ": {" + onRows.get(1).substring(2) + "}");
            }
            if (params) {
                directives.add("carrier: " + carrier);
            }
        } else {
            int second = data.indexOf(row(rows.get(1).yaml(), 2000, "the second", "south", "[a, b]", ""));
            data.set(second, row(rows.get(1).yaml(), 2000, "the second", "south", "[a, b]", onRows.get(1)));
            data.addAll(params ? List.of(carrier) : List.of());
            add("$members", data.toString());
        }
        Collections.shuffle(directives, random);
        project.file("table.yaml", String.join("\n", directives));
        checkValues();
    }

    private String row(String id, int number, String title, String region, String items, String more) {
        return "{id: %s, title: %s, region: %s, %s: %d, %s: %s%s}"
                .formatted(id, title, region, code.yaml(), number, tags.yaml(), items, more);
    }

    private void checkValues() {
        if (style == Style.HOLDER) {
            same(
                    "$T.keys()",
                    "java.util.List.of(\"" + rows.get(0).text() + "\", \""
                            + rows.get(1).text() + "\")");
            same("((java.util.Map<?, ?>) $T.asMap().get($T.keys().get(0))).get(\"title\")", "\"IPv4 header\"");
            same("$T.Region.all().toString()", "\"[north, south]\"");
            return;
        }
        same("$T.all()", "java.util.List.of(" + member(0) + ", " + member(1) + ")");
        same(member(0) + (getters ? ".getTitle()" : ".title()"), "\"IPv4 header\"");
        same(member(1) + "." + accessor(code) + "()", "2000L");
        same(member(1) + "." + accessor(note) + "()", secondNote);
    }
}
