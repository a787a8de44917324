package org.lltq.api;

import java.util.Optional;

/**
 * A solved scenario: the policy for its first customer. Immutable, and safe to share between threads. The engine makes
 * solutions; do not implement this interface, since it may gain methods.
 */
public interface Solution extends Policy {
    /** Returns what was solved. */
    Scenario scenario();

    /** Returns the start value: the expected discounted profit of an empty shop with a clean record. */
    double value();

    /** Returns how the solve went. */
    Convergence convergence();

    /** Returns the name of the kernel that solved it, such as {@code scan}; nothing for a restored solution. */
    default Optional<String> kernel() {
        return Optional.empty();
    }

    /**
     * Answers for one state, with the reasons. A state off the grid is answered too, and a note says how.
     *
     * @throws InvalidInputException if the reputation is beyond the grid, or the customer class is unknown
     */
    Quote quote(State state);

    /** Returns what quoting {@code leadTime} would bring in this state at its best price, whether or not the scenario allows it. */
    Offer offer(State state, int leadTime);

    /** Visits every grid state, by reputation, then customer class, backlog and order size. */
    void forEachState(Visitor visitor);

    /** Visits the same states in the same order, and tells their prices too. */
    default void forEachPricedState(PricedVisitor visitor) {
        forEachState((customer, size, backlog, level, leadTime, value) ->
                visitor.visit(customer, size, backlog, level, leadTime, 1, value));
    }

    /** Returns the plain data from which the engine can restore this solution. */
    Snapshot snapshot();

    /** Receives the states of {@link #forEachState}. */
    @FunctionalInterface
    interface Visitor {
        /**
         * Receives one state.
         *
         * @param customer the index in {@link Scenario#customers()}
         * @param level the index in the {@link ReputationGrid}
         * @param leadTime in model units, or −1 if declined
         */
        void visit(int customer, int orderSize, int backlog, int level, int leadTime, double value);
    }

    /** Receives the states of {@link #forEachPricedState}. */
    @FunctionalInterface
    interface PricedVisitor {
        /** Receives what {@link Visitor#visit} does, and the multiple of the list price, which is 1 if declined. */
        void visit(int customer, int orderSize, int backlog, int level, int leadTime, double priceFactor, double value);
    }
}
