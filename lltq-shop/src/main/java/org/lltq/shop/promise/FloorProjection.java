package org.lltq.shop.promise;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.api.Shop;
import org.lltq.shop.floor.CentreLoads;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.JobProgress;
import org.lltq.shop.floor.Route;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.floor.WorkTimeline;
import org.lltq.shop.forecast.Forecast;
import org.lltq.shop.forecast.ForecastInput;
import org.lltq.shop.regression.Statistics;

/** What will become of the orders in work, and how full each centre will be, if no other order came. */
public record FloorProjection(ShopState shopState) {
    /** The chance from which a date is safe: that of a safe date, and the start of the band {@link Risk#SAFE}. */
    static final double SAFE = 0.9;
    /** A smaller change of a chance is not worth telling. */
    public static final double NOTABLE = 0.05;

    /** Over so many working days after a win, the floor's forecast takes over from the quote's. */
    private static final double HANDOVER_DAYS = 2;

    /** The floor's chances are held within this one where they are shifted, since the odds of surer ones are mostly noise. */
    private static final double SUREST = 0.98;

    /** The orders closest to their promise that a win is checked against. */
    private static final int MOST_CHECKED = 60;

    /** How a promise stands, from the worst. */
    public enum Risk {
        OVERDUE,
        AT_RISK,
        TIGHT,
        SAFE;

        /** Returns the band of a date that has not passed, from its chance of holding. */
        public static Risk of(double onTime) {
            return onTime < 0.5 ? AT_RISK : onTime < FloorProjection.SAFE - 1e-9 ? TIGHT : SAFE;
        }
    }

    /**
     * One order in work.
     *
     * @param finish the day by which it is as likely as not to be delivered
     * @param onTimeProbability the chance that its promise holds; NaN if it has none
     * @param safeDate  the day by which it is delivered nine times in ten
     * @param workCentre  the centre that it should have reached, in a shop that lists centres
     */
    public record Projection(
            long key,
            LocalDate finish,
            double onTimeProbability,
            LocalDate safeDate,
            Risk risk,
            double hoursLeft,
            Optional<String> workCentre) {
        public boolean isInDanger() {
            return risk.compareTo(Risk.AT_RISK) <= 0;
        }
    }

    /** What a change does to one promise. */
    public record Effect(Projection before, Projection after) {
        public boolean saves() {
            return before.isInDanger() && !after.isInDanger();
        }

        public boolean breaks() {
            return !before.isInDanger() && after.isInDanger();
        }
    }

    /** The estimated hours that each centre works in the week from a Monday, and those that it could. */
    public record Week(LocalDate from, double[] hours, double[] capacity) {}

    /** Returns every order in work: the promises in danger first, and then by finish. */
    public List<Projection> projections() {
        return shopState.open().stream()
                .map(this::project)
                .sorted(Comparator.comparing((Projection order) -> !order.isInDanger())
                        .thenComparing(Projection::finish))
                .toList();
    }

    public Optional<Projection> of(long key) {
        return shopState.open(key).map(this::project);
    }

    private Projection project(Job job) {
        CentreLoads loads = shopState.loads();
        Shop shop = loads.layout().shop();
        JobProgress progress = shopState.floor().progress(job.key());
        Route left = progress.remaining();
        Forecast forecast = progress.done()
                ? Forecast.DONE
                : shopState.forecaster().remaining(ForecastInput.inWork(job, progress, shopState.madeAt(job), loads));
        boolean overdue = shopState.isOverdue(job);
        double sinceWon = loads.now() - job.decidedAt(loads.layout());
        double shift = progress.ticked() || job.times().due() != job.times().firstDue()
                ? 0
                : job.trail().oddsShift() * Math.max(0, 1 - sinceWon / HANDOVER_DAYS);
        double onTime = !job.hasPromise()
                ? Double.NaN
                : overdue ? 0 : shifted(forecast.onTime(job.times().due() - loads.now()), shift);
        return new Projection(
                job.key(),
                WorkTimeline.dateAfter(shop, shopState.on(), forecast.daysFor(0.5)),
                onTime,
                WorkTimeline.dateAfter(shop, shopState.on(), forecast.daysFor(shifted(SAFE, -shift))),
                overdue ? Risk.OVERDUE : Risk.of(onTime),
                progress.hoursToDo(),
                left.steps() > 0 && loads.layout().listsCentres()
                        ? Optional.of(loads.layout().centre(left.centre(0)).name())
                        : Optional.empty());
    }

