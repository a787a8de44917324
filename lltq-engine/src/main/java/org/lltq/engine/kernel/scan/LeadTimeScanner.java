package org.lltq.engine.kernel.scan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lltq.engine.kernel.BracketRows;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.RowMath;

/**
 * One thread's scan of a class and an amount of work, for all sizes and levels.
 *
 * <p>Each lead time is a line in x = r·a − βG(B,T), whose slope is its patience. Those that are never late share a bracket,
 * so only the steepest and the flattest of them can win. Of the others, one that does not beat a flatter line at the
 * greatest x loses to it at every x. So going from flat to steep, only those that set a record at the greatest x can win,
 * and only on the levels where they set it.
 *
 * <p>If patience falls and lateness only hurts, a steeper line's bracket is never higher, but for what the continuation
 * rises along reputation. That bounds all the lines still to come, and lets the scan leave a level early.
 *
 * <p>One shortlist serves all prices, if x is the greatest at any of them. A price scales every slope alike, except that
 * appeal ends at 1. A line that wins with such a capped slope either gains, and then sets a record with its own slope too, or
 * has a higher bracket than all flatter lines, and then sets one wherever the safe line gains. So x is raised that far.
 */
final class LeadTimeScanner {
    /** A shortlist is triples of a lead-time index and the range of levels on which it can win. */
    private static final int TRIPLE = 3;

    private static final int[] NO_LINES = {};

    private final GridModel model;
    private final BracketRows brackets;
    private final @Nullable PriceScreen screen;
    private final double[] safeBracket;
    private final double[] margin;
    private final double[] record;
    private final double[] gain;
    /** By lead-time index. */
    private final double[][] lineBrackets;

    private final int[] triples;
    /** By class: the lead-time indexes, flattest first. */
    private final int[][] bySlope;

    private double[][] continuation = {};
    private double[] slope = {};
    private int customer;
    private int work;
    private int smallest;
    private int sizes;
    private int safe;
    private int steepestSafe;
    private int flattestSafe;

