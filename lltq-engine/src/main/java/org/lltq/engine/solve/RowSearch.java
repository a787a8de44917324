package org.lltq.engine.solve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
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
    private final GainRows rows;
    private final double[][] gains;
    private final short[][] wanted;
    private final Answers answers;
    private final int minLead;
    private final int leadStep;
    private final int longest;
    private final short[] noChoices;

    private int customer;
    private int firstLevel;
    private int endLevel;
    private int size;
    private int backlog;
    private int shortest;
    private int level;
    private int previous;
    /** The latest question to {@link #best}: neighbouring levels mostly ask the same, and get the same answer. */
    private int askedFrom;

    private int askedTo;
    private int askedCount;
    private int answer;
    private int answerUntil;
    private int state;

    RowSearch(Model model, BracketRows brackets, double[][] gains, short[][] wanted, Answers answers) {
        this.answers = answers;
        this.model = model;
        this.brackets = brackets;
        this.gains = gains;
        this.wanted = wanted;
        rows = new GainRows(model, brackets);
        minLead = model.leadTime.min();
        leadStep = model.leadTime.step();
        longest = model.leadTime.longest();
        noChoices = new short[model.levels];
        Arrays.fill(noChoices, Model.DECLINE);
    }

    void select(double[] wonRow, int k, int fromLevel, int toLevel) {
        customer = k;
        firstLevel = fromLevel;
        endLevel = toLevel;
        brackets.select(wonRow, k, fromLevel, toLevel);
    }

    /** Fills in the gains of one size and backlog; {@code declined} is βG(B,T). */
    void run(@Nullable Heuristic heuristic, int orderSize, int atBacklog, double[] declined) {
        size = orderSize;
        backlog = atBacklog;
        state = model.indexInColumn(customer, backlog, size);
        if (model.firstAllowed[size + backlog] == model.leads) {
            Arrays.fill(wanted[state], Model.DECLINE);
            return;
        }
        if (heuristic == null) {
            scanAll(declined, gains[state]);
            return;
        }
        rows.select(customer, size, backlog, declined, firstLevel, endLevel);
        shortest = model.leadTime.at(rows.first);
        answerUntil = 0;
        try {
            // Each axis has its own call to the plugin, so that the JIT compiler sees few classes at each and can
            // inline.
            switch (heuristic.axis()) {
                case ORDER_SIZE ->
                    askAlongSizes(
                            heuristic.plugin(), size > model.minSize ? wanted[state - 1] : noChoices, wanted[state]);
                case BACKLOG ->
                    askAlongBacklogs(
                            heuristic.plugin(), backlog > 0 ? wanted[state - model.sizes] : noChoices, wanted[state]);
                case REPUTATION -> askAlongLevels(heuristic.plugin(), wanted[state]);
            }
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw heuristic.failedIn(model.state(customer, size, backlog, level), e);
        }
        collectGains(wanted[state], gains[state]);
    }

    private void scanAll(double[] declined, double[] gain) {
        int work = size + backlog;
        int safe = model.firstSafe[work];
        double[] slope = model.patience[customer];
        double revenue = model.revenue[customer] * size;
        RowMath.setGain(
                slope[safe],
                model.flattestSlope(customer),
                revenue,
                declined,
                brackets.get(work - model.leadTime.at(safe)),
                gain);
        for (int lead = model.firstAllowed[work]; lead < safe; lead++) {
            RowMath.raiseGain(
                    slope[lead],
                    revenue,
                    declined,
                    brackets.get(work - model.leadTime.at(lead)),
                    gain,
                    0,
                    model.levels);
        }
    }

    private void askAlongSizes(SearchHeuristic plugin, short[] before, short[] choice) {
        for (int t = firstLevel, end = endLevel; t < end; t++) {
            level = t;
            previous = before[t];
            choice[t] = (short) allowedIndex(plugin.choose(this), "returned");
        }
    }

    private void askAlongBacklogs(SearchHeuristic plugin, short[] before, short[] choice) {
        for (int t = firstLevel, end = endLevel; t < end; t++) {
            level = t;
            previous = before[t];
            choice[t] = (short) allowedIndex(plugin.choose(this), "returned");
        }
    }

    private void askAlongLevels(SearchHeuristic plugin, short[] choice) {
        previous = Model.DECLINE;
        for (int t = firstLevel, end = endLevel; t < end; t++) {
            level = t;
            previous = allowedIndex(plugin.choose(this), "returned");
            choice[t] = (short) previous;
        }
    }

    private void collectGains(short[] choice, double[] gain) {
        for (int from = firstLevel, to = from; from < endLevel; from = to) {
            int lead = choice[from];
            while (to < endLevel && choice[to] == lead) {
                to++;
            }
            System.arraycopy(rows.row(lead), from, gain, from, to - from);
        }
        for (int t = firstLevel; t < endLevel && model.mayDecline; t++) {
            gain[t] = gain[t] < 0 ? -0.0 : gain[t] + 0.0;
        }
    }

    /** Where the shop may decline, a declined order's gain is stored as −0, which adds like 0; a quote's never is. */
    static boolean isDeclined(Model model, double gain) {
        return model.mayDecline && Double.compare(gain, -0.0) == 0;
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
        return rows.row(allowedIndex(leadTime, "asked for the gain of"))[level];
    }

    @Override
    public int best(int from, int to) {
        if (level >= answerUntil || from != askedFrom || to != askedTo) {
            answer(from, to);
        }
        tried += askedCount;
        return answer;
    }

    private void answer(int from, int to) {
        int low = Math.min(longest, Math.max(shortest, from)) - minLead;
        int high = Math.min(longest, Math.max(minLead, to)) - minLead;
        if (leadStep != 1) {
            low = (low + leadStep - 1) / leadStep;
            high /= leadStep;
        }
        high = Math.max(low, high);
        int best = recall(low, high);
        if (best < 0) {
            best = scan(low, high, from == askedFrom && to == askedTo);
        }
        askedFrom = from;
        askedTo = to;
        askedCount = high - low + 1;
        answer = minLead + best * leadStep;
    }

    private int recall(int low, int high) {
        for (int question = 0; question < 2 && answers.guard() > 0; question++) {
            int[] words = answers.row(state, question == 0);
            int best = Answers.best(words[level], low, high);
            if (best >= 0) {
                answerUntil = RowMath.endOfRun(words, level, endLevel);
                return best;
            }
        }
        return -1;
    }

    private int scan(int low, int high, boolean sameQuestion) {
        int best = rows.best(low, high, level);
        double guard = answers.guard();
        boolean steady = sameQuestion && answer == minLead + best * leadStep;
        answerUntil = steady || guard > 0 ? rows.bestUntil(best, low, high, level, steady, guard) : 0;
        if (guard > 0 && answerUntil > level) {
            Arrays.fill(
                    answers.row(state, answers.row(state, true)[level] == 0),
                    level,
                    answerUntil,
                    Answers.word(low, high, best));
        }
        return best;
    }
}
