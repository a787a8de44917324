package org.lltq.engine.kernel.search;

import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.kernel.BracketRows;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.RowMath;

/** The gains of one class, size and backlog along reputation: a line for each lead time. */
final class GainLines {
    int customer;
    int size;
    int backlog;
    /** The least lead that the latest comparisons saw, in the units of {@link Drift}. */
    double leastLead;

    private final GridModel model;
    private final BracketRows brackets;
    private double[][] continuation = {};
    private double[] declined = {};
    private double[] patience = {};
    private double revenue;
    private int wonRow;
    private int firstLevel;
    private int endLevel;

    GainLines(GridModel model) {
        this.model = model;
        brackets = new BracketRows(model);
    }

    void begin(ValueTable from, int first, int end) {
        continuation = from.continuation;
        firstLevel = first;
        endLevel = end;
        wonRow = -1;
    }

    void select(int k, int orderSize, int atBacklog) {
        int row = (int) model.transition.wonRow(orderSize, atBacklog);
        if (row != wonRow || k != customer) {
            brackets.select(continuation[row], k, firstLevel, endLevel);
        }
        wonRow = row;
        customer = k;
        size = orderSize;
        backlog = atBacklog;
        declined = continuation[backlog];
        patience = model.patience[k];
        revenue = model.revenue[k] * size;
    }

    private double[] bracket(int lead) {
        return brackets.get(size + backlog - model.leadTime.at(lead));
    }

    double gain(int lead, int level) {
        return patience[lead] * (revenue - declined[level] + bracket(lead)[level]);
    }

    /** Returns the best index from {@code from} through {@code to}, the shortest of equals. */
    int best(int from, int to, int level) {
        int scanned = lastScanned(from, to);
        int best = tail(scanned, to);
        double bestGain = gain(best, level);
        for (int lead = scanned; lead >= from; lead--) {
            double gain = gain(lead, level);
            if (gain >= bestGain) {
                bestGain = gain;
                best = lead;
            }
        }
        return best;
    }

    /** Returns the first level, up to {@code limit}, on which {@code best} does not lead its two neighbours in the range. */
    int leadsNeighboursUntil(int best, int from, int to, int level, int limit) {
        int scanned = lastScanned(from, to);
        leastLead = Double.POSITIVE_INFINITY;
        int until = best > from && best - 1 <= scanned ? leadsUntil(best, best - 1, level, limit) : limit;
        return best < scanned ? leadsUntil(best, best + 1, level, until) : until;
    }

    /** The same for all the others in the range. */
    int leadsOthersUntil(int best, int from, int to, int level, int limit) {
        int scanned = lastScanned(from, to);
        int tail = tail(scanned, to);
        leastLead = Double.POSITIVE_INFINITY;
        int until = tail > scanned && tail != best ? leadsUntil(best, tail, level, limit) : limit;
        for (int rival = scanned; rival >= from; rival--) {
            if (Math.abs(rival - best) > 1) {
                until = leadsUntil(best, rival, level, until);
            }
        }
        return until;
    }

    private int leadsUntil(int best, int rival, int from, int to) {
        double[] own = bracket(best);
        double[] other = bracket(rival);
        double[] base = declined;
        double ownPatience = patience[best];
        double otherPatience = patience[rival];
        double least = Double.POSITIVE_INFINITY;
        int level = from;
        for (; level < to; level++) {
            double margin = revenue - base[level];
            double lead = ownPatience * (margin + own[level]) - otherPatience * (margin + other[level]);
            if (lead <= 0) {
                break;
            }
            if (lead < least) {
                least = lead;
            }
        }
        leastLead = level == from ? 0 : Math.min(leastLead, least / Math.max(ownPatience, otherPatience));
        return level;
    }

    private int lastScanned(int from, int to) {
        return model.patienceFalls ? Math.min(to, Math.max(from, model.firstSafe[size + backlog])) : to;
    }

    /** Past the first safe lead time only patience changes; if it falls, of all those only the least wanted can win. */
    private int tail(int scanned, int to) {
        return Math.max(scanned, Math.min(to, model.leastWanted[customer]));
    }

    /** Writes the gain of each level's choice, or of declining where that is allowed and better. */
    void writeGains(short[] choices, double[] gains) {
        for (int from = firstLevel, to; from < endLevel; from = to) {
            to = RowMath.endOfRun(choices, from, endLevel);
            RowMath.setLine(patience[choices[from]], revenue, declined, bracket(choices[from]), gains, from, to);
        }
        for (int t = firstLevel; t < endLevel && model.mayDecline; t++) {
            gains[t] = gains[t] < 0 ? -0.0 : gains[t] + 0.0;
        }
    }

    /** Where the shop may decline, a declined order's gain is stored as −0, which adds like 0; a quote's never is. */
    static boolean isDeclined(GridModel model, double gain) {
        return model.mayDecline && Double.compare(gain, -0.0) == 0;
    }
}
