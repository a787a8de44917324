package org.lltq.engine.solve;

import java.util.Arrays;
import org.lltq.engine.model.Model;

/**
 * One thread's scan of a class and an amount of work, for all sizes and levels.
 *
 * <p>Each lead time is a line in x = r·a − βG(B,T), steeper the shorter it is (see {@link Envelope}). A line that does
 * not beat a flatter one at the greatest x loses to it at every x. So going from the first safe lead time downwards,
 * only those that set a record at the greatest x can win, and only on the levels where they set it.
 */
final class Scanner {
    private final Model model;
    private final BracketRows brackets;
    private final double[] safeBracket;
    private final double[] margin;
    private final double[] record;
    private final double[] gain;
    /** By position in the shortlist. */
    private final double[][] lineBrackets;

    private final int[] triples;

    private double[][] continuation = {};
    private double[] slope = {};
    private int customer;
    private int work;
    private int smallest;
    private int sizes;
    private int safe;

    Scanner(Model model, BracketRows brackets) {
        this.model = model;
        this.brackets = brackets;
        safeBracket = new double[model.levels];
        margin = new double[model.levels];
        record = new double[model.levels];
        gain = new double[model.levels];
        lineBrackets = new double[model.leads][0];
        triples = new int[Shortlist.TRIPLE * model.leads];
    }

    void select(double[][] from, int k, int amount) {
        continuation = from;
        customer = k;
        slope = model.patience[k];
        work = amount;
        smallest = Math.max(model.minSize, work - model.cap);
        sizes = Math.min(model.maxSize, work) - smallest + 1;
        safe = model.firstSafe[work];
        brackets.select(continuation[work], k, 0, model.levels);
        brackets.fill(work - model.leadTime.at(safe), safeBracket, 0, model.levels);
    }

    /** Lists the lead times that come within {@code guard} of winning, and loads them. */
    Shortlist shortlist(double guard) {
        Arrays.fill(margin, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < sizes; i++) {
            RowMath.raiseMargin(revenue(i), declined(i), margin);
        }
        RowMath.setLine(slope[safe], margin, safeBracket, record, 0, model.levels);
        int length = 0;
        for (int lead = safe - 1; lead >= model.firstAllowed[work]; lead--) {
            double[] bracket = lineBracket(length / Shortlist.TRIPLE);
            brackets.fill(work - model.leadTime.at(lead), bracket, 0, model.levels);
            if (note(lead, slope[lead], bracket, guard, record, 0, model.levels, length)) {
                RowMath.setLine(slope[lead], margin, bracket, gain, triples[length + 1], triples[length + 2]);
                RowMath.raise(gain, record, triples[length + 1], triples[length + 2]);
                length += Shortlist.TRIPLE;
            }
        }
        int[] lines = Arrays.copyOf(triples, length);
        int[][] bySize = new int[sizes][];
        int[] everyLine = lines.clone();
        for (int at = 0; at < length; at += Shortlist.TRIPLE) {
            everyLine[at] = at;
        }
        for (int i = 0; i < sizes; i++) {
            // Sorting the lines by size costs more than one scan, so it is done only for a list that will last.
            bySize[i] = guard > 0 && length > 0 ? narrow(lines, everyLine, i, guard) : everyLine;
        }
        return new Shortlist(lines, bySize);
    }

    /** Keeps the lines that can win for one size. The winner may be the steepest, so its slope sets the guard. */
    private int[] narrow(int[] lines, int[] everyLine, int sizeIndex, double guard) {
        bestGains(lines, everyLine, sizeIndex);
        RowMath.setMargin(revenue(sizeIndex), declined(sizeIndex), margin, 0, model.levels);
        double steepest = slope[lines[lines.length - Shortlist.TRIPLE]];
        int length = 0;
        for (int at = 0; at < lines.length; at += Shortlist.TRIPLE) {
            double own = slope[lines[at]];
            length += note(
                            at,
                            own,
                            lineBrackets[at / Shortlist.TRIPLE],
                            guard * steepest / own,
                            gain,
                            lines[at + 1],
                            lines[at + 2],
                            length)
                    ? Shortlist.TRIPLE
                    : 0;
        }
        return Arrays.copyOf(triples, length);
    }

    /** Writes a triple with the levels on which the line, raised by the guard, beats {@code best}, if there are any. */
    private boolean note(
            int name, double lineSlope, double[] bracket, double guard, double[] best, int from, int to, int at) {
        int first = RowMath.firstAbove(lineSlope, margin, bracket, guard, best, from, to);
        if (first == to) {
            return false;
        }
        triples[at] = name;
        triples[at + 1] = first;
        triples[at + 2] = RowMath.lastAbove(lineSlope, margin, bracket, guard, best, first, to) + 1;
        return true;
    }

    /** Works out the brackets of a shortlist from an earlier stage. */
    void load(Shortlist shortlist) {
        int[] lines = shortlist.lines();
        for (int at = 0; at < lines.length; at += Shortlist.TRIPLE) {
            brackets.fill(
                    work - model.leadTime.at(lines[at]),
                    lineBracket(at / Shortlist.TRIPLE),
                    lines[at + 1],
                    lines[at + 2]);
        }
    }

    /** Adds each size's weighted best gain to the sums of its backlog, and returns how many entries were scanned. */
    long addGains(Shortlist shortlist, double[][] sums, int firstBacklog) {
        long scanned = 0;
        for (int i = 0; i < sizes; i++) {
            scanned += bestGains(shortlist.lines(), shortlist.bySize()[i], i);
            RowMath.addWeighted(
                    model.share[customer] * model.sizeProbability[smallest + i - model.minSize],
                    model.trust[customer],
                    gain,
                    sums[work - smallest - i - firstBacklog]);
        }
        return scanned;
    }

    private long bestGains(int[] lines, int[] ranges, int sizeIndex) {
        double revenue = revenue(sizeIndex);
        double[] declined = declined(sizeIndex);
        RowMath.setGain(slope[safe], model.flattestSlope(customer), revenue, declined, safeBracket, gain);
        long scanned = 0;
        for (int at = 0; at < ranges.length; at += Shortlist.TRIPLE) {
            RowMath.raiseGain(
                    slope[lines[ranges[at]]],
                    revenue,
                    declined,
                    lineBrackets[ranges[at] / Shortlist.TRIPLE],
                    gain,
                    ranges[at + 1],
                    ranges[at + 2]);
            scanned += ranges[at + 2] - ranges[at + 1];
        }
        return scanned;
    }

    private double revenue(int sizeIndex) {
        return model.revenue[customer] * (smallest + sizeIndex);
    }

    private double[] declined(int sizeIndex) {
        return continuation[work - smallest - sizeIndex];
    }

    private double[] lineBracket(int position) {
        if (lineBrackets[position].length == 0) {
            lineBrackets[position] = new double[model.levels];
        }
        return lineBrackets[position];
    }
}
