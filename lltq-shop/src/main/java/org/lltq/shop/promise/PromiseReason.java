package org.lltq.shop.promise;

import static org.lltq.shop.promise.Reasons.days;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.lltq.api.WorkCentre;
import org.lltq.shop.floor.CentreLoads;
import org.lltq.shop.floor.Route;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.forecast.AttributeEffect;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;

/** Says in a planner's words why a promise is what it is. It speaks of money only where the inquiry has a price. */
record PromiseReason(ShopState state, DateProblem problem, Decision decision) {
    /** An order that pays less than this share of the usual price of an hour is cheap. */
    private static final double CHEAP = 0.8;

    String of(Optional<DatedOffer> offer, List<DatedOffer> alternatives) {
        if (decision.turnAway()) {
            return turnAway(offer.isEmpty()) + " " + timing();
        }
        return switch (decision.ground()) {
            case WISH -> wishMet() + " " + timing();
            case LONG_ON_PURPOSE ->
                "This date is long on purpose; the shop could safely do " + problem.earliestSafe() + ". " + whyLong()
                        + " " + timing();
            case VALUE ->
                timing()
                        + Reasons.against(
                                offer.orElseThrow().terms(),
                                alternatives.stream().map(DatedOffer::terms).toList());
            case FLOOR -> timing() + " " + floor();
            case SAFE -> timing() + " This is the earliest safe date.";
            case RISK ->
                timing() + " An earlier date would hold only "
                        + percent(problem.forecast().onTime(earlier())) + " of the time, and is not worth that risk.";
        };
    }

    private LocalDate earlier() {
        return problem.dates().at(problem.dates().positionOf(decision.date()) - 1);
    }

    private static String percent(double chance) {
        return (int) (100 * chance + 1e-6) + "%";
    }

    private String floor() {
        if (problem.dates().firstAllowed() == 0) {
            return "No shorter lead time may be quoted.";
        }
        return "This is the first date that holds " + percent(problem.floor().chance()) + " of the time, "
                + switch (problem.floor().source()) {
                    case SERVICE_LEVEL -> "which is the shop's service level.";
                    case CUSTOMERS_LEVEL -> "which is this customer's service level.";
                    case TARGET -> "which is the shop's target.";
                    case CUSTOMER_AT_RISK -> "since this customer is at risk.";
                };
    }

    private String wishMet() {
        LocalDate safe = problem.earliestSafe();
        return "This meets the customer's wish" + (safe.isAfter(decision.date()) ? "." : ", and is safe.")
                + (safe.isBefore(decision.date())
                        ? " The shop could do " + safe + ", and can use the time between for other orders."
                        : "");
    }

    private String whyLong() {
        DateValues values = problem.values();
        if (problem.priceShare() < CHEAP) {
            return "The order pays only " + percent(problem.priceShare())
                    + " of what the shop usually gets for so much work, so it is not worth any risk of being late.";
        }
        return values.costs().ofWork() > values.earnings() / 2
                ? "The shop is busy, and this order would crowd out others, so it is not worth any risk of being late."
                : "The extra days lose few orders, and make a late delivery less likely still.";
    }

    private String turnAway(boolean declines) {
        return "It is best to turn this order away: "
                + (problem.inquiry().price().orElse(1) > 0
                        ? "it would crowd out orders that are worth more"
                        : "it earns nothing")
                + ". It would take until " + problem.dates().at(problem.ready()) + "."
                + (declines ? "" : " This shop always gives a date, so the one given is long on purpose.");
    }

    /** Says how long the order will take, and what holds it up. */
    private String timing() {
        Inquiry inquiry = problem.inquiry();
        CompletionForecast forecast = problem.forecast();
        ShopLayout layout = state.loads().layout();
        IntUnaryOperator percentile =
                percent -> layout.shop().workingDaysBetween(state.on(), forecast.doneBy(percent / 100.0, 0));
        boolean byWorkAlone = state.isTakenAtItsWord() && !layout.listsCentres();
        Route route = forecast.route;
        return (byWorkAlone
                        ? "This order and the work ahead of it take "
                                + days(forecast.request.timing().quoted()) + "."
                        : "This order should take about " + days(percentile.applyAsInt(50))
                                + ", and nine times in ten at most " + percentile.applyAsInt(90) + ".")
                + forecast.bottleneck()
                        .filter(any -> !forecast.isEstimated())
                        .map(step -> bottleneck(
                                layout.centre(route.centre(step)),
                                route.outsideDays(step),
                                state.loads().wait(route.centre(step), CentreLoads.Kind.QUOTED)))
                        .orElse("")
                + inquiry.lines().stream()
                        .map(line -> material(line.item(), inquiry.lineItems().isEmpty(), state.on()))
                        .distinct()
                        .collect(Collectors.joining())
                + drivers(forecast.drivers());
    }

    private static String bottleneck(WorkCentre centre, double outsideDays, double wait) {
        return " It is held up longest at " + centre.name()
                + (centre.isOutside()
                        ? ", which takes " + days(outsideDays) + " outside."
                        : wait < 0.05
                                ? ", by its own hours."
                                : ", behind " + days(Math.rint(10 * wait) / 10) + " of expected work.");
    }

    /** It is empty, or starts with a space. */
    private static String material(Item item, boolean onlyLine, LocalDate today) {
        String work = onlyLine ? " No work" : " No work on " + (item.part().isEmpty() ? "one line" : item.part());
        return item.materialDate()
                .filter(today::isBefore)
                .map(day -> work + " starts before the material comes on " + day + ".")
                .orElse(
                        item.materialDays().orElse(0) > 0
                                ? work + " starts until "
                                        + days(item.materialDays().orElse(0)) + " after the order."
                                : "");
    }

    private static String drivers(List<AttributeEffect> drivers) {
        return drivers.stream()
                .map(effect -> " Orders with " + effect.name() + " '" + effect.value() + "' take about "
                        + days(Math.rint(Math.abs(effect.days())))
                        + (effect.days() > 0 ? " longer." : " less."))
                .collect(Collectors.joining());
    }
}
