package org.lltq.engine.policy;

import java.util.Arrays;
import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.model.GridModel;

/**
 * One column of a fixed policy as a sparse linear map, with no search left in it:
 *
 * <pre>W(B) = lost(B)·βG(B,T) + Σ won(state)·(r·a + H(s − L))</pre>
 *
 * States of a class with the same work and lead time, at any price, share one <em>outcome</em>, the bracket H on the right.
 */
final class PolicyColumn {
    private final GridModel model;
    private final int level;
    private final double[] revenue;
    private final double[] lost;
    /** P(class)·P(size)·P(win), by state. */
    private final double[] won;

    private final int[] outcomeOf;
    /** By outcome: the row of the continuation, s − L, and the expected penalty. */
    private final int[] rows;

    private final int[] shortfalls;
    private final double[] penalties;

    /** Compiles the offers of one column. */
    PolicyColumn(GridModel model, int level, short[] choices) {
        this.model = model;
        this.level = level;
        revenue = new double[model.backlogs];
        lost = new double[model.backlogs];
        won = new double[model.columnStates];
        outcomeOf = new int[model.columnStates];
        Arrays.fill(lost, 1);
        Outcomes outcomes = new Outcomes();
        for (int k = 0; k < model.classes; k++) {
            weigh(k, choices, outcomes);
        }
        rows = Arrays.copyOf(outcomes.rows, outcomes.count);
        shortfalls = Arrays.copyOf(outcomes.shortfalls, outcomes.count);
        penalties = Arrays.copyOf(outcomes.penalties, outcomes.count);
    }

    private final class Outcomes {
        final int[] rows = new int[model.columnStates];
        final int[] shortfalls = new int[model.columnStates];
        final double[] penalties = new double[model.columnStates];
        int count;
    }

    private void weigh(int k, short[] choices, Outcomes outcomes) {
        // Choices mostly change monotonically within a row, so only the row's latest outcome is likely to repeat.
        int[] latestInRow = new int[model.transition.works() + model.transition.ownRows()];
        Arrays.fill(latestInRow, -1);

        for (int backlog = 0; backlog < model.backlogs; backlog++) {
            int state = model.indexInColumn(k, backlog, model.minSize);
            for (int size = model.minSize; size <= model.maxSize; size++, state++) {
                int offer = choices[state];
                if (offer == GridModel.DECLINE) {
                    continue;
                }
                int row = (int) model.transition.wonRow(size, backlog);
                int shortfall = Math.max(-model.slip.max, size + backlog - model.offers.leadTime(offer));
                if (latestInRow[row] < 0 || outcomes.shortfalls[latestInRow[row]] != shortfall) {
                    outcomes.rows[outcomes.count] = row;
                    outcomes.shortfalls[outcomes.count] = shortfall;
                    outcomes.penalties[outcomes.count] = model.expectedPenalty(k, shortfall);
                    latestInRow[row] = outcomes.count++;
                }
                outcomeOf[state] = latestInRow[row];
                won[state] = model.arrival(k, size) * model.trust[k][level] * model.appeal(k, offer);
                revenue[backlog] += won[state] * model.revenue(k, offer, size);
                lost[backlog] -= won[state];
            }
        }
    }

    /** Returns the chance that a customer who finds this backlog leaves no order. */
    double lost(int backlog) {
        return lost[backlog];
    }

    /**
     * Writes this level of the table, as one stage of the policy gives it.
     *
     * @param rewards 1, or 0 for the linear part of the map alone
     * @param brackets scratch, as long as a column
     */
    void apply(ValueTable from, double rewards, double[] brackets, double[] out) {
        expectOutcomes(from.continuation, rewards, brackets);
        int sizes = model.sizes;
        for (int backlog = 0; backlog < model.backlogs; backlog++) {
            double sum = 0;
            for (int k = 0; k < model.classes; k++) {
                int first = (k * model.backlogs + backlog) * sizes;
                for (int state = first; state < first + sizes; state++) {
                    sum += won[state] * brackets[outcomeOf[state]];
                }
            }
            out[backlog] = rewards * revenue[backlog] + sum + lost[backlog] * from.continuation[backlog][level];
        }
        double[][] own = model.transition.fillOwnRows(1, (sum, left) -> {
            for (int size = model.minSize; size <= model.maxSize; size++) {
                int backlog = model.clamp(left + size);
                double declined = from.continuation[backlog][level];

                for (int k = 0; k < model.classes; k++) {
                    int state = model.indexInColumn(k, backlog, size);
                    // Rows of its own come only with published dynamics, which have one price.
                    sum[0] += model.arrival(k, size) * declined
                            + won[state]
                                    * (rewards * model.revenue[k][0] * size - declined + brackets[outcomeOf[state]]);
                }
            }
        });
        for (int row = 0; row < own.length; row++) {
            out[model.backlogs + row] = own[row][0];
        }
    }

    private void expectOutcomes(double[][] continuation, double rewards, double[] brackets) {
        int[] slips = model.slip.values;
        for (int outcome = 0; outcome < rows.length; outcome++) {
            double[] row = continuation[rows[outcome]];
            double sum = -rewards * penalties[outcome];
            for (int d = 0; d < slips.length; d++) {
                int late = Math.max(0, shortfalls[outcome] + slips[d]);
                int below = model.nextBelow[late][level];
                sum += model.slip.probabilities[d]
                        * (row[below] + model.nextWeight[late][level] * (row[below + 1] - row[below]));
            }
            brackets[outcome] = sum;
        }
    }
}
