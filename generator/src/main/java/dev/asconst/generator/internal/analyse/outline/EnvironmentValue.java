package dev.asconst.generator.internal.analyse.outline;

import dev.asconst.generator.internal.load.transform.Data;
import dev.asconst.generator.internal.load.transform.Environment;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What one environment has in the place of a value of the definition, where that is another value. */
public record EnvironmentValue(Environment environment, Node value) {
    /** Each environment's version of the whole of a definition's data. */
    public static List<EnvironmentValue> atTop(Data data) {
        List<EnvironmentValue> values = new ArrayList<>();
        for (Environment environment : data.environments()) {
            if (environment.root() != data.root()) {
                values.add(new EnvironmentValue(environment, environment.root()));
            }
        }
        return values;
    }

    /** Takes the environments' versions of a mapping or of a list of rows, and gives those of each of its entries. */
    static Function<Entry, List<EnvironmentValue>> below(List<EnvironmentValue> whole, @Nullable LocatedText keyField) {
        List<Map<String, Node>> indexes = new ArrayList<>();
        for (EnvironmentValue each : whole) {
            indexes.add(Nodes.byKey(Nodes.keyed(each.value(), keyField)));
        }
        return entry -> {
            List<EnvironmentValue> values = whole.isEmpty() ? List.of() : new ArrayList<>();
            for (int i = 0; i < whole.size(); i++) {
                Node value = indexes.get(i).get(entry.name());
                if (value != null && !Nodes.areSame(entry.value(), value)) {
                    values.add(new EnvironmentValue(whole.get(i).environment(), value));
                }
            }
            return values;
        };
    }
}
