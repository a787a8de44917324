package org.lltq.api.spi;

import org.lltq.api.CustomerClass;

/**
 * One state, given by the engine to {@link SearchHeuristic#choose} and valid only during that call. At least one lead
 * time is allowed in it. Everything is in model units. Where the scenario has prices, each lead time stands at its best price.
 */
public interface Search {
    /** Returns the class of the customer who asks. The engine overrides this; the default is for stand-ins in tests. */
    default CustomerClass customer() {
        return CustomerClass.named("all");
    }

    /** Returns a, the size of the order. */
    int orderSize();

    /** Returns B, the work already in the shop. */
    int backlog();

    /** Returns T, the tardiness index. */
    double reputation();

    /** Returns the shortest lead time allowed here. */
    int shortest();

    /** Returns the longest lead time allowed here. */
    int longest();

    /** Returns the distance between allowed lead times. */
    int step();

    /**
     * Returns the choice one state down the axis, or {@code fallback} if there was none. Under a service level it may
     * be shorter than {@link #shortest()}.
     */
    int previousOr(int fallback);

    /**
     * Returns what quoting this allowed lead time gains over declining, and counts as one lead time tried. The factor
     * of trust, which scales all gains of a state alike, is left out so that they stay comparable where it underflows.
     */
    double gain(int leadTime);

    /**
     * Returns the best lead time from {@code from} to {@code to}, the shortest of equals; each counts as tried. Both
     * ends are clamped to what is allowed, and an empty range stands for its lower end.
     */
    int best(int from, int to);
}
