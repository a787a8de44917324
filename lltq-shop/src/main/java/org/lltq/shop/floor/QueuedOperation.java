package org.lltq.shop.floor;

/**
 * An operation as the floor would run it, if no other order came. Times are those of a {@link WorkTimeline}.
 *
 * @param key its job's; negative for hours that a planner counted
 * @param stepsAfter how many steps of its line follow it
 * @param hours the estimate of what remains
 * @param start in the past, if it is under way
 */
public record QueuedOperation(
        long key,
        int line,
        int stepsAfter,
        int centre,
        double hours,
        double start,
        double end,
        boolean awaitsMaterial) {}
