package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.define.directives.MemberSettings;
import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Remarks;
import dev.asconst.generator.internal.source.Doubt;
import dev.asconst.generator.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known about a definition's nodes beside their content: members' directives, comments and doubts. */
public final class Annotations {
    private final Map<SourceFile, Remarks> remarks = new IdentityHashMap<>();
    private final Map<Node, MemberSettings> settings = new IdentityHashMap<>();
    private final Map<Node, String> itemComments = new IdentityHashMap<>();
    private final List<MemberSettings> written = new ArrayList<>();

    public void addFile(DataFile file) {
        remarks.put(file.source(), file.remarks());
    }

    /** Only for a node that nothing else shares. */
    void put(Node node, MemberSettings own) {
        settings.put(node, own);
        written.add(own);
    }

    void putItemComment(Node item, String comment) {
        if (!comment.isEmpty()) {
            itemComments.put(item, comment);
        }
    }

    /** Gives a new node what was known of one that it replaces, and returns it. */
    <T extends Node> T carry(Node from, T to) {
        MemberSettings own = settings.get(from);
        if (own != null) {
            settings.put(to, own);
        }
        putItemComment(to, itemComments.getOrDefault(from, ""));
        return to;
    }

    public MemberSettings settingsOf(Node node) {
        return settings.isEmpty() ? MemberSettings.NONE : settings.getOrDefault(node, MemberSettings.NONE);
    }

    /** The directives of every member that had any, whatever became of it. */
    public List<MemberSettings> allSettings() {
        return written;
    }

    public String commentOfKey(Scalar key) {
        return remarksOn(key).commentOfKey(key);
    }

    public String commentOfItem(Node item) {
        String inherited = itemComments.isEmpty() ? null : itemComments.get(item);
        return inherited == null ? remarksOn(item).commentOfItem(item) : inherited;
    }

    public boolean hasDoubts() {
        for (Remarks each : remarks.values()) {
            if (!each.doubts().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    public @Nullable Doubt doubtAbout(Node node) {
        return remarksOn(node).doubts().get(node.offset());
    }

    Remarks remarksOn(Node node) {
        return remarks.getOrDefault(node.file(), Remarks.NONE);
    }
}
