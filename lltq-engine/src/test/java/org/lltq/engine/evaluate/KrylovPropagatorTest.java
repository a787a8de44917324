package org.lltq.engine.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lltq.engine.model.RowMath;

class KrylovPropagatorTest {
    private static final int STATES = 300;

    /** A walk that moves up with one chance and down with another. Its one figure is the mean position. */
    private static final class Walk implements KrylovPropagator.Chain {
        final double up;
        final double down;
        final Map<Integer, Double> means = new HashMap<>();
        int steps;

        Walk(double up, double down) {
            this.up = up;
            this.down = down;
        }

        @Override
        public double[] step(double[][] from, double[][] to) {
            steps++;
            Arrays.fill(to[0], 0);
            double mean = 0;
            for (int at = 0; at < STATES; at++) {
                to[0][Math.min(STATES - 1, at + 1)] += up * from[0][at];
                to[0][Math.max(0, at - 1)] += down * from[0][at];
                to[0][at] += (1 - up - down) * from[0][at];
                mean += at * from[0][at];
            }
            return new double[] {mean};
        }

        @Override
        public boolean watches(int step) {
            return step % 100 == 0;
        }

        @Override
        public void observe(int step, double[] figures) {
            means.put(step, figures[0]);
        }
    }

    private static double[][] atTheBottom() {
        double[][] distribution = new double[1][STATES];
        distribution[0][0] = 1;
        return distribution;
    }

    /** The walks settle, diffuse, drift, march, alternate and stand still; the last number is the most steps that it may apply. */
    @ParameterizedTest
    @CsvSource({"0.1,0.4,300", "0.2,0.2,1000", "0.5,0.1,1000", "1,0,500", "0.5,0.5,1500", "0,0,1"})
    void itIsAsCloseToTakingEveryStepAsItClaims(double up, double down, int mostApplied) {
        for (double tolerance : new double[] {1e-4, 1e-13}) {
            Walk walk = new Walk(up, down);
            double[][] found = atTheBottom();
            KrylovPropagator propagator = new KrylovPropagator(walk, 1, STATES, 0.99, tolerance);
            propagator.run(found, 3000);
            int applied = walk.steps;
            double allowed = tolerance * (1 + applied / KrylovPropagator.MOST_VECTORS) + 1e-11;

            double[][] expected = atTheBottom();
            double[] visits = new double[STATES];
            double[] discounted = new double[STATES];
            for (int step = 0; step < 3000; step++) {
                RowMath.add(1, expected[0], visits);
                RowMath.add(Math.pow(0.99, step), expected[0], discounted);
                double[][] next = new double[1][STATES];
                double mean = walk.step(expected, next)[0];
                if (walk.watches(step)) {
                    assertThat(walk.means.get(step)).isCloseTo(mean, within(STATES * allowed));
                }
                expected = next;
            }
            assertThat(distance(found[0], expected[0])).isLessThan(allowed);
            assertThat(distance(propagator.visits[0], visits)).isLessThan(3000 * allowed);
            assertThat(distance(propagator.discountedVisits[0], discounted)).isLessThan(100 * allowed);
            assertThat(applied).isLessThanOrEqualTo(mostApplied);
        }
    }

    private static double distance(double[] one, double[] other) {
        return IntStream.range(0, STATES)
                .mapToDouble(at -> Math.abs(one[at] - other[at]))
                .sum();
    }
}
