package dev.asconst.generator.internal.load.layers;

import dev.asconst.generator.internal.load.directives.DeclaredTypes;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.NodeMetadata;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells a new row whose key has a dot, such as tls1.3, from a field of the row tls1. */
final class NewRows {
    /** The fields of some rows: those that any has, and whether the rows are a table. */
    private record Fields(Set<String> names, boolean isTable) {}

    private final Settings settings;
    private final DeclaredTypes types;
    private final Map<MergeNode, Fields> known = new IdentityHashMap<>();

    NewRows(Settings settings, DeclaredTypes types) {
        this.types = types;
        this.settings = settings;
    }

    /**
     * The entry as a new row beside this one, if that is what it means; else null. {@code rest} follows the row's key.
     */
    @Nullable
    Entry beside(MergeNode row, String rest, Entry entry) {
        MergeNode table = row.parent();
        DataPath path = DataPath.of(rest);
        if (table == null || !table.isMapping() || row.hasKeyFrom(path.first().name())) {
            return null;
        }
        Fields fields = known.computeIfAbsent(table, this::fieldsOf);
        DataPath.Split split = path.splitLast();
        if (fields.isTable()
                && split != null
                && isVersion(rest)
                && fields.names().contains(split.after())
                && !fields.names().contains(path.first().name())) {
            Entry cell = new Entry(entry.key().asText(split.after()), entry.value());
            return new Entry(
                    entry.key().asText(row.step() + "." + split.before()).withMetadata(NodeMetadata.NONE),
                    Mapping.at(entry.key(), List.of(cell)).withMetadata(NodeMetadata.NONE));
        }
        Set<String> names = fields.isTable() ? fields.names() : row.lowerKeys();
        boolean shares =
                entry.value() instanceof Mapping own && own.keys().stream().anyMatch(names::contains);
        boolean isRow = fields.isTable()
                ? !names.contains(path.first().name())
                        && (shares
                                || (isVersion(rest)
                                        && (entry.value() instanceof Mapping
                                                || entry.value().isNull())))
                : shares && isVersion(rest);
        return isRow ? new Entry(entry.key().asText(row.step() + "." + rest), entry.value()) : null;
    }

    /** Whether the keys of a mapping are a map's, and so are data. */
    boolean isMap(MergeNode mapping) {
        return types.isMap(mapping.bracketedPath());
    }

    private static boolean isVersion(String rest) {
        return !rest.isEmpty() && Character.isDigit(rest.charAt(0));
    }

    private Fields fieldsOf(MergeNode table) {
        List<Node> rows = ((Mapping) table.value()).children();
        Set<String> names = new HashSet<>();
        rows.forEach(row -> names.addAll(row.keys()));
        boolean looksSo = !settings.structure().isConfig() && Nodes.areTable(rows);
        Shape shape = table.path().isEmpty() ? settings.structure().shape() : null;
        boolean isTable = table.path().isEmpty() && (shape == Shape.TABLE || settings.hasRowDirective());
        return new Fields(names, isTable || isMap(table) || (looksSo && shape != Shape.TREE));
    }
}
