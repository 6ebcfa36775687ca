package dev.asconst.generator.internal.read.yaml;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Remarks;
import dev.asconst.generator.internal.source.Doubt;
import java.util.Map;

/** The comments of a YAML file, and the doubts about it. */
record YamlRemarks(YamlComments comments, Map<Integer, Doubt> doubts) implements Remarks {
    @Override
    public String commentOfKey(Node key) {
        return comments.ofKey(key);
    }

    @Override
    public String commentOfItem(Node item) {
        return comments.ofItem(item);
    }
}