    private static double logOdds(double chance, double surest) {
        double within = Math.max(1 - surest, Math.min(surest, chance));
        return Math.log(within / (1 - within));
    }

    private static double shifted(double chance, double logOdds) {
        return logOdds == 0 ? chance : Statistics.logistic(logOdds(chance, SUREST) + logOdds);
    }

    /**
     * Returns the {@link OrderTrail#oddsShift} that makes an order which has just been won show this chance. Quotes and orders
     * in work have separate regressions, so without the shift the chance would jump on winning. A date that was quoted with next
     * to no chance gets no shift.
     */
    public double oddsShiftFor(long key, double chance) {
        return of(key).filter(order -> order.risk != Risk.OVERDUE && !Double.isNaN(order.onTimeProbability))
                .filter(order -> chance > 1 - SUREST && Math.abs(chance - order.onTimeProbability) > 1e-9)
                .map(order ->
                        Math.rint(1e6 * (logOdds(chance, 1 - 1e-6) - logOdds(order.onTimeProbability, SUREST))) / 1e6)
                .orElse(0.0);
    }

    /** Returns the promises that are notably less sure under a later schedule of the same day, the worst first. */
    public List<Effect> endangeredIn(FloorProjection later) {
        return later.shopState.delayedSince(shopState).stream()
                .sorted(Comparator.comparingDouble(job -> Math.abs(job.times().due() - later.shopState.madeAt(job))))
                .limit(MOST_CHECKED)
                .flatMap(job ->
                        of(job.key())
                                .flatMap(before -> later.of(job.key()).map(after -> new Effect(before, after)))
                                .stream())
                .filter(effect -> effect.after.risk != Risk.SAFE
                        && effect.before.onTimeProbability - effect.after.onTimeProbability >= NOTABLE)
                .sorted(Comparator.comparingDouble(effect -> effect.after.onTimeProbability))
                .toList();
    }

    /** Returns the orders that would fare otherwise under another schedule: the promises broken first, then those saved. */
    public List<Effect> effectsOf(FloorProjection other) {
        Map<Long, Projection> before =
                projections().stream().collect(Collectors.toMap(Projection::key, order -> order));
        return other.projections().stream()
                .flatMap(after -> Stream.ofNullable(before.get(after.key())).map(was -> new Effect(was, after)))
                .filter(effect -> effect.saves()
                        || effect.breaks()
                        || !effect.before.finish.equals(effect.after.finish)
                        || Math.abs(effect.before.onTimeProbability - effect.after.onTimeProbability) >= NOTABLE)
                .sorted(Comparator.comparingInt(effect -> effect.breaks() ? 0 : effect.saves() ? 1 : 2))
                .toList();
    }

    /** Returns the coming weeks, from the one with the next working day. */
    public List<Week> weeks(int count) {
        ShopLayout layout = shopState.layout();
        LocalDate monday =
                layout.nextDayWorked(shopState.on()).with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
        List<Week> weeks = IntStream.range(0, count)
                .mapToObj(
                        week -> new Week(monday.plusWeeks(week), new double[layout.size()], new double[layout.size()]))
                .toList();
        Map<List<Double>, double[][]> worked = new HashMap<>();
        for (int centre = 0; centre < layout.size(); centre++) {
            List<Double> moments = new ArrayList<>();
            for (int week = 0; week <= count; week++) {
                moments.add(Math.max(
                        shopState.loads().now(),
                        layout.endOf(centre, monday.plusWeeks(week).minusDays(1))));
            }
            double[][] hours =
                    worked.computeIfAbsent(moments, shopState.runSheet().outlook()::workBetween);
            for (int week = 0; week < count; week++) {
                weeks.get(week).hours[centre] = hours[week][centre];
                weeks.get(week).capacity[centre] =
                        layout.capacityBetween(centre, moments.get(week), moments.get(week + 1));
            }
        }
        return weeks;
    }
}
