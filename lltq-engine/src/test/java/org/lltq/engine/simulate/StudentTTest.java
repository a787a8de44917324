package org.lltq.engine.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hipparchus.distribution.continuous.TDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudentTTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 9, 30, 999, 1000, 1001, 999_999})
    void agreesWithHipparchus(int freedom) {
        assertThat(StudentT.critical(freedom))
                .isCloseTo(new TDistribution(freedom).inverseCumulativeProbability(0.975), within(3e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 1000, 1001, 5_000_000})
    void soDoesTheTail(int freedom) {
        for (double t : new double[] {0, -0.7, 3.9, 4.1, 8}) {
            assertThat(StudentT.beyond(t, freedom))
                    .isCloseTo(
                            2 * new TDistribution(freedom).cumulativeProbability(-Math.abs(t)), withinPercentage(0.02));
        }
    }
}
