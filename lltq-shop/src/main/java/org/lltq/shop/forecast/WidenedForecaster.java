package org.lltq.shop.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Widens a forecast as far as a {@link ShortLog} cannot see. A regression gives no order longer than the log has seen one take. So its
 * forecasts of the log's own orders are pooled, and at each chance, every forecast gets the days by which that pool falls short
 * of the {@link DeliveryCurve}. What tells one order from another is kept.
 */
final class WidenedForecaster implements Forecaster {
    /** The slowest orders of such a log are a guess, so no higher chance is stated. */
    private static final double CERTAINTY = 0.95;

    private static final int POOLED = 40;

    private final Forecaster narrow;

    /** By equally likely outcome, from the quickest. */
    private final double[] missingDays = new double[FlowTimeModel.POINTS];

    WidenedForecaster(Forecaster narrow, List<Observation> history, ShortLog log) {
        this.narrow = narrow;
        double[] pool = IntStream.range(0, POOLED)
                .mapToObj(at -> history.get((int) ((at + 0.5) / POOLED * history.size()))
                        .situation())
                .flatMapToDouble(at -> Arrays.stream(narrow.delivered(at).outcomes(missingDays.length))
                        .map(days -> days - at.timing().knownDelay()))
                .sorted()
                .toArray();
        double[] curve = DeliveryCurve.of(history).days();
        Arrays.setAll(
                missingDays, point -> log.weight() * Math.max(0, curve[point] - pool[POOLED * point + POOLED / 2]));
    }

    private Forecast widened(Forecast forecast, ForecastInput at) {
        double[] outcomes = forecast.outcomes(missingDays.length);
        Arrays.setAll(outcomes, point -> at.toDayEnd(outcomes[point] + missingDays[point]));
        Arrays.sort(outcomes);
        return Forecast.ofEquallyLikely(outcomes, CERTAINTY);
    }

    @Override
    public Forecast ready(ForecastInput request) {
        return widened(narrow.ready(request), request);
    }

    @Override
    public Forecast ifPromised(ForecastInput promised) {
        return widened(narrow.ifPromised(promised), promised);
    }

    @Override
    public boolean dependsOnPromise() {
        return narrow.dependsOnPromise();
    }

    @Override
    public Forecast delivered(ForecastInput request) {
        return widened(narrow.delivered(request), request);
    }

    @Override
    public Forecast remaining(ForecastInput inWork) {
        return widened(narrow.remaining(inWork), inWork);
    }

    @Override
    public List<AttributeEffect> effects(ForecastInput request) {
        return narrow.effects(request);
    }

    @Override
    public Basis basis() {
        return narrow.basis();
    }

    @Override
    public int deliveries() {
        return narrow.deliveries();
    }
}
