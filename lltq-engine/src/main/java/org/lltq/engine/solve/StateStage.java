package org.lltq.engine.solve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Scenario;
import org.lltq.api.spi.Axis;
import org.lltq.engine.model.Model;
import org.lltq.engine.parallel.Team;
import org.lltq.engine.plugin.Heuristic;

/** A stage that keeps every state's gain: for a search heuristic, and for the optimum under published dynamics. */
final class StateStage implements RowStage {
    private static final int FEWEST_LEVELS_PER_TILE = 16;

    private final Model model;
    private final Team team;
    private final @Nullable Heuristic heuristic;
    private final BracketRows.NextLevels next;
    private final @Nullable RowSearch[] searches;
    /** By state of a column, then level: the gain of the choice, and the choice before any decline. */
    private final double[][] gains;

    private final short[][] wanted;
    /** By B − τ, from the lowest that matters: the next order's value under published dynamics. */
    private final double[][] nextOrder;
    /** Rows of the continuation that a won order can lead to. */
    private final int rows;

    private final int rowBands;
    private final int levelTiles;
    private final Answers answers;
    private long stages;

    /** Without a heuristic, the stage finds optimal values but no choices. */
    StateStage(Model model, Team team, @Nullable Heuristic heuristic) {
        this.model = model;
        this.team = team;
        this.heuristic = heuristic;
        next = BracketRows.NextLevels.of(model);
        searches = new RowSearch[team.size()];
        gains = new double[model.columnStates][model.levels];
        wanted = new short[model.columnStates][heuristic == null ? 0 : model.levels];
        nextOrder = new double[model.published ? model.backlogs + Math.min(model.gaps.max, model.maxSize) : 0]
                [model.levels];
        answers = new Answers(model, heuristic != null);
        rows = model.published ? model.backlogs : model.cap + model.sizes;
        // A state waits for the one before it on the heuristic's axis, so the work is cut across that axis.
        int parts = model.scenario.states() < Team.STATES_WORTH_SHARING ? 1 : team.size();
        boolean byRows = heuristic == null || heuristic.axis() == Axis.REPUTATION;
        rowBands = byRows ? Math.min(rows, 4 * parts - 3) : 1;
        levelTiles = byRows ? 1 : Math.max(1, Math.min(parts, model.levels / FEWEST_LEVELS_PER_TILE));
    }

    static double bytes(Scenario scenario) {
        return 24.0 * scenario.states()
                + 96.0 * scenario.states() / scenario.reputation().levels();
    }

    @Override
    public void advance(Rows from, Rows to) {
        stages++;
        answers.beginStage();
        int tiles = rowBands * levelTiles;
        team.run(tiles, (tile, worker) -> {
            int firstLevel = Team.share(model.levels, levelTiles, tile % levelTiles);
            int endLevel = Team.share(model.levels, levelTiles, tile % levelTiles + 1);
            for (int row = Team.share(rows, rowBands, tile / levelTiles);
                    row < Team.share(rows, rowBands, tile / levelTiles + 1);
                    row++) {
                team.checkCancelled();
                searchRow(search(worker), from.continuation, row, firstLevel, endLevel);
            }
        });
        to.forEachRow(model.backlogs, backlog -> {
            System.arraycopy(from.continuation[backlog], 0, to.table[backlog], 0, model.levels);
            for (int size = model.minSize; size <= model.maxSize; size++) {
                addGains(size, backlog, to.table[backlog]);
            }
        });
        if (model.published) {
            setAfterWin(from, to);
        }
        to.refresh();
        answers.endStage(from, to);
    }

    private RowSearch search(int worker) {
        RowSearch search = searches[worker];
        if (search == null) {
            search = new RowSearch(model, new BracketRows(model, next), gains, wanted, answers);
            searches[worker] = search;
        }
        return search;
    }

    /** Visits the states whose won orders lead to one row: a backlog under published dynamics, else an amount of work. */
    private void searchRow(RowSearch search, double[][] continuation, int row, int firstLevel, int endLevel) {
        int work = row + model.minSize;
        int smallest = model.published ? model.minSize : Math.max(model.minSize, work - model.cap);
        int largest = model.published ? model.maxSize : Math.min(model.maxSize, work);
        for (int k = 0; k < model.classes; k++) {
            search.select(continuation[model.published ? model.backlogs + row : work], k, firstLevel, endLevel);
            for (int size = smallest; size <= largest; size++) {
                int backlog = model.published ? row : work - size;
                search.run(heuristic, size, backlog, continuation[backlog]);
            }
        }
    }

    private void addGains(int size, int backlog, double[] sum) {
        for (int k = 0; k < model.classes; k++) {
            RowMath.addWeighted(
                    model.share[k] * model.sizeProbability[size - model.minSize],
                    model.trust[k],
                    gains[model.indexInColumn(k, backlog, size)],
                    sum);
        }
    }

    /** The appendix's sum: Σ_τ P(τ) Σ_j P(j) f(j, clamp(B − τ + j), T), with the inner sum shared by equal B − τ. */
    private void setAfterWin(Rows from, Rows to) {
        int lowest = model.backlogs - nextOrder.length;
        to.forEachRow(nextOrder.length, index -> {
            Arrays.fill(nextOrder[index], 0);
            for (int size = model.minSize; size <= model.maxSize; size++) {
                int backlog = Math.max(0, Math.min(model.cap, lowest + index + size));
                RowMath.addScaled(
                        model.sizeProbability[size - model.minSize],
                        from.continuation[backlog],
                        nextOrder[index],
                        0,
                        model.levels);
                addGains(size, backlog, nextOrder[index]);
            }
        });
        to.forEachRow(model.backlogs, backlog -> {
            double[] out = to.table[model.backlogs + backlog];
            RowMath.scale(model.gaps.atLeast(backlog - lowest), nextOrder[0], out, 0, model.levels);
            for (int gap = model.gaps.min; gap <= Math.min(model.gaps.max, backlog - lowest - 1); gap++) {
                RowMath.addScaled(model.gaps.probability[gap], nextOrder[backlog - gap - lowest], out, 0, model.levels);
            }
        });
    }

    /** Returns the heuristic's choices in the last stage, by level. */
    short[][] choices() {
        short[][] choices = new short[model.levels][model.columnStates];
        for (int state = 0; state < model.columnStates; state++) {
            for (int level = 0; level < model.levels; level++) {
                choices[level][state] =
                        RowSearch.isDeclined(model, gains[state][level]) ? Model.DECLINE : wanted[state][level];
            }
        }
        return choices;
    }

    /** Returns the lead times tried so far, as a fraction of those allowed. */
    double evaluationShare() {
        double allowed = 0;
        for (int backlog = 0; backlog < model.backlogs; backlog++) {
            for (int size = model.minSize; size <= model.maxSize; size++) {
                allowed += model.leads - model.firstAllowed[size + backlog];
            }
        }
        long tried = 0;
        for (RowSearch search : searches) {
            tried += search == null ? 0 : search.tried;
        }
        return allowed == 0 ? 0 : tried / (allowed * model.classes * model.levels * stages);
    }
}
