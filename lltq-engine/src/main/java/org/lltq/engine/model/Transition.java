package org.lltq.engine.model;

import org.lltq.api.Dynamics;
import org.lltq.api.Scenario;

/**
 * Where a won order takes the backlog. A solver's table has a row for each backlog, W, and its continuation a row for
 * each amount of work, β·G; a transition may add rows of its own to both.
 */
public interface Transition {
    /** The values f of a stage's states, on some of the levels. */
    @FunctionalInterface
    interface StateValues {
        /** Adds Σ P(k)·P(a)·f(k, a, B, T) to {@code sum}, level by level, where an order of size a finds B = min(U, max(0, left + a)). */
        void addTo(double[] sum, int left);
    }

    static Transition of(Scenario scenario, InterarrivalGaps gaps) {
        return scenario.dynamics() == Dynamics.PUBLISHED
                ? new PublishedTransition(scenario, gaps)
                : new Standard(
                        scenario.backlog().max() + 1 + scenario.orderSize().max());
    }

    /** Returns how many rows of the continuation are amounts of work, from 0. Its own rows follow them. */
    int works();

    /** Returns the row of the continuation that a won order leads to. Off the grid, it lies between two. */
    double wonRow(double size, double backlog);

    default int ownRows() {
        return 0;
    }

    /** Returns its own rows of the table, which are {@code levels} long as those of {@code values} are. */
    default double[][] fillOwnRows(int levels, StateValues values) {
        return new double[0][];
    }

    /** Refuses a backlog for which it has no answer. */
    default void requireKnown(double backlog) {}

    /** The paper's equation 7: the order joins the work. */
    record Standard(int works) implements Transition {
        @Override
        public double wonRow(double size, double backlog) {
            return size + backlog;
        }
    }
}
