package org.lltq.shop.forecast;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * One number that a forecast goes by. This file lists them all; a new one is a line in one of the lists.
 *
 * <p>A request's features are whole times, such as its own work together with the queue, and never differences. Each then
 * grows with the order and with the work ahead of it, and since no slope is negative, so does the forecast.
 *
 * @param prior the days that one more of it adds, before any evidence
 */
record Feature(String name, Role role, double prior, ToDoubleFunction<ForecastInput> value) {
    /** What is known of a feature's effect. */
    enum Role {
        /** More never shortens an order, and beyond all that was seen, a day of it takes a day. */
        WORK,
        /** More never shortens an order. */
        DELAY,
        /** The history alone decides. */
        FREE
    }

    /** A promise further off than this many working days tells no more. */
    private static final double FAR = 250;

    /** The order's own time comes first in every list, and also shapes the spread. */
    private static final Feature OWN_TIME =
            new Feature("own time", Role.WORK, 0, at -> at.timing().usual());

    private static final Feature BEHIND_EXPECTED_WORK =
            new Feature("behind open quotes too", Role.WORK, 1, net(RouteTiming::quoted));

    /** The features of a request, in the model that goes by the load. */
    static final List<Feature> OF_LOAD = List.of(
            OWN_TIME,
            delay("behind the queue", net(RouteTiming::queued)),
            delay("behind overdue work too", net(RouteTiming::overdue)),
            BEHIND_EXPECTED_WORK,
            delay("behind unconfirmed work too", net(RouteTiming::unconfirmed)),
            delay("waits at all centres", at -> at.timing().waits()));

    /** The features of a request, in the model that goes by like orders. */
    static final List<Feature> OF_LIKE_ORDERS = List.of(
            OWN_TIME,
            BEHIND_EXPECTED_WORK,
            delay("orders in work", at -> at.floor().ordersInWork()),
            free("recent deliveries' days", at -> at.floor().recentDays()));

    /** The features that either model adds where a promise changes an order's place in the queues. */
    static final List<Feature> OF_PROMISE = List.of(
            delay(
                    "behind work due earlier",
                    at -> at.due().routeDays() - at.timing().knownDelay()),
            free("days promised", at -> Math.max(0, at.due().days())));

    /** The features of an order in work. */
    static final List<Feature> OF_PROGRESS = List.of(
            OWN_TIME,
            new Feature("until the replay makes it", Role.WORK, 1, net(RouteTiming::queued)),
            free(
                    "unconfirmed work",
                    at -> at.timing().unconfirmed() - at.timing().quoted()),
            free("recent deliveries' days", at -> at.floor().recentDays()),
            free("made by the replay", at -> at.timing().queued() > 0 ? 0 : 1),
            free("time since it was made", at -> Math.log1p(at.history().madeAgo())),
            free("time since it was won", at -> Math.log1p(at.history().age())),
            free("whole route", at -> at.history().wholeRoute()),
            free("days from attributes", at -> at.history().attributeDays()),
            free("attributes' days to come", at -> at.history().daysToCome(0)),
            free(
                    "route to come after those",
                    at -> at.history().daysToCome(at.history().wholeRoute())),
            free("days until due", at -> Math.max(0, Math.min(FAR, at.due().days()))));

    private static Feature delay(String name, ToDoubleFunction<ForecastInput> value) {
        return new Feature(name, Role.DELAY, 0, value);
    }

    private static Feature free(String name, ToDoubleFunction<ForecastInput> value) {
        return new Feature(name, Role.FREE, 0, value);
    }

    /** Takes the known delay off a time, since every forecast adds that in full. */
    private static ToDoubleFunction<ForecastInput> net(ToDoubleFunction<RouteTiming> days) {
        return at -> days.applyAsDouble(at.timing()) - at.timing().knownDelay();
    }

    static List<Feature> both(List<Feature> some, List<Feature> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }
}
