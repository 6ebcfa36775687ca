package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AppTest {
    @Test
    void theProfilesFileOverridesTheDefinition() {
        assertThat(List.of(App.API, App.TIMEOUT, App.Log.LEVEL).toString())
                .isEqualTo(
                        App.ENVIRONMENT.equals("prod")
                                ? "[https://shop.example.org:443/api, PT30S, warn]"
                                : "[https://localhost:8443/api, PT5M, debug]");
    }

    @Test
    void theProjectsVersionIsACompileTimeConstant() {
        @Deprecated(since = App.VERSION)
        class Old {}

        assertThat(Old.class.getAnnotation(Deprecated.class).since()).matches("\\d+\\.\\d+\\.\\d+.*");
    }

    @Test
    void aSettingWithChoicesIsAnEnum() {
        assertThat(App.Log.Level.all())
                .containsExactly(App.Log.Level.DEBUG, App.Log.Level.INFO, App.Log.Level.WARN)
                .contains(App.Log.LEVEL);
    }
}
