package org.lltq.heuristics.model;

import org.lltq.api.ModelEquations;
import org.lltq.api.Scenario;
import org.lltq.api.spi.ModelVariant;

/** An order that is later than the record has the weight α; one that mends the record has a quarter of it. */
public final class SlowRecovery implements ModelVariant {
    private static final double MENDING_SHARE = 0.25;

    @Override
    public String name() {
        return "slow-recovery";
    }

    @Override
    public String description() {
        return "Reputation is lost four times as fast as it is regained";
    }

    @Override
    public double nextReputation(Scenario scenario, double reputation, double lateness) {
        double smoothing = scenario.reputation().smoothing();
        return ModelEquations.smoothed(
                lateness < reputation ? MENDING_SHARE * smoothing : smoothing, reputation, lateness);
    }
}
