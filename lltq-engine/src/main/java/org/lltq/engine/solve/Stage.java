package org.lltq.engine.solve;

import org.jspecify.annotations.Nullable;
import org.lltq.engine.model.Model;
import org.lltq.engine.parallel.Execution;
import org.lltq.engine.parallel.Team;

/** One application of the Bellman operator to a whole table, column by column in parallel. */
abstract class Stage {
    /** Below this many states, sharing a stage costs more than it saves. */
    private static final int STATES_WORTH_SHARING = 4000;

    private static final int CHUNKS_PER_WORKER = 8;
    private static final int STATES_PER_CHUNK = 40_000;

    final Model model;
    final Team team;
    private final @Nullable Workspace[] workspaces;
    private final int chunks;

    Stage(Model model, Execution execution) {
        this.model = model;
        team = new Team(execution);
        workspaces = new Workspace[team.size()];
        long states = model.scenario.states();
        long wanted = Math.max((long) CHUNKS_PER_WORKER * team.size(), states / STATES_PER_CHUNK);
        chunks = states < STATES_WORTH_SHARING ? 1 : (int) Math.min(model.levels, wanted);
    }

    /** Computes {@code to} from {@code from}. If {@code choices} is given, it receives each column's choices. */
    abstract void advance(Values from, Values to, short @Nullable [][] choices);

    /** Work on one column, which touches nothing of any other; so no result depends on the number of threads. */
    @FunctionalInterface
    interface ColumnTask {
        void run(int level, Workspace space);
    }

    final void forEachColumn(ColumnTask task) {
        team.run(chunks, (chunk, worker) -> {
            Workspace space = workspace(worker);
            int end = (int) ((chunk + 1L) * model.levels / chunks);
            for (int level = (int) ((long) chunk * model.levels / chunks); level < end; level++) {
                task.run(level, space);
            }
        });
    }

    final Workspace workspace(int worker) {
        Workspace space = workspaces[worker];
        if (space == null) {
            space = new Workspace(model);
            workspaces[worker] = space;
        }
        return space;
    }

    /** Finishes a column whose choices and gains stand in the workspace. */
    final void store(int level, Workspace space, Values from, Values to, short @Nullable [][] choices) {
        Workspace.weigh(model, level, space.gains, 0, model.backlogs);
        to.setFromGains(level, from.continuation, space.gains);
        to.refresh(level);
        if (choices != null) {
            System.arraycopy(space.choices, 0, choices[level], 0, model.columnStates);
        }
    }
}
