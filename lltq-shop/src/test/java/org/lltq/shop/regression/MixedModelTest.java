package org.lltq.shop.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MixedModelTest {
    private static final int ROWS = 3000;

    private static MixedModel withoutSlopes(double[] y, int[][] levels, int... sizes) {
        double[][] x = Collections.nCopies(y.length, new double[] {1}).toArray(double[][]::new);
        MixedModel model = new MixedModel(x, levels, sizes, new double[1], term -> false);
        model.fit(y, DoubleStream.generate(() -> 1).limit(y.length).toArray(), new double[] {1e-9}, 1);
        return model;
    }

    /** y = 2 + 3x, plus 10 for the last of three materials, plus noise of variance 1; 500 vendors make no difference. */
    @Test
    void findsALabelThatMattersAndFadesOutOneThatDoesNot() {
        Random random = new Random(1);
        double[][] x = new double[ROWS][];
        int[][] levels = new int[ROWS][];
        double[] y = new double[ROWS];
        double[] weights = new double[ROWS];
        for (int row = 0; row < ROWS; row++) {
            x[row] = new double[] {1, random.nextDouble(5)};
            levels[row] = new int[] {random.nextInt(3), random.nextInt(500)};
            y[row] = 2 + 3 * x[row][1] + (levels[row][0] == 2 ? 10 : 0) + random.nextGaussian();
            weights[row] = 1;
        }
        MixedModel model = new MixedModel(x, levels, new int[] {3, 500}, new double[2], term -> false);
        model.fit(y, weights, new double[] {1e-9, 1e-9}, 0.05);
        assertThat(model.slope(1)).isCloseTo(3, within(0.04));
        assertThat(model.effect(0, 2) - model.effect(0, 0)).isCloseTo(10, within(0.15));
        assertThat(IntStream.range(0, 500)
                        .mapToDouble(vendor -> Math.abs(model.effect(1, vendor)))
                        .max()
                        .orElseThrow())
                .as("a vendor's own mean errs by up to about 1.5")
                .isLessThan(0.35);
        assertThat(model.predict(new double[] {1, 1}, new int[] {0, MixedModel.UNKNOWN}))
                .isCloseTo(5, within(0.1));
    }

    @Test
    void leavingOneOfTenOutOfAMeanMakesItsErrorANinthLarger() {
        double[] y = DoubleStream.iterate(0, value -> value + 1).limit(10).toArray();
        MixedModel model = withoutSlopes(y, new int[10][0]);
        assertThat(model.heldOut(y, y)[0]).as("the mean of 1 to 9").isCloseTo(5, within(1e-6));
    }

    @Test
    void aLabelThatOnlyNamesABatchTellsNothingOnceThatBatchIsLeftOut() {
        Random random = new Random(1);
        double[] shared = random.doubles(100, -10, 10).toArray();
        double[] batches = IntStream.range(0, 500).mapToDouble(row -> row / 5).toArray();
        double[] y = Arrays.stream(batches).map(batch -> shared[(int) batch]).toArray();
        int[][] levels = Arrays.stream(batches)
                .mapToObj(batch -> new int[] {(int) batch})
                .toArray(int[][]::new);
        MixedModel model = withoutSlopes(y, levels, 100);
        assertThat(model.predict(new double[] {1}, new int[] {7})).isCloseTo(shared[7], within(0.1));
        assertThat(Arrays.stream(model.heldOut(y, batches)))
                .allSatisfy(guess ->
                        assertThat(guess).isCloseTo(Arrays.stream(y).average().orElseThrow(), within(0.05)));
    }

    @Test
    void aSlopeThatMustNotBeNegativeIsHeldAtZeroAndTheOthersAreFittedWithoutIt() {
        double[][] x = {{1, 0}, {1, 1}, {1, 2}};
        Ridge ridge = new Ridge(x, new double[] {1, 1, 1}, new double[2], new double[] {1e-9, 1e-9});
        assertThat(ridge.solve(new double[] {5, 4, 3}, term -> false))
                .containsExactly(new double[] {5, -1}, within(1e-6));
        assertThat(ridge.solve(new double[] {5, 4, 3}, term -> term == 1))
                .containsExactly(new double[] {4, 0}, within(1e-6));
        assertThat(ridge.solve(new double[] {3, 4, 5}, term -> term == 1))
                .containsExactly(new double[] {3, 1}, within(1e-6));
    }
}
