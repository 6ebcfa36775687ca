package dev.asconst.generator.internal.model;

import dev.asconst.generator.Style;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Settings as one value, which is filled when it is loaded.
 *
 * @param chooser null if there is one environment
 * @param environments their names, in order
 * @param hidden for each record, the keys of the fields that it must not print
 */
public record SettingsRecord(
        DefinitionInfo header,
        Section root,
        @Nullable EnvironmentSelector chooser,
        List<String> environments,
        Map<Nesting, Set<String>> hidden,
        List<Type.Nested> nestedTypes)
        implements Definition {
    /** What a section has for one field. */
    public sealed interface Part {
        /** Its value, if that is the same in every environment and has no variable; else null. */
        @Nullable
        Value constant();

        boolean hasVariable();
    }

    /** A mapping, with a part for each field of its type. */
    public record Section(Type.RecordType type, List<Part> parts) implements Part {
        @Override
        public @Nullable Value constant() {
            List<Value> values =
                    parts.stream().map(Part::constant).filter(Objects::nonNull).toList();
            return values.size() == parts.size() ? new Value.Composite(type, values) : null;
        }

        @Override
        public boolean hasVariable() {
            return parts.stream().anyMatch(Part::hasVariable);
        }
    }

    /** A setting, with each of its values once. The last is the one that most environments have. */
    public record Setting(List<Case> cases) implements Part {
        @Override
        public @Nullable Value constant() {
            return cases.size() == 1 && !hasVariable() ? cases.get(0).value() : null;
        }

        @Override
        public boolean hasVariable() {
            return cases.stream().anyMatch(each -> each.value().isLoaded());
        }
    }

    /** A value, and the environments that have it. */
    public record Case(List<String> environments, Value value) {}

    /** A record counts as a holder, since its data is outlined and typed as a holder's. */
    @Override
    public Style style() {
        return Style.HOLDER;
    }
}
