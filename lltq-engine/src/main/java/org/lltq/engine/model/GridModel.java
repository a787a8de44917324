package org.lltq.engine.model;

import java.util.ArrayList;
import java.util.List;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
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
    /** The relative rounding error of dividing a reputation by the step. */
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
    public final OfferGrid offers;
    public final SlipDistribution slip;
    public final InterarrivalGaps gaps;
    public final double[] share;

    /** By class and size, from the least: P(k)·P(a | k). */
    public final double[][] arrival;

    /** By class and price index: r, what one unit earns. */
    public final double[][] revenue;
    /** How many values of lateness z, from 0, can arise on the grid. */
    public final int latenesses;
    /** By class and lead-time index, at the list price. */
    public final double[][] patience;

    /** By class, price index and lead-time index: the chance of an order from a customer who trusts the shop fully. */
    public final double[][][] appeal;
    /** By class and level. */
    public final double[][] trust;
    /** By class and lateness. */
    public final double[][] penalty;
    /** By lateness and level: the level at or below T′. */
    public final int[][] nextBelow;
    /** By lateness and level: the weight of the level above that. */
    public final double[][] nextWeight;
    /** Whether no class is ever more patient with a longer lead time. Then appeal falls too, at every price. */
    public final boolean patienceFalls;
    /** Whether more lateness never lowers the penalty or T′. */
    public final boolean latenessHurts;
    /** By work s: the first allowed lead-time index, or {@link #leads} if the order must be declined. */
    public final int[] firstAllowed;
    /** By work s: the first allowed lead-time index that is never late, or the last; meaningless if none is allowed. */
    public final int[] firstSafe;
    /** By class and price index, if patience falls: the first lead-time index that appeals as little as the longest. */
    public final int[][] leastWanted;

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
        offers = new OfferGrid(scenario);
        slip = new SlipDistribution(scenario.slip());
        gaps = new InterarrivalGaps(scenario.interarrival(), cap);
        transition = Transition.of(scenario, gaps);
        latenesses = Math.max(0, cap + maxSize + slip.max - leadTime.min()) + 1;
        share = new double[classes];
        arrival = new double[classes][sizes];
        revenue = new double[classes][offers.prices];
        patience = new double[classes][leads];
        appeal = new double[classes][offers.prices][leads];
        trust = new double[classes][levels];
        penalty = new double[classes][latenesses];
        leastWanted = new int[classes][offers.prices];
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
            Distribution orderSize = customer.orderSize().orElse(scenario.orderSize());
            for (int i = 0; i < sizes; i++) {
                arrival[k][i] = share[k] * orderSize.probability(minSize + i);
            }
            tabulateOffers(k, customer);
            for (int level = 0; level < levels; level++) {
                trust[k][level] =
                        equations.trust(customer, scenario.reputation().at(level));
            }
            for (int late = 0; late < latenesses; late++) {
                penalty[k][late] = equations.penalty(customer, late);
            }
        }
    }

    private void tabulateOffers(int k, CustomerClass customer) {

        for (int lead = 0; lead < leads; lead++) {
            patience[k][lead] = equations.patience(customer, leadTime.at(lead));
        }
        for (int price = 0; price < offers.prices; price++) {
            double factor = scenario.prices().get(price);
            double response = equations.priceResponse(customer, factor);
            revenue[k][price] = Equations.earnings(customer, factor);
            for (int lead = 0; lead < leads; lead++) {
                appeal[k][price][lead] = Equations.appeal(patience[k][lead], response);
            }
            while (appeal[k][price][leastWanted[k][price]] != appeal[k][price][leads - 1]) {
                leastWanted[k][price]++;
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
            double next = computeNextLevel(level, late);
            nextBelow[late][level] = (int) next;
            nextWeight[late][level] = next - (int) next;
        }
    }

    public CustomerClass customer(int index) {
        return scenario.customers().get(index);
    }

    public double appeal(int customer, int offer) {
        return appeal[customer][offers.price(offer)][offers.lead(offer)];
    }

    /** Returns r·a at an offer's price. */
    public double revenue(int customer, int offer, double size) {
        return revenue[customer][offers.price(offer)] * size;
    }

    /** Returns P(k)·P(a | k). */
    public double arrival(int customer, int size) {
        return arrival[customer][size - minSize];
    }

    /** Returns T′ in grid steps, rounded as the scenario says. */
    public double nextLevel(double level, double lateness) {
        int onGrid = (int) level;
        int late = (int) lateness;
        return onGrid == level && late == lateness && late < latenesses
                ? nextBelow[late][onGrid] + nextWeight[late][onGrid]
                : computeNextLevel(level, lateness);
    }

    private double computeNextLevel(double level, double lateness) {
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
        List<double[][]> all = new ArrayList<>(List.of(appeal));
        all.add(trust);
        all.add(penalty);
        for (double[][] tables : all) {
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

    /** Holds an amount of work to the backlogs of the grid. */
    public int clamp(int work) {
        return Math.max(0, Math.min(cap, work));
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
