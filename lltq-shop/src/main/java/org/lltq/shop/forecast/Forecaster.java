package org.lltq.shop.forecast;

import java.util.List;

/** Says when an order will be done. The quote, the floor and the backtest all ask one of these, from a {@link ForecastTrainer}. */
public interface Forecaster {
    /** Returns when a new order would be ready, if its promise gave it no priority. */
    Forecast ready(ForecastInput request);

    /** Returns when it would be ready under the promise that the input holds. This is the chance that a user is told. */
    default Forecast ifPromised(ForecastInput promised) {
        return ready(promised);
    }

    /** Tells whether {@link #ifPromised} can differ from {@link #ready}. */
    default boolean dependsOnPromise() {
        return false;
    }

    /** Returns when it would go out, as this shop has shipped. That is when it is ready, unless orders wait for their day. */
    default Forecast delivered(ForecastInput request) {
        return ready(request);
    }

    /** Returns when an order in work will be ready. */
    Forecast remaining(ForecastInput inWork);

    /** Returns what the attributes of a new order do to its date. */
    default List<AttributeEffect> effects(ForecastInput request) {
        return List.of();
    }

    Basis basis();

    /** Returns how many deliveries it has learned from. */
    default int deliveries() {
        return 0;
    }

    /** What a forecaster goes by. */
    enum Basis {
        /** The route, the load and the scenario's slip. */
        SCENARIO,
        /** The scenario, or the shop's own promises and first few deliveries where those give a later date. */
        PROMISES,
        /** The load, as corrected by deliveries. */
        LOAD,
        /** The deliveries of like orders. */
        LIKE_ORDERS
    }
}
