package org.lltq.engine.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lltq.api.Scenario;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.MemoryFootprint;
import org.lltq.engine.model.RowMath;

/**
 * What a fixed policy does to the distribution of backlog and reputation when one customer comes. A policy seldom changes
 * its quote from one level to the next, so it is held as runs of levels, and the loops go along those.
 */
final class PolicyTransitions {
    private final GridModel model;
    /** By backlog and level: the chance that no order is left. */
    private final double[][] lost;
    /** By class, backlog and level: the chance of the state, times trust. */
    private final double[][][] trusting;
    /** By work. */
    private final Outcome[][] outcomes;

    private final double[] won;
    /** By lateness; {@code pending} marks those in use for the work at hand. */
    private final double[][] byLateness;

    private final boolean[] pending;

    /** Levels on which one state gets one quote; {@code chance} is P(k)·P(a)·appeal(L,m). */
    private record Run(double[] trusting, double chance, int from, int to) {}

    /** The runs that lead to the same work with the same shortfall s − L, and the levels that they span. */
    private record Outcome(int shortfall, Run[] runs, int from, int to) {}

    PolicyTransitions(GridModel model, short[][] choices) {
        this.model = model;
        lost = new double[model.backlogs][model.levels];
        trusting = new double[model.classes][model.backlogs][model.levels];
        won = new double[model.levels];

        byLateness = new double[model.slip.values.length == 1 ? 0 : model.latenesses][model.levels];
        pending = new boolean[byLateness.length];
        for (double[] row : lost) {
            Arrays.fill(row, 1);
        }
        outcomes = new Outcome[model.transition.works()][];
        for (int work = 0; work < outcomes.length; work++) {
            outcomes[work] = outcomesOf(work, choices);
        }
    }

    /** Allows for a few runs in each row; the table of choices is included. */
    static double bytes(Scenario scenario) {
        int levels = scenario.reputation().levels();
        return (Short.BYTES * levels + 24 + 80.0 * Math.min(levels, 4)) * scenario.states() / levels
                + scenario.customers().size() * MemoryFootprint.tableBytes(scenario);
    }

    private Outcome[] outcomesOf(int work, short[][] choices) {
        Map<Integer, List<Run>> byShortfall = new TreeMap<>();
        for (int k = 0; k < model.classes; k++) {
            for (int size = Math.max(model.minSize, work - model.cap); size <= Math.min(model.maxSize, work); size++) {
                int state = model.indexInColumn(k, work - size, size);
                for (int from = 0, to = 0; from < model.levels; from = to) {
                    int offer = choices[state][from];
                    to = RowMath.endOfRun(choices[state], from, model.levels);
                    if (offer != GridModel.DECLINE) {
                        double chance = model.arrival(k, size) * model.appeal(k, offer);
                        RowMath.addScaled(-chance, model.trust[k], lost[work - size], from, to);
                        byShortfall
                                .computeIfAbsent(
                                        Math.max(-model.slip.max, work - model.offers.leadTime(offer)),
                                        shortfall -> new ArrayList<>())
                                .add(new Run(trusting[k][work - size], chance, from, to));
                    }
                }
            }
        }
        List<Outcome> all = new ArrayList<>();
        byShortfall.forEach((shortfall, runs) -> {
            int from = model.levels;
            int to = 0;
            for (Run run : runs) {
                from = Math.min(from, run.from);
                to = Math.max(to, run.to);
            }
            all.add(new Outcome(shortfall, runs.toArray(Run[]::new), from, to));
        });
        return all.toArray(Outcome[]::new);
    }

    /** Turns the chances of each backlog and level into those of each amount of work and level, just after the customer. */
    void take(double[][] mass, double[][] held) {
        for (int backlog = 0; backlog < model.backlogs; backlog++) {
            for (int k = 0; k < model.classes; k++) {
                RowMath.multiply(model.trust[k], mass[backlog], trusting[k][backlog]);
            }
        }
        for (int work = 0; work < held.length; work++) {
            if (work < model.backlogs) {
                RowMath.multiply(lost[work], mass[work], held[work]);
            } else {
                Arrays.fill(held[work], 0);
            }
            for (Outcome outcome : outcomes[work]) {
                win(outcome, held[work]);
            }
            for (int late = 0; late < pending.length; late++) {
                if (pending[late]) {
                    deliver(late, byLateness[late], 0, model.levels, held[work]);
                    Arrays.fill(byLateness[late], 0);
                    pending[late] = false;
                }
            }
        }
    }

    private void win(Outcome outcome, double[] held) {
        Arrays.fill(won, outcome.from, outcome.to, 0);
        for (Run run : outcome.runs) {
            RowMath.addScaled(run.chance, run.trusting, won, run.from, run.to);
        }
        int[] slips = model.slip.values;
        if (slips.length == 1) {
            deliver(outcome.shortfall + slips[0], won, outcome.from, outcome.to, held);
            return;
        }
        for (int d = 0; d < slips.length; d++) {
            int late = Math.max(0, outcome.shortfall + slips[d]);
            RowMath.addScaled(model.slip.probabilities[d], won, byLateness[late], outcome.from, outcome.to);
            pending[late] = true;
        }
    }

    /** Moves the chances of orders that are this late to their next levels. */
    private void deliver(int late, double[] row, int from, int to, double[] held) {
        int[] below = model.nextBelow[late];
        double[] weight = model.nextWeight[late];
        for (int level = from; level < to; level++) {
            double above = row[level] * weight[level];
            held[below[level]] += row[level] - above;
            held[below[level] + 1] += above;
        }
    }
}
