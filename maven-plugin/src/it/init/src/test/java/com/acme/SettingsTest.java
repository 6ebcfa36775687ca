package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsTest {
    @Test
    void productionWaitsLonger() {
        Settings dev = Settings.load(name -> null);
        Settings prod = Settings.load(Map.of("APP_ENV", "prod", "DB_PASSWORD", "x")::get);

        assertEquals(5, dev.http().timeout().toSeconds());
        assertEquals(90, prod.http().timeout().toSeconds());
    }
}
