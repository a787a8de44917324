package org.lltq.engine.model;

/**
 * What a solved model expects of the future, as β·G, in model units. Between grid points it interpolates; backlog and
 * reputation must be within their grids.
 */
public interface ContinuationValues {
    /** Returns βG(B,T): the customer leaves no order. */
    double declined(double backlog, double reputation);

    /** Returns βG(s,T): an order is won, and the reputation stays as it is. */
    double won(double size, double backlog, double reputation);

    /** Returns βG(s,T′): an order is won, and is this late. */
    double won(double size, double backlog, double reputation, double lateness);

    /** Tells whether a search heuristic chose the quotes, so that they need not be the best by these values. */
    boolean isHeuristic();
}
