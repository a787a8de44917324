package org.lltq.engine.solve;

import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.spi.Axis;
import org.lltq.api.spi.Search;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.engine.model.Model;
import org.lltq.engine.plugin.Heuristic;

/**
 * Searches a column state by state, for a heuristic or exhaustively, over a table of every bracket in it. It is itself
 * the {@link Search} that a heuristic sees.
 */
final class ColumnSearch implements Search {
    /** Lead times tried so far. */
    long tried;

    private final Model model;
    private final Brackets brackets;
    private final int minLead;
    private final int leadStep;
    private final int longest;
    /** Entries to a row of {@link #bracket}, and from one lead time to the next within it. */
    private final int rowLength;

    private final int entryStep;
    private final double[] bracket;
    /** By state: the heuristic's latest choice, before any decline. */
    private final short[] wanted;

    private double[] slope = {};
    private int customer;
    private int level;
    private int size;
    private int backlog;
    private int first;
    private int safe;
    private int origin;
    private int previous;
    private double margin;

    ColumnSearch(Model model, Brackets brackets) {
        this.model = model;
        this.brackets = brackets;
        wanted = new short[model.columnStates];
        minLead = model.leadTime.min();
        leadStep = model.leadTime.step();
        longest = model.leadTime.longest();
        // Under published dynamics a row is a backlog, shared by all sizes, so it holds every shortfall.
        entryStep = model.published ? leadStep : 1;
        rowLength = model.published ? model.sizes + longest - minLead : model.leads;
        bracket = new double[rowLength * (model.published ? model.backlogs : model.stride)];
    }

    static double bytes(Scenario scenario) {
        double rows = scenario.backlog().max() + 1.0 + scenario.orderSize().max();
        return Double.BYTES
                * rows
                * (scenario.orderSize().max() + 1.0 + scenario.leadTime().max());
    }

    /** Finds the gains of the {@code given} choices, or without any, the optimal choices and their gains. */
    void scan(int atLevel, double[] continuation, short @Nullable [] given, short[] choices, double[] gains) {
        for (int k = 0; k < model.classes; k++) {
            prepare(atLevel, k, continuation, 0, model.backlogs);
            int state = model.indexInColumn(k, 0, model.minSize);
            for (backlog = 0; backlog < model.backlogs; backlog++) {
                for (size = model.minSize; size <= model.maxSize; size++, state++) {
                    int lead = !enter(continuation)
                            ? Model.DECLINE
                            : given == null ? bestIndex(first, model.leads - 1) : given[state];
                    settle(lead, state, choices, gains);
                }
            }
        }
    }

    /** Lets a heuristic choose in backlogs {@code from} up to {@code to}; along reputation, call it level by level. */
    void run(
            Heuristic heuristic,
            int atLevel,
            int from,
            int to,
            double[] continuation,
            short[] choices,
            double[] gains) {
        Axis axis = heuristic.axis();
        int back = axis == Axis.ORDER_SIZE ? 1 : axis == Axis.BACKLOG ? model.sizes : 0;
        for (int k = 0; k < model.classes; k++) {
            prepare(atLevel, k, continuation, from, to);
            for (backlog = from; backlog < to; backlog++) {
                int firstWithPrevious = axis == Axis.ORDER_SIZE
                        ? model.minSize + 1
                        : (axis == Axis.BACKLOG ? backlog : level) > 0 ? 0 : Integer.MAX_VALUE;
                runSizes(heuristic, firstWithPrevious, back, continuation, choices, gains);
            }
        }
    }

    private void runSizes(
            Heuristic heuristic,
            int firstWithPrevious,
            int back,
            double[] continuation,
            short[] choices,
            double[] gains) {
        SearchHeuristic plugin = heuristic.plugin();
        int state = model.indexInColumn(customer, backlog, model.minSize);
        try {
            for (size = model.minSize; size <= model.maxSize; size++, state++) {
                int lead = Model.DECLINE;
                if (enter(continuation)) {
                    previous = size >= firstWithPrevious ? wanted[state - back] : Model.DECLINE;
                    lead = allowedIndex(plugin.choose(this), "returned");
                }
                wanted[state] = (short) lead;
                settle(lead, state, choices, gains);
            }
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw heuristic.failedIn(model.state(customer, size, backlog, level), e);
        }
    }

    private void prepare(int atLevel, int k, double[] continuation, int from, int to) {
        level = atLevel;
        customer = k;
        slope = model.patience[k];
        brackets.select(continuation, level, k);
        if (model.published) {
            for (int row = from; row < to; row++) {
                int start = row * rowLength;
                brackets.fill(
                        model.backlogs + row, row + model.maxSize - minLead, 1, bracket, start, start + rowLength - 1);
            }
        } else {
            for (int work = from + model.minSize; work < to + model.maxSize; work++) {
                int start = work * rowLength;
                brackets.fill(work, work - minLead, leadStep, bracket, start, start + rowLength - 1);
            }
        }
    }

    /** Moves to the current size and backlog, and tells whether any lead time is allowed there. */
    private boolean enter(double[] continuation) {
        int work = size + backlog;
        first = model.firstAllowed[work];
        safe = model.firstSafe[work];
        origin = model.published ? backlog * rowLength + model.maxSize - size : work * rowLength;
        margin = model.revenue[customer] * size - continuation[level * model.stride + backlog];
        return first < model.leads;
    }

    private void settle(int lead, int state, short[] choices, double[] gains) {
        double gain = lead == Model.DECLINE ? 0 : gainAt(lead);
        boolean declines = model.mayDecline && gain < 0;
        choices[state] = declines ? Model.DECLINE : (short) lead;
        gains[state] = declines ? 0 : gain;
    }

    private double gainAt(int lead) {
        return slope[lead] * (margin + bracket[origin + lead * entryStep]);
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
        int lead = leadStep == 1 ? leadTime - minLead : (leadTime - minLead) / leadStep;
        if (lead < first || lead >= model.leads || minLead + lead * leadStep != leadTime) {
            throw notAllowed(leadTime, verb);
        }
        return lead;
    }

    private InvalidInputException notAllowed(int leadTime, String verb) {
        return new InvalidInputException(
                "it " + verb + " lead time " + leadTime + ", which is not allowed there (allowed: " + shortest()
                        + " to " + longest + " in steps of " + leadStep + ")");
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
        return minLead + first * leadStep;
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
        int low = Math.min(longest, Math.max(shortest(), from)) - minLead;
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
