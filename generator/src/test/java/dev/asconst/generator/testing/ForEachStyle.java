package dev.asconst.generator.testing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a test for all three styles. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@EnumSource
public @interface ForEachStyle {}
