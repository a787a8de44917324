package org.lltq.engine.kernel.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.kernel.BracketRows;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.RowMath;

/** The gains of one class, size and backlog along reputation: a line for each offer. */
final class GainLines {
    int customer;
    int size;
    int backlog;

    /** β·G(B,T), by level. */
    double[] declined = {};

    private final GridModel model;
    private final BracketRows brackets;
    private double[][] continuation = {};

    /** By lead-time index; those from {@link #shortest} through {@link #longest} are this state's. */
    private final double[][] byLead;

    private int shortest;
    private int longest;
    private int wonRow;
    private int firstLevel;
    private int endLevel;

    GainLines(GridModel model) {
        this.model = model;
        brackets = new BracketRows(model);
        byLead = new double[model.leads][];
    }

    /** Returns the states of a column, so that those which share their brackets are together, after those down any axis. */
    static int[] inSharingOrder(GridModel model) {
        return IntStream.range(0, model.columnStates)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        state -> model.transition.wonRow(model.sizeOf(state), model.backlogOf(state))))
                .mapToInt(Integer::intValue)
                .toArray();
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
        shortest = 0;
        longest = -1;
    }

    /** Returns the brackets by lead-time index, of which at least these are filled in. */
    double[][] brackets(int from, int to) {
        if (from < shortest || to > longest) {
            for (int lead = from; lead <= to; lead++) {
                byLead[lead] = bracket(lead);
            }
            shortest = from;
            longest = to;
        }
        return byLead;
    }

    double revenue(int price) {
        return model.revenue[customer][price] * size;
    }

    private double[] bracket(int lead) {
        return brackets.get(size + backlog - model.leadTime.at(lead));
    }

    /** Returns the gain of a lead time at its best price. */
    double gain(int lead, int level) {
        double afterWin = bracket(lead)[level];
        double best = Double.NEGATIVE_INFINITY;
        for (int price = 0; price < model.offers.prices; price++) {
            double gain = model.appeal[customer][price][lead] * (revenue(price) - declined[level] + afterWin);
            best = gain > best ? gain : best;
        }
        return best;
    }

    /** Writes the gain of each level's offer. */
    void writeGains(short[] choices, double[] gains) {
        for (int from = firstLevel, to; from < endLevel; from = to) {
            to = RowMath.endOfRun(choices, from, endLevel);
            int offer = choices[from];
            if (offer == GridModel.DECLINE) {
                Arrays.fill(gains, from, to, 0);
            } else {
                RowMath.setLine(
                        model.appeal(customer, offer),
                        model.revenue(customer, offer, size),
                        declined,
                        bracket(model.offers.lead(offer)),
                        gains,
                        from,
                        to);
            }
        }
    }

    /** Declines where that is better. Such a gain is stored as −0, which adds like 0; a quote's never is. */
    void declineLosses(double[] gains) {
        for (int t = firstLevel; t < endLevel; t++) {
            gains[t] = gains[t] < 0 ? -0.0 : gains[t] + 0.0;
        }
    }

    static boolean isDeclined(GridModel model, double gain) {
        return model.mayDecline && Double.compare(gain, -0.0) == 0;
    }
}
