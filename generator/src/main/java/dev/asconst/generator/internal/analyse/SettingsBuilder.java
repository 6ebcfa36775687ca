package dev.asconst.generator.internal.analyse;

import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.typing.TypedValues;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.Rule;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.load.transform.Data;
import dev.asconst.generator.internal.load.transform.Environment;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Label;
import dev.asconst.generator.internal.model.Nesting;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.SettingsRecord;
import dev.asconst.generator.internal.model.SettingsRecord.Section;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.DeferredText;
import dev.asconst.generator.internal.text.Secrets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds a record of settings, with a nested record for each section. */
final class SettingsBuilder {
    private final Outline outline;
    private final TypedValues typed;
    private final Problems problems;

    private final List<Value> values = new ArrayList<>();
    private final Map<Nesting, Set<String>> hidden = new HashMap<>();

    SettingsBuilder(Outline outline, TypedValues typed, Problems problems) {
        this.outline = outline;
        this.typed = typed;

        this.problems = problems;
    }

    /** Returns null after reporting data that is no settings. */
    @Nullable
    SettingsRecord build(ReferenceResolver linker) {
        if (outline.isList() || outline.shape() == Shape.TABLE) {
            problems.error(
                    outline.settings()
                            .places()
                            .all()
                            .getOrDefault(
                                    Directive.STYLE,
                                    outline.definition().address().at()),
                    "a record holds settings by their keys, and this data is "
                            + (outline.isList() ? "a list" : "a table"),
                    "put it under a key, such as items:; or write $style: enum");
            return null;
        }
        for (Rule<TypeExpression> rule : outline.settings().structure().types()) {
            if (rule.value().innermost().syntax() != null) {
                problems.error(
                        rule.path().at(),
                        "a record has no methods for templates",
                        "declare it as string, or move it to a definition with $style: holder");
            }
        }

        Section root = section(outline.top(), Nesting.TOP, outline.root().label());
        List<Type> types = root.type().fields().stream().map(Field::type).toList();
        Data data = outline.definition().data();
        return new SettingsRecord(
                linker.header(types, values, new AnnotationBinder(outline, problems).all(null, List.of()), List.of()),
                root,
                data.chooser(),
                data.environments().stream()
                        .filter(Environment::isWhole)
                        .map(Environment::name)
                        .sorted()
                        .toList(),
                hidden,
                Definition.nestedIn(types));
    }

    private Section section(List<Item> items, Nesting nesting, Label label) {
        Iterator<Type> types = typed.typesOf(
                        items.stream().filter(item -> !isSection(item)).toList())
                .iterator();
        List<Field> fields = new ArrayList<>();
        List<SettingsRecord.Part> parts = new ArrayList<>();
        for (Item item : items) {
            Label itemLabel = item.path().label();
            if (isSection(item)) {
                Section section = section(
                        outline.children(item, item.path().nesting()),
                        item.path().nesting(),
                        itemLabel.named(itemLabel.name()));
                fields.add(new Field(item.key().text(), itemLabel, section.type(), item.doc()));
                parts.add(section);
            } else {
                Field field = new Field(item.key().text(), itemLabel, types.next(), item.doc());
                fields.add(field);
                parts.add(setting(item, field, nesting));
            }
            outline.effects().noteName(item.path());
            outline.effects().note(item.settings(), Directive.DOC);
        }
        return new Section(new Type.RecordType(nesting, label, fields, false), parts);
    }

    private boolean isSection(Item item) {
        return outline.shape() != Shape.VALUES && item.isBranch();
    }

    private SettingsRecord.Setting setting(Item item, Field field, Nesting owner) {
        SettingsRecord.Setting setting = typed.setting(item, field.type());
        for (SettingsRecord.Case each : setting.cases()) {
            values.add(each.value());
            noteHidden(owner, field, each.value());
        }
        return setting;
    }

    private void noteHidden(Nesting owner, Field field, Value value) {
        if (mayBeSecret(value, field.label().path())) {
            hidden.computeIfAbsent(owner, nesting -> new HashSet<>()).add(field.key());
        }
    }

    /** A record inside the value hides its own fields. No rule can tell a variable's secret by its name. */
    private boolean mayBeSecret(Value value, String path) {
        if (value instanceof Value.Composite && value.type() instanceof Type.RecordType struct) {
            for (int i = 0; i < value.parts().size(); i++) {
                noteHidden(
                        struct.nesting(), struct.fields().get(i), value.parts().get(i));
            }
            return false;
        }
        Type type = value.type().innermost();
        if (value instanceof Value.Loaded || value instanceof Value.Atom) {
            boolean isText = type == ScalarType.STRING || type == ScalarType.URI;
            boolean couldBeOne = value instanceof Value.Loaded loaded
                    ? isText || isSecret(loaded.recipe())
                    : hasSecret(((Value.Atom) value).text());
            return type != ScalarType.BOOLEAN && (couldBeOne || Secrets.isSecret(path));
        }
        boolean any = false;
        for (int i = 0; i < value.parts().size(); i++) {
            any |= mayBeSecret(
                    value.parts().get(i),
                    value instanceof Value.Dictionary map
                            ? path + "." + map.keys().get(i)
                            : path);
        }
        return any
                || (value instanceof Value.Dictionary && !(type instanceof Type.RecordType) && Secrets.isSecret(path));
    }

    private static boolean isSecret(DeferredText recipe) {
        return Secrets.isSecret(recipe.setting())
                || DeferredText.variables(recipe.parts()).stream().anyMatch(Secrets::isSecret);
    }

    private boolean hasSecret(String text) {
        return Secrets.holdsOne(text)
                || outline.definition().data().copiedSecrets().stream().anyMatch(text::contains);
    }
}
