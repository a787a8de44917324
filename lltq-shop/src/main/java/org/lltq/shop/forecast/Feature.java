package org.lltq.shop.forecast;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * One number that a forecast goes by. This file lists them all; a new one is a line in one of the lists.
 *
 * @param prior the days that one more of it adds, before any evidence and beyond all that was seen
 */
record Feature(String name, double prior, ToDoubleFunction<ForecastInput> value) {
    /** A promise further off than this many working days tells no more. */
    private static final double FAR = 250;

    /** It comes first in every list, and also shapes the spread. */
    private static final Feature OWN_TIME =
            new Feature("own time", 1, at -> at.timing().usual());

    private static final Feature QUEUE =
            new Feature("queue", 1, at -> at.timing().queued() - at.timing().own());
    private static final Feature UNCONFIRMED = new Feature(
            "unconfirmed work", 0, at -> at.timing().unconfirmed() - at.timing().quoted());
    private static final Feature RECENT_DAYS = new Feature("recent deliveries' days", 0, ForecastInput::recentDays);

    /** For a request, by the load. */
    static final List<Feature> OF_LOAD = List.of(
            OWN_TIME,
            QUEUE,
            new Feature(
                    "overdue work", 1, at -> at.timing().overdue() - at.timing().queued()),
            new Feature(
                    "open quotes", 1, at -> at.timing().quoted() - at.timing().overdue()),
            UNCONFIRMED,
            new Feature("waits at all centres", 0, at -> at.timing().waits()));

    /** For a request, by like orders. */
    static final List<Feature> OF_LIKE_ORDERS = List.of(
            OWN_TIME,
            new Feature(
                    "expected work ahead",
                    1,
                    at -> at.timing().quoted() - at.timing().own()),
            new Feature("orders in work", 0, ForecastInput::ordersInWork),
            RECENT_DAYS);

    /** Added to either, where a promise changes an order's place in the queues. */
    static final List<Feature> OF_PROMISE = List.of(
            new Feature("work due earlier", 0, at -> at.ifDue() - at.timing().own()),
            new Feature("days promised", 0, at -> Math.max(0, at.promised())));

    /** For an order in work. */
    static final List<Feature> OF_PROGRESS = List.of(
            OWN_TIME,
            QUEUE,
            UNCONFIRMED,
            RECENT_DAYS,
            new Feature("made by the replay", 0, at -> at.timing().queued() > 0 ? 0 : 1),
            new Feature(
                    "time since it was made", 0, at -> Math.log1p(at.history().madeAgo())),
            new Feature(
                    "time since it was won", 0, at -> Math.log1p(at.history().age())),
            new Feature("whole route", 0, at -> at.history().wholeRoute()),
            new Feature("days from attributes", 0, at -> at.history().attributeDays()),
            new Feature(
                    "attributes' days to come",
                    0,
                    at -> Math.max(
                            0, at.history().attributeDays() - at.history().age())),
            new Feature(
                    "route to come after those",
                    0,
                    at -> Math.max(
                            0,
                            at.history().attributeDays()
                                    + at.history().wholeRoute()
                                    - at.history().age())),
            new Feature("days until due", 0, at -> Math.max(0, Math.min(FAR, at.promised()))));

    static List<Feature> both(List<Feature> some, List<Feature> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }
}
