package org.lltq.heuristics.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.Scenario;

class VariantsTest {
    private final CustomerClass customer = CustomerClass.named("all").withPrices(2, 3);

    @Test
    void penalties() {
        assertThat(DoubleStream.of(0, 0.5, 4).map(late -> new QuadraticPenalty().penalty(customer, late)))
                .containsExactly(0.0, 0.75, 48.0);
        assertThat(DoubleStream.of(0, 0.5, 4).map(late -> new FixedPenalty().penalty(customer, late)))
                .containsExactly(0.0, 3.0, 3.0);
    }

    @Test
    void reputationIsLostFasterThanItIsRegained() {
        Scenario scenario = Scenario.builder()
                .orderSize(Distribution.constant(1))
                .interarrival(Distribution.constant(1))
                .backlog(1)
                .leadTime(0, 1)
                .reputation(0.5, 20, 1)
                .customer(customer)
                .discount(0.9)
                .horizon(1)
                .build();
        assertThat(DoubleStream.of(16, 8, 0).map(late -> new SlowRecovery().nextReputation(scenario, 8, late)))
                .containsExactly(12.0, 8.0, 7.0);
    }
}
