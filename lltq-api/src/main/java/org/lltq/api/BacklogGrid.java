package org.lltq.api;

/**
 * The backlogs that are states: 0 to {@code max}.
 *
 * @param max U
 * @param overflow what happens beyond it
 */
public record BacklogGrid(int max, Overflow overflow) {
    /** Checks the range. */
    public BacklogGrid {
        Check.between("backlog.max", max, 0, 2e9);
        Check.given("backlog.overflow", overflow);
    }

    /** Tells whether an order must be declined if, with it, the shop would hold this much work. */
    public boolean declines(double work) {
        return overflow == Overflow.DECLINE && work > max;
    }
}
