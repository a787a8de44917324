package org.lltq.api;

/** What happens to an order that would take the backlog past its maximum. */
public enum Overflow {
    /** It may be won, and the work beyond the maximum is forgotten. */
    CAP,
    /** It is declined. */
    DECLINE
}
