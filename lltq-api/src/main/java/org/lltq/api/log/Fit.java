package org.lltq.api.log;

import java.util.List;
import org.lltq.api.Distribution;
import org.lltq.api.LeadTimeGrid;
import org.lltq.api.Shop;

/**
 * A scenario as a log tells it, in hours and working days. A rate that the log cannot tell is NaN.
 *
 * @param caveats what the log cannot tell, in words
 */
public record Fit(
        Observed observed,
        List<Segment> customers,
        Figure smoothing,
        Figure arrivalsPerDay,
        Figure discountPerDay,
        Figure serviceLevel,
        Figure mayDecline,
        Figure hoursPerDay,
        Grid grid,
        List<String> caveats) {
    /** Plain counts of the log. */
    public record Observed(
            int quotes, int won, int lost, int open, int delivered, int late, double winRate, double onTimeRate) {}

    /** One customer class. */
    public record Segment(
            String name,
            int quotes,
            Figure share,
            Figure baseWinRate,
            Figure leadTimeSensitivity,
            Figure reputationSensitivity,
            Figure revenuePerHour,
            Figure penaltyPerDay) {}

    /** The unit and the grids chosen; distributions and integers are in that unit. */
    public record Grid(
            Shop shop,
            Figure.Origin unit,
            Figure.Origin calendar,
            Distribution orderSize,
            Figure.Origin orderSizeOrigin,
            Distribution slip,
            Figure.Origin slipOrigin,
            int maxBacklog,
            LeadTimeGrid leadTime,
            double maxReputationDays,
            double reputationStepDays) {}
}
