package org.lltq.engine.kernel.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.lltq.engine.Scenarios;
import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.model.GridModel;

class GainLinesTest {
    @Test
    void aLeadIsMeasuredInTheGreaterPatience() {
        GridModel model = new GridModel(Scenarios.paper().build());
        GainLines lines = new GainLines(model);
        lines.begin(new ValueTable(model), 0, model.levels);
        lines.select(0, 11, 0);
        assertThat(lines.leadsNeighboursUntil(9, 0, 20, 0, 50)).isEqualTo(50);
        assertThat(lines.leastLead)
                .isCloseTo(Math.min(20 - 21 * Math.exp(-0.05), 20 * Math.exp(-0.05) - 19), within(1e-12));
        assertThat(lines.leadsOthersUntil(9, 9, 20, 0, 50)).isEqualTo(50);
        assertThat(lines.leastLead).isCloseTo(20 - 22 * Math.exp(-0.1), within(1e-12));
        assertThat(lines.leadsNeighboursUntil(10, 0, 20, 0, 50)).isZero();
    }
}
