package org.lltq.shop.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lltq.shop.regression.Censoring.AT_LEAST;
import static org.lltq.shop.regression.Censoring.AT_MOST;
import static org.lltq.shop.regression.Censoring.EXACT;

import org.junit.jupiter.api.Test;

class ResidualsTest {
    /** Of −2, 1+, 3, 4+ and 6, the survival after each event is 4/5, 8/15 and 0. */
    @Test
    void anOpenOrderHandsItsWeightToTheSlowerOnes() {
        Residuals residuals = new Residuals(
                new double[] {4, -2, 6, 1, 3},
                new Censoring[] {AT_LEAST, EXACT, EXACT, AT_LEAST, EXACT},
                new double[] {1, 1, 1, 1, 1});
        assertThat(residuals.points(15)).containsExactly(-2, -2, -2, 3, 3, 3, 3, 6, 6, 6, 6, 6, 6, 6, 6);
        assertThat(residuals.expected(error -> error)[3]).isCloseTo((4 * 3 + 8 * 6) / 12.0, within(1e-12));
        assertThat(residuals.expected(error -> error)[4]).isEqualTo(3);
    }

    /** The likelihood p₁·p₂·(p₁ + p₂)²·p₃ is highest at 0.4, 0.4 and 0.2. */
    @Test
    void aHeldOrderHandsItsWeightToTheQuickerOnes() {
        Residuals residuals = new Residuals(
                new double[] {1, 2, 5, 9}, new Censoring[] {EXACT, EXACT, AT_MOST, EXACT}, new double[] {1, 1, 2, 1});
        assertThat(residuals.points(5)).containsExactly(1, 1, 2, 2, 9);
        assertThat(residuals.expected(error -> error)[2]).isCloseTo(1.5, within(1e-3));
    }
}
