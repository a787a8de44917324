package org.lltq.api.spi;

/** A plugin that decides how the solver searches in each state. Anything added later will be a default method. */
public interface SearchHeuristic {
    /** Returns the name that selects it: lower-case letters, digits, '-' and '_', starting with a letter. */
    String name();

    /** Returns the axis along which states are visited, upwards. */
    Axis axis();

    /** Returns an allowed lead time for the state. Called from many threads, so keep no state between calls. */
    int choose(Search search);

    /**
     * Tells whether {@link #choose} does nothing but decide from what {@link Search} tells it. The engine then skips the calls
     * in which it would be told the same as before, which is several times as fast and gives the same result.
     */
    default boolean isPure() {
        return false;
    }

    /** Returns one line for the list of plugins. */
    default String description() {
        return "";
    }
}
