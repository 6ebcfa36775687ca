package dev.asconst.generator.internal.analyse.templates;

import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.rules.BoundType;
import dev.asconst.generator.internal.analyse.typing.TypedValues;
import dev.asconst.generator.internal.define.directives.Declared;
import dev.asconst.generator.internal.define.directives.MemberSettings;
import dev.asconst.generator.internal.define.directives.PathRules;
import dev.asconst.generator.internal.define.directives.Rule;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.Nesting;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.model.Template;
import dev.asconst.generator.internal.model.TemplateCall;
import dev.asconst.generator.internal.model.TemplateCalls;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.text.Texts;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the values of a definition that are declared as templates. */
public final class TemplateFinder {
    private final Outline outline;
    private final Problems problems;
    private final HoleEntries entries;
    private final Map<String, TemplateCall> calls = new LinkedHashMap<>();

    /** The places of the entries of {@code $types} that have reached a value that can have a method. */
    private final Set<Place> served = new HashSet<>();

    private TemplateFinder(Outline outline, TypedValues typed, Problems problems) {
        this.outline = outline;
        this.problems = problems;
        entries = new HoleEntries(outline, typed, problems);
    }

    public static TemplateCalls inHolder(Outline outline, TypedValues typed, Problems problems) {
        if (!isWanted(outline)) {
            return TemplateCalls.NONE;
        }
        TemplateFinder finder = new TemplateFinder(outline, typed, problems);
        outline.top().forEach(item -> finder.addBelow(item, List.of()));
        return finder.finish(List.of(), false);
    }

    public static TemplateCalls inSet(
            Outline outline, TypedValues typed, List<Field> fields, List<Member> members, Problems problems) {
        if (!isWanted(outline)) {
            return TemplateCalls.NONE;
        }
        TemplateFinder finder = new TemplateFinder(outline, typed, problems);
        boolean isUnion = members.stream().anyMatch(Member::hasParams);
        boolean isTable = outline.shape() == Shape.TABLE;
        Map<String, Template.Syntax> columns = isTable ? finder.columns(fields) : Map.of();
        for (int i = 0; i < members.size(); i++) {
            Item item = outline.members().get(i);
            Member member = members.get(i);
            CallBuilder call = new CallBuilder(
                    member.label(), isTable ? finder.cellsOf(item, columns) : finder.cellOf(item), problems);
            List<Rule<Declared>> own = finder.entries.of(item.settings());
            if (isUnion) {
                finder.checkPlainTexts(item, member, columns.keySet());
                finder.calls.put(member.label().path(), call.withParameters(member.params()));
            } else if (call.hasHoles() || !columns.isEmpty()) {
                finder.calls.put(member.label().path(), call.withHoles(own, finder.entries));
            }
        }
        return finder.finish(List.copyOf(columns.keySet()), isUnion);
    }

    /** Most definitions have nothing of this, and load none of its classes. */
    private static boolean isWanted(Outline outline) {
        for (Rule<Declared> rule : outline.settings().structure().types()) {
            if (rule.value().syntax() != null) {
                return true;
            }
        }
        for (MemberSettings member : outline.definition().members()) {
            if (!member.holes().isEmpty() || !member.params().isEmpty()) {
                return true;
            }
        }
        return !outline.settings().api().holes().isEmpty();
    }

    /** The entries of a row or a section are for the constants in it. */
    private void addBelow(Item item, List<Rule<Declared>> above) {
        List<Rule<Declared>> own = entries.of(item.settings());
        List<Rule<Declared>> holes = own.isEmpty() ? above : own;
        if (item.isBranch() && outline.shape() != Shape.VALUES) {
            outline.children(item, item.path().nesting()).forEach(child -> addBelow(child, holes));
            return;
        }
        CallBuilder call = new CallBuilder(item.path().label(), cellOf(item), problems);
        if (call.hasHoles()) {
            calls.put(item.path().label().path(), call.withHoles(holes, entries));
        }
    }

    private Map<String, Template.Syntax> columns(List<Field> fields) {
        Map<String, Template.Syntax> columns = new LinkedHashMap<>();
        for (Field field : fields) {
            Template.Syntax syntax = syntaxOf(outline.root().any().type().key(field.key()));
            if (syntax != null) {
                columns.put(field.key(), syntax);
            }
        }
        return columns;
    }

    private Map<String, TemplateValue> cellsOf(Item row, Map<String, Template.Syntax> columns) {
        Map<String, TemplateValue> cells = new LinkedHashMap<>();
        Map<String, Item> byField = new HashMap<>();
        if (!columns.isEmpty()) {
            outline.children(row, Nesting.TOP)
                    .forEach(cell -> byField.put(cell.key().text(), cell));
        }
        columns.forEach((field, syntax) -> {
            Item item = byField.get(field);
            TemplateValue cell = item == null ? null : TemplateValue.of(item, syntax, problems);
            if (cell != null) {
                cells.put(field, cell);
            }
        });
        return cells;
    }

    private Map<String, TemplateValue> cellOf(Item item) {
        Template.Syntax syntax = syntaxOf(item.path().asValue().type());
        TemplateValue cell = syntax == null ? null : TemplateValue.of(item, syntax, problems);
        return cell == null ? Map.of() : Map.of(TemplateCall.VALUE, cell);
    }

    private Template.@Nullable Syntax syntaxOf(BoundType type) {
        PathRules.Bound<Declared> rule = type.rule();
        if (rule != null) {
            served.add(rule.written().at());
        }
        Declared declared = type.declared();
        return declared == null ? null : declared.syntax();
    }

    private void checkPlainTexts(Item row, Member member, Set<String> templates) {
        for (Entry field : row.fields()) {
            boolean isDeclared = templates.contains(field.name())
                    || outline.root().any().type().key(field.name()).declared() != null;
            for (Field param : member.params()) {
                if (!isDeclared
                        && field.value() instanceof Scalar text
                        && TemplateParser.hasHole(text.text(), param.key())) {
                    problems.error(
                            text.at(),
                            "{" + Texts.brief(param.key())
                                    + "} stays as it is written, though the member has a parameter of that name",
                            "to fill it, write $types: {" + Texts.yamlKey(field.name())
                                    + ": template}; to keep it, declare the field as string");
                }
            }
        }
    }

    private TemplateCalls finish(List<String> fields, boolean isUnion) {
        entries.reportUnused(isUnion);
        for (Rule<Declared> rule : outline.settings().structure().types()) {
            Place at = rule.path().at();
            if (rule.value().syntax() != null && outline.effects().hasApplied(at) && !served.contains(at)) {
                problems.error(
                        at,
                        "a template gets a method, so it must be a constant, a member's value or a row's own field",
                        "move the text there, or declare it as string");
            } else if (rule.value().syntax() != null && isTakenByAKey(rule)) {
                problems.error(
                        at,
                        "the data has a key called value, so this entry is for that text alone, which has no hole",
                        "write '*' in place of value, for every text");
            }
        }
        return new TemplateCalls(calls, fields);
    }

    private boolean isTakenByAKey(Rule<Declared> rule) {
        String path = rule.path().text();
        return path.equals("value")
                && outline.shape() != Shape.TABLE
                && !calls.containsKey(path)
                && outline.top().stream()
                        .anyMatch(item -> item.path().label().path().equals(path));
    }
}
