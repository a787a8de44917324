package org.lltq.engine.policy;

import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.RowMath;
import org.lltq.engine.parallel.RoundScheduler;

/**
 * Solves W = reward + A·W for a fixed policy: GMRES, preconditioned by a block Gauss–Seidel sweep up the levels.
 *
 * <p>The sweep suits the model. A kept promise moves T down, to levels already updated. A lost quote keeps T and lowers
 * B, which is triangular and solved exactly; that removes the nearly absorbing bad reputations that make value
 * iteration crawl. In the lowest levels a kept promise also keeps T, so there the whole block is factorised.
 */
public final class PolicyValue {
    private static final int MOST_CYCLES = 10;
    /** Limits on the entries of all factorised blocks, and on the work of reading them off the policy. */
    private static final double MOST_BLOCK_ENTRIES = 6e6;

    private static final double MOST_BLOCK_WORK = 1e9;
    private static final double KEPT_WEIGHT_WORTH_A_BLOCK = 0.3;

    private final GridModel model;
    private final RoundScheduler team;
    private final PolicyColumn[] policy;
    private final LevelBlock[] blocks;
    private final ValueTable work;
    private final double[] scratch;
    private final int width;
    private final Gmres gmres;
    private final double[] change;

    public PolicyValue(GridModel model, RoundScheduler team) {
        this.model = model;
        this.team = team;
        policy = new PolicyColumn[model.levels];
        work = new ValueTable(model);
        width = work.table.length;
        scratch = new double[model.columnStates];
        gmres = new Gmres(model.levels * width);
        change = new double[width];
        double affordable = Math.min(MOST_BLOCK_ENTRIES / width / width, MOST_BLOCK_WORK / width / model.columnStates);
        int count = 0;
        while (count + 1 <= Math.min(model.levels, affordable)
                && model.nextLevel(count, 0) - (count - 1) >= KEPT_WEIGHT_WORTH_A_BLOCK) {
            count++;
        }
        blocks = new LevelBlock[count];
    }

    public static double bytes(GridModel model) {
        double rows = model.backlogs + model.transition.ownRows();
        double cells = rows * model.levels;
        double basis = Math.max((Gmres.FIRST_RESTART + 10) * cells, Math.min(Gmres.MOST_BASIS_ENTRIES, 1000 * cells));
        return 14.0 * model.scenario.states()
                + 16
                        * Math.min(
                                model.scenario.states(),
                                (double) model.classes * model.levels * (model.backlogs + model.maxSize) * model.leads)
                + Double.BYTES * (basis + Math.min(MOST_BLOCK_ENTRIES, rows * cells));
    }

    public void setPolicy(short[][] choices) {
        team.runEach(
                model.levels,
                model.columnStates,
                (level, worker) -> policy[level] = new PolicyColumn(model, level, choices[level]));
        work.set(new double[model.levels * width]);
        for (int level = 0; level < blocks.length; level++) {
            team.checkCancelled();
            blocks[level] = new LevelBlock(policy[level], level, work, scratch);
        }
    }

    /** Moves {@code values} towards the policy's value, and tells whether the residual shrank by {@code reduction}. */
    public boolean improve(ValueTable values, double reduction) {
        double[] estimate = values.byLevel();
        double[] residual = new double[estimate.length];
        double[] correction = new double[estimate.length];
        double missing = reduction;
        for (int cycle = 0; cycle < MOST_CYCLES && missing < 1; cycle++) {
            shortfallOfSweep(estimate, 1, residual);
            missing /= gmres.cycle((in, out) -> shortfallOfSweep(in, 0, out), residual, missing, correction);
            RowMath.add(-1, correction, estimate);
        }
        values.set(estimate);
        return missing >= 1;
    }

    /** Writes x − sweep(x), which is 0 at the policy's value. */
    private void shortfallOfSweep(double[] x, double rewards, double[] out) {
        team.checkCancelled();
        work.set(x);
        for (int level = 0; level < model.levels; level++) {
            relax(level, x, rewards);
            for (int row = 0; row < width; row++) {
                out[level * width + row] = x[level * width + row] - change[row];
            }
        }
    }

    /** Updates one level of the working values, and leaves it in {@link #change}. */
    private void relax(int level, double[] x, double rewards) {
        policy[level].apply(work, rewards, scratch, change);
        for (int row = 0; row < width; row++) {
            change[row] -= x[level * width + row];
        }
        if (level < blocks.length) {
            blocks[level].solve(change);
        } else {
            solveLostQuotes(policy[level]);
        }
        for (int row = 0; row < width; row++) {
            change[row] += x[level * width + row];
        }
        work.setLevel(level, change, 0);
        if (width > model.backlogs && level >= blocks.length) {
            // A transition's own rows are outside the triangle, so they take a plain step to catch up.
            policy[level].apply(work, rewards, scratch, change);
            work.setLevel(level, change, 0);
        }
    }

    /** Solves x(B) = change(B) + lost(B)·β·Σ P(τ) x(max(0, B − τ)) in place, from an empty shop up. */
    private void solveLostQuotes(PolicyColumn column) {
        change[0] /= 1 - model.discount * column.lost(0);
        for (int backlog = 1; backlog < model.backlogs; backlog++) {
            double stays = model.discount * column.lost(backlog);
            double own = change[backlog];
            change[backlog] = 0;
            change[backlog] =
                    (own + stays * model.gaps.expect(change, 0, backlog)) / (1 - stays * model.gaps.probability[0]);
        }
    }
}
