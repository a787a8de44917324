package org.lltq.engine.kernel.search;

import java.util.Arrays;
import org.lltq.engine.kernel.ValueDrift;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.RowMath;

/** The offers of one row that can be the best in a range of lead times, and by how much the best one leads. */
final class Contest {
    /** Rivals up to this many lead times away count as near; another price counts as that far. */
    private static final int NEAR = 2;

    /** The least lead that the latest comparison saw, in the units of {@link ValueDrift}. */
    double leastLead;

    private final GridModel model;
    private final GainLines lines;
    private final ValueDrift drift;

    /** By level: the winner's gain, and its least lead over the rivals met so far. */
    private final double[] gains;

    private final double[] leads;

    /** The rivals are the lead-time indexes from {@code first} through {@code scanned}, and one {@link #tail} up to {@code last}. */
    private int first;

    private int scanned;
    private int last;
    private int bestLead;
    private int bestPrice;

    Contest(GridModel model, GainLines lines, ValueDrift drift) {
        this.model = model;
        this.lines = lines;
        this.drift = drift;
        gains = new double[model.levels];
        leads = new double[model.levels];
    }

    /** Returns the best offer on a level with a lead-time index from {@code from} through {@code to}, the first of equals. */
    int best(int from, int to, int level) {
        first = from;
        last = to;
        scanned = model.patienceFalls ? Math.min(to, Math.max(from, model.firstSafe[lines.size + lines.backlog])) : to;
        double[][] brackets = lines.brackets(first, scanned);
        double bestGain = Double.NEGATIVE_INFINITY;
        for (int price = 0; price < model.offers.prices; price++) {
            double[] appeal = model.appeal[lines.customer][price];
            double margin = lines.revenue(price) - lines.declined[level];
            int tail = tail(price);
            int best = tail;
            double gain = appeal[tail] * (margin + brackets[scanned][level]);
            for (int lead = scanned; lead >= first; lead--) {
                double other = appeal[lead] * (margin + brackets[lead][level]);
                if (other >= gain) {
                    gain = other;
                    best = lead;
                }
            }
            if (gain > bestGain || gain == bestGain && best < bestLead) {
                bestGain = gain;
                bestLead = best;
                bestPrice = price;
            }
        }
        return model.offers.of(bestLead, bestPrice);
    }

    /** Past the first safe lead time only appeal changes; if it falls, of all those only the least wanted can win. */
    private int tail(int price) {
        return Math.max(scanned, Math.min(last, model.leastWanted[lines.customer][price]));
    }

    /** Returns the first level, up to {@code limit}, on which the latest best offer does not lead its near or its far rivals. */
    int leadsUntil(boolean near, int from, int limit) {
        double[][] brackets = lines.brackets(first, scanned);
        double appeal = model.appeal[lines.customer][bestPrice][bestLead];
        RowMath.setLine(
                appeal,
                lines.revenue(bestPrice),
                lines.declined,
                brackets[Math.min(bestLead, scanned)],
                gains,
                from,
                limit);
        Arrays.fill(leads, from, limit, Double.POSITIVE_INFINITY);
        for (int price = 0; price < model.offers.prices; price++) {
            double[] appeals = model.appeal[lines.customer][price];
            double revenue = lines.revenue(price);
            int reach = NEAR - NEAR * Math.abs(price - bestPrice);
            int tail = tail(price);
            for (int lead = first; lead <= tail; lead = lead == scanned && tail > lead ? tail : lead + 1) {
                if (Math.abs(lead - bestLead) <= reach == near && (lead != bestLead || price != bestPrice)) {
                    double unit = 1 / (Double.MIN_NORMAL + (appeal > appeals[lead] ? appeal : appeals[lead]));
                    RowMath.lowerLead(
                            unit,
                            gains,
                            unit * appeals[lead],
                            revenue,
                            lines.declined,
                            brackets[Math.min(lead, scanned)],
                            leads,
                            from,
                            limit);
                }
            }
        }
        return endOfLead(from, limit);
    }

    /**
     * Returns the first level without a clear lead. A lead within rounding error proves nothing, so that level gets its own
     * search.
     */
    private int endOfLead(int from, int limit) {
        double noise = drift.noise();
        double least = Double.POSITIVE_INFINITY;
        int level = from;
        for (; level < limit && leads[level] > noise; level++) {
            if (leads[level] < least) {
                least = leads[level];
            }
        }
        leastLead = level == from ? 0 : least - noise;
        return level;
    }
}
