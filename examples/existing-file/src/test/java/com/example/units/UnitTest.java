package com.example.units;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnitTest {
    @Test
    void theFilesRowsHaveTheDeclaredTypes() {
        assertThat(Unit.fromSymbol("in").factor()).isEqualTo(new BigDecimal("0.0254"));
        assertThat(Unit.POUND.defined()).contains(LocalDate.of(1959, 7, 1));
        assertThat(Unit.INCH.spellings()).contains(List.of("inches"));
    }

    @Test
    void definitionsReferToEachOther() {
        assertThat(Unit.INCH.quantity()).isEqualTo(Quantity.LENGTH);
        assertThat(Unit.POUND.quantity().base()).isEqualTo(Unit.KILOGRAM);
    }
}
