package org.lltq.engine.solve;

import org.lltq.engine.model.Gaps;
import org.lltq.engine.model.Model;
import org.lltq.engine.model.PolicyColumn;

/** The value table W, a row for each reputation level, and the continuation β·G that follows from it. */
final class Values {
    final Model model;
    /** Entries to a level: W by backlog, then under published dynamics the value after a won order. */
    final int width;

    final double[] table;
    /** Has a spare level of zeros, so that interpolation may read past the last with weight 0. */
    final double[] continuation;

    /** Scratch for {@link #setFromPolicy}, which one thread calls. */
    private double[] outcomes = {};

    private double[] gains = {};

    Values(Model model) {
        this.model = model;
        width = model.published ? 2 * model.backlogs : model.backlogs;
        table = new double[model.levels * width];
        continuation = new double[(model.levels + 1) * model.stride];
    }

    void set(double[] values) {
        System.arraycopy(values, 0, table, 0, table.length);
        for (int level = 0; level < model.levels; level++) {
            refresh(level);
        }
    }

    /** Derives one level of the continuation from the table. */
    void refresh(int level) {
        int from = level * width;
        int to = level * model.stride;
        int works = model.published ? model.backlogs : model.stride;
        for (int work = 0; work < works; work++) {
            continuation[to + work] = model.discount * model.gaps.expect(table, from, work);
        }
        for (int entry = works; entry < model.stride; entry++) {
            continuation[to + entry] = model.discount * table[from + entry];
        }
    }

    /**
     * Writes one level of the table from each state's gain, weighted by its probability: W(B) = βG(B,T) + Σ gains.
     *
     * @param from the continuation that the gains were measured against
     */
    void setFromGains(int level, double[] from, double[] weighted) {
        for (int backlog = 0; backlog < model.backlogs; backlog++) {
            double sum = 0;
            for (int k = 0; k < model.classes; k++) {
                int first = model.indexInColumn(k, backlog, model.minSize);
                for (int state = first; state < first + model.sizes; state++) {
                    sum += weighted[state];
                }
            }
            table[level * width + backlog] = from[level * model.stride + backlog] + sum;
        }
    }

    /** The second table of published dynamics for one level; {@link StateStage} has the sum, and does all levels. */
    private void setAfterWin(int level, double[] from) {
        Gaps gaps = model.gaps;
        int to = level * width + model.backlogs;
        // From here down, every next order finds an empty shop.
        int lowest = -Math.min(gaps.max, model.maxSize);
        double atLowest = nextOrderValue(level, from, lowest);
        for (int backlog = 0; backlog < model.backlogs; backlog++) {
            table[to + backlog] = gaps.atLeast(backlog - lowest) * atLowest;
        }
        for (int left = lowest + 1; left <= model.cap - gaps.min; left++) {
            double value = nextOrderValue(level, from, left);
            int last = Math.min(gaps.max, model.cap - left);
            for (int gap = Math.max(gaps.min, -left); gap <= last; gap++) {
                table[to + left + gap] += gaps.probability[gap] * value;
            }
        }
    }

    private double nextOrderValue(int level, double[] from, int left) {
        double declined = 0;
        double gained = 0;
        int classStates = model.backlogs * model.sizes;
        for (int i = 0; i < model.sizes; i++) {
            int backlog = Math.max(0, Math.min(model.cap, left + model.minSize + i));
            declined += model.sizeProbability[i] * from[level * model.stride + backlog];
            for (int state = backlog * model.sizes + i; state < model.columnStates; state += classStates) {
                gained += gains[state];
            }
        }
        return declined + gained;
    }

    /** Writes one level of the table as a fixed policy gives it from the continuation {@code from}. */
    void setFromPolicy(int level, PolicyColumn policy, double[] from, double rewards) {
        if (outcomes.length == 0) {
            outcomes = new double[model.columnStates];
            gains = new double[model.published ? model.columnStates : 0];
        }
        if (model.published) {
            policy.weightedGains(from, rewards, outcomes, gains);
            setFromGains(level, from, gains);
            setAfterWin(level, from);
        } else {
            policy.apply(from, rewards, outcomes, table, level * width);
        }
    }

    /** Returns the continuation at any row and level, interpolated. */
    double at(double row, double level) {
        int below = (int) level;
        double low = onLevel(row, below);
        return level == below ? low : low + (level - below) * (onLevel(row, below + 1) - low);
    }

    /** Returns the continuation after an order that takes the shop from {@code backlog} to {@code work}. */
    double afterWin(double work, double backlog, double level) {
        return at(model.published ? model.backlogs + backlog : work, level);
    }

    private double onLevel(double row, int level) {
        int below = (int) row;
        double low = entry(below, level);
        return row == below ? low : low + (row - below) * (entry(below + 1, level) - low);
    }

    private double entry(int row, int level) {
        return row < model.stride
                ? continuation[level * model.stride + row]
                : model.discount * model.gaps.expect(table, level * width, row);
    }

    /** Returns the largest difference between the two tables. */
    double distanceTo(Values other) {
        double distance = 0;
        for (int i = 0; i < table.length; i++) {
            distance = Math.max(distance, Math.abs(table[i] - other.table[i]));
        }
        return distance;
    }

    double magnitude() {
        double largest = 0;
        for (double value : table) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
