package dev.asconst.generator.internal.model;

/**
 * The variable that chooses a record's environment.
 *
 * @param byDefault "" if it must be set
 */
public record EnvironmentSelector(String variable, String byDefault) {}
