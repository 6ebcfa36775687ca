package dev.asconst.generator.internal.analyse.templates;

import dev.asconst.generator.internal.load.directives.Rule;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Label;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Template;
import dev.asconst.generator.internal.model.TemplateCall;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Gives the holes of one member or constant their names, their order and their types. */
final class CallBuilder {
    private final Label label;
    private final Map<String, TemplateValue> cells;
    private final List<String> fields;
    private final Problems problems;

    /** The names of the holes, field by field. */
    private final Set<String> names = new LinkedHashSet<>();

    /** {@code cells} has each template by the key of its field. */
    CallBuilder(Label label, Map<String, TemplateValue> cells, List<String> fields, Problems problems) {
        this.fields = fields;
        this.label = label;
        this.cells = cells;
        this.problems = problems;
        cells.values().forEach(cell -> names.addAll(cell.original().names()));
    }

    /** Whether filling would change a text. */
    boolean needsMethod() {
        return cells.values().stream().anyMatch(cell -> !cell.original().isPlain());
    }

    /** Builds the call of a static method. {@code memberHoles} has the member's entries of {@code $holes}. */
    TemplateCall withHoles(List<Rule<TypeExpression>> memberHoles, HoleEntries entries) {
        Map<String, Field> listed = new LinkedHashMap<>();
        Iterator<String> positions = names.stream()
                .filter(CallBuilder::isPosition)
                .sorted(Comparator.comparing(Integer::valueOf))
                .iterator();
        for (Rule<TypeExpression> entry : memberHoles) {
            String key = entry.path().text();
            if (names.contains(key)) {
                listed.put(key, parameter(key, key, entries.use(entry)));
            } else if (positions.hasNext()) {
                String position = positions.next();
                listed.put(position, parameter(position, key, entries.use(entry)));
            }
        }
        Map<String, Field> all = new HashMap<>(listed);
        names.forEach(name -> all.computeIfAbsent(name, hole -> parameter(hole, hole, entries.useAtTop(hole))));
        Map<String, Field> parameters = new LinkedHashMap<>();
        arranged(names, listed.keySet()).forEach(name -> parameters.put(name, Objects.requireNonNull(all.get(name))));
        checkOrder(listed.keySet(), parameters, entries.namesAtTop());
        return call(parameters);
    }

    /** The listed holes change places among themselves, so that giving one a type moves none. */
    private static List<String> arranged(Collection<String> holes, Set<String> listed) {
        Iterator<String> inOrder = listed.iterator();
        List<String> order = new ArrayList<>();
        holes.forEach(hole -> order.add(listed.contains(hole) ? inOrder.next() : hole));
        return order;
    }

    /** Refuses an order of arguments that follows from the wording alone, since rewording would swap them. */
    private void checkOrder(Set<String> listed, Map<String, Field> parameters, List<String> atTop) {
        List<String> named = names.stream().filter(name -> !isPosition(name)).toList();
        List<String> numbered = names.stream().filter(CallBuilder::isPosition).toList();
        Comparator<String> byRule = Comparator.<String>comparingInt(
                        name -> atTop.contains(name) ? atTop.indexOf(name) : atTop.size())
                .thenComparing(name -> Name.of(name).variable(), String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Comparator.naturalOrder());
        List<String> fixed = new ArrayList<>(named.stream().sorted(byRule).toList());
        boolean isFixed = listed.containsAll(named) || named.equals(fixed);
        List<String> ascending =
                numbered.stream().sorted(Comparator.comparing(Integer::valueOf)).toList();
        if (isFixed && (listed.containsAll(numbered) || numbered.equals(ascending))) {
            return;
        }
        fixed.addAll(ascending);
        problems.error(
                firstWith(names.iterator().next()).at(),
                "nothing but the wording gives the order of this method's arguments, so rewording it would swap them",
                "give the order that its callers use, in the definition's " + Texts.yamlKey(label.path()) + ": "
                        + "write {" + holesLine(parameters.keySet(), parameters) + "} as it reads now, or {"
                        + holesLine(arranged(fixed, listed), parameters)
                        + "} if it was just reworded. A text of the definition's own goes beside that, as $value");
    }

    private static String holesLine(Collection<String> order, Map<String, Field> parameters) {
        StringJoiner line = new StringJoiner(", ", "$holes: {", "}");
        for (String name : order) {
            Field parameter = Objects.requireNonNull(parameters.get(name));
            String type = HoleTypes.word(parameter.type());
            line.add(Texts.yamlKey(parameter.key()) + ": " + (type.matches("[\\w.<>]+") ? type : "'" + type + "'"));
        }
        return line.toString();
    }

