package com.example.units;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PrefixTest {
    @Test
    void theRowsAreFilteredMergedAndNamed() {
        assertThat(Prefix.all()).containsExactly(Prefix.KILO, Prefix.MEGA, Prefix.CENTI, Prefix.MILLI);
        assertThat(Prefix.fromSymbol("M").exponent()).isEqualTo(6);
        assertThat(Prefix.fromExponent(-3)).isEqualTo(Prefix.MILLI);
    }
}
