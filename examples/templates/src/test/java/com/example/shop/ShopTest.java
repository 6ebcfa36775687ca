package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ShopTest {
    @Test
    void anExceptionHasItsMessageAndItsStatus() {
        ShopException exception = new ShopException(Failure.outOfStock(2, "tea"));

        assertThat(exception).hasMessage("Only 2 of tea are left");
        assertThat(exception.failure().status()).isEqualTo(409);
        assertThat(Failure.forCode(1002)).isEqualTo(exception.failure());
    }

    @Test
    void aRouteIsAPatternAndALink() {
        assertThat(Routes.ORDER).isEqualTo("/orders/{id}");
        assertThat(Routes.orderLine(7, 2)).isEqualTo("/orders/7/lines/2");
    }
}
