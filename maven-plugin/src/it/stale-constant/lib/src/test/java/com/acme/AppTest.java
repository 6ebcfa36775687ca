package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class AppTest {
    @Test
    void theCopyInThisClassIsCurrent() throws ReflectiveOperationException {
        assertEquals(App.class.getField("PORT").getInt(null), App.PORT);
    }
}
