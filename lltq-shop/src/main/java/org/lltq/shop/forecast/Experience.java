package org.lltq.shop.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.Layout;
import org.lltq.shop.floor.Loads;
import org.lltq.shop.floor.OutlierBounds;
import org.lltq.shop.floor.Route;
import org.lltq.shop.floor.Timeline;

/**
 * What a shop's own orders, delivered and open, say of the next one. Recent orders count most, since a shop changes, not
 * least through the dates that it is now given.
 *
 * <p>Under due-date dispatch a short promise jumps the queue and makes other orders late. So there are two forecasts:
 * one that takes no credit for the promise, and one that does.
 */
public final class Experience {
    /** With fewer deliveries than this, there is nothing to go by. */
    public static final int FEWEST_DELIVERIES = 30;
    /** The latest orders that are looked at. */
    public static final int MOST_ORDERS = 1600;

    private static final double HALF_LIFE_ORDERS = 500;
    private static final double[] PRIOR = {0, 1, 1, 1, 1, 0, 0};
    private static final double[] PRIOR_WITH_PROMISE = {0, 1, 1, 1, 1, 0, 0, 0, 0};

    private final int deliveries;
    private final Timeline timeline;
    private final FlowModel plain;
    private final @Nullable Ranked ranked;

    /** The forecast that knows the promise. */
    private record Ranked(FlowModel model, Calibration calibration) {}

    private Experience(List<Precedent> known, int deliveries, Layout layout, LocalDate through) {
        this.deliveries = deliveries;
        timeline = layout.timeline();
        plain = fit(known, layout, through, precedent -> terms(precedent.walk()), PRIOR);
        List<Precedent> promised = known.stream()
                .filter(precedent -> layout.byDueDate() && precedent.job().firstDue() != Job.NEVER)
                .toList();
        ranked = deliveries(promised, Job.day(through)) < FEWEST_DELIVERIES ? null : ranked(promised, layout, through);
    }

    /** Only promises that have fallen due are judged, since of the others the early deliveries alone are known. */
    private static Ranked ranked(List<Precedent> promised, Layout layout, LocalDate through) {
        FlowModel model = fit(promised, layout, through, Experience::termsWithPromise, PRIOR_WITH_PROMISE);
        double time = layout.time(through);
        List<Precedent> due = promised.stream()
                .filter(precedent -> precedent.job().firstDue() <= time)
                .toList();
        boolean[] held = new boolean[due.size()];
        for (int i = 0; i < held.length; i++) {
            held[i] = due.get(i).job().done() <= due.get(i).job().firstDue();
        }
        return new Ranked(
                model,
                new Calibration(
                        due.stream()
                                .mapToDouble(precedent -> model.onTime(
                                        termsWithPromise(precedent),
                                        precedent.job().firstDue()
                                                - precedent.job().start()))
                                .toArray(),
                        due.stream()
                                .mapToDouble(precedent -> precedent.walk().own())
                                .toArray(),
                        held,
                        weights(due, Job.day(through))));
    }

    private static double[] termsWithPromise(Precedent precedent) {
        return terms(
                precedent.walk(),
                precedent.ifDue(),
                precedent.job().firstDue() - precedent.job().start());
    }

    /** Learns from what was known at the end of a day. The precedents are in order of request, and may run past it. */
    public static Optional<Experience> of(List<Precedent> precedents, Layout layout, LocalDate through) {
        int day = Job.day(through);
        double time = layout.time(through);
        List<Precedent> latest = new ArrayList<>();
        int delivered = 0;
        for (int i = precedents.size() - 1; i >= 0 && delivered < MOST_ORDERS; i--) {
            Job job = precedents.get(i).job();
            if (job.wonBy(day) && job.tracked()) {
                latest.add(precedents.get(i));
                delivered += job.deliveredBy(day) ? 1 : 0;
            }
        }
        OutlierBounds bounds =
                OutlierBounds.of(latest.stream().map(Precedent::job).toList(), day);
        latest.removeIf(precedent ->
                bounds.excludes(precedent.job(), Math.min(time, precedent.job().done())));
        int deliveries = deliveries(latest, day);
        return deliveries < FEWEST_DELIVERIES
                ? Optional.empty()
                : Optional.of(new Experience(latest, deliveries, layout, through));
    }

    private static int deliveries(List<Precedent> precedents, int day) {
        return (int) precedents.stream()
                .filter(precedent -> precedent.job().deliveredBy(day))
                .count();
    }

    private static FlowModel fit(
            List<Precedent> known,
            Layout layout,
            LocalDate through,
            Function<Precedent, double[]> terms,
            double[] prior) {
        int day = Job.day(through);
        double time = layout.time(through);
        double[] days = new double[known.size()];
        boolean[] open = new boolean[days.length];
        for (int i = 0; i < days.length; i++) {
            days[i] = known.get(i).days(day, time);
            open[i] = !known.get(i).job().deliveredBy(day);
        }
        return new FlowModel(
                known.stream().map(terms).toArray(double[][]::new), days, open, weights(known, day), prior);
    }

    /** Takes the latest first. Weights halve by deliveries, so that a long list of open orders ages nothing. */
    private static double[] weights(List<Precedent> known, int day) {
        double[] weights = new double[known.size()];
        double fading = Math.pow(0.5, 1 / HALF_LIFE_ORDERS);
        double weight = 1;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = weight;
            weight *= known.get(i).job().deliveredBy(day) ? fading : 1;
        }
        return weights;
    }

    private static double[] terms(RouteTiming walk) {
        return new double[] {
            1,
            walk.own(),
            walk.queued() - walk.own(),
            walk.overdue() - walk.queued(),
            walk.quoted() - walk.overdue(),
            walk.unconfirmed() - walk.quoted(),
            walk.waits()
        };
    }

    private static double[] terms(RouteTiming walk, double ifDue, double promised) {
        double[] terms = Arrays.copyOf(terms(walk), PRIOR_WITH_PROMISE.length);
        terms[PRIOR.length] = ifDue - walk.own();
        terms[PRIOR.length + 1] = Math.max(0, promised);
        return terms;
    }

    /** Returns how many deliveries it rests on. */
    public int deliveries() {
        return deliveries;
    }

    /** Forecasts an order that gets no priority from its promise. */
    public Forecast forecast(RouteTiming walk) {
        return plain.forecast(terms(walk), dayEnds(walk));
    }

    /** Forecasts an order that is promised in so many days, if the promise changes its place in the queues. */
    public Optional<Forecast> ifPromised(RouteTiming walk, Route route, Loads loads, double days) {
        return Optional.ofNullable(ranked)
                .map(known -> known.model
                        .forecast(terms(walk, RouteTiming.ifDueIn(route, loads, days), days), dayEnds(walk))
                        .recalibrated(chance -> known.calibration.corrected(chance, walk.own())));
    }

    private DoubleUnaryOperator dayEnds(RouteTiming walk) {
        return days -> timeline.nearestDayEnd(walk.from() + days) - walk.from();
    }
}
