package org.lltq.shop.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lltq.api.Shop;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.OrderTrail;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;
import org.lltq.shop.regression.Censoring;

class FlowTimeModelTest {
    private static final ShopLayout LAYOUT = new ShopLayout(Shop.of(1, 8));
    private static final Job ANY =
            Job.of(LAYOUT, 0, OrderTrail.ofRow(0), Order.builder().build(), Job.Source.TRACKED);

    private static ForecastInput taking(double own) {
        return new ForecastInput(
                new ForecastInput.Subject(Item.NONE, "", true),
                new ForecastInput.Moment(LAYOUT.timeline(), 0, 0, 0),
                new RouteTiming(own, own, own, own, own, own, 0),
                ForecastInput.Due.NONE,
                ForecastInput.History.NONE,
                Optional.empty());
    }

    /** Orders take 2 days, 1.5 times their own time, and a normal error of 2 days; half are cut short, or held back. */
    private static FlowTimeModel model(double wrongCell, Censoring censoring) {
        Random random = new Random(1);
        List<Observation> history = new ArrayList<>();
        for (int i = 0; i < 4000; i++) {
            double own = random.nextDouble(4, 12);
            double took = Math.ceil(2 + 1.5 * own + 2 * random.nextGaussian()) + (i == 0 ? wrongCell : 0);
            int bound = random.nextInt(25);
            boolean open = i % 2 == 1 && censoring == Censoring.AT_LEAST && took > bound;
            boolean held = i % 2 == 1 && censoring == Censoring.AT_MOST && took < bound;
            history.add(new Observation(
                    ANY,
                    taking(own),
                    open ? bound + 0.5 : held ? bound - 0.5 : took,
                    open || held ? censoring : Censoring.EXACT,
                    1));
        }
        return new FlowTimeModel(
                FlowTimeModel.Form.ADDITIVE,
                Feature.OF_LOAD,
                AttributeCoding.NONE,
                history,
                AttributeCoding.NONE.code(history));
    }

    private static Forecast forecast(FlowTimeModel model, double own) {
        return Forecast.ofEquallyLikely(
                Arrays.stream(model.outcomes(taking(own))).map(Math::rint).toArray(), 1);
    }

    @ParameterizedTest
    @CsvSource({"0, AT_LEAST", "2600, AT_LEAST", "0, AT_MOST"})
    void recoversTheChancesFromWholeDaysAndBounds(double wrongCell, Censoring censoring) {
        Forecast forecast = forecast(model(wrongCell, censoring), 8);
        assertThat(forecast.onTime(14)).isCloseTo(0.5, within(0.03));
        assertThat(forecast.onTime(16)).isCloseTo(0.841, within(0.03));
        assertThat(forecast.onTime(18)).isCloseTo(0.977, within(0.02));
    }

    @Test
    void pastAllThatItHasSeenADayOfWorkTakesADay() {
        assertThat(forecast(model(0, Censoring.AT_LEAST), 112).expect(0, days -> days))
                .isCloseTo(2.5 + 1.5 * 12 + 100, within(1.0));
    }

    @Test
    void aCalibrationLearnsThatLargeOrdersHoldLessOftenThanWasSaid() {
        Calibration calibration = new Calibration(IntStream.range(0, 2000)
                .mapToObj(i -> new Calibration.Case(0.9, i % 2 == 0 ? 1 : 9, i / 2 % 10 < (i % 2 == 0 ? 9 : 6), 1))
                .toList());
        assertThat(calibration.corrected(0.9, 1)).isCloseTo(0.9, within(0.01));
        assertThat(calibration.corrected(0.9, 9)).isCloseTo(0.6, within(0.01));
    }
}
