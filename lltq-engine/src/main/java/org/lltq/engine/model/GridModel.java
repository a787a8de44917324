package org.lltq.engine.model;

import java.util.List;
import org.lltq.api.CustomerClass;
import org.lltq.api.LeadTimeGrid;
import org.lltq.api.ReputationGrid;
import org.lltq.api.Rounding;
import org.lltq.api.Scenario;
import org.lltq.api.State;

/**
 * A scenario and its {@link Equations}, laid out in arrays for the hot loops. Never written after construction.
 *
 * <p>A <em>row</em> runs along the reputation levels. A <em>column</em> is all states at one level, ordered by class,
 * backlog and size.
 */
public final class GridModel {
    /** The choice in a state where the order is declined. */
    public static final short DECLINE = -1;

    private static final double ROUNDING_SLACK = 1e-9;
    private static final double SERVICE_SLACK = 1e-12;
    /** Dividing by the step leaves a level this far, relatively, from the whole number that it is. */
    private static final double DIVISION_NOISE = 1e-15;

    public final Scenario scenario;
    public final Equations equations;
    public final Transition transition;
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
    public final LeadTimeGrid leadTime;
    public final int leads;
    public final SlipDistribution slip;
    public final InterarrivalGaps gaps;
    public final double[] sizeProbability;
    public final double[] share;
    public final double[] revenue;
    /** How many values of lateness z, from 0, can arise on the grid. */
    public final int latenesses;
    /** By class and lead-time index. */
    public final double[][] patience;
    /** By class and level. */
    public final double[][] trust;
    /** By class and lateness. */
    public final double[][] penalty;
    /** By lateness and level: the level at or below T′. */
    public final int[][] nextBelow;
    /** By lateness and level: the weight of the level above that. */
    public final double[][] nextWeight;
    /** Whether no class is ever more patient with a longer lead time. */
    public final boolean patienceFalls;
    /** Whether more lateness never lowers the penalty or T′. */
    public final boolean latenessHurts;
    /** By work s: the first allowed lead-time index, or {@link #leads} if the order must be declined. */
    public final int[] firstAllowed;
    /** By work s: the first allowed lead-time index that is never late, or the last; meaningless if none is allowed. */
    public final int[] firstSafe;
    /** By class, if patience falls: the first index that is as unlikely to win as the longest, and so stands for it. */
    public final int[] leastWanted;

    public GridModel(Scenario scenario) {
        MemoryFootprint.require(scenario, 0);
        this.scenario = scenario;
        equations = new Equations(scenario);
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
        leadTime = scenario.leadTime();
        leads = leadTime.count();
        slip = new SlipDistribution(scenario.slip());
        gaps = new InterarrivalGaps(scenario.interarrival(), cap);
        transition = Transition.of(scenario, gaps);
        latenesses = Math.max(0, cap + maxSize + slip.max - leadTime.min()) + 1;
        sizeProbability = new double[sizes];
        for (int i = 0; i < sizes; i++) {
            sizeProbability[i] = scenario.orderSize().probability(minSize + i);
        }
        share = new double[classes];
        revenue = new double[classes];
        patience = new double[classes][leads];
        trust = new double[classes][levels];
        penalty = new double[classes][latenesses];
        leastWanted = new int[classes];
        tabulateCustomers();
        patienceFalls = neverRise(patience);
        firstAllowed = new int[backlogs + maxSize];
        firstSafe = new int[backlogs + maxSize];
        for (int work = 0; work < firstAllowed.length; work++) {
            firstAllowed[work] = firstAllowedFor(work);
            firstSafe[work] = Math.max(firstAllowed[work], leadTime.indexAtLeast(work + slip.max));
        }
        nextBelow = new int[latenesses][levels];
        nextWeight = new double[latenesses][levels];
        for (int late = 0; late < latenesses; late++) {
            tabulateNextLevels(late);
        }
        latenessHurts = latenessHurts();
    }