    /**
     * Builds the call for a member of a union, whose components fill the holes. A numbered hole takes that component.
     */
    TemplateCall withParameters(List<Field> params) {
        Map<String, Field> parameters = new LinkedHashMap<>();
        List<String> keys = params.stream().map(Field::key).toList();
        for (String name : names) {
            int index = isPosition(name) ? Integer.parseInt(name) : keys.indexOf(name);
            Location at = firstWith(name).at();
            if (index < 0 || index >= keys.size()) {
                problems.error(
                        at,
                        "the hole " + Texts.quote(name) + " is not among this member's $params"
                                + (keys.isEmpty() ? "" : ", which are " + Texts.some(keys)),
                        "add it, like $params: {" + Texts.yamlKey(isPosition(name) ? "id" : name)
                                + ": string}; or correct the hole");
            } else if (params.get(index).type().is(Type.Kind.OPTIONAL)) {
                problems.error(
                        at,
                        "the parameter " + Texts.quote(keys.get(index)) + " is optional, so it cannot fill a hole",
                        "remove the ? from its type, or the hole from the text");
            } else {
                check(name, params.get(index).type());
                parameters.put(name, params.get(index));
            }
        }
        cells.values().stream()
                .filter(cell -> cell.original().needsLocale())
                .forEach(cell -> problems.error(
                        cell.node().at(),
                        "this format needs a Locale, and the accessor of a member with $params takes none",
                        "format the value in your code, and give it as a string; or use a format with numbers alone"));
        return call(parameters);
    }

    private TemplateCall call(Map<String, Field> parameters) {
        Map<String, Template> templates = new LinkedHashMap<>();
        cells.forEach((field, cell) -> templates.put(field, cell.chosen()));
        return new TemplateCall(
                label, parameters, templates, fields, cells.values().stream().anyMatch(cell -> cell.original()
                        .needsLocale()));
    }

    private Field parameter(String hole, String key, @Nullable Type declared) {
        Type type = declared != null ? declared : Objects.requireNonNullElse(widest(hole), ScalarType.ANY);
        check(hole, type);
        String numbered = isPosition(hole) ? "arg" + hole : "arg";
        Name name = Name.of(isPosition(key) || Name.of(key).isEmpty() ? numbered : key);
        return new Field(key, label.named(name), type, Doc.NONE);
    }

    /** The widest type that a hole's formats take in the definition's own texts, and so in every environment. */
    private @Nullable Type widest(String hole) {
        List<Template.Hole> uses = new ArrayList<>();
        for (TemplateValue cell : cells.values()) {
            uses.addAll(usesIn(cell.original(), hole));
        }
        return HoleTypes.widest(uses);
    }

    private void check(String hole, Type type) {
        for (TemplateValue cell : cells.values()) {
            if (type instanceof Type.Container
                    && cell.original().syntax() == Template.Syntax.URI
                    && cell.original().names().contains(hole)) {
                problems.error(
                        cell.node().at(),
                        "a URI has no one way to write a list or a map, which " + Texts.quote(hole) + " is",
                        "declare the hole as string, and join the items in your code");
            }
            cell.all().forEach((node, template) -> usesIn(template, hole).stream()
                    .filter(use -> !HoleTypes.takes(use, type))
                    .findFirst()
                    .ifPresent(use -> reportMisfit(node, template, hole, use)));
        }
    }

    private void reportMisfit(Scalar node, Template template, String hole, Template.Hole use) {
        Type fitting = HoleTypes.widest(usesIn(template, hole));
        problems.error(
                node.at(),
                Texts.brief(use.written()) + " cannot take a value of this hole's type",
                fitting == null
                        ? "no one type fits all the formats of this hole, so change them"
                        : "declare the hole as " + HoleTypes.word(fitting) + ", or change its format");
    }

    private Scalar firstWith(String hole) {
        return cells.values().stream()
                .filter(cell -> cell.original().names().contains(hole))
                .findFirst()
                .orElseThrow()
                .node();
    }

    private static List<Template.Hole> usesIn(Template template, String hole) {
        return template.holes().stream().filter(use -> use.name().equals(hole)).toList();
    }

    static boolean isPosition(String name) {
        return name.matches("[0-9]{1,3}");
    }
}
