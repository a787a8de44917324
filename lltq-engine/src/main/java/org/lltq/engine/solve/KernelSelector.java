package org.lltq.engine.solve;

import org.jspecify.annotations.Nullable;
import org.lltq.engine.bellman.Kernel;
import org.lltq.engine.bellman.PlainKernel;
import org.lltq.engine.kernel.envelope.Envelope;
import org.lltq.engine.kernel.envelope.EnvelopeKernel;
import org.lltq.engine.kernel.scan.ScanKernel;
import org.lltq.engine.kernel.search.SearchKernel;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.MemoryFootprint;
import org.lltq.engine.parallel.RoundScheduler;
import org.lltq.engine.plugin.LoadedHeuristic;

/** The one place that chooses a kernel. Each checks the model's tables for what it assumes. */
record KernelSelector(
        GridModel model, RoundScheduler team, @Nullable LoadedHeuristic heuristic, boolean plain) {
    /** Returns a kernel that reports its choices, for a heuristic or for a policy iteration that needs {@code otherBytes} more. */
    Kernel.Choosing withChoices(double otherBytes) {
        if (heuristic == null && !plain && EnvelopeKernel.suits(model)) {
            require(otherBytes);
            return new EnvelopeKernel(model, team, true);
        }
        require(otherBytes + SearchKernel.bytes(model.scenario));
        return heuristic == null && plain ? new PlainKernel(model, team) : new SearchKernel(model, team, heuristic);
    }

    /** Returns a kernel for the optimum of a finite horizon, which needs no choices. */
    Kernel forValues() {
        if (plain || !ScanKernel.suits(model) && !EnvelopeKernel.suits(model)) {
            return withChoices(0);
        }
        require(ScanKernel.bytes(model.scenario, team.size()));
        return ScanKernel.suits(model) ? new ScanKernel(model, team) : new EnvelopeKernel(model, team, false);
    }

    /** Returns the kernel for the next stage: the same, unless it has turned out to be slow on this model. */
    Kernel after(Kernel kernel) {
        return kernel instanceof ScanKernel scan && scan.crowded() && EnvelopeKernel.suits(model)
                ? new EnvelopeKernel(model, team, false)
                : kernel;
    }

    /** Returns an envelope that finds a whole column's choices at once, or null if each state needs its own look-ahead. */
    static @Nullable Envelope forColumns(GridModel model, @Nullable String solvedBy) {
        return EnvelopeKernel.suits(model) && !PlainKernel.NAME.equals(solvedBy) ? new Envelope(model) : null;
    }

    private void require(double bytes) {
        double eachThread = 2 * MemoryFootprint.tableBytes(model.scenario) + 24.0 * model.columnStates;
        MemoryFootprint.require(model.scenario, bytes + team.size() * eachThread);
    }
}
