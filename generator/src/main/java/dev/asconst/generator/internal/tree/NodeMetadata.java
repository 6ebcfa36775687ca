package dev.asconst.generator.internal.tree;

import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.text.DeferredText;
import dev.asconst.generator.internal.text.Secrets;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a node, beside its content: its comment, its directives, where its type comes from,
 * and what its reader found wrong with it.
 */
public final class NodeMetadata {
    public static final NodeMetadata NONE = new NodeMetadata(null, null, null, null, null, null);

    /** A member's directives. The stage that parses them gives them their meaning. */
    public interface Directives {}

    /** Gives the comment on demand, since one at the end of a line is known only once the whole line has been read. */
    private final @Nullable Supplier<String> comment;

    private final @Nullable Directives directives;
    private final @Nullable Origin origin;
    private final Node.@Nullable Scalar typedAs;

    private final @Nullable Finding finding;
    private final @Nullable DeferredText recipe;

    private NodeMetadata(
            @Nullable Supplier<String> comment,
            @Nullable Directives directives,
            @Nullable Origin origin,
            Node.@Nullable Scalar typedAs,
            @Nullable Finding finding,
            @Nullable DeferredText recipe) {
        this.recipe = recipe;
        this.finding = finding;

        this.comment = comment;
        this.directives = directives;
        this.origin = origin;
        this.typedAs = typedAs;
    }

    public NodeMetadata withComment(Supplier<String> newComment) {
        return new NodeMetadata(newComment, directives, origin, typedAs, finding, recipe);
    }

    /** The comment of a mapping's key or a list's item, or "". */
    public String comment() {
        return comment == null ? "" : Secrets.withoutSettings(comment.get());
    }

    public @Nullable Directives directives() {
        return directives;
    }

    public NodeMetadata with(Directives newDirectives) {
        return new NodeMetadata(comment, newDirectives, origin, typedAs, finding, recipe);
    }

    public @Nullable Origin origin() {
        return origin;
    }

    public NodeMetadata with(Origin newOrigin) {
        return new NodeMetadata(comment, directives, newOrigin, typedAs, finding, recipe);
    }

    Node.@Nullable Scalar typedAs() {
        return typedAs;
    }

    /** A copy for a lone placeholder, whose text is to have the type of this default. */
    public NodeMetadata withTypeOf(Node.Scalar fallback) {
        return new NodeMetadata(comment, directives, origin, fallback, finding, recipe);
    }

    public @Nullable Finding finding() {
        return finding;
    }

    public NodeMetadata withFinding(@Nullable Finding newFinding) {
        return newFinding == finding
                ? this
                : new NodeMetadata(comment, directives, origin, typedAs, newFinding, recipe);
    }

    /** The text to complete at run time, for a record's value that has variables; else null. */
    public @Nullable DeferredText recipe() {
        return recipe;
    }

    public NodeMetadata with(DeferredText newRecipe) {
        return new NodeMetadata(comment, directives, origin, typedAs, finding, newRecipe);
    }

    /** The metadata for a copy of a value, which keeps its original's type. */
    public NodeMetadata forCopyOf(NodeMetadata source) {
        return new NodeMetadata(comment, directives, source.origin, source.typedAs, finding, source.recipe);
    }

    /** This metadata, with the other's for whichever part it lacks. */
    public NodeMetadata or(NodeMetadata others) {
        return new NodeMetadata(
                comment().isEmpty() ? others.comment : comment,
                directives == null ? others.directives : directives,
                origin,
                typedAs == null ? others.typedAs : typedAs,
                finding == null ? others.finding : finding,
                recipe);
    }
}
