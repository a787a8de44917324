package org.lltq.engine.kernel.envelope;

import org.lltq.engine.model.GridModel;

/**
 * Finds the optimum of a column, in time about linear in its states.
 *
 * <p>For fixed class, price, level and work s = a + B, each lead time is a line in x = r·a − βG(B,T):
 *
 * <pre>gain(L) = slope(L) · (x + H(s − L)),  slope(L) = appeal(L)</pre>
 *
 * Slopes fall as L rises, so the best L never rises with x. Hence the winners at the least and greatest x enclose all
 * the others, and only the lines between them enter an upper envelope. Once L is never late H is constant, so only the
 * first and the last such L can win. Ties go to the shortest. The prices share the brackets, and each state keeps
 * the best of their winners.
 */
public final class Envelope {
    /** By state of the column: the offer chosen, and its gain without trust. */
    public final short[] choices;

    public final double[] gains;

    private final GridModel model;
    private final LevelBrackets brackets;
    private final double[] bracket;
    private final double[] margin;
    private final double[] declined;
    /** The lines of the envelope, steepest first; each is best for x from its threshold up to the one before. */
    private final int[] hull;

    private final double[] threshold;
    private double[] slope = {};
    private int price;
    /** The lead-time indexes that win at the greatest and at the least x. */
    private int steepest;

    private int flattest;

    public Envelope(GridModel model) {
        declined = new double[model.backlogs];
        this.model = model;
        brackets = new LevelBrackets(model);
        choices = new short[model.columnStates];
        gains = new double[model.columnStates];
        bracket = new double[model.leads];
        margin = new double[model.sizes];
        hull = new int[model.leads];
        threshold = new double[model.leads];
    }

    public void optimise(int level, double[][] continuation) {
        for (int backlog = 0; backlog < model.backlogs; backlog++) {
            declined[backlog] = continuation[backlog][level];
        }
        for (int k = 0; k < model.classes; k++) {
            brackets.select(level, k);

            for (int work = model.minSize; work <= model.cap + model.maxSize; work++) {
                optimiseWork(k, work, continuation[work]);
            }
        }
        if (model.mayDecline) {
            declineLosses();
        }
    }

    private void optimiseWork(int k, int work, double[] won) {
        int smallest = Math.max(model.minSize, work - model.cap);
        int count = Math.min(model.maxSize, work) - smallest + 1;
        int state = model.indexInColumn(k, work - smallest, smallest);
        // One more unit of size is one less of backlog.
        int stateStep = 1 - model.sizes;
        int first = model.firstAllowed[work];
        if (first == model.leads) {
            for (int i = 0; i < count; i++, state += stateStep) {
                choices[state] = GridModel.DECLINE;
                gains[state] = 0;
            }
            return;
        }
        int safe = model.firstSafe[work];
        brackets.fill(won, work - model.leadTime.at(first), model.leadTime.step(), bracket, first, safe);
        for (price = 0; price < model.offers.prices; price++) {
            optimisePrice(k, work, smallest, count);
        }
    }

    private void optimisePrice(int k, int work, int smallest, int count) {
        int state = model.indexInColumn(k, work - smallest, smallest);
        int stateStep = 1 - model.sizes;
        int first = model.firstAllowed[work];
        slope = model.appeal[k][price];
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        double revenue = model.revenue[k][price];
        for (int i = 0; i < count; i++) {
            double x = revenue * (smallest + i) - declined[work - smallest - i];
            margin[i] = x;
            if (x < least) {
                least = x;
            }
            if (x > greatest) {
                greatest = x;
            }
        }
        int safe = model.firstSafe[work];
        int last = Math.max(safe, model.leastWanted[k][price]);
        bracket[last] = bracket[safe];
        findOuterWinners(first, safe, last, least, greatest);
        if (steepest >= flattest) {
            assignAll(steepest, count, state, stateStep);
        } else {
            assignFromHull(buildHull(safe), count, state, stateStep);
        }
    }

    private void findOuterWinners(int first, int safe, int last, double least, double greatest) {
        double bestAtLeast = slope[last] * (least + bracket[last]);
        double bestAtGreatest = slope[last] * (greatest + bracket[last]);
        int atLeast = last;
        int atGreatest = last;
        for (int lead = safe; lead >= first; lead--) {
            double low = slope[lead] * (least + bracket[lead]);
            double high = slope[lead] * (greatest + bracket[lead]);
            if (low >= bestAtLeast) {
                bestAtLeast = low;
                atLeast = lead;
            }
            if (high >= bestAtGreatest) {
                bestAtGreatest = high;
                atGreatest = lead;
            }
        }
        steepest = atGreatest;
        flattest = atLeast;
    }

    private int buildHull(int safe) {
        int top = 0;
        hull[0] = steepest;
        for (int lead = steepest + 1; lead <= flattest; lead++) {
            if (lead > safe) {
                lead = flattest;
            }
            double crossing = crossing(hull[top], lead);
            while (top > 0 && crossing >= threshold[top - 1]) {
                crossing = crossing(hull[--top], lead);
            }
            // A parallel line that is no higher crosses at −∞ or NaN, and never wins.
            if (crossing > Double.NEGATIVE_INFINITY) {
                threshold[top++] = crossing;
                hull[top] = lead;
            }
        }
        threshold[top] = Double.NEGATIVE_INFINITY;
        return top;
    }

    /** Returns the x below which the longer lead time beats the shorter. */
    private double crossing(int shorter, int longer) {
        return slope[longer] * (bracket[longer] - bracket[shorter]) / (slope[shorter] - slope[longer])
                - bracket[shorter];
    }

    private void assignAll(int lead, int count, int firstState, int stateStep) {
        double rate = slope[lead];
        double rest = bracket[lead];
        for (int i = 0, state = firstState; i < count; i++, state += stateStep) {
            propose(state, lead, rate * (margin[i] + rest));
        }
    }

    private void assignFromHull(int top, int count, int firstState, int stateStep) {
        int at = top;
        for (int i = 0, state = firstState; i < count; i++, state += stateStep) {
            double x = margin[i];
            // x is usually, but not always, rising in a: so walk both ways.
            while (at > 0 && x >= threshold[at - 1]) {
                at--;
            }
            while (x < threshold[at]) {
                at++;
            }
            int lead = hull[at];
            propose(state, lead, slope[lead] * (x + bracket[lead]));
        }
    }

    private void propose(int state, int lead, double gain) {
        int offer = model.offers.of(lead, price);
        if (price == 0 || gain > gains[state] || gain == gains[state] && offer < choices[state]) {
            choices[state] = (short) offer;
            gains[state] = gain;
        }
    }

    private void declineLosses() {
        for (int state = 0; state < gains.length; state++) {
            if (gains[state] < 0) {
                gains[state] = 0;
                choices[state] = GridModel.DECLINE;
            }
        }
    }
}
