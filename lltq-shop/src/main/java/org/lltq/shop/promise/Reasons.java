package org.lltq.shop.promise;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.lltq.api.Offer;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.WorkCentre;
import org.lltq.shop.floor.CentreLoads;
import org.lltq.shop.floor.Route;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.forecast.AttributeEffect;
import org.lltq.shop.forecast.Forecaster;
import org.lltq.shop.message.Message;
import org.lltq.shop.message.Setting;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Order;

/** Says in a planner's words why a promise is what it is. */
public final class Reasons {
    public static final Message NO_HOLIDAYS = Message.of("holidaysMissing", Setting.of("shop.holidays"));

    private static final int MOST_NAMED = 5;

    private Reasons() {}

    /** Says how long the order will take, and what holds it up. */
    static String timing(ShopState state, Inquiry inquiry, CompletionForecast forecast) {
        ShopLayout layout = state.loads().layout();
        IntUnaryOperator percentile =
                percent -> layout.shop().workingDaysBetween(state.on(), forecast.doneBy(percent / 100.0, 0));
        boolean byWorkAlone = state.forecaster().basis() == Forecaster.Basis.SCENARIO
                && !layout.listsCentres()
                && !state.isLearning();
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

    static String wishMet(LocalDate date, LocalDate earliestSafe) {
        return "This meets the customer's wish, and is safe."
                + (earliestSafe.isBefore(date)
                        ? " The shop could do " + earliestSafe + ", and can use the time between for other orders."
                        : "");
    }

    /** Says why a date is later than a safe one, by what the safe one would cost most for each order that is won. */
    static String longOnPurpose(DatedOffer own, DatedOffer safe) {
        Offer terms = safe.terms();
        double risk = own.terms().winProbability() > 0
                ? (own.terms().penalty() + own.terms().reputation())
                                / own.terms().winProbability()
                        - (terms.penalty() + terms.reputation()) / terms.winProbability()
                : 0;
        double earns = terms.revenue() / terms.winProbability();
        return "This date is long on purpose; the shop could safely do " + safe.date() + ". "
                + (-terms.congestion() > terms.revenue() / 2
                        ? "The shop is busy, and this order earns little more than the orders that it would crowd out, so it is not worth any risk of being late."
                        : risk > earns / 10
                                ? "The order earns only about " + Math.round(earns)
                                        + ", and a late delivery would cost more than winning it a little more often brings in."
                                : "This customer hardly minds the wait, and the extra days make a late delivery less likely still.");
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

    static String days(double count) {
        String number = BigDecimal.valueOf(Math.rint(100 * count) / 100)
                .stripTrailingZeros()
                .toPlainString();
        return number + (number.equals("1") ? " working day" : " working days");
    }

    static String turnAway(boolean earns, LocalDate readyBy, boolean declines) {
        return "It is best to turn this order away: "
                + (earns ? "it would crowd out orders that are worth more" : "it earns nothing")
                + ". It would take until " + readyBy + "."
                + (declines ? "" : " This shop always gives a date, so the one given is long on purpose.");
    }

    /** Says why this offer, and not the next shorter or longer one. It starts with a space. */
    public static String against(Offer own, List<Offer> neighbours) {
        Optional<Offer> shorter = Optional.empty();
        Optional<Offer> longer = Optional.empty();
        for (Offer other : neighbours) {
            shorter = other.leadTime() < own.leadTime() ? Optional.of(other) : shorter;
            longer = other.leadTime() > own.leadTime() && longer.isEmpty() ? Optional.of(other) : longer;
        }
        return shorter.map(other -> " A shorter promise " + verdict(own, other))
                        .orElse(" No shorter lead time may be quoted.")
                + longer.map(other -> " A longer promise " + verdict(own, other))
                        .orElse(" No longer lead time is worth quoting.")
                + (own.onTimeProbability() < 0.5
                        ? " This promise will probably be broken; a service level would forbid that."
                        : "");
    }

    private static String verdict(Offer own, Offer other) {
        Offer change = difference(other, own);
        if (!other.allowed()) {
            return "would break the service level.";
        }
        if (change.gain() >= 0) {
            return change.gain() > 1e-9 * Math.abs(other.gain())
                    ? "would earn more, but the heuristic passed it over."
                    : "would earn the same.";
        }
        double worst = Math.min(
                Math.min(change.revenue(), change.penalty()), Math.min(change.congestion(), change.reputation()));
        if (worst == change.revenue() || other.leadTime() > own.leadTime()) {
            return "would lose more in orders than it saves.";
        }
        String cost = worst == change.penalty()
                ? "in late penalties"
                : worst == change.congestion() ? "by crowding out later orders" : "in reputation";
        return "would cost more " + cost + " than it gains.";
    }

    /** Returns an offer with its money figures relative to another's, instead of to declining. */
    public static Offer difference(Offer offer, Offer from) {
        return new Offer(
                offer.leadTime(),
                offer.allowed(),
                offer.winProbability(),
                offer.onTimeProbability(),
                offer.expectedLateness(),
                offer.revenue() - from.revenue(),
                offer.penalty() - from.penalty(),
                offer.congestion() - from.congestion(),
                offer.reputation() - from.reputation());
    }

    /** Names the calendars whose holidays end before a date. */
    public static List<String> holidaysRunOut(Shop shop, LocalDate date) {
        return shop.holidaySources().stream()
                .filter(source -> date.isAfter(source.through()))
                .map(source -> source.name() + " has holidays in full only to the end of "
                        + source.through().getYear()
                        + ", so later ones count as working days; export a newer calendar.")
                .toList();
    }

    /** Says that a figure from the engine is not one for the shop's own centres, if it has any. */
    public static Optional<String> pooled(Scenario scenario) {
        return scenario.shop()
                .filter(shop -> !shop.workflow().workCentres().isEmpty())
                .map(
                        shop ->
                                "this shop has work centres, and these figures score only a pooled model of it: one machine, without routes or dispatch; 'lltq backtest' tries the forecast on the shop's own log");
    }

    /** Names a few orders, as their owner would find them. */
    public static String names(List<Order> orders) {
        return orders.stream().limit(MOST_NAMED).map(Reasons::name).collect(Collectors.joining(", "))
                + (orders.size() > MOST_NAMED ? " and " + (orders.size() - MOST_NAMED) + " more" : "");
    }

    private static String name(Order order) {
        String place = order.line() > 0
                ? "line " + order.line()
                : order.requested().map(date -> "asked for on " + date).orElse("undated");
        return order.id().isEmpty() ? "an order (" + place + ")" : "id " + order.id() + " (" + place + ")";
    }
}
