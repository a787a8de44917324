package org.lltq.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.3, 1.6, 250})
    void exponentialGapsKeepTheirMean(double mean) {
        Distribution gaps = Distribution.exponential(mean);
        assertThat(IntStream.rangeClosed(0, gaps.max())
                        .mapToDouble(gap -> gap * gaps.probability(gap))
                        .sum())
                .isCloseTo(mean, within(1e-10));
    }

    @Test
    void geometricWeightsFallByAConstantFactor() {
        Distribution sizes = Distribution.geometric(0.5, 2, 4);
        assertThat(List.of(sizes.probability(1), sizes.probability(2), sizes.probability(4)))
                .containsExactly(0.0, 4.0 / 7, 1.0 / 7);
    }

    @Test
    void weightsMustHaveMass() {
        assertThatThrownBy(() -> Distribution.weights(Map.of(1, 0))).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> Distribution.weights(Map.of(1, Double.NaN))).hasMessageContaining("weights.1");
    }
}
