package org.lltq.shop.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangesTest {
    /** The true world is drawn as the others are, and each stretch errs by chance besides. */
    @ParameterizedTest
    @CsvSource({"0, 1", "1, 1", "3, 1"})
    void aRangeHoldsAWorldsOwnLongRunFigure(double unknown, double chance) {
        Random random = new Random(1);
        int held = 0;
        for (int trial = 0; trial < 2000; trial++) {
            double[] worlds = DoubleStream.generate(() -> unknown * random.nextGaussian())
                    .limit(Ranges.WORLDS)
                    .toArray();
            double[] values = IntStream.range(0, 2 * Ranges.WORLDS)
                    .mapToDouble(at -> worlds[at / 2] + chance * random.nextGaussian())
                    .toArray();
            held += Ranges.of(values, 0).covers(unknown * random.nextGaussian()) ? 1 : 0;
        }
        assertThat(held / 2000.0).isGreaterThan(0.88);
    }

    @Test
    void anotherErrorAloneGivesStudentsRange() {
        assertThat(Ranges.of(new double[2 * Ranges.WORLDS], 10).high()).isCloseTo(23.65, within(0.01));
    }
}
