package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ServerTest {
    @Test
    void hasThePortOfThisBuild() {
        assertEquals(Integer.getInteger("port", 1), new Server().port());
    }
}
