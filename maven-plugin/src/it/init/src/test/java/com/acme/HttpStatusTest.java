package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class HttpStatusTest {
    @Test
    void findsAStatusByItsCode() {
        assertEquals("Not Found", HttpStatus.fromValue(404).description());
    }
}
