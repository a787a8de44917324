package org.lltq.shop.regression;

/** What an observed value says of the true one. */
public enum Censoring {
    EXACT,
    /** The true value is larger, as for an order that is still open. */
    AT_LEAST,
    /** The true value may be smaller, as for an order that waited for its promised day. */
    AT_MOST
}
