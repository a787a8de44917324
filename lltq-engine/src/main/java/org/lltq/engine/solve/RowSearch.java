package org.lltq.engine.solve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.api.spi.Axis;
import org.lltq.api.spi.Search;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.engine.model.Model;
import org.lltq.engine.plugin.Heuristic;

/** One thread's search of one size and backlog, level by level. It is itself the {@link Search} that a heuristic sees. */
final class RowSearch implements Search {
    /** Lead times tried so far. */
    long tried;

    private final Model model;
    private final BracketRows brackets;
    private final double[][] gains;
    private final short[][] wanted;
    private final int minLead;
    private final int leadStep;
    private final int longest;
    /** By lead-time index, for the current size and backlog. */
    private final double[][] bracket;

    private final short[] noChoices;

    private double[] slope = {};
    private int customer;
    private int firstLevel;
    private int endLevel;
    private int size;
    private int backlog;
    private int first;
    private int safe;
    private int shortest;
    private int level;
    private int previous;
    private double margin;

    RowSearch(Model model, BracketRows brackets, double[][] gains, short[][] wanted) {
        this.model = model;
        this.brackets = brackets;
        this.gains = gains;
        this.wanted = wanted;
        minLead = model.leadTime.min();
        leadStep = model.leadTime.step();
        longest = model.leadTime.longest();
        bracket = new double[model.leads][];
        noChoices = new short[model.levels];
        Arrays.fill(noChoices, Model.DECLINE);
    }

    void select(double[] wonRow, int k, int fromLevel, int toLevel) {
        customer = k;
        slope = model.patience[k];
        firstLevel = fromLevel;
        endLevel = toLevel;
        brackets.select(wonRow, k, fromLevel, toLevel);
    }

    /** Fills in the gains of one size and backlog; {@code declined} is βG(B,T). */
    void run(@Nullable Heuristic heuristic, int orderSize, int atBacklog, double[] declined) {
        size = orderSize;
        backlog = atBacklog;
        int state = model.indexInColumn(customer, backlog, size);
        first = model.firstAllowed[size + backlog];
        if (first == model.leads) {
            Arrays.fill(wanted[state], Model.DECLINE);
            return;
        }
        safe = Math.max(first, model.firstSafe[size + backlog]);
        shortest = model.leadTime.at(first);
        for (int lead = first; lead < model.leads; lead++) {
            bracket[lead] = brackets.get(size + backlog - model.leadTime.at(lead));
        }
        if (heuristic == null) {
            scanAll(declined, gains[state]);
            return;
        }
        short[] before = switch (heuristic.axis()) {
            case ORDER_SIZE -> size > model.minSize ? wanted[state - 1] : noChoices;
            case BACKLOG -> backlog > 0 ? wanted[state - model.sizes] : noChoices;
            case REPUTATION -> wanted[state];
        };
        try {
            ask(
                    heuristic.plugin(),
                    declined,
                    before,
                    heuristic.axis() == Axis.REPUTATION ? 1 : 0,
                    wanted[state],
                    gains[state]);
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw heuristic.failedIn(model.state(customer, size, backlog, level), e);
        }
    }

    private void scanAll(double[] declined, double[] gain) {
        double revenue = model.revenue[customer] * size;
        RowMath.setGain(slope[safe], model.flattestSlope(customer), revenue, declined, bracket[safe], gain);
        for (int lead = first; lead < safe; lead++) {
            RowMath.raiseGain(slope[lead], revenue, declined, bracket[lead], gain, 0, model.levels);
        }
    }

    private void ask(
            SearchHeuristic plugin, double[] declined, short[] before, int levelsBack, short[] choice, double[] gain) {
        double revenue = model.revenue[customer] * size;
        boolean mayDecline = model.mayDecline;
        for (int t = firstLevel; t < endLevel; t++) {
            level = t;
            margin = revenue - declined[t];
            previous = t < levelsBack ? Model.DECLINE : before[t - levelsBack];
            int lead = allowedIndex(plugin.choose(this), "returned");
            double chosen = gainAt(lead) + 0.0;
            choice[t] = (short) lead;
            gain[t] = mayDecline && chosen < 0 ? -0.0 : chosen;
        }
    }

    /** A declined order's gain is stored as −0, which adds like 0; a quote's never is. */
    static boolean isDeclined(double gain) {
        return Double.compare(gain, -0.0) == 0;
    }

    private double gainAt(int lead) {
        return slope[lead] * (margin + bracket[lead][level]);
    }

    private int bestIndex(int from, int to) {
        int scanned = Math.min(to, Math.max(from, safe));
        int best = scanned;
        double bestGain = gainAt(scanned);
        // Past the first safe lead time only the slope changes, so only a loss is improved by waiting.
        if (bestGain < 0 && scanned < to) {
            best = Math.max(scanned, Math.min(to, model.leastWanted[customer]));
            bestGain = gainAt(best);
        }
        for (int lead = scanned - 1; lead >= from; lead--) {
            double gain = gainAt(lead);
            if (gain >= bestGain) {
                bestGain = gain;
                best = lead;
            }
        }
        return best;
    }

    private int allowedIndex(int leadTime, String verb) {
        int offset = leadTime - minLead;
        if (leadTime < shortest || leadTime > longest || leadStep != 1 && offset % leadStep != 0) {
            throw notAllowed(leadTime, verb);
        }
        return leadStep == 1 ? offset : offset / leadStep;
    }

    private InvalidInputException notAllowed(int leadTime, String verb) {
        return new InvalidInputException(
                "it " + verb + " lead time " + leadTime + ", which is not allowed there (allowed: " + shortest + " to "
                        + longest + " in steps of " + leadStep + ")");
    }

    @Override
    public int orderSize() {
        return size;
    }

    @Override
    public int backlog() {
        return backlog;
    }

    @Override
    public double reputation() {
        return model.scenario.reputation().at(level);
    }

    @Override
    public int shortest() {
        return shortest;
    }

    @Override
    public int longest() {
        return longest;
    }

    @Override
    public int step() {
        return leadStep;
    }

    @Override
    public int previousOr(int fallback) {
        return previous == Model.DECLINE ? fallback : minLead + previous * leadStep;
    }

    @Override
    public double gain(int leadTime) {
        tried++;
        return gainAt(allowedIndex(leadTime, "asked for the gain of"));
    }

    @Override
    public int best(int from, int to) {
        int low = Math.min(longest, Math.max(shortest, from)) - minLead;
        int high = Math.min(longest, Math.max(minLead, to)) - minLead;
        if (leadStep != 1) {
            low = (low + leadStep - 1) / leadStep;
            high /= leadStep;
        }
        high = Math.max(low, high);
        tried += high - low + 1;
        return minLead + bestIndex(low, high) * leadStep;
    }
}
