package org.lltq.api.log;

/** What became of a quote. */
public enum Outcome {
    WON,
    LOST,
    /** Not decided yet, which is not the same as lost. */
    OPEN,
    /** Says nothing about the customer: never quoted, or withdrawn. */
    VOID
}
