package com.example.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class AppConfigTest {
    @Test
    void eachValueHasItsOwnType() {
        List<Integer> ports = AppConfig.Server.PORTS;
        Duration timeout = AppConfig.Server.TIMEOUT;

        assertThat(ports).containsExactly(8080, 8443);
        assertThat(timeout).hasSeconds(30);
        assertThat(AppConfig.Server.MAX_BODY).isEqualTo(10L << 20);
        assertThat(AppConfig.Server.MAX_SESSIONS).isEqualTo(30_000);
        assertThat(AppConfig.REPORT_ZONE.getId()).isEqualTo("Europe/Oslo");
        assertThat(AppConfig.Server.PROXY).isEmpty();
        assertThat(AppConfig.LOCALES.get(1).title()).isEqualTo("Norsk bokmål");
    }

    @Test
    void scalarsAreCompileTimeConstants() {
        String kind =
                switch ("localhost") {
                    case AppConfig.Server.HOST -> "ours";
                    default -> "another";
                };

        assertThat(kind).isEqualTo("ours");
    }

    @Test
    void nothingCanBeChangedButRecordsCanBeCopied() {
        assertThatThrownBy(() -> AppConfig.Server.PORTS.add(80)).isInstanceOf(UnsupportedOperationException.class);

        AppConfig.Retry patient = AppConfig.RETRY.withAttempts(10);

        assertThat(patient).isEqualTo(new AppConfig.Retry(10, Duration.ofMillis(250)));
        assertThat(AppConfig.RETRY.attempts()).isEqualTo(3);
    }
}
