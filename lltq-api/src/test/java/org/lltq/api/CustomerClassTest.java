package org.lltq.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CustomerClassTest {
    @Test
    void eachCopySetsItsOwnFigures() {
        assertThat(CustomerClass.named("oem")
                        .withShare(3)
                        .withBaseWinRate(0.8)
                        .withSensitivities(0.05, 0.4)
                        .withPrices(5, 2))
                .isEqualTo(new CustomerClass("oem", 3, 0.8, 0.05, 0.4, 5, 2));
    }
}
