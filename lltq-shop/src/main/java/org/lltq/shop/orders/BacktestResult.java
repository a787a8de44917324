package org.lltq.shop.orders;

import java.util.List;
import java.util.Optional;

/**
 * How the dates that lltq would have given to a log's orders turned out.
 *
 * @param orders the number scored, of the won orders in the last three quarters of the log
 * @param skipped the rest of those, which came too early to forecast or are still open
 * @param levels for each chance at which a shop might promise, rising
 * @param ownPromises the shop's own on the same orders, if the log has them; the level is the mean chance that lltq would have given them
 * @param deliveriesFollowPromises whether orders tend to leave on their promised day, which flatters the shop's own promises
 */
public record BacktestResult(
        int orders, int skipped, List<Level> levels, Optional<Level> ownPromises, boolean deliveriesFollowPromises) {
    /** Copies the list. */
    public BacktestResult {
        levels = List.copyOf(levels);
    }

    /**
     * The dates that were given one chance.
     *
     * @param level that chance
     * @param coverage the share of them that held
     * @param meanLeadTimeDays in working days
     */
    public record Level(double level, double coverage, double meanLeadTimeDays) {}
}
