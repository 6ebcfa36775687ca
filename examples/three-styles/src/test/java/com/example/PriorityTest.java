package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PriorityTest {
    @Test
    void asAnEnum() {
        com.example.asenum.Priority urgent = com.example.asenum.Priority.fromValue(9);

        assertThat(urgent).isEqualTo(com.example.asenum.Priority.URGENT).hasToString("urgent");
    }

    @Test
    void asSealedRecordsWithTheSameCalls() {
        com.example.assealed.Priority urgent = com.example.assealed.Priority.fromValue(9);

        assertThat(urgent)
                .isInstanceOf(com.example.assealed.Priority.Urgent.class)
                .hasToString("urgent");
    }

    @Test
    void asAHolderOfPlainValues() {
        int urgent = com.example.asholder.Priority.URGENT;

        assertThat(urgent).isEqualTo(9);
        assertThat(com.example.asholder.Priority.findKey(9)).contains("urgent");
    }
}
