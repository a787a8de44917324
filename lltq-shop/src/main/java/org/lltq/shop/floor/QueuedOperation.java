package org.lltq.shop.floor;

/**
 * An operation as the floor would run it, if no other order came. Times are those of a {@link WorkTimeline}.
 *
 * @param key its job's; negative for hours that a planner counted
 * @param hours the estimate of what remains
 * @param comesFrom the centre at which the work now is, if that is an earlier one; otherwise −1
 */
public record QueuedOperation(
        long key,
        int line,
        int centre,
        double hours,
        double start,
        double end,
        int comesFrom,
        boolean awaitsMaterial) {}
