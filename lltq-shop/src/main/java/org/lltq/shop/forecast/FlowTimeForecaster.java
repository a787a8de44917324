package org.lltq.shop.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lltq.shop.orders.Item;
import org.lltq.shop.regression.Statistics;

/**
 * Forecasts from a shop's own orders, delivered and open. It fits both {@link FlowTimeModel.Form forms} of the model, and
 * keeps the one that would have given the better dates here.
 *
 * <p>Under due-date dispatch a short promise jumps the queue and makes other orders late. So there is a forecast that takes
 * no credit for the promise, and one that does.
 */
final class FlowTimeForecaster implements Forecaster {
    /** The highest chance that is stated, since no history shows that a date cannot be missed. */
    private static final double CERTAINTY = 0.999;

    /** Where hours are new to the history, at most this share of outcomes come before the hours alone are worked. */
    private static final double SHARE_BEFORE_OWN_TIME = 0.05;

    private final int deliveries;
    private final boolean knowsHours;
    private final ShippingHabit habit;
    private final FlowTimeModel delivered;
    private final FlowTimeModel ready;
    private final @Nullable Calibrated promised;
    private final @Nullable Calibrated remaining;

    private record Calibrated(FlowTimeModel model, Calibration calibration) {}

    /** Takes the orders as they were asked for, and snapshots of them in work, each in order of time. */
    FlowTimeForecaster(List<Observation> requests, List<Observation> snapshots, boolean byDueDate, double time) {
        deliveries = Observation.countDelivered(requests);
        knowsHours = Statistics.share(requests, seen -> seen.situation().order().hoursGiven()) > 0.5;
        AttributeCoding coding = new AttributeCoding(requests);
        List<AttributeCoding.Coded> coded = coding.code(requests);
        delivered = better(form -> new FlowTimeModel(form, features(form), coding, requests, coded));
        habit = ShippingHabit.pileUp(requests) ? ShippingHabit.of(requests, delivered, time) : ShippingHabit.WHEN_READY;
        boolean held = habit == ShippingHabit.ON_PROMISED_DAY;
        FlowTimeModel.Form form = held ? FlowTimeModel.Form.ADDITIVE : delivered.form;
        ready = held ? new FlowTimeModel(form, features(form), coding, untilReady(requests), coded) : delivered;
        List<Observation> withPromise = untilReady(requests).stream()
                .filter(seen -> seen.promisedDays() >= 0)
                .toList();
        promised = (byDueDate || held)
                        && habit != ShippingHabit.FOLLOWS_PROMISE
                        && Observation.countDelivered(withPromise) >= ForecastTrainer.FEWEST_DELIVERIES
                ? calibrated(
                        new FlowTimeModel(
                                form,
                                byDueDate ? Feature.both(features(form), Feature.OF_PROMISE) : features(form),
                                coding,
                                withPromise,
                                withPromise.size() == requests.size() ? coded : coding.code(withPromise)),
                        withPromise,
                        time)
                : null;
        remaining = Observation.countDelivered(snapshots) < ForecastTrainer.FEWEST_DELIVERIES
                ? null
                : inWork(snapshots, held, time);
    }

    private Calibrated inWork(List<Observation> snapshots, boolean held, double time) {
        List<Observation> history = untilReady(snapshots).stream()
                .map(seen -> seen.with(withAttributeDays(seen.situation())))
                .toList();
        List<AttributeCoding.Coded> coded = AttributeCoding.NONE.code(history);
        Function<FlowTimeModel.Form, FlowTimeModel> fit =
                form -> new FlowTimeModel(form, Feature.OF_PROGRESS, AttributeCoding.NONE, history, coded);
        return calibrated(held ? fit.apply(FlowTimeModel.Form.ADDITIVE) : better(fit), history, time);
    }

    private static List<Feature> features(FlowTimeModel.Form form) {
        return form == FlowTimeModel.Form.ADDITIVE ? Feature.OF_LOAD : Feature.OF_LIKE_ORDERS;
    }

