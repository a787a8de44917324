package org.lltq.engine.solve;

import org.jspecify.annotations.Nullable;
import org.lltq.api.spi.Axis;
import org.lltq.engine.model.Model;
import org.lltq.engine.parallel.Execution;
import org.lltq.engine.plugin.Heuristic;

/** A stage in which a search heuristic makes the choices. */
final class HeuristicStage extends Stage {
    private final Heuristic heuristic;
    /** By level: gains kept between the two passes that the reputation axis needs. */
    private final double[][] gains;

    private long stages;

    HeuristicStage(Model model, Execution execution, Heuristic heuristic) {
        super(model, execution);
        this.heuristic = heuristic;
        gains = new double[heuristic.axis() == Axis.REPUTATION ? model.levels : 0][model.columnStates];
    }

    @Override
    void advance(Values from, Values to, short @Nullable [][] choices) {
        stages++;
        if (heuristic.axis() != Axis.REPUTATION) {
            forEachColumn((level, space) -> {
                space.search().run(heuristic, level, 0, model.backlogs, from.continuation, space.choices, space.gains);
                store(level, space, from, to, choices);
            });
            return;
        }
        // Each level waits for the one below, so the work is shared by backlog instead.
        int bands = Math.min(team.size(), model.backlogs);
        team.run(bands, (band, worker) -> {
            Workspace space = workspace(worker);
            int low = band * model.backlogs / bands;
            int high = (band + 1) * model.backlogs / bands;
            for (int level = 0; level < model.levels; level++) {
                space.search()
                        .run(
                                heuristic,
                                level,
                                low,
                                high,
                                from.continuation,
                                choices == null ? space.choices : choices[level],
                                gains[level]);
                Workspace.weigh(model, level, gains[level], low, high);
            }
        });
        forEachColumn((level, space) -> {
            to.setFromGains(level, from.continuation, gains[level]);
            to.refresh(level);
        });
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
        for (int worker = 0; worker < team.size(); worker++) {
            tried += workspace(worker).search().tried;
        }
        return allowed == 0 ? 0 : tried / (allowed * model.classes * model.levels * stages);
    }
}
