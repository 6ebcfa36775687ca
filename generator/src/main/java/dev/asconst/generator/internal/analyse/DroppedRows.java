package dev.asconst.generator.internal.analyse;

import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * The rows and the paths that a filter dropped. Another build may keep them, so a rule or a directive that is for one
 * is no fault.
 */
final class DroppedRows {
    private final Set<String> keys = new HashSet<>();
    private final Set<String> fields = new HashSet<>();
    private final Set<MemberSettings> directives = Collections.newSetFromMap(new IdentityHashMap<>());

    DroppedRows(Outline outline) {
        keys.addAll(outline.definition().data().droppedPaths());
        for (Entry row : outline.definition().data().dropped()) {
            keys.add(row.name());
            add(row.value(), "");
        }
        if (!outline.settings().structure().fields().isEmpty()) {
            Set<String> kept = new HashSet<>();
            outline.settings().structure().fields().forEach(field -> kept.add(field.text()));
            fields.removeIf(path -> !DataPath.of(path).startsWithAny(kept));
        }
    }

    private void add(Node node, String prefix) {
        directives.add(MemberSettings.of(node));
        if (node instanceof Mapping mapping) {
            for (Entry entry : mapping.entries()) {
                fields.add(prefix + entry.name());
                add(entry.value(), prefix + entry.name() + ".");
            }
        } else if (node instanceof Sequence list) {
            list.items().forEach(item -> add(item, prefix));
        }
    }

    boolean have(MemberSettings member) {
        return directives.contains(member);
    }

    /** Whether a rule's path leads to one of them, or to a field that one has. */
    boolean have(String path) {
        return DataPath.of(path.replace(".*", "")).startsWithAny(keys) || fields.contains(path.replace("*.", ""));
    }
}
