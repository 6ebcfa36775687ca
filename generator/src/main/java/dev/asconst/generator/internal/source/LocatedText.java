package dev.asconst.generator.internal.source;

/** A piece of a user's text, and where it stands. */
public record LocatedText(String text, Location at) {}
