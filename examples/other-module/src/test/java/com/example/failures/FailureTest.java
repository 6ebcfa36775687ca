package com.example.failures;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.http.HttpStatus;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class FailureTest {
    @Test
    void aValueIsTheOtherModulesConstant() {
        assertThat(Failure.NO_SUCH_ORDER.getStatus().code()).isEqualTo(404);
        assertThat(Failure.allByStatus(HttpStatus.NOT_FOUND)).isEqualTo(Failure.all());
        assertThat(Failure.NO_SUCH_USER.getWait()).isEqualTo(TimeUnit.MINUTES);
        assertThat(Failure.NO_SUCH_USER.isRetry()).isFalse();
    }
}
