package org.lltq.api;

import java.util.Optional;

/**
 * What the shop knows when a customer asks, in model units. It need not lie on the scenario's grid.
 *
 * @param customer the class's name; may be empty where a scenario has only one
 * @param orderSize a, the work asked for
 * @param backlog B, the work already in the shop
 * @param reputation T, the tardiness index; higher is worse
 */
public record State(Optional<String> customer, double orderSize, double backlog, double reputation) {
    /** Checks the ranges. */
    public State {
        Check.given("customer", customer);
        Check.positive("size", orderSize, 1e8);
        Check.between("backlog", backlog, 0, 1e8);
        Check.between("reputation", reputation, 0, 1e9);
    }

    /** Returns a state for a scenario with one customer class. */
    public static State of(double orderSize, double backlog, double reputation) {
        return new State(Optional.empty(), orderSize, backlog, reputation);
    }

    /** Returns a state for the named customer class. */
    public static State of(String customer, double orderSize, double backlog, double reputation) {
        return new State(Optional.of(Check.given("customer", customer)), orderSize, backlog, reputation);
    }
}
