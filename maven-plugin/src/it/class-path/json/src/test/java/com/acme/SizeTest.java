package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import org.junit.jupiter.api.Test;

class SizeLimitsTest {
    @Test
    void isWrittenAsItsKey() throws Exception {
        assertEquals("\"large\"", new ObjectMapper().writeValueAsString(Size.LARGE));
    }
}
