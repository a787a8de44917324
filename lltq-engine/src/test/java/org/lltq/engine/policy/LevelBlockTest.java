package org.lltq.engine.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.lltq.engine.Scenarios;
import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.model.GridModel;

class LevelBlockTest {
    @Test
    void itInvertsThePartOfAPolicyThatStaysOnItsLevel() {
        for (int seed = 0; seed < 40; seed++) {
            GridModel model =
                    new GridModel(Scenarios.random(seed).discount(0.99).build());
            SplittableRandom random = new SplittableRandom(seed);
            short[] choices = new short[model.columnStates];
            for (int state = 0; state < choices.length; state++) {
                choices[state] = (short) random.nextInt(-1, model.leads);
            }
            PolicyColumn policy = new PolicyColumn(model, 0, choices);
            ValueTable values = new ValueTable(model);
            double[] scratch = new double[model.columnStates];
            LevelBlock block = new LevelBlock(policy, 0, values, scratch);
            assertThat(values.magnitude()).isZero();
            double[] x = random.doubles(values.table.length).toArray();
            double[] b = new double[x.length];
            values.setLevel(0, x, 0);
            policy.apply(values, 0, scratch, b);
            Arrays.setAll(b, row -> x[row] - b[row]);
            block.solve(b);
            assertThat(b).containsExactly(x, within(1e-10));
        }
    }
}
