package org.lltq.shop.orders;

/** What became of a quote. */
public enum Outcome {
    /** The customer ordered. */
    WON,
    /** The customer did not. */
    LOST,
    /** Not decided yet, which is not the same as lost. */
    OPEN,
    /** Says nothing about the customer: never quoted, or withdrawn. */
    VOID
}
