package org.lltq.server.book;

import java.util.EnumSet;
import java.util.Set;
import org.lltq.shop.orders.Outcome;

/** Where a quote in the book stands. */
public enum QuoteStatus {
    OPEN(Outcome.OPEN),
    WON(Outcome.WON),
    LOST(Outcome.LOST),
    EXPIRED(Outcome.LOST),
    CANCELLED(Outcome.VOID),
    DELIVERED(Outcome.WON),
    /** The shop gave no date. */
    DECLINED(Outcome.VOID);

    private final Outcome outcome;

    QuoteStatus(Outcome outcome) {
        this.outcome = outcome;
    }

    /** Returns what this says about the customer, as a log would. */
    public Outcome outcome() {
        return outcome;
    }

    /** Returns the statuses that may follow. They include steps back, since people press the wrong button. */
    public Set<QuoteStatus> next() {
        return switch (this) {
            case OPEN, LOST, EXPIRED -> EnumSet.of(OPEN, WON, LOST, EXPIRED, CANCELLED);
            case WON -> EnumSet.of(OPEN, WON, CANCELLED, DELIVERED);
            case CANCELLED -> EnumSet.of(OPEN, CANCELLED);
            case DELIVERED -> EnumSet.of(WON, DELIVERED);
            case DECLINED -> EnumSet.of(DECLINED);
        };
    }
}
