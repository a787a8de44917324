package org.lltq.engine.solve;

import java.util.function.IntConsumer;
import org.lltq.engine.model.Gaps;
import org.lltq.engine.model.Model;
import org.lltq.engine.parallel.Team;

/** The tables of {@link Values} transposed, so that loops run along reputation: the longest axis, and the simplest. */
final class Rows {
    /** Below this many cells, sharing a pass over a table costs more than it saves. */
    private static final int CELLS_WORTH_SHARING = 30_000;

    final double[][] table;
    /** Each row has a spare 0 at its end, so that interpolation may read past the last level with weight 0. */
    final double[][] continuation;

    private final Model model;
    private final Team team;

    Rows(Model model, Team team) {
        this.model = model;
        this.team = team;
        table = new double[model.published ? 2 * model.backlogs : model.backlogs][model.levels];
        continuation = new double[model.stride][model.levels + 1];
    }

    void set(Values values) {
        for (int row = 0; row < table.length; row++) {
            for (int level = 0; level < model.levels; level++) {
                table[row][level] = values.table[level * values.width + row];
            }
        }
        refresh();
    }

    void copyTo(Values values) {
        for (int level = 0; level < model.levels; level++) {
            for (int row = 0; row < table.length; row++) {
                values.table[level * values.width + row] = table[row][level];
            }
            values.refresh(level);
        }
    }

    /** Runs {@code task} for rows 0 up to {@code count}, in parallel where that pays. */
    void forEachRow(int count, IntConsumer task) {
        int chunks = (long) count * model.levels < CELLS_WORTH_SHARING ? 1 : Math.min(count, 4 * team.size());
        team.run(chunks, (chunk, worker) -> {
            for (int row = Team.share(count, chunks, chunk); row < Team.share(count, chunks, chunk + 1); row++) {
                task.accept(row);
            }
        });
    }

    /** Returns the greatest less the least change in W, which bounds the same for the continuation. */
    double spanOfChangeFrom(Rows before) {
        double most = Double.NEGATIVE_INFINITY;
        double least = Double.POSITIVE_INFINITY;
        for (int row = 0; row < table.length; row++) {
            double[] now = table[row];
            double[] then = before.table[row];
            for (int t = 0; t < now.length; t++) {
                if (now[t] - then[t] > most) {
                    most = now[t] - then[t];
                }
                if (now[t] - then[t] < least) {
                    least = now[t] - then[t];
                }
            }
        }
        return most - least;
    }

    /** Derives the continuation from the table. */
    void refresh() {
        forEachRow(model.stride, this::refresh);
    }

    private void refresh(int work) {
        double[] out = continuation[work];
        if (model.published && work >= model.backlogs) {
            RowMath.scale(model.discount, table[work], out, 0, model.levels);
            return;
        }
        Gaps gaps = model.gaps;
        RowMath.scale(model.discount * gaps.atLeast(work), table[0], out, 0, model.levels);
        for (int gap = gaps.min; gap <= Math.min(gaps.max, work - 1); gap++) {
            RowMath.addScaled(
                    model.discount * gaps.probability[gap],
                    table[Math.min(model.cap, work - gap)],
                    out,
                    0,
                    model.levels);
        }
    }
}
