package org.lltq.engine.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lltq.engine.parallel.Execution;

class RuleTunerTest {
    private final Execution execution = new Execution(ForkJoinPool.commonPool(), fraction -> {}, () -> false);
    private final List<Double> parameters =
            IntStream.range(-50, 250).asDoubleStream().boxed().toList();
    private final AtomicInteger tried = new AtomicInteger();

    private RuleTuner tuner(DoubleUnaryOperator profit) {
        tried.set(0);
        return new RuleTuner(
                parameters,
                parameter -> {
                    tried.incrementAndGet();
                    return profit.applyAsDouble(parameter);
                },
                execution);
    }

    private double best(double workEach, DoubleUnaryOperator profit) {
        return tuner(profit).search(workEach);
    }

    @Test
    void aClimbEndsOnThePeakOrAtTheEndOfTheRange() {
        assertThat(tuner(parameter -> -Math.abs(parameter - 7)).climbFrom(4)).isEqualTo(7);
        assertThat(tried).hasValue(6);
        assertThat(tuner(parameter -> -parameter).climbFrom(-47)).isEqualTo(-50);
    }

    @Test
    void costlyRulesAreSearchedCoarselyAndStillReachTheirPeak() {
        for (int peak = -50; peak < 250; peak += 13) {
            double at = peak;
            assertThat(best(1e9, parameter -> -Math.abs(parameter - at))).isEqualTo(at);
            assertThat(tried).hasValueLessThan(35);
        }
    }

    @Test
    void cheapOnesAreTriedInFullAndTiesGoToTheNearestZero() {
        assertThat(best(1, parameter -> parameter == 77 ? 1 : 0)).isEqualTo(77);
        assertThat(best(1, parameter -> parameter < 3 || parameter > 90 ? 1 : 0))
                .isZero();
    }
}