    private boolean latenessHurts() {
        boolean hurts = true;
        for (int late = 1; late < latenesses; late++) {
            for (int k = 0; k < classes; k++) {
                hurts &= penalty[k][late] >= penalty[k][late - 1];
            }
            for (int level = 0; level < levels; level++) {
                hurts &= nextBelow[late][level] + nextWeight[late][level]
                        >= nextBelow[late - 1][level] + nextWeight[late - 1][level];
            }
        }
        return hurts;
    }

    private void tabulateCustomers() {
        double total = 0;
        for (CustomerClass customer : scenario.customers()) {
            total += customer.share();
        }
        for (int k = 0; k < classes; k++) {
            CustomerClass customer = customer(k);
            share[k] = customer.share() / total;
            revenue[k] = Equations.earnings(customer);
            for (int lead = 0; lead < leads; lead++) {
                patience[k][lead] = equations.patience(customer, leadTime.at(lead));
            }
            for (int level = 0; level < levels; level++) {
                trust[k][level] =
                        equations.trust(customer, scenario.reputation().at(level));
            }
            for (int late = 0; late < latenesses; late++) {
                penalty[k][late] = equations.penalty(customer, late);
            }
            while (patience[k][leastWanted[k]] != patience[k][leads - 1]) {
                leastWanted[k]++;
            }
        }
    }

    private static boolean neverRise(double[][] tables) {
        for (double[] table : tables) {
            for (int i = 1; i < table.length; i++) {
                if (table[i] > table[i - 1]) {
                    return false;
                }
            }
        }
        return true;
    }

    private void tabulateNextLevels(int late) {
        for (int level = 0; level < levels; level++) {
            double next = nextLevel(level, late);
            nextBelow[late][level] = (int) next;
            nextWeight[late][level] = next - (int) next;
        }
    }

    public CustomerClass customer(int index) {
        return scenario.customers().get(index);
    }

    /** Returns T′ in grid steps, rounded as the scenario says. */
    public double nextLevel(double level, double lateness) {
        ReputationGrid grid = scenario.reputation();
        double next = Math.min(levels - 1, equations.nextReputation(level * grid.step(), lateness) / grid.step());
        if (interpolates) {
            return Math.abs(next - Math.rint(next)) <= DIVISION_NOISE * next ? Math.rint(next) : next;
        }
        return Math.floor(next + ROUNDING_SLACK + (grid.rounding() == Rounding.NEAREST ? 0.5 : 0));
    }

    /** Returns the penalty to expect on the grid, from a promise that falls short of the work by s − L. */
    public double expectedPenalty(int customer, int shortfall) {
        double sum = 0;
        for (int d = 0; d < slip.values.length; d++) {
            sum += slip.probabilities[d] * penalty[customer][Math.max(0, shortfall + slip.values[d])];
        }
        return sum;
    }

    /** Returns the first allowed lead-time index, or {@link #leads} if there is none. All later ones are allowed. */
    public int firstAllowedFor(double work) {
        int low = scenario.backlog().declines(work) ? leads : 0;
        int high = leads;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (slip.onTime(work - leadTime.at(middle)) >= scenario.serviceLevel() - SERVICE_SLACK) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Returns a number that changes if the equations answer otherwise anywhere on this grid. */
    public double checksum() {
        double sum = 0;
        for (double[][] tables : List.of(patience, trust, penalty)) {
            for (double[] table : tables) {
                for (int i = 0; i < table.length; i++) {
                    sum += Math.cbrt(table[i]) * Math.sqrt(i + 1.0);
                }
            }
        }
        for (int late = 0; late < latenesses; late++) {
            for (int level = 0; level < levels; level++) {
                sum += (nextBelow[late][level] + nextWeight[late][level]) / levels;
            }
        }
        return sum;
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
                customer(customer).name(), size, backlog, scenario.reputation().at(level));
    }
}
