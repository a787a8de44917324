package org.lltq.engine.kernel.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lltq.api.CustomerClass;
import org.lltq.api.spi.Axis;
import org.lltq.api.spi.Search;
import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.kernel.ValueDrift;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.RowMath;
import org.lltq.engine.plugin.LoadedHeuristic;
import org.lltq.engine.plugin.PluginContext;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/**
 * One thread's search of a row of states, level by level. It is itself the {@link Search} that a heuristic sees.
 *
 * <p>Neighbouring levels mostly ask the same and get the same answer, so each answer is found with the levels on which it
 * holds. A pure heuristic is asked only once for all levels on which everything that it was told holds.
 */
final class RowSearch implements Search {
    private static final int QUESTIONS_KEPT = 4;

    /** An answer is followed this far past the level at which the choice changed in the stage before. */
    private static final int DRIFTING_LEVELS = 16;

    final GainLines lines;
    /** Lead times tried so far, in all rows. */
    long tried;

    private final GridModel model;
    private final Contest contest;

    private final LoadedHeuristic heuristic;
    private final ValueDrift drift;
    private final short[] noChoices;
    /** The calls of {@link #best} within one choice, in order. Calls past the last slot share it, and hold for one level only. */
    private final Question[] questions = new Question[QUESTIONS_KEPT + 1];

    private int firstLevel;
    private int endLevel;
    private int shortest;
    private short[] earlierStage = {};
    private RowMemory row = new RowMemory();
    private int leadsFound;

    /** The state of the choice that the heuristic is making. */
    private int level;

    private int previous;
    private int previousUntil;
    private int toldUntil;
    private int asked;
    private long triedInCall;

    /** A range given to {@link #best}, and its best offer up to a level. */
    private static final class Question {
        int from;
        int to;
        int count;
        int answer;
        int until;
    }

    RowSearch(GridModel model, LoadedHeuristic heuristic, ValueDrift drift) {
        this.drift = drift;
        this.model = model;
        this.heuristic = heuristic;
        lines = new GainLines(model);
        contest = new Contest(model, lines, drift);

        noChoices = new short[model.levels];
        Arrays.fill(noChoices, GridModel.DECLINE);
        Arrays.setAll(questions, turn -> new Question());
    }

    void begin(ValueTable from, int first, int end) {
        firstLevel = first;
        endLevel = end;
        lines.begin(from, first, end);
    }

    /**
     * Fills in the choices of the row that {@link #lines} has selected, and renews its memory.
     *
     * @param before the row one down the heuristic's axis, if there is one
     */
    void choose(RowMemory memory, short @Nullable [] before, short[] choices) {
        short[] earlier = before == null ? noChoices : before;
        boolean alongLevels = heuristic.axis() == Axis.REPUTATION;

        shortest = model.leadTime.at(model.firstAllowed[lines.size + lines.backlog]);
        row = memory;
        earlierStage = choices;
        row.tried = 0;
        row.expiry = heuristic.isPure() ? Double.POSITIVE_INFINITY : 0;
        leadsFound = 0;
        previousUntil = 0;
        for (Question question : questions) {
            question.until = -1;
        }
        for (level = firstLevel; level < endLevel; level = toldUntil) {
            if (level >= previousUntil) {
                previous = earlier[level];
                previousUntil = RowMath.endOfRun(earlier, level, endLevel);
            }
            toldUntil = heuristic.isPure() ? previousUntil : level + 1;
            short choice = ask();
            if (alongLevels && (previous < 0 || model.offers.lead(choice) != model.offers.lead(previous))) {
                previous = choice;
                toldUntil = level + 1;
            }
            if (choices[level] != choice || RowMath.endOfRun(choices, level, toldUntil) < toldUntil) {
                row.changed = true;
                Arrays.fill(choices, level, toldUntil, choice);
            }
            row.tried += triedInCall * (toldUntil - level);
        }
    }

    private short ask() {
        asked = 0;
        triedInCall = 0;
        int lead;
        ClassLoader outer = PluginContext.enter(heuristic.plugin());
        try {
            lead = allowedIndex(heuristic.plugin().choose(this), "returned");
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw heuristic.failedIn(model.state(lines.customer, lines.size, lines.backlog, level), e);
        } finally {
            PluginContext.leave(outer);
        }
        return (short) (model.offers.prices == 1 ? lead : atBestPrice(lead));
    }

