package com.example.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class HttpStatusTest {
    @Test
    void eachFieldIsAnAccessor() {
        assertThat(HttpStatus.NOT_FOUND.code()).isEqualTo(404);
        assertThat(HttpStatus.NOT_FOUND.retryAfterSeconds()).isEmpty();
        assertThat(HttpStatus.UNAVAILABLE.retryAfterSeconds()).contains(120);
    }

    @Test
    void membersAreFoundByKeyCodeAndFamily() {
        assertThat(HttpStatus.fromKey("not-found")).isEqualTo(HttpStatus.NOT_FOUND);
        assertThat(HttpStatus.fromCode(429)).isEqualTo(HttpStatus.TOO_MANY_REQUESTS);
        assertThat(HttpStatus.allByFamily("success")).containsExactly(HttpStatus.OK, HttpStatus.CREATED);
    }

    @Test
    void anUnknownCodeIsEmptyOrAnException() {
        assertThat(HttpStatus.findByCode(418)).isEmpty();
        assertThatThrownBy(() -> HttpStatus.fromCode(418))
                .hasMessage("Unknown HttpStatus code 418; expected one of 200, 201, 404, 429, 503");
    }
}
