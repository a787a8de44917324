package org.lltq.engine.bellman;

import java.util.function.IntConsumer;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.RowMath;
import org.lltq.engine.parallel.RoundScheduler;

/** The value table W, and the continuation β·G that follows from it. A {@link Transition}'s own rows end both. */
public final class ValueTable {
    /** Below this many cells, sharing a pass over a table costs more than it saves. */
    private static final int CELLS_WORTH_SHARING = 30_000;

    public final GridModel model;
    /** By backlog and level. */
    public final double[][] table;
    /** By work and level. Each row has a spare 0 at its end, so that interpolation may read past the last level. */
    public final double[][] continuation;

    private final int works;

    public ValueTable(GridModel model) {
        this.model = model;
        works = model.transition.works();
        table = new double[model.backlogs + model.transition.ownRows()][model.levels];
        continuation = new double[works + model.transition.ownRows()][model.levels + 1];
    }

    /** Derives the continuation from the table. */
    public void refresh(RoundScheduler team) {
        if (model.levels < RowMath.SHORTEST_WORTH_VECTORS) {
            set(byLevel());
            return;
        }
        forEachRow(continuation.length, 1, team, row -> {
            if (row < works) {
                model.gaps.expect(model.discount, table, row, continuation[row]);
            } else {
                RowMath.scale(model.discount, table[model.backlogs + row - works], continuation[row], 0, model.levels);
            }
        });
    }

    /** Runs a task, which passes so many times along the levels, for rows 0 up to {@code rows}; in parallel where that pays. */
    public void forEachRow(int rows, int passes, RoundScheduler team, IntConsumer task) {
        int chunks = (double) rows * passes * model.levels < CELLS_WORTH_SHARING ? 1 : Math.min(rows, 4 * team.size());
        team.run(chunks, (chunk, worker) -> {
            for (int row = RoundScheduler.share(rows, chunks, chunk);
                    row < RoundScheduler.share(rows, chunks, chunk + 1);
                    row++) {
                task.accept(row);
            }
        });
    }

    /** Returns a copy of the table, one level after another. */
    public double[] byLevel() {
        double[] cells = new double[model.levels * table.length];
        for (int row = 0; row < table.length; row++) {
            for (int level = 0; level < model.levels; level++) {
                cells[level * table.length + row] = table[row][level];
            }
        }
        return cells;
    }

    /** Takes a table as {@link #byLevel} gives it. */
    public void set(double[] byLevel) {
        for (int level = 0; level < model.levels; level++) {
            setLevel(level, byLevel, level * table.length);
        }
    }

    /** Takes one level of the table from {@code offset} on, and derives its continuation. */
    public void setLevel(int level, double[] cells, int offset) {
        for (int row = 0; row < table.length; row++) {
            table[row][level] = cells[offset + row];
        }
        for (int row = 0; row < continuation.length; row++) {
            continuation[row][level] = model.discount
                    * (row < works
                            ? model.gaps.expect(cells, offset, row)
                            : cells[offset + model.backlogs + row - works]);
        }
    }

    /** Returns the continuation at any row and level, interpolated. */
    public double at(double row, double level) {
        int below = (int) level;
        double low = onLevel(row, below);
        return level == below ? low : low + (level - below) * (onLevel(row, below + 1) - low);
    }

    private double onLevel(double row, int level) {
        int below = (int) row;
        double low = entry(below, level);
        return row == below ? low : low + (row - below) * (entry(below + 1, level) - low);
    }

    private double entry(int row, int level) {
        if (row < continuation.length) {
            return continuation[row][level];
        }
        double[] column = new double[model.backlogs];
        for (int backlog = 0; backlog < column.length; backlog++) {
            column[backlog] = table[backlog][level];
        }
        return model.discount * model.gaps.expect(column, 0, row);
    }

    /** Returns the largest difference between the two tables. */
    public double distanceTo(ValueTable other) {
        double distance = 0;
        for (int row = 0; row < table.length; row++) {
            for (int level = 0; level < model.levels; level++) {
                distance = Math.max(distance, Math.abs(table[row][level] - other.table[row][level]));
            }
        }
        return distance;
    }

    public double magnitude() {
        double largest = 0;
        for (double[] row : table) {
            largest = Math.max(largest, RowMath.magnitude(row));
        }
        return largest;
    }
}