    private static FlowTimeModel better(Function<FlowTimeModel.Form, FlowTimeModel> fit) {
        FlowTimeModel additive = fit.apply(FlowTimeModel.Form.ADDITIVE);
        FlowTimeModel proportional = fit.apply(FlowTimeModel.Form.PROPORTIONAL);
        return proportional.loss() < additive.loss() ? proportional : additive;
    }

    private List<Observation> untilReady(List<Observation> history) {
        return habit == ShippingHabit.ON_PROMISED_DAY
                ? history.stream().map(Observation::untilReady).toList()
                : history;
    }

    private static Calibrated calibrated(FlowTimeModel model, List<Observation> history, double time) {
        List<Calibration.Case> cases = new ArrayList<>();
        for (int row = 0; row < history.size(); row++) {
            Observation seen = history.get(row);
            if (seen.isJudgedAt(time)) {
                double chance = model.heldOutChance(row, seen.promisedDays());
                cases.add(new Calibration.Case(chance, seen.timing().usual(), seen.keptPromise(), seen.weight()));
            }
        }
        return new Calibrated(model, new Calibration(cases));
    }

    private ForecastInput withAttributeDays(ForecastInput inWork) {
        return inWork.withAttributeDays(inWork.order().item().equals(Item.NONE) ? 0 : ready.attributeDays(inWork));
    }

    /**
     * A wait for material runs beside the queue, and moves the outcomes only by what it adds to their mean. A later material can
     * thus never narrow them into an earlier date.
     */
    private Forecast forecast(FlowTimeModel model, ForecastInput at) {
        double[] outcomes = outcomes(model, at.atOnce().orElse(at));
        double later = at.atOnce().isEmpty()
                ? 0
                : Math.max(0, Statistics.mean(outcomes(model, at)) - Statistics.mean(outcomes));
        double earliest = at.timing().knownDelay() > 1
                ? at.timing().knownDelay() + at.timing().usual() / 2 + 0.5
                : 0;
        Arrays.setAll(outcomes, point -> at.toDayEnd(Math.max(earliest, outcomes[point] + later)));
        return Forecast.ofEquallyLikely(outcomes, CERTAINTY);
    }

    /** A known delay is added in full, and hours that the history cannot vouch for take at least their own time. */
    private double[] outcomes(FlowTimeModel model, ForecastInput at) {
        double[] outcomes = model.outcomes(at);
        RouteTiming timing = at.timing();
        double shortfall = at.order().hoursGiven() && (!knowsHours || model.isLargerThanAny(at))
                ? Math.max(0, timing.usual() - outcomes[(int) (SHARE_BEFORE_OWN_TIME * outcomes.length)])
                : 0;
        Arrays.setAll(outcomes, point -> timing.knownDelay() + outcomes[point] + shortfall);
        return outcomes;
    }

    private Forecast forecast(Calibrated known, ForecastInput at) {
        return forecast(known.model, at)
                .recalibrated(chance ->
                        known.calibration.corrected(chance, at.timing().usual()));
    }

    @Override
    public Forecast ready(ForecastInput request) {
        return forecast(ready, request);
    }

    @Override
    public Forecast ifPromised(ForecastInput at) {
        return promised == null ? ready(at) : forecast(promised, at);
    }

    @Override
    public boolean dependsOnPromise() {
        return promised != null;
    }

    @Override
    public Forecast delivered(ForecastInput request) {
        return forecast(delivered, request);
    }

    @Override
    public Forecast remaining(ForecastInput inWork) {
        return remaining == null ? ready(inWork) : forecast(remaining, withAttributeDays(inWork));
    }

    @Override
    public List<AttributeEffect> effects(ForecastInput request) {
        return ready.effects(request);
    }

    @Override
    public Basis basis() {
        return ready.form == FlowTimeModel.Form.ADDITIVE ? Basis.LOAD : Basis.LIKE_ORDERS;
    }

    @Override
    public int deliveries() {
        return deliveries;
    }

    ShippingHabit habit() {
        return habit;
    }
}
