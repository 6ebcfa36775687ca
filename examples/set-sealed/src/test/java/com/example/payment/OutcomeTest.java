package com.example.payment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class OutcomeTest {
    /** Takes no other outcome. */
    private static String receipt(Outcome.Approved approved) {
        return "Payment " + approved;
    }

    @Test
    void eachMemberIsATypeOfItsOwn() {
        assertThat(receipt(Outcome.APPROVED)).isEqualTo("Payment approved");
        assertThat(Outcome.fromKey("timed-out")).isEqualTo(new Outcome.TimedOut());
    }

    @Test
    void aMemberCanCarryRunTimeData() {
        Outcome outcome = new Outcome.Declined("No funds", List.of(51));

        assertThat(outcome.retryable()).isFalse();
        assertThat(outcome instanceof Outcome.Declined declined ? declined.reason() : "")
                .isEqualTo("No funds");
        assertThat(Outcome.all()).containsExactly(Outcome.APPROVED, Outcome.TIMED_OUT);
    }
}
