package org.lltq.engine.kernel.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.lltq.engine.Scenarios;
import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.kernel.ValueDrift;
import org.lltq.engine.model.GridModel;

class ContestTest {
    /** The last customer asks an empty shop for 11, so that gain(L) = exp(−0.05·L)·(11 + L) up to L = 11. */
    @Test
    void aLeadIsMeasuredInTheGreaterAppeal() {
        GridModel model = new GridModel(Scenarios.paper().build());
        GainLines lines = new GainLines(model);
        lines.begin(new ValueTable(model), 0, model.levels);
        lines.select(0, 11, 0);
        Contest contest = new Contest(model, lines, new ValueDrift(model));

        assertThat(contest.best(0, 20, 0)).isEqualTo(9);
        assertThat(contest.leadsUntil(true, 0, 50)).isEqualTo(50);
        assertThat(contest.leastLead)
                .isCloseTo(Math.min(20 - 21 * Math.exp(-0.05), 20 * Math.exp(-0.05) - 19), within(1e-10));
        assertThat(contest.leadsUntil(false, 0, 50)).isEqualTo(50);
        assertThat(contest.leastLead).isCloseTo(20 * Math.exp(-0.15) - 17, within(1e-10));
    }
}
