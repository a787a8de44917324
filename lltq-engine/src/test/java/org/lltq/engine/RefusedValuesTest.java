package org.lltq.engine;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lltq.api.Convergence;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Snapshot;

class RefusedValuesTest {
    private final Scenario paper = Scenarios.paper().horizon(1).build();

    @Test
    void nullAndNotANumberAreRefusedByName() {
        Snapshot sound = Engine.create().solve(paper).snapshot();
        double[] spoilt = sound.future();
        spoilt[7] = Double.NaN;
        Map.<String, Runnable>of(
                        "rounding",
                        () -> paper.toBuilder().reputation(0.5, 1, 1, null),
                        "overflow",
                        () -> paper.toBuilder().backlog(1, null),
                        "dynamics",
                        () -> paper.toBuilder().dynamics(null).build(),
                        "slip",
                        () -> paper.toBuilder().slip(null).build(),
                        "hours",
                        () -> Shop.of(1, 8).wholeUnits(Double.NaN),
                        "units",
                        () -> Shop.of(1, 8).wholeDays(Double.POSITIVE_INFINITY),
                        "value",
                        () -> new Snapshot(
                                paper, Double.NaN, sound.convergence(), sound.future(), Optional.empty(), new short[0]),
                        "future",
                        () -> new Snapshot(paper, 1, sound.convergence(), spoilt, Optional.empty(), new short[0]),
                        "convergence",
                        () -> new Snapshot(paper, 1, null, sound.future(), Optional.empty(), new short[0]),
                        "errorBound",
                        () -> new Convergence(1, true, Double.NaN, 1))
                .forEach((key, making) -> assertThatThrownBy(making::run)
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContaining(key));
    }
}
