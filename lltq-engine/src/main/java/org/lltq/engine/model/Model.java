package org.lltq.engine.model;

import org.lltq.api.CustomerClass;
import org.lltq.api.Dynamics;
import org.lltq.api.LeadTimeGrid;
import org.lltq.api.ReputationGrid;
import org.lltq.api.Rounding;
import org.lltq.api.Scenario;
import org.lltq.api.State;

/**
 * A scenario laid out in arrays for the hot loops. Never written after construction.
 *
 * <p>A <em>column</em> is all states at one reputation level, ordered by class, backlog and size. The
 * <em>continuation</em> table holds β·G, {@link #stride} entries to a level: by work y under standard dynamics; under
 * published dynamics by backlog, once for a lost and once for a won order.
 */
public final class Model {
    /** The choice in a state where the order is declined. */
    public static final short DECLINE = -1;

    private static final double ROUNDING_SLACK = 1e-9;
    private static final double SERVICE_SLACK = 1e-12;

    public final Scenario scenario;
    public final boolean published;
    public final boolean mayDecline;
    public final boolean interpolates;
    public final double discount;
    public final int classes;
    public final int minSize;
    public final int maxSize;
    public final int sizes;
    public final int cap;
    public final int backlogs;
    public final int levels;
    public final int columnStates;
    public final int stride;
    public final LeadTimeGrid leadTime;
    public final int leads;
    public final Slip slip;
    public final Gaps gaps;
    public final double[] sizeProbability;
    public final double[] share;
    public final double[] revenue;
    public final double[] penalty;
    /** {@link Equations#patience}, by class and lead-time index. */
    public final double[][] patience;
    /** exp(−γT), by class and level. */
    public final double[][] trust;
    /** By work s: the first allowed lead-time index, or {@link #leads} if the order must be declined. */
    public final int[] firstAllowed;
    /** By work s: the first allowed lead-time index that is never late, or the last; meaningless if none is allowed. */
    public final int[] firstSafe;
    /** By class: the first index that is as unlikely to win as the longest lead time, and so stands for it. */
    public final int[] leastWanted;
    /** How many values of lateness z, from 0, the next two tables have for each level. */
    public final int latenesses;
    /** By level and lateness: where the level at or below T' starts in the continuation table. */
    public final int[] nextOffset;
    /** By level and lateness: the weight of the level above that. */
    public final double[] nextWeight;

    public Model(Scenario scenario) {
        Footprint.require(scenario, 0);
        this.scenario = scenario;
        published = scenario.dynamics() == Dynamics.PUBLISHED;
        mayDecline = scenario.mayDecline();
        interpolates = scenario.reputation().rounding() == Rounding.INTERPOLATE;
        discount = scenario.discount();
        classes = scenario.customers().size();
        minSize = scenario.orderSize().min();
        maxSize = scenario.orderSize().max();
        sizes = maxSize - minSize + 1;
        cap = scenario.backlog().max();
        backlogs = cap + 1;
        levels = scenario.reputation().levels();
        columnStates = classes * backlogs * sizes;
        stride = published ? 2 * backlogs : backlogs + maxSize;
        leadTime = scenario.leadTime();
        leads = leadTime.count();
        slip = new Slip(scenario.slip());
        gaps = new Gaps(scenario.interarrival(), cap);
        sizeProbability = new double[sizes];
        for (int i = 0; i < sizes; i++) {
            sizeProbability[i] = scenario.orderSize().probability(minSize + i);
        }
        share = new double[classes];
        revenue = new double[classes];
        penalty = new double[classes];
        patience = new double[classes][leads];
        trust = new double[classes][levels];
        leastWanted = new int[classes];
        tabulateCustomers();
        firstAllowed = new int[backlogs + maxSize];
        firstSafe = new int[backlogs + maxSize];
        for (int work = 0; work < firstAllowed.length; work++) {
            firstAllowed[work] = firstAllowedFor(work);
            firstSafe[work] = Math.max(firstAllowed[work], leadTime.indexAtLeast(work + slip.max));
        }
        latenesses = Math.max(0, cap + maxSize + slip.max - leadTime.min()) + 1;
        nextOffset = new int[levels * latenesses];
        nextWeight = new double[levels * latenesses];
        for (int level = 0; level < levels; level++) {
            tabulateNextLevels(level);
        }
    }

    private void tabulateCustomers() {
        double total = 0;
        for (CustomerClass customer : scenario.customers()) {
            total += customer.share();
        }
        for (int k = 0; k < classes; k++) {
            CustomerClass customer = scenario.customers().get(k);
            share[k] = customer.share() / total;
            revenue[k] = Equations.earnings(customer);
            penalty[k] = customer.penalty();
            for (int lead = 0; lead < leads; lead++) {
                patience[k][lead] = patienceAt(k, leadTime.at(lead));
            }
            for (int level = 0; level < levels; level++) {
                trust[k][level] = trustAt(k, scenario.reputation().at(level));
            }
            while (patience[k][leastWanted[k]] != patience[k][leads - 1]) {
                leastWanted[k]++;
            }
        }
    }

    private void tabulateNextLevels(int level) {
        for (int late = 0; late < latenesses; late++) {
            double next = nextLevel(level, late);
            nextOffset[level * latenesses + late] = (int) next * stride;
            nextWeight[level * latenesses + late] = next - (int) next;
        }
    }

    public double patienceAt(int customer, int leadTimeValue) {
        return Equations.patience(scenario.customers().get(customer), leadTimeValue);
    }

    public double trustAt(int customer, double reputation) {
        return Equations.trust(scenario.customers().get(customer), reputation);
    }

    /** Returns T' = min(Tmax, α·z + (1 − α)·T) in grid steps, rounded as the scenario says. */
    public double nextLevel(double level, double lateness) {
        ReputationGrid grid = scenario.reputation();
        double next = Math.min(levels - 1, grid.smoothing() * lateness / grid.step() + (1 - grid.smoothing()) * level);
        return interpolates
                ? next
                : Math.floor(next + ROUNDING_SLACK + (grid.rounding() == Rounding.NEAREST ? 0.5 : 0));
    }

    /** Returns the least chance of winning that the shop can choose, which is what it wants for a losing order. */
    public double flattestSlope(int customer) {
        return mayDecline ? 0 : patience[customer][leads - 1];
    }

    public boolean meetsServiceLevel(double shortfall) {
        return slip.onTime(shortfall) >= scenario.serviceLevel() - SERVICE_SLACK;
    }

    /** Returns the first allowed lead-time index, or {@link #leads} if there is none. All later ones are allowed. */
    public int firstAllowedFor(double work) {
        int low = scenario.backlog().declines(work) ? leads : 0;
        int high = leads;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (meetsServiceLevel(work - leadTime.at(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Returns the entry of a continuation level that a won order leads to. */
    public int wonRow(int size, int backlog) {
        return published ? backlogs + backlog : size + backlog;
    }

    public int indexInColumn(int customer, int backlog, int size) {
        return (customer * backlogs + backlog) * sizes + size - minSize;
    }

    public int customerOf(int indexInColumn) {
        return indexInColumn / sizes / backlogs;
    }

    public int backlogOf(int indexInColumn) {
        return indexInColumn / sizes % backlogs;
    }

    public int sizeOf(int indexInColumn) {
        return minSize + indexInColumn % sizes;
    }

    public State state(int customer, int size, int backlog, int level) {
        return State.of(
                scenario.customers().get(customer).name(),
                size,
                backlog,
                scenario.reputation().at(level));
    }
}
