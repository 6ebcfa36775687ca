package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.advice.KeyChooser;
import dev.asconst.generator.internal.tree.Column;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.List;

/** Tells mappings whose keys are data from those whose keys are fields. */
final class DataKeys {
    /** From this many rarely filled keys on, the keys are taken for data. */
    private static final int WIDE = 6;

    private DataKeys() {}

    static boolean areIn(List<Mapping> mappings) {
        List<String> keys = Column.of(mappings).stream().map(Column::name).toList();
        return haveRareKeys(mappings) || (keys.size() > 1 && KeyChooser.areWhole(keys));
    }

    private static boolean haveRareKeys(List<Mapping> mappings) {
        List<Column> columns = Column.of(mappings);
        long entries = 0;
        int rare = 0;
        for (Column column : columns) {
            int count = column.values().size();
            entries += count;
            if (count * 3 <= mappings.size() || (count == 1 && mappings.size() > 1)) {
                rare++;
            }
        }
        return rare >= WIDE && rare * 4 >= columns.size() * 3 && entries * 2 <= (long) columns.size() * mappings.size();
    }

    /** The {@code map<T>} that holds their values exactly. */
    static String mapType(List<Mapping> mappings) {
        return "map<"
                + FittingType.of(
                        Nodes.children(mappings),
                        inner -> areIn(inner) || Column.of(inner).isEmpty()) + ">";
    }
}
