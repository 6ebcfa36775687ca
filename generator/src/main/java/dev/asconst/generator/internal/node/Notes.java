package dev.asconst.generator.internal.node;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is written about a node, beside its content: its comment, its directives, and what it is a copy of. */
public final class Notes {
    public static final Notes NONE = new Notes(null, null, null);

    /** A member's directives. The stage that parses them gives them their meaning. */
    public interface Directives {}

    /** Found on demand, since a comment at the end of a line is known only once the whole line has been read. */
    private final @Nullable Supplier<String> comment;

    private final @Nullable Directives directives;

    private final @Nullable Origin origin;

    private Notes(@Nullable Supplier<String> comment, @Nullable Directives directives, @Nullable Origin origin) {
        this.origin = origin;
        this.comment = comment;
        this.directives = directives;
    }

    public static Notes ofComment(Supplier<String> comment) {
        return new Notes(comment, null, null);
    }

    /** The comment of a mapping's key or a list's item, or "". */
    public String comment() {
        return comment == null ? "" : comment.get();
    }

    public @Nullable Directives directives() {
        return directives;
    }

    public Notes with(Directives newDirectives) {
        return new Notes(comment, newDirectives, origin);
    }

    public @Nullable Origin origin() {
        return origin;
    }

    public Notes with(Origin newOrigin) {
        return new Notes(comment, directives, newOrigin);
    }

    /** These notes, and the others for whichever part these lack. */
    public Notes or(Notes others) {
        return new Notes(
                comment().isEmpty() ? others.comment : comment,
                directives == null ? others.directives : directives,
                origin);
    }
}
