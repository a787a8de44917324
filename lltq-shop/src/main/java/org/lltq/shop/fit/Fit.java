package org.lltq.shop.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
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
 * @param keptByLearning as in {@link FitInputs}
 * @param caveats what the log cannot tell, and the rows that look wrong, the most pressing first
 */
public record Fit(
        Observed observed,
        List<Segment> customers,
        Workload workload,
        Reputation reputation,
        Aims aims,
        Grid grid,
        Optional<List<String>> keptByLearning,
        List<Message> caveats) {
    private static final int LONGEST_GAP_UNITS = 20_000;

    /** Plain counts of the log. A rate that it cannot tell is empty. */
    public record Observed(
            int quotes,
            int won,
            int lost,
            int open,
            int delivered,
            int late,
            OptionalDouble winRate,
            OptionalDouble onTimeRate) {}

    /** How work comes in and gets done. {@code arrivalsPerDay} counts the log's rows; {@code inquiriesPerDay} adds the lost quotes that it lacks. */
    public record Workload(
            FittedNumber arrivalsPerDay,
            FittedNumber inquiriesPerDay,
            FittedNumber hoursPerDay,
            FittedNumber overrun,
            FittedNumber daysToAnswer) {}

    /**
     * How customers remember lateness.
     *
     * @param latenessSeen whether the log could tell when they see it; the choice itself is in the grid's shop
     * @param leaving empty if the log names no customers
     */
    public record Reputation(FittedNumber smoothing, Origin latenessSeen, Optional<Leaving> leaving) {}

    /** What the shop asks of its dates. */
    public record Aims(
            FittedNumber discountPerYear,
            FittedNumber serviceLevel,
            FittedNumber onTimeTarget,
            FittedNumber mayDecline) {}

    /** An S-shaped chance of winning, which has a base win rate of its own. */
    public record Curve(double baseWinRate, double midpointDays, double spreadDays, Origin origin) {}

    /** One customer class. */
    public record Segment(String name, int quotes, FittedNumber share, Response response, Money money) {}

    /** What a class pays. The revenue is for each hour estimated. */
    public record Money(FittedNumber revenuePerHour, FittedNumber margin, FittedNumber penaltyPerDay) {}

    /** A class's chance of winning, per working day. The first two numbers are the best exponential, even where a fitted curve replaces it. */
    public record Response(
            FittedNumber baseWinRate,
            FittedNumber leadTimeSensitivity,
            FittedNumber reputationSensitivity,
            Optional<Curve> curve) {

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

    /** A distribution in model units, with where it came from. */
    public record Histogram(Distribution units, Origin origin) {}

    /** The reputation's grid, in working days. */
    public record ReputationDays(double max, double step) {}

    /** The model's unit, and what is counted in it. Sizes are hours worked. */
    public record Grid(
            Shop shop,
            Origin unit,
            Origin calendar,
            Histogram orderSize,
            Histogram slip,
            int maxBacklog,
            LeadTimeGrid leadTime,
            ReputationDays reputation) {}

    /** Returns the message that states the on-time target, beside the shop's record if that is known. */
    public Message target() {
        Setting key = Setting.of("onTimeTarget");
        long percent = Math.round(100 * aims.onTimeTarget.value());
        return percent == 0
                ? Message.of("noTarget", key)
                : observed.onTimeRate.isEmpty()
                        ? Message.of("target", percent, key)
                        : Message.of(
                                "targetAndRecord", Math.round(100 * observed.onTimeRate.getAsDouble()), percent, key);
    }

    public Scenario scenario(String name) {
        Shop shop = grid.shop();
        return Scenario.builder()
                .name(name)
                .shop(shop)
                .orderSize(grid.orderSize.units)
                .interarrival(Distribution.exponential(
                        Math.min(LONGEST_GAP_UNITS, shop.units(kept(1 / workload.inquiriesPerDay.value())))))
                .slip(grid.slip.units)
                .backlog(grid.maxBacklog, Overflow.DECLINE)
                .leadTime(grid.leadTime.min(), grid.leadTime.max(), grid.leadTime.step())
                .reputation(
                        reputation.smoothing.kept(), shop.units(grid.reputation.max), shop.units(grid.reputation.step))
                .customers(customers.stream().map(this::customer).toList())
                .discountRate(aims.discountPerYear.kept() / shop.units(shop.workingDaysPerYear()))
                .infiniteHorizon()
                .serviceLevel(aims.serviceLevel.kept())
                .onTimeTarget(aims.onTimeTarget.kept())
                .mayDecline(aims.mayDecline.value() > 0)
                .learning(true)
                .given(given())
                .build();
    }

    /** Returns the keys of the numbers that the user gave, and that a desk would otherwise learn. */
    private List<String> given() {
        List<String> keys = new ArrayList<>();
        givenAmong(Map.of("interarrival", workload.inquiriesPerDay.origin(), "orderSize", grid.orderSize.origin))
                .filter(key -> isKept(kept -> GivenNumbers.covers(kept, key)))
                .forEach(keys::add);
        for (Segment segment : customers) {
            Response response = segment.response;
            Map<String, Origin> origins = Map.of(
                    "baseWinRate",
                    response.baseWinRate.origin(),
                    "leadTimeSensitivity",
                    response.leadTimeSensitivity.origin(),
                    "reputationSensitivity",
                    response.reputationSensitivity.origin(),
                    "revenue",
                    segment.money.revenuePerHour.origin(),
                    "winCurve",
                    response.curve.map(Curve::origin).orElse(Origin.ASSUMED));
            givenAmong(origins)
                    .filter(field -> isKept(kept -> GivenNumbers.covers(kept, segment.name, field)))
                    .forEach(field -> keys.add("customers." + segment.name + "." + field));
        }
        return keys;
    }

    private static Stream<String> givenAmong(Map<String, Origin> origins) {
        return origins.keySet().stream()
                .filter(key -> origins.get(key) == Origin.GIVEN)
                .sorted();
    }

    private boolean isKept(Predicate<List<String>> isListed) {
        return keptByLearning.map(isListed::test).orElse(true);
    }

    private CustomerClass customer(Segment segment) {
        Response response = segment.response;
        Shop shop = grid.shop();
        double day = shop.units(1);
        return new CustomerClass(
                segment.name(),
                segment.share().kept(),
                response.hasFittedCurve()
                        ? kept(response.curve().orElseThrow().baseWinRate())
                        : response.baseWinRate().kept(),
                response.hasFittedCurve() ? 0 : response.leadTimeSensitivity().kept() / day,
                response.reputationSensitivity().kept() / day,
                segment.money.revenuePerHour.times(1 / workload.overrun.value()).kept() * shop.hoursPerUnit(),
                segment.money.penaltyPerDay().kept() / day,
                response.curve()
                        .map(curve -> new WinCurve(kept(curve.midpointDays()) * day, kept(curve.spreadDays()) * day)),
                segment.money.margin().kept());
    }

    private static double kept(double value) {
        return FittedNumber.of(value, Origin.FITTED).kept();
    }
}
