package org.lltq.shop.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlowModelTest {
    /** Orders take 2 days, 1.5 times their own time, and a normal error of 2 days; the latest half are cut short. */
    private static FlowModel model(double wrongCell) {
        Random random = new Random(1);
        int count = 4000;
        double[][] x = new double[count][];
        double[] days = new double[count];
        boolean[] open = new boolean[count];
        double[] weights = new double[count];
        for (int i = 0; i < count; i++) {
            x[i] = new double[] {1, random.nextDouble(4, 12)};
            double took = Math.ceil(2 + 1.5 * x[i][1] + 2 * random.nextGaussian());
            int age = i % 2 == 0 ? 100 : random.nextInt(25);
            open[i] = took > age;
            days[i] = open[i] ? age + 0.5 : took;
            weights[i] = 1;
        }
        days[0] += wrongCell;
        return new FlowModel(x, days, open, weights, new double[] {0, 1});
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 2600})
    void recoversTheChancesFromWholeDaysAndOpenOrders(double wrongCell) {
        Forecast forecast = model(wrongCell).forecast(new double[] {1, 8}, Math::rint);
        assertThat(forecast.onTime(14)).isCloseTo(0.5, within(0.03));
        assertThat(forecast.onTime(16)).isCloseTo(0.841, within(0.03));
        assertThat(forecast.onTime(18)).isCloseTo(0.977, within(0.02));
    }

    @Test
    void pastAllThatItHasSeenADayOfWorkTakesADay() {
        assertThat(model(0).forecast(new double[] {1, 112}, Math::rint).mean())
                .isCloseTo(2.5 + 1.5 * 12 + 100, within(1.0));
    }

    @Test
    void aCalibrationLearnsThatLargeOrdersHoldLessOftenThanWasSaid() {
        int count = 2000;
        double[] chances = new double[count];
        double[] own = new double[count];
        boolean[] held = new boolean[count];
        double[] weights = new double[count];
        Arrays.fill(chances, 0.9);
        Arrays.fill(weights, 1);
        for (int i = 0; i < count; i++) {
            own[i] = i % 2 == 0 ? 1 : 9;
            held[i] = i / 2 % 10 < (i % 2 == 0 ? 9 : 6);
        }
        Calibration calibration = new Calibration(chances, own, held, weights);
        assertThat(calibration.corrected(0.9, 1)).isCloseTo(0.9, within(0.01));
        assertThat(calibration.corrected(0.9, 9)).isCloseTo(0.6, within(0.01));
    }
}
