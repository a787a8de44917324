package org.lltq.shop.floor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.api.map.primitive.LongDoubleMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lltq.api.Shop;
import org.lltq.api.WorkCentre;
import org.lltq.api.Workflow;
import org.lltq.shop.Specs;
import org.lltq.shop.SyntheticShop;

class FloorSimulationTest {
    @ParameterizedTest
    @EnumSource(Workflow.Dispatch.class)
    void withExactEstimatesItMakesEachOrderOnTheDayThatAnotherSimulationDoes(Workflow.Dispatch dispatch) {
        SyntheticShop.Spec spec =
                new SyntheticShop.Spec(Specs.STATIONS, Specs.FADING, dispatch, true, 3.5, 1.137, 0, 0);
        ShopLayout layout = new ShopLayout(spec.shop()).withOverrun(spec.overrun());
        List<Job> won = Job.of(layout, Specs.log(spec, 1, 10, 150)).stream()
                .filter(Job::won)
                .toList();
        FloorSimulation floor = new FloorSimulation(layout);
        for (Job job : won) {
            floor.advanceTo(job.times().start());
            floor.join(job);
        }
        LongDoubleMap finishes = new FloorOutlook(floor).finishDays();
        assertThat(won)
                .filteredOn(Job::isDelivered)
                .hasSizeGreaterThan(150)
                .allSatisfy(job -> assertThat(finishes.get(job.key()))
                        .isEqualTo(job.times().done()));
    }

    @Test
    void oneLongOperationHoldsUpOneMachineAndNotAll() {
        CentreLoads loads = new CentreLoads(
                new ShopLayout(Shop.of(1, 8)
                        .withWorkflow(Workflow.PLAIN.withWorkCentres(
                                List.of(WorkCentre.of("mill", 3, 8)), Workflow.Dispatch.FIRST_COME))),
                0,
                0);
        List<Double> waits = new ArrayList<>();
        for (double hours : new double[] {8, 80, 16, 8, 8}) {
            loads.addQueued(0, hours, Double.POSITIVE_INFINITY);
            waits.add(loads.wait(0, CentreLoads.Kind.QUEUED));
        }
        assertThat(waits).containsExactly(0.0, 0.0, 1.0, 2.0, 2.5);
    }
}
