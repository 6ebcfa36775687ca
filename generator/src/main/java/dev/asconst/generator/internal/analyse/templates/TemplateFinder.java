package dev.asconst.generator.internal.analyse.templates;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.rules.BoundType;
import dev.asconst.generator.internal.analyse.typing.TypedValues;
import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.load.directives.PathRules;
import dev.asconst.generator.internal.load.directives.Rule;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Nesting;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.model.Template;
import dev.asconst.generator.internal.model.TemplateCall;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each constant or member that has a template its call, as its definition is built. */
public final class TemplateFinder {
    private final Outline outline;
    private final Problems problems;
    private final HoleEntries entries;
    private final List<TemplateCall> calls = new ArrayList<>();
    private final boolean isWanted;
    private final boolean isUnion;
    private final Map<String, Template.Syntax> columns;
    private final List<String> columnKeys;

    /** The locations of the entries of {@code $types} that match a value which can have a method. */
    private final Set<Location> served = new HashSet<>();

    /** {@code fields} are those of an enum or a sealed type. */
    public TemplateFinder(Outline outline, TypedValues typed, List<Field> fields, Problems problems) {
        this.outline = outline;
        this.problems = problems;
        entries = new HoleEntries(outline, typed, problems);
        isWanted = isWanted(outline);
        isUnion = isWanted
                && outline.style() == Style.SEALED
                && outline.members().stream()
                        .anyMatch(item -> !item.settings().params().isEmpty());
        columns = isWanted && outline.shape() == Shape.TABLE ? columns(fields) : Map.of();
        columnKeys = List.copyOf(columns.keySet());
    }

    /** The entries of {@code $holes} for a holder's constant, or for those in a section: its own, else those above. */
    public List<Rule<TypeExpression>> holesOf(Item item, List<Rule<TypeExpression>> above) {
        List<Rule<TypeExpression>> memberHoles = isWanted ? entries.of(item.settings()) : List.of();
        return memberHoles.isEmpty() ? above : memberHoles;
    }

    public @Nullable TemplateCall ofConstant(Item item, List<Rule<TypeExpression>> holes) {
        if (!isWanted) {
            return null;
        }
        CallBuilder call = new CallBuilder(item.path().label(), cellOf(item), List.of(), problems);
        return call.needsMethod() ? noted(call.withHoles(holes, entries)) : null;
    }

    public @Nullable TemplateCall ofMember(Item item, List<Field> params) {
        if (!isWanted) {
            return null;
        }
        CallBuilder call = new CallBuilder(
                item.path().label(),
                outline.shape() == Shape.TABLE ? cellsOf(item) : cellOf(item),
                columnKeys,
                problems);
        List<Rule<TypeExpression>> memberHoles = entries.of(item.settings());
        if (isUnion) {
            checkPlainTexts(item, params);
            return noted(call.withParameters(params));
        }
        return call.needsMethod() || !columns.isEmpty() ? noted(call.withHoles(memberHoles, entries)) : null;
    }

    private TemplateCall noted(TemplateCall call) {
        calls.add(call);
        return call;
    }

    /**
     * Whether the definition has any template, {@code $holes} or {@code $params}. Most have none, and skip the search.
     */
    private static boolean isWanted(Outline outline) {
        for (Rule<TypeExpression> rule : outline.settings().structure().types()) {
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

    private Map<String, Template.Syntax> columns(List<Field> fields) {
        Map<String, Template.Syntax> found = new LinkedHashMap<>();
        for (Field field : fields) {
            Template.Syntax syntax = syntaxOf(outline.root().any().type().key(field.key()));
            if (syntax != null) {
                found.put(field.key(), syntax);
            }
        }
        return found;
    }

    private Map<String, TemplateValue> cellsOf(Item row) {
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
        PathRules.Bound<TypeExpression> rule = type.rule();
        if (rule != null) {
            served.add(rule.written().at());
        }
        TypeExpression declared = type.declared();
        return declared == null ? null : declared.syntax();
    }

    private void checkPlainTexts(Item row, List<Field> params) {
        for (Entry field : row.fields()) {
            boolean isDeclared = columns.containsKey(field.name())
                    || outline.root().any().type().key(field.name()).declared() != null;
            for (Field param : params) {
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

    /** Reports the entries of {@code $holes} and {@code $types} that match no template, and returns every call. */
    public List<TemplateCall> finish() {
        entries.reportUnused(isUnion);
        for (Rule<TypeExpression> rule : outline.settings().structure().types()) {
            Location at = rule.path().at();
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
        return calls;
    }

    private boolean isTakenByAKey(Rule<TypeExpression> rule) {
        String path = rule.path().text();
        return path.equals("value")
                && outline.shape() != Shape.TABLE
                && calls.stream().noneMatch(call -> call.label().path().equals(path))
                && outline.top().stream()
                        .anyMatch(item -> item.path().label().path().equals(path));
    }
}
