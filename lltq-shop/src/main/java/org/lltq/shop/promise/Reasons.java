package org.lltq.shop.promise;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lltq.api.Offer;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.shop.message.Message;
import org.lltq.shop.message.Setting;
import org.lltq.shop.orders.Order;

/** Words that several explanations share. */
public final class Reasons {
    public static final Message NO_HOLIDAYS = Message.of("holidaysMissing", Setting.of("shop.holidays"));

    private static final int MOST_NAMED = 5;

    private Reasons() {}

    static String days(double count) {
        String number = BigDecimal.valueOf(Math.rint(100 * count) / 100)
                .stripTrailingZeros()
                .toPlainString();
        return number + (number.equals("1") ? " working day" : " working days");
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

    /** Says why this price, and not the next lower or higher one. It is empty without other prices, or starts with a space. */
    public static String againstPrices(Offer own, List<Offer> neighbours) {
        return againstPrices(
                own.priceFactor(),
                neighbours.stream()
                        .filter(other -> other.leadTime() == own.leadTime())
                        .map(Offer::priceFactor)
                        .toList());
    }

    static String againstPrices(double own, List<Double> allowed) {
        boolean lower = allowed.stream().anyMatch(other -> other < own);
        boolean higher = allowed.stream().anyMatch(other -> other > own);
        if (!lower && !higher) {
            return "";
        }
        return (lower
                        ? " A lower price would give away more than the orders that it adds are worth."
                        : " No lower price may be asked.")
                + (higher
                        ? " A higher price would lose orders that are worth more than it adds."
                        : " No higher price may be asked.");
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
                offer.reputation() - from.reputation(),
                offer.priceFactor());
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
