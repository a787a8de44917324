package org.lltq.shop.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ResidualsTest {
    /** Of −2, 1+, 3, 4+ and 6, the survival after each event is 4/5, 8/15 and 0. */
    @Test
    void anOpenOrderHandsItsWeightToTheSlowerOnes() {
        Residuals residuals = new Residuals(
                new double[] {4, -2, 6, 1, 3},
                new boolean[] {true, false, false, true, false},
                new double[] {1, 1, 1, 1, 1});
        assertThat(residuals.points(15)).containsExactly(-2, -2, -2, 3, 3, 3, 3, 6, 6, 6, 6, 6, 6, 6, 6);
        assertThat(residuals.completed(3)).isCloseTo((4 * 3 + 8 * 6) / 12.0, within(1e-12));
        assertThat(residuals.completed(4)).isEqualTo(3);
    }
}
