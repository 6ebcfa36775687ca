package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.analyse.outline.EnvironmentValue;
import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.load.transform.Environment;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Nesting;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.SettingsRecord;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a value in every environment with the definition's type, and gives the one of this build. */
final class EnvironmentReader {
    private final Outline outline;
    private final ValueReader reader;
    private final Problems problems;

    EnvironmentReader(Outline outline, ValueReader reader, Problems problems) {
        this.outline = outline;
        this.reader = reader;
        this.problems = problems;
    }

    Value read(Item item, Type type) {
        Map<@Nullable Environment, Value> values = readAll(item, type);
        List<Environment> environments = outline.definition().data().environments();
        return values.getOrDefault(
                environments.isEmpty() ? null : environments.get(0), Objects.requireNonNull(values.get(null)));
    }

    /** Each distinct value with its environments, and the definition's own last. */
    SettingsRecord.Setting readEach(Item item, Type type) {
        Map<@Nullable Environment, Value> values = readAll(item, type);
        Value baseValue = Objects.requireNonNull(values.get(null));
        List<SettingsRecord.Case> cases = new ArrayList<>();
        for (Environment environment : outline.definition().data().environments()) {
            Value value = values.getOrDefault(environment, baseValue);
            if (environment.isWhole()) {
                if (cases.stream().noneMatch(each -> each.value().equals(value))) {
                    cases.add(new SettingsRecord.Case(new ArrayList<>(), value));
                }
                cases.stream().filter(each -> each.value().equals(value)).forEach(each -> each.environments()
                        .add(environment.name()));
            }
        }
        cases.sort(Comparator.comparing(each -> each.value().equals(baseValue)));
        return new SettingsRecord.Setting(
                cases.isEmpty() ? List.of(new SettingsRecord.Case(List.of(), baseValue)) : cases);
    }

    /** The value in each environment that changes it, and under null the definition's own. */
    private Map<@Nullable Environment, Value> readAll(Item item, Type type) {
        Map<@Nullable Environment, Value> values = new IdentityHashMap<>(2);
        boolean isRequired = outline.settings().hasOverrides() && item.value().isNull() && !type.is(Type.Kind.OPTIONAL);
        if (isRequired) {
            checkIsGiven(item);
        }
        Value value = isRequired ? Value.Nothing.NULL : reader.read(item.value(), type);
        values.put(null, value);
        // Callers see the type that a value declared as any happens to have.
        Type same = type == ScalarType.ANY && !isRequired ? value.type() : type;
        for (EnvironmentValue override : item.overrides()) {
            Environment environment = override.environment();
            boolean isInItsFile = outline.definition().data().isOverride(override.value());
            Value read = problems.inEnvironment(
                    isInItsFile ? "" : environment.name(), () -> reader.read(override.value(), same));
            values.put(environment, read);
        }
        return values;
    }

    /** Reads a row's value for each field. */
    List<Value> row(Item row, List<Field> fields) {
        List<Value> values = reader.row(row.fields(), fields);
        if (!row.overrides().isEmpty()) {
            List<String> keys = fields.stream().map(Field::key).toList();
            for (Item cell : outline.children(row, Nesting.TOP)) {
                if (!cell.overrides().isEmpty()) {
                    int index = keys.indexOf(cell.key().text());
                    values.set(index, read(cell, fields.get(index).type()));
                }
            }
        }
        return values;
    }

    /** An empty value whose type is not optional is one that every environment must give. */
    private void checkIsGiven(Item item) {
        if (item.value().metadata().origin() != null) {
            return; // A copy of a required value is given wherever its original is.
        }
        String path = item.path().label().path();
        for (Environment environment : outline.definition().data().environments()) {
            if (environment.isWhole() && item.valueIn(environment) == item.value()) {
                String name = environment.name().isEmpty()
                        ? "$overrides"
                        : "the environment " + Texts.brief(environment.name());
                problems.error(
                        environment.at(),
                        name + " gives no value for " + Texts.quote(path) + ", which the definition leaves empty",
                        item.value().at(),
                        "its type is not optional",
                        "write " + Texts.yamlKey(path) + ": ... in that environment's file; or give it a value in the "
                                + "definition, or put a ? after its type in $types");
            }
        }
        Finding finding = item.value().metadata().finding();
        if (finding != null) {
            finding.report(
                    problems); // A finding already says that this value was lost, so it is not reported as missing.
        }
    }
}
