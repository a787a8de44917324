package org.lltq.shop.promise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.lltq.api.Shop;
import org.lltq.api.Workflow;
import org.lltq.shop.Specs;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;

class CentreScarcityTest {
    private static final ShopLayout LAYOUT =
            new ShopLayout(Shop.of(4, 8).withWorkflow(Specs.centres(Workflow.Dispatch.FIRST_COME)));

    private static double[] weights(int orders) {
        Order order = Specs.order(0, 10, new Operation("saw", 1), new Operation("mill", 4))
                .build();
        return CentreScarcity.weights(
                Job.of(LAYOUT, new OrderLog(Collections.nCopies(orders, order), true, true)), LAYOUT);
    }

    @Test
    void aSawWithHalfTheLoadOfTheTwoMillsWeighsAQuarter() {
        assertThat(weights(100)).containsExactly(0.25, 1, 0);
        assertThat(weights(99)).containsOnly(1);
    }
}
