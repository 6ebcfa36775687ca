package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class AppTest {
    @Test
    void productionWaitsLonger() {
        long expected = App.ENVIRONMENT.equals("prod") ? 90 : 5;

        assertEquals(expected, App.Http.TIMEOUT.toSeconds());
    }
}
