package org.lltq.engine.bellman;

import org.lltq.engine.model.GridModel;

/**
 * One state, on or off the grid, and what each offer gains in it over declining:
 *
 * <pre>gain(L,m) = appeal(L,m) · (r(m)·a − β·G(B,T) + E_D[ β·G(s,T′) − penalty(z) ]),   z = max(0, s + D − L)</pre>
 *
 * Trust scales all gains of a state alike. It is left out, so that they stay comparable where it underflows. The tuned
 * kernels add in this same order, and so make the same choices.
 */
public final class LookAhead {
    public final int customer;
    public final double size;
    public final double backlog;
    /** Reputation, in grid steps. */
    public final double level;
    /** The first allowed lead-time index, or the number of lead times if the order must be declined. */
    public final int firstAllowed;
    /** β·G(B,T). */
    public final double declined;

    private final GridModel model;
    private final ValueTable values;
    private final double wonRow;
    private final double onTime;
    /** Caches the net value of each lateness, which many lead times share under a slip. 0 means not yet computed. */
    private final double[] byLateness;

    public LookAhead(ValueTable values, int customer, double size, double backlog, double level) {
        this.values = values;
        this.customer = customer;
        this.size = size;
        this.backlog = backlog;
        this.level = level;
        model = values.model;
        model.transition.requireKnown(backlog);
        firstAllowed = model.firstAllowedFor(work());
        declined = values.at(backlog, level);
        wonRow = snap(model.transition.wonRow(size, backlog));
        onTime = futureIfLate(0) - penalty(0);
        byLateness = new double[model.slip.values.length == 1 ? 0 : model.latenesses];
    }

    public static LookAhead onGrid(ValueTable values, int indexInColumn, int level) {
        GridModel model = values.model;
        return new LookAhead(
                values,
                model.customerOf(indexInColumn),
                model.sizeOf(indexInColumn),
                model.backlogOf(indexInColumn),
                level);
    }

    /** Rounds a position that is within rounding error of a grid point to that point. */
    public static double snap(double position) {
        return Math.abs(position - Math.rint(position)) < 1e-9 ? Math.rint(position) : position;
    }

    /** Returns the optimal offer, or {@link GridModel#DECLINE}. Ties go to quoting. */
    public int choose() {
        if (firstAllowed == model.leads) {
            return GridModel.DECLINE;
        }
        int best = bestFrom(firstAllowed);
        return model.mayDecline && gain(best) < 0 ? GridModel.DECLINE : best;
    }

    /** Returns the best offer from this lead-time index on: of equals the shortest, and then the cheapest. */
    public int bestFrom(int firstLead) {
        return bestOf(firstLead, model.leads);
    }

    /** Returns the best offer with this lead-time index. */
    public int bestWith(int lead) {
        return model.offers.prices == 1 ? lead : bestOf(lead, lead + 1);
    }

    private int bestOf(int firstLead, int endLead) {
        int best = model.offers.of(firstLead, 0);
        double bestGain = Double.NEGATIVE_INFINITY;
        for (int lead = firstLead; lead < endLead; lead++) {
            double afterWin = afterWin(lead);
            for (int price = 0; price < model.offers.prices; price++) {
                double gain = gain(lead, price, afterWin);
                if (gain > bestGain) {
                    bestGain = gain;
                    best = model.offers.of(lead, price);
                }
            }
        }
        return best;
    }

    public double gain(int offer) {
        if (offer == GridModel.DECLINE) {
            return 0;
        }
        int lead = model.offers.lead(offer);
        return gain(lead, model.offers.price(offer), afterWin(lead));
    }

    private double gain(int lead, int price, double afterWin) {
        return model.appeal[customer][price][lead] * (model.revenue[customer][price] * size - declined + afterWin);
    }

    private double afterWin(int lead) {
        double shortfall = work() - model.leadTime.at(lead);
        double sum = 0;
        for (int d = 0; d < model.slip.values.length; d++) {
            sum += model.slip.probabilities[d] * netIfLate(shortfall + model.slip.values[d]);
        }
        return sum;
    }

    /** Returns the state's value f under this offer. */
    public double value(int choice) {
        return declined + trust() * gain(choice);
    }

    public double work() {
        return snap(size + backlog);
    }

    public double trust() {
        return model.equations.trust(
                model.customer(customer), level * model.scenario.reputation().step());
    }

    public double penalty(double lateness) {
        int whole = (int) lateness;
        return whole == lateness && whole < model.latenesses
                ? model.penalty[customer][whole]
                : model.equations.penalty(model.customer(customer), lateness);
    }

    /** Returns β·G(s,T′). */
    public double futureIfLate(double lateness) {
        return futureAt(model.nextLevel(level, lateness));
    }

    /** Returns β·G(s,·) on any level. */
    public double futureAt(double nextLevel) {
        return values.at(wonRow, nextLevel);
    }

    private double netIfLate(double lateness) {
        if (lateness <= 0) {
            return onTime;
        }
        int index = (int) lateness;
        double net = index < byLateness.length && byLateness[index] != 0
                ? byLateness[index]
                : futureIfLate(lateness) - penalty(lateness);
        if (index < byLateness.length) {
            byLateness[index] = net;
        }
        return net;
    }
}
