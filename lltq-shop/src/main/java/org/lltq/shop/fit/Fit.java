package org.lltq.shop.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.LeadTimeGrid;
import org.lltq.api.Overflow;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.WinCurve;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.shop.customer.Leaving;
import org.lltq.shop.fit.FittedNumber.Origin;
import org.lltq.shop.promise.GivenNumbers;

/**
 * A scenario as a log tells it, in hours and working days, with where each number came from.
 *
 * @param arrivalsPerDay the log's rows, and {@code inquiriesPerDay} those with the lost quotes that it lacks
 * @param keptByLearning as in {@link FitInputs}
 * @param leaving empty if the log names no customers
 * @param latenessSeen fitted if the log could tell, and otherwise assumed; the choice is in the grid's shop
 * @param caveats what the log cannot tell, and the rows that look wrong, the most pressing first
 */
public record Fit(
        Observed observed,
        List<Segment> customers,
        FittedNumber smoothing,
        FittedNumber arrivalsPerDay,
        FittedNumber inquiriesPerDay,
        FittedNumber discountPerYear,
        FittedNumber serviceLevel,
        FittedNumber onTimeTarget,
        Optional<Leaving> leaving,
        FittedNumber mayDecline,
        FittedNumber hoursPerDay,
        FittedNumber overrun,
        FittedNumber daysToAnswer,
        Origin latenessSeen,
        Grid grid,
        Optional<List<String>> keptByLearning,
        List<Message> caveats) {
    private static final int LONGEST_GAP_UNITS = 20_000;
    

    /** Plain counts of the log. A rate that it cannot tell is NaN. */
    public record Observed(
            int quotes, int won, int lost, int open, int delivered, int late, double winRate, double onTimeRate) {}

    /** An S-shaped chance of winning, which has a base win rate of its own. */
    public record Curve(double baseWinRate, double midpointDays, double spreadDays, Origin origin) {}

    /**
     * One customer class.
     *
     * @param baseWinRate with {@code leadTimeSensitivity}, the best exponential, even where a fitted curve replaces it
     * @param revenuePerHour for each hour estimated
     */
    public record Segment(
            String name,
            int quotes,
            FittedNumber share,
            FittedNumber baseWinRate,
            FittedNumber leadTimeSensitivity,
            FittedNumber reputationSensitivity,
            Optional<Curve> curve,
            FittedNumber revenuePerHour,
            FittedNumber margin,
            FittedNumber penaltyPerDay) {
        

        /** Returns the chance of winning with a lead time in working days, at a clean record. */
        double chance(double lead) {
            return (hasFittedCurve()
                            ? curve.orElseThrow().baseWinRate
                            : baseWinRate.value() * Math.exp(-leadTimeSensitivity.value() * lead))
                    / curve.map(shape -> 1 + Math.exp((lead - shape.midpointDays) / shape.spreadDays))
                            .orElse(1.0);
        }

        public boolean hasFittedCurve() {
            return curve.isPresent() && curve.get().origin() == Origin.FITTED;
        }
    }

    /** The unit and the grids chosen; distributions and integers are in that unit, and sizes are hours worked. */
    public record Grid(
            Shop shop,
            Origin unit,
            Origin calendar,
            Distribution orderSize,
            Origin orderSizeOrigin,
            Distribution slip,
            Origin slipOrigin,
            int maxBacklog,
            LeadTimeGrid leadTime,
            double maxReputationDays,
            double reputationStepDays) {}

    /** Says which share of its promises the shop will aim to keep, and why. */
    public Message target() {
        Setting key = Setting.of("onTimeTarget");
        long percent = Math.round(100 * onTimeTarget.value());
        return percent == 0
                ? Message.of("noTarget", key)
                : Double.isNaN(observed.onTimeRate)
                        ? Message.of("target", percent, key)
                        : Message.of("targetAndRecord", Math.round(100 * observed.onTimeRate), percent, key);
    }

    public Scenario scenario(String name) {
        Shop shop = grid.shop();
        return Scenario.builder()
                .name(name)
                .shop(shop)
                .orderSize(grid.orderSize())
                .interarrival(Distribution.exponential(
                        Math.min(LONGEST_GAP_UNITS, shop.units(kept(1 / inquiriesPerDay.value())))))
                .slip(grid.slip())
                .backlog(grid.maxBacklog(), Overflow.DECLINE)
                .leadTime(
                        grid.leadTime().min(),
                        grid.leadTime().max(),
                        grid.leadTime().step())
                .reputation(
                        smoothing.kept(), shop.units(grid.maxReputationDays()), shop.units(grid.reputationStepDays()))
                .customers(customers.stream().map(this::customer).toList())
                .discountRate(discountPerYear.kept() / shop.units(shop.workingDaysPerYear()))
                .infiniteHorizon()
                .serviceLevel(serviceLevel.kept())
                .onTimeTarget(onTimeTarget.kept())
                .mayDecline(mayDecline.value() > 0)
                .learning(true)
                .given(given())
                .build();
    }

    /** Returns the keys of the numbers that the user gave, and that a desk would otherwise learn. */
    private List<String> given() {
        List<String> keys = new ArrayList<>();
        new TreeMap<>(Map.of("interarrival", inquiriesPerDay.origin(), "orderSize", grid.orderSizeOrigin()))
                .forEach((key, origin) -> {
                    if (origin == Origin.GIVEN
                            && keptByLearning
                                    .map(kept -> GivenNumbers.covers(kept, key))
                                    .orElse(true)) {
                        keys.add(key);
                    }
                });
        for (Segment segment : customers) {
            new TreeMap<>(Map.of(
                            "baseWinRate",
                            segment.baseWinRate.origin(),
                            "leadTimeSensitivity",
                            segment.leadTimeSensitivity.origin(),
                            "reputationSensitivity",
                            segment.reputationSensitivity.origin(),
                            "revenue",
                            segment.revenuePerHour.origin(),
                            "winCurve",
                            segment.curve.map(Curve::origin).orElse(Origin.ASSUMED)))
                    .forEach((field, origin) -> {
                        if (origin == Origin.GIVEN
                                && keptByLearning
                                        .map(kept -> GivenNumbers.covers(kept, segment.name, field))
                                        .orElse(true)) {
                            keys.add("customers." + segment.name + "." + field);
                        }
                    });
        }
        return keys;
    }

    private CustomerClass customer(Segment segment) {
        Shop shop = grid.shop();
        double day = shop.units(1);
        return new CustomerClass(
                segment.name(),
                segment.share().kept(),
                segment.hasFittedCurve()
                        ? kept(segment.curve().orElseThrow().baseWinRate())
                        : segment.baseWinRate().kept(),
                segment.hasFittedCurve() ? 0 : segment.leadTimeSensitivity().kept() / day,
                segment.reputationSensitivity().kept() / day,
                segment.revenuePerHour().times(1 / overrun.value()).kept() * shop.hoursPerUnit(),
                segment.penaltyPerDay().kept() / day,
                segment.curve()
                        .map(curve -> new WinCurve(kept(curve.midpointDays()) * day, kept(curve.spreadDays()) * day)),
                segment.margin().kept());
    }

    private static double kept(double value) {
        return FittedNumber.of(value, Origin.FITTED).kept();
    }
}
