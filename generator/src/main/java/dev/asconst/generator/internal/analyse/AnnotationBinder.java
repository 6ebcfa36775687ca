package dev.asconst.generator.internal.analyse;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.Rule;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.model.Annotated;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the part of a definition that each entry of {@code $annotations} is for. */
final class AnnotationBinder {
    private final Outline outline;
    private final Problems problems;
    private final Map<Annotated, List<LocatedText>> bound = new LinkedHashMap<>();

    AnnotationBinder(Outline outline, Problems problems) {
        this.outline = outline;
        this.problems = problems;
    }

    void addMember(Item item) {
        if (!item.settings().annotations().isEmpty()) {
            add(Annotated.member(item.path().label()), item.settings().annotations());
        }
        outline.effects().note(item.settings(), Directive.ANNOTATIONS);
    }

    /** The annotations of the members so far, and of the definition itself. {@code key} is null for a holder. */
    Map<Annotated, List<LocatedText>> all(@Nullable Field key, List<Field> fields) {
        for (Rule<List<LocatedText>> rule : outline.settings().api().annotations()) {
            LocatedText name = rule.path();
            if (name.text().equals(Settings.Api.TYPE)) {
                add(Annotated.TYPE, rule.value());
            } else if (key == null) {
                problems.warning(
                        name.at(),
                        "this has no effect on a holder, which has no accessors",
                        "write $annotations on the entry itself, beside its $value; or write $style: enum");
            } else {
                bind(rule, key, fields);
            }
        }
        return bound;
    }

    private void bind(Rule<List<LocatedText>> rule, Field key, List<Field> fields) {
        Map<String, Field> byName = new LinkedHashMap<>(Map.of("key", key));
        fields.forEach(field -> byName.put(field.key(), field));
        String written = rule.path().text();
        boolean isAccessor = written.endsWith("()") && !byName.containsKey(written);
        String name = isAccessor ? written.substring(0, written.length() - 2) : written;
        Field field = byName.get(name);
        if (field == null) {
            List<String> choices = new ArrayList<>(List.of(Settings.Api.TYPE));
            byName.keySet().forEach(each -> choices.add(isAccessor ? each + "()" : each));
            problems.unknown(
                    rule.path().at(),
                    "$annotations names " + Texts.quote(name)
                            + ", which is not a field; to annotate a member, write $annotations on that member",
                    written,
                    choices);
        } else if (isAccessor || outline.style() == Style.ENUM) {
            add(isAccessor ? Annotated.accessor(field) : Annotated.field(field), rule.value());
        } else {
            problems.warning(
                    rule.path().at(),
                    "this has no effect on a sealed type, whose members have accessors and no fields",
                    "write " + Texts.yamlKey(name + "()") + " for the accessor, or $style: enum");
        }
    }

    private void add(Annotated part, List<LocatedText> annotations) {
        if (!annotations.isEmpty()) {
            bound.put(part, annotations);
        }
    }
}
