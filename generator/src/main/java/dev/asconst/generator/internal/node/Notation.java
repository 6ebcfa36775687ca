package dev.asconst.generator.internal.node;

import org.jspecify.annotations.Nullable;

/** How a scalar's file writes numbers and dates. It stays with the scalar, through layers and placeholders. */
public record Notation(DecimalMark decimal, @Nullable DatePattern dates) {
    public static final Notation USUAL = new Notation(DecimalMark.UNSTATED, null);
    public static final Notation SEMICOLONS = new Notation(DecimalMark.DOUBTFUL, null);
}