    LeadTimeScanner(GridModel model, BracketRows brackets) {
        this.model = model;
        this.brackets = brackets;
        screen = PriceScreen.suits(model) ? new PriceScreen(model) : null;
        safeBracket = new double[model.levels];
        margin = new double[model.levels];
        record = new double[model.levels];
        gain = new double[model.levels];
        lineBrackets = new double[model.leads][0];
        triples = new int[TRIPLE * model.leads];
        bySlope = new int[model.classes][];
        for (int k = 0; k < model.classes; k++) {
            double[] patience = model.patience[k];
            bySlope[k] = IntStream.range(0, model.leads)
                    .boxed()
                    .sorted(Comparator.<Integer>comparingDouble(lead -> patience[lead])
                            .thenComparing(Comparator.reverseOrder()))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
    }

    void select(double[][] from, int k, int amount) {
        continuation = from;
        customer = k;
        slope = model.patience[k];
        work = amount;
        smallest = Math.max(model.minSize, work - model.cap);
        sizes = Math.min(model.maxSize, work) - smallest + 1;
        safe = model.firstSafe[work];
        steepestSafe = safe;
        flattestSafe = model.leads - 1;
        for (int lead = safe; lead < model.leads && !model.patienceFalls; lead++) {
            steepestSafe = slope[lead] > slope[steepestSafe] ? lead : steepestSafe;
            flattestSafe = slope[lead] < slope[flattestSafe] ? lead : flattestSafe;
        }
        brackets.select(continuation[work], k, 0, model.levels);
        brackets.fill(work - model.leadTime.at(safe), safeBracket, 0, model.levels);
    }

    /** Lists the lead times that come within {@code guard} of winning, and loads them. */
    int[] shortlist(double guard) {
        if (model.firstAllowed[work] == safe) {
            return NO_LINES;
        }
        Arrays.fill(margin, Double.NEGATIVE_INFINITY);
        double[] revenue = model.revenue[customer];
        double highest = Math.max(revenue[0], revenue[revenue.length - 1]);
        for (int i = 0; i < sizes; i++) {
            RowMath.raiseMargin(highest * (smallest + i), declined(i), margin);
        }
        if (model.scenario.hasPrices()) {
            RowMath.raiseMargin(0, safeBracket, margin);
        }
        Arrays.fill(record, Double.NEGATIVE_INFINITY);
        int length = 0;
        int from = 0;
        int to = model.levels;
        double steepest = slope[model.firstAllowed[work]];
        double allowance = guard
                + (model.patienceFalls && model.latenessHurts
                        ? RowMath.greatestRise(continuation[work], model.levels)
                        : Double.POSITIVE_INFINITY);
        if (screen != null) {
            screen.begin(customer, work, continuation, safeBracket, guard);
        }
        for (int lead : bySlope[customer]) {
            if (lead == steepestSafe) {
                RowMath.raiseLine(slope[lead], margin, safeBracket, record, 0, model.levels);
            }
            if (lead >= safe || lead < model.firstAllowed[work] || from == to) {
                continue;
            }
            double[] bracket = lineBracket(lead);
            brackets.fill(work - model.leadTime.at(lead), bracket, from, to);
            length += note(lead, guard, from, to, length) ? TRIPLE : 0;
            from = firstHopeful(from, to, 1, bracket, allowance, slope[lead], steepest);
            to = firstHopeful(to - 1, from - 1, -1, bracket, allowance, slope[lead], steepest) + 1;
        }
        return Arrays.copyOf(triples, length);
    }

    /**
     * Walks from one level towards another, and returns the first on which a line could still set a record, if its bracket is at
     * most this one and the allowance, and its slope is between these.
     */
    private int firstHopeful(
            int start, int end, int step, double[] bracket, double allowance, double least, double greatest) {
        int level = start;
        while (level != end) {
            double most = margin[level] + bracket[level] + allowance;
            if (!((most > 0 ? greatest : least) * most <= record[level])) {
                break;
            }
            level += step;
        }
        return level;
    }

    /** If a line, raised by the guard, sets a record on any of these levels, writes its triple and raises the record. */
    private boolean note(int lead, double guard, int from, int to, int at) {
        double[] bracket = lineBrackets[lead];
        int first = RowMath.firstAbove(slope[lead], margin, bracket, guard, record, from, to);
        if (first == to) {
            return false;
        }
        int end = RowMath.lastAbove(slope[lead], margin, bracket, guard, record, first, to) + 1;
        RowMath.raiseLine(slope[lead], margin, bracket, record, first, end);
        if (screen != null && !screen.admits(lead, bracket, first, end)) {
            return false;
        }
        triples[at] = lead;
        triples[at + 1] = screen == null ? first : screen.first;
        triples[at + 2] = screen == null ? end : screen.end;
        return true;
    }

    /** Works out the brackets of a shortlist from an earlier stage. */
    void load(int[] shortlist) {
        for (int at = 0; at < shortlist.length; at += TRIPLE) {
            brackets.fill(
                    work - model.leadTime.at(shortlist[at]),
                    lineBracket(shortlist[at]),
                    shortlist[at + 1],
                    shortlist[at + 2]);
        }
    }

    /** Adds each size's weighted best gain to the sums of its backlog, and returns how many entries were scanned. */
    long addGains(int[] shortlist, double[][] sums) {
        long scanned = 0;
        boolean oneLine =
                shortlist.length == 0 && steepestSafe == flattestSafe && model.offers.prices == 1 && !model.mayDecline;
        for (int i = 0; i < sizes; i++) {
            double chance = model.arrival(customer, smallest + i);
            double[] sum = sums[work - smallest - i];
            if (oneLine) {
                RowMath.addLine(
                        chance * model.appeal[customer][0][steepestSafe],
                        model.trust[customer],
                        model.revenue[customer][0] * (smallest + i),
                        declined(i),
                        safeBracket,
                        sum);
            } else if (chance > 0) {
                for (int price = 0; price < model.offers.prices; price++) {
                    scanned += raiseGains(shortlist, i, price);
                }
                RowMath.addWeighted(chance, model.trust[customer], gain, sum);
            }
        }
        return scanned;
    }

    private long raiseGains(int[] shortlist, int sizeIndex, int price) {
        double revenue = model.revenue[customer][price] * (smallest + sizeIndex);
        double[] appeal = model.appeal[customer][price];
        double[] declined = declined(sizeIndex);
        double flattest = model.mayDecline ? 0 : appeal[flattestSafe];
        if (price == 0) {
            RowMath.setGain(appeal[steepestSafe], flattest, revenue, declined, safeBracket, gain);
        } else {
            RowMath.raiseGain(appeal[steepestSafe], flattest, revenue, declined, safeBracket, gain);
        }
        long scanned = 0;
        for (int at = 0; at < shortlist.length; at += TRIPLE) {
            int lead = shortlist[at];
            RowMath.raiseGain(
                    appeal[lead], revenue, declined, lineBrackets[lead], gain, shortlist[at + 1], shortlist[at + 2]);
            scanned += shortlist[at + 2] - shortlist[at + 1];
        }
        return scanned;
    }

    private double[] declined(int sizeIndex) {
        return continuation[work - smallest - sizeIndex];
    }

    private double[] lineBracket(int lead) {
        if (lineBrackets[lead].length == 0) {
            lineBrackets[lead] = new double[model.levels];
        }
        return lineBrackets[lead];
    }
}
