package org.lltq.shop.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lltq.api.Distribution;
import org.lltq.api.Shop;

/** Goes by the scenario alone: the route's timing, the time to answer, and the slip that those two do not explain. */
public final class ScenarioForecaster implements Forecaster {
    /** The highest chance that is stated while the slip is only a guess that no deliveries have confirmed. */
    private static final double CERTAINTY_WHILE_LEARNING = 0.98;

    private final double[] slipDays;
    private final double[] chances;
    private final double daysToAnswer;
    private final double certainty;

    public ScenarioForecaster(Shop shop, Distribution slip, boolean learning) {
        int[] slips = IntStream.rangeClosed(slip.min(), slip.max())
                .filter(value -> slip.weight(value) > 0)
                .toArray();
        slipDays = Arrays.stream(slips)
                .mapToDouble(value -> shop.days(value) - shop.workflow().explainedSlipDays())
                .toArray();
        chances = Arrays.stream(slips).mapToDouble(slip::probability).toArray();
        daysToAnswer = shop.workflow().daysToAnswer();
        certainty = learning ? CERTAINTY_WHILE_LEARNING : 1;
    }

    @Override
    public Forecast ready(ForecastInput request) {
        return after(request.timing().quoted() + daysToAnswer, 0);
    }

    /** Slip starts when the order is made, so the time since then is slip that has been used up. */
    @Override
    public Forecast remaining(ForecastInput inWork) {
        double made = inWork.daysUntilMade();
        int passed = (int) Arrays.stream(slipDays)
                .filter(days -> made < 0 && made + days <= -1)
                .count();
        return after(made, Math.min(passed, slipDays.length - 1));
    }

    /** Returns the forecast of so many days plus the slip, without the {@code passed} shortest slips. */
    private Forecast after(double days, int passed) {
        double rest = passed == 0 ? 1 : Arrays.stream(chances).skip(passed).sum();
        return new Forecast(
                Arrays.stream(slipDays)
                        .skip(passed)
                        .map(slip -> Math.max(0, days + slip))
                        .toArray(),
                Arrays.stream(chances).skip(passed).map(chance -> chance / rest).toArray(),
                certainty);
    }

    @Override
    public Basis basis() {
        return Basis.SCENARIO;
    }
}
