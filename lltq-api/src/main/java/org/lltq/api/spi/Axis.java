package org.lltq.api.spi;

/** The direction along which a {@link SearchHeuristic} visits states. */
public enum Axis {
    /** From the smallest order up, at one backlog and reputation. */
    ORDER_SIZE,
    /** From an empty shop up, at one order size and reputation. */
    BACKLOG,
    /** From a clean record up, at one order size and backlog. */
    REPUTATION
}
