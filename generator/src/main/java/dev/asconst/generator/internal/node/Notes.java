package dev.asconst.generator.internal.node;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is written about a node, beside its content: its comment, its directives, where its type comes from, and what
 * overrides it.
 */
public final class Notes {
    public static final Notes NONE = new Notes(null, null, null, null, null);

    /** A member's directives. The stage that parses them gives them their meaning. */
    public interface Directives {}

    /** Found on demand, since a comment at the end of a line is known only once the whole line has been read. */
    private final @Nullable Supplier<String> comment;

    private final @Nullable Directives directives;
    private final @Nullable Origin origin;
    private final Node.@Nullable Scalar typedAs;

    private final @Nullable Overridden overridden;

    private Notes(
            @Nullable Supplier<String> comment,
            @Nullable Directives directives,
            @Nullable Origin origin,
            Node.@Nullable Scalar typedAs,
            @Nullable Overridden overridden) {
        this.overridden = overridden;
        this.comment = comment;
        this.directives = directives;
        this.origin = origin;
        this.typedAs = typedAs;
    }

    public static Notes ofComment(Supplier<String> comment) {
        return new Notes(comment, null, null, null, null);
    }

    /** The comment of a mapping's key or a list's item, or "". */
    public String comment() {
        return comment == null ? "" : comment.get();
    }

    public @Nullable Directives directives() {
        return directives;
    }

    public Notes with(Directives newDirectives) {
        return new Notes(comment, newDirectives, origin, typedAs, overridden);
    }

    public @Nullable Origin origin() {
        return origin;
    }

    public Notes with(Origin newOrigin) {
        return new Notes(comment, directives, newOrigin, typedAs, overridden);
    }

    Node.@Nullable Scalar typedAs() {
        return typedAs;
    }

    /** For a lone placeholder, whose text is to have the type of this default. */
    public Notes withTypeOf(Node.Scalar fallback) {
        return new Notes(comment, directives, origin, fallback, overridden);
    }

    public @Nullable Overridden overridden() {
        return overridden;
    }

    public Notes with(Overridden newOverridden) {
        return new Notes(comment, directives, origin, typedAs, newOverridden);
    }

    /** These notes, for a value that is taken from elsewhere and keeps its type. */
    public Notes forCopyOf(Notes source) {
        return new Notes(comment, directives, source.origin, source.typedAs, overridden);
    }

    /** These notes, and the others for whichever part these lack. */
    public Notes or(Notes others) {
        return new Notes(
                comment().isEmpty() ? others.comment : comment,
                directives == null ? others.directives : directives,
                origin,
                typedAs == null ? others.typedAs : typedAs,
                overridden);
    }
}
