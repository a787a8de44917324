package org.lltq.shop.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lltq.shop.regression.Censoring;
import org.lltq.shop.regression.Statistics;

/**
 * For a shop with too few deliveries to learn from. Its own past promises tell how long it thinks that its orders take, so
 * each stands in for a delivery at about 0.8 of the promised time; about six promises in seven then hold. A real delivery
 * counts as itself. At every chance, the date is the later of this and the scenario's. Where the orders have no hours, their queue
 * is one of assumed sizes, and so only the order's own time is taken from the scenario.
 */
final class PromiseForecaster implements Forecaster {
    /** With fewer promises and deliveries than this, there is nothing to go by. */
    static final int FEWEST_ORDERS = 10;

    /** Ninths of a log-normal distribution with a median of 0.8 and a spread of 0.2, in no order. */
    private static final double[] SHARES_OF_A_PROMISE = {0.8, 1.1, 0.66, 0.9, 0.58, 0.97, 0.76, 0.85, 0.71};

    private static final double CERTAINTY = 0.98;

    /** A promise of this many times the usual one follows the customer's schedule, and tells nothing of the work. */
    private static final double CALL_OFF = 2.5;

    private final boolean knowsHours;

    private final Forecaster scenario;
    private final FlowTimeModel model;

    /** Takes orders that are delivered, or have a promise. */
    PromiseForecaster(List<Observation> orders, Forecaster scenario) {
        this.scenario = scenario;
        knowsHours = WorkEstimator.hasHours(
                orders.stream().map(seen -> seen.job().order()).toList());
        double usual = Statistics.median(
                orders.stream().filter(seen -> !seen.isDelivered()).mapToDouble(Observation::promisedDays));
        List<Observation> history = new ArrayList<>();
        for (Observation seen : orders) {
            if (seen.isDelivered()) {
                history.add(seen);
            } else if (seen.promisedDays() <= CALL_OFF * usual) {
                double days = seen.promisedDays() * SHARES_OF_A_PROMISE[history.size() % SHARES_OF_A_PROMISE.length];
                history.add(new Observation(seen.job(), seen.situation(), days, Censoring.EXACT, seen.weight()));
            }
        }
        AttributeCoding coding = new AttributeCoding(history);
        model = new FlowTimeModel(
                FlowTimeModel.Form.PROPORTIONAL,
                Feature.OF_LIKE_ORDERS.subList(0, 1),
                coding,
                history,
                coding.code(history));
    }

    @Override
    public Forecast ready(ForecastInput request) {
        double[] outcomes = model.outcomes(request);
        double[] byScenario =
                scenario.ready(knowsHours ? request : request.withoutQueue()).outcomes(outcomes.length);
        Arrays.setAll(
                outcomes,
                point -> Math.max(
                        request.toDayEnd(outcomes[point] + request.timing().knownDelay()), byScenario[point]));
        return Forecast.ofEquallyLikely(outcomes, CERTAINTY);
    }

    @Override
    public Forecast remaining(ForecastInput inWork) {
        return scenario.remaining(inWork);
    }

    @Override
    public List<AttributeEffect> effects(ForecastInput request) {
        return model.effects(request);
    }

    @Override
    public Basis basis() {
        return Basis.PROMISES;
    }
}