    private int atBestPrice(int lead) {
        if (asked > 0 && model.offers.lead(questions[Math.min(asked - 1, QUESTIONS_KEPT)].answer) == lead) {
            return questions[Math.min(asked - 1, QUESTIONS_KEPT)].answer;
        }
        return answered(model.leadTime.at(lead), model.leadTime.at(lead)).answer;
    }

    private int allowedIndex(int leadTime, String verb) {
        int offset = leadTime - model.leadTime.min();
        int step = step();
        int index = step == 1 ? offset : offset / step;
        if (leadTime < shortest || index >= model.leads || index * step != offset) {
            throw Refusal.of(Message.of("leadTimeNotAllowed", Message.of(verb), leadTime, shortest, longest(), step));
        }
        return index;
    }

    @Override
    public CustomerClass customer() {
        return model.customer(lines.customer);
    }

    @Override
    public int orderSize() {
        return lines.size;
    }

    @Override
    public int backlog() {
        return lines.backlog;
    }

    @Override
    public double reputation() {
        toldUntil = level + 1;
        return model.scenario.reputation().at(level);
    }

    @Override
    public int shortest() {
        return shortest;
    }

    @Override
    public int longest() {
        return model.leadTime.at(model.leads - 1);
    }

    @Override
    public int step() {
        return model.leadTime.step();
    }

    @Override
    public int previousOr(int fallback) {
        return previous == GridModel.DECLINE ? fallback : model.offers.leadTime(previous);
    }

    @Override
    public double gain(int leadTime) {
        triedInCall++;
        row.expiry = 0;
        toldUntil = level + 1;
        return lines.gain(allowedIndex(leadTime, "askedForGain"), level);
    }

    @Override
    public int best(int from, int to) {
        Question question = answered(from, to);
        triedInCall += question.count;
        return model.offers.leadTime(question.answer);
    }

    private Question answered(int from, int to) {
        int turn = Math.min(asked++, QUESTIONS_KEPT);
        Question question = questions[turn];
        boolean again = question.from == from && question.to == to;
        if (!again || level >= question.until) {
            // Along the levels a new question often changes the choice, and is then not asked again.
            boolean follow = turn < QUESTIONS_KEPT
                    && (again && level == question.until || heuristic.isPure() && heuristic.axis() != Axis.REPUTATION);
            answer(
                    question,
                    from,
                    to,
                    follow
                            ? Math.min(previousUntil, RowMath.endOfRun(earlierStage, level, endLevel) + DRIFTING_LEVELS)
                            : level + 1);
        }
        toldUntil = Math.min(toldUntil, question.until);
        return question;
    }

    private void answer(Question question, int from, int to, int limit) {
        int least = model.leadTime.min();
        int low = (Math.min(longest(), Math.max(shortest, from)) - least + step() - 1) / step();
        int high = Math.max(low, (Math.min(longest(), Math.max(least, to)) - least) / step());
        int best = contest.best(low, high, level);
        question.from = from;
        question.to = to;
        question.count = high - low + 1;
        question.answer = best;
        question.until = limit == level + 1 && !heuristic.isPure()
                ? limit
                : Math.max(level + 1, holdsUntil(best, low, high, limit));
    }

    private int holdsUntil(int best, int from, int to, int limit) {
        int until = contest.leadsUntil(true, level, limit);
        double expiry = drift.total() + contest.leastLead;
        RowMemory.Lead lead = row.lead(from, to, best, level, drift.total());
        if (lead == null) {
            until = contest.leadsUntil(false, level, until);
            lead = new RowMemory.Lead(from, to, best, level, until, drift.total() + contest.leastLead);
        } else if (lead.until() < until) {
            until = contest.leadsUntil(false, lead.until(), until);
            lead = new RowMemory.Lead(
                    from, to, best, level, until, Math.min(lead.expiry(), drift.total() + contest.leastLead));
        }
        row.keep(leadsFound++, lead);
        row.expiry = Math.min(row.expiry, Math.min(expiry, lead.expiry()));
        return until;
    }
}
