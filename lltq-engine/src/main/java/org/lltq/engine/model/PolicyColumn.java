package org.lltq.engine.model;

import java.util.Arrays;

/**
 * One column of a fixed policy as a sparse linear map, with no search left in it:
 *
 * <pre>W(B) = reward(B) + lost(B)·βG(B,T) + Σ won(state)·E βG(s,T')</pre>
 *
 * States with the same work and lead time share one <em>outcome</em>, the expectation on the right.
 */
public final class PolicyColumn {
    private final Model model;
    private final int level;
    private final double[] reward;
    private final double[] lost;
    /** P(class)·P(size)·P(win), by state. */
    private final double[] won;

    private final int[] outcomeOf;
    /** Each state's part of {@link #reward}; published dynamics alone need it. */
    private final double[] stateReward;

    private final int outcomes;
    /** By slip, then outcome: the continuation entry at or below T', and the weight of the one above. */
    private final int[] target;

    private final double[] upperWeight;

    /** Compiles the lead-time indexes of one column. */
    public PolicyColumn(Model model, int level, short[] choices) {
        this.model = model;
        this.level = level;
        reward = new double[model.backlogs];
        lost = new double[model.backlogs];
        won = new double[model.columnStates];
        outcomeOf = new int[model.columnStates];
        stateReward = new double[model.published ? model.columnStates : 0];
        int[] rows = new int[model.columnStates];
        int[] shortfalls = new int[model.columnStates];
        outcomes = Math.max(1, weigh(choices, rows, shortfalls));
        int[] slips = model.slip.values;
        target = new int[outcomes * slips.length];
        upperWeight = new double[target.length];
        for (int d = 0; d < slips.length; d++) {
            for (int outcome = 0; outcome < outcomes; outcome++) {
                int late = Math.min(model.latenesses - 1, Math.max(0, shortfalls[outcome] + slips[d]));
                target[d * outcomes + outcome] = model.nextOffset[level * model.latenesses + late] + rows[outcome];
                upperWeight[d * outcomes + outcome] = model.nextWeight[level * model.latenesses + late];
            }
        }
    }

    private int weigh(short[] choices, int[] rows, int[] shortfalls) {
        // Choices mostly change monotonically within a row, so its latest outcome is the only one worth matching.
        int[] latestInRow = new int[model.stride];
        Arrays.fill(latestInRow, -1);
        Arrays.fill(lost, 1);
        int count = 0;
        for (int k = 0; k < model.classes; k++) {
            double arrives = model.share[k] * model.trust[k][level];
            for (int backlog = 0; backlog < model.backlogs; backlog++) {
                int state = model.indexInColumn(k, backlog, model.minSize);
                for (int size = model.minSize; size <= model.maxSize; size++, state++) {
                    int lead = choices[state];
                    if (lead == Model.DECLINE) {
                        continue;
                    }
                    int row = model.wonRow(size, backlog);
                    int shortfall = Math.max(-model.slip.max, size + backlog - model.leadTime.at(lead));
                    if (latestInRow[row] < 0 || shortfalls[latestInRow[row]] != shortfall) {
                        rows[count] = row;
                        shortfalls[count] = shortfall;
                        latestInRow[row] = count++;
                    }
                    outcomeOf[state] = latestInRow[row];
                    won[state] = arrives * model.sizeProbability[size - model.minSize] * model.patience[k][lead];
                    double earned =
                            won[state] * (model.revenue[k] * size - model.penalty[k] * model.slip.lateness(shortfall));
                    reward[backlog] += earned;
                    lost[backlog] -= won[state];
                    if (model.published) {
                        stateReward[state] = earned;
                    }
                }
            }
        }
        return count;
    }

    /** Returns the chance that a customer who finds this backlog leaves no order. */
    public double lost(int backlog) {
        return lost[backlog];
    }

    /** Returns the chance that this state arises, given its backlog, and ends in an order. */
    public double won(int state) {
        return won[state];
    }

    /**
     * Writes W(B) to {@code values}, from {@code offset}.
     *
     * @param rewards 1, or 0 for the linear part of the map alone
     * @param scratch as long as a column
     */
    public void apply(double[] continuation, double rewards, double[] scratch, double[] values, int offset) {
        expectOutcomes(continuation, scratch);
        int sizes = model.sizes;
        for (int backlog = 0; backlog < model.backlogs; backlog++) {
            double sum = 0;
            for (int k = 0; k < model.classes; k++) {
                int first = (k * model.backlogs + backlog) * sizes;
                for (int state = first; state < first + sizes; state++) {
                    sum += won[state] * scratch[outcomeOf[state]];
                }
            }
            values[offset + backlog] =
                    rewards * reward[backlog] + sum + lost[backlog] * continuation[level * model.stride + backlog];
        }
    }

    /** As {@link #apply}, but writes each state's gain, weighted by its probability. For published dynamics. */
    public void weightedGains(double[] continuation, double rewards, double[] scratch, double[] gains) {
        expectOutcomes(continuation, scratch);
        int state = 0;
        for (int row = 0; row < model.classes * model.backlogs; row++) {
            double declined = continuation[level * model.stride + row % model.backlogs];
            for (int end = state + model.sizes; state < end; state++) {
                gains[state] = rewards * stateReward[state] + won[state] * (scratch[outcomeOf[state]] - declined);
            }
        }
    }

    private void expectOutcomes(double[] continuation, double[] expected) {
        Arrays.fill(expected, 0, outcomes, 0);
        int stride = model.stride;
        for (int d = 0; d < model.slip.values.length; d++) {
            double probability = model.slip.probabilities[d];
            int first = d * outcomes;
            for (int outcome = 0; outcome < outcomes; outcome++) {
                int at = target[first + outcome];
                double below = continuation[at];
                expected[outcome] +=
                        probability * (below + upperWeight[first + outcome] * (continuation[at + stride] - below));
            }
        }
    }

    /** The transpose of {@link #apply}: adds the mass of each backlog to the work and level held after the customer. */
    public void spread(double[] mass, int offset, double[] scratch, double[] held) {
        Arrays.fill(scratch, 0, outcomes, 0);
        int sizes = model.sizes;
        for (int backlog = 0; backlog < model.backlogs; backlog++) {
            double here = mass[offset + backlog];
            held[level * model.stride + backlog] += here * lost[backlog];
            for (int k = 0; k < model.classes && here != 0; k++) {
                int first = (k * model.backlogs + backlog) * sizes;
                for (int state = first; state < first + sizes; state++) {
                    scratch[outcomeOf[state]] += here * won[state];
                }
            }
        }
        for (int d = 0; d < model.slip.values.length; d++) {
            for (int outcome = 0; outcome < outcomes; outcome++) {
                double moved = model.slip.probabilities[d] * scratch[outcome];
                double above = moved * upperWeight[d * outcomes + outcome];
                held[target[d * outcomes + outcome]] += moved - above;
                held[target[d * outcomes + outcome] + model.stride] += above;
            }
        }
    }
}
