package org.lltq.shop.promise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lltq.shop.SyntheticShop.date;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lltq.api.Scenario;
import org.lltq.api.Workflow;
import org.lltq.shop.Specs;
import org.lltq.shop.forecast.LearnedShop;
import org.lltq.shop.orders.OrderLog;

class BackgroundTrainingTest {
    @Test
    void aLargeBookAnswersByItsLastModelUntilTheNextIsLearned() {
        Scenario scenario =
                Specs.scenario(Specs.centres(Workflow.Dispatch.FIRST_COME)).build();
        OrderLog log = Specs.log(Specs.routed(Workflow.Dispatch.FIRST_COME, Specs.FADING), 1, 10, 700);
        OrderLedger ledger = OrderLedger.of(scenario, log);
        List<Runnable> queued = new ArrayList<>();
        ledger.learnInBackground(queued::add, Optional.empty());
        LearnedShop first = ledger.on(date(500)).learned();
        assertThat(ledger.on(date(690)).learned()).isSameAs(first);
        assertThat(queued).hasSize(1);
        queued.get(0).run();
        assertThat(ledger.on(date(690)).learned().through()).isAfter(date(660));
        assertThat(new FloorProjection(ledger.on(date(690))).projections())
                .isEqualTo(new FloorProjection(OrderLedger.of(scenario, log).on(date(690))).projections());
    }
}
