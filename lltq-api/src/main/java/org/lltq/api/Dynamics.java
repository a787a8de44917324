package org.lltq.api;

/** How a won order changes the backlog. */
public enum Dynamics {
    /** The order's own size joins the backlog, as in the paper's equation 7. */
    STANDARD,
    /** The next order's size joins it, as in the paper's appendix. For reproducing the paper alone. */
    PUBLISHED
}
