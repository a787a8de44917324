package org.lltq.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.Estimate;
import org.lltq.api.Evaluation;
import org.lltq.api.Overflow;
import org.lltq.api.Performance;
import org.lltq.api.Policy;
import org.lltq.api.Rounding;
import org.lltq.api.Scenario;
import org.lltq.api.ScenarioBuilder;
import org.lltq.api.Shop;
import org.lltq.api.Simulation;
import org.lltq.api.SimulationPlan;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.Warning;

class ScoringTest {
    private final Engine engine = Engine.create();

    @Test
    void evaluatingTheOptimumForLongEnoughGivesItsValue() {
        for (int seed = 0; seed < 100; seed++) {
            Scenario scenario = Scenarios.endless(Scenarios.playable(seed), 0.8);
            Solution optimum = engine.solve(scenario);
            Evaluation evaluation = engine.evaluate(scenario, optimum, 150);
            assertThat(evaluation.overall().value()).as(scenario.name()).isCloseTo(optimum.value(), within(1e-9));
            assertThat(evaluation.customers().stream()
                            .mapToDouble(Performance::value)
                            .sum())
                    .isCloseTo(optimum.value(), within(1e-9));
            assertThat(evaluation.serviceBreachRate()).isZero();
        }
    }

    @Test
    void aShopThatAlwaysWinsHasClosedFormFigures() {
        Scenario scenario = steady(3, Scenarios.customer(0, 0)).build();
        Evaluation evaluation = engine.evaluate(scenario, state -> OptionalInt.of(3), 4, 2, 8);
        assertThat(evaluation.overall().meanTardiness()).isEqualTo((2 + 1) / 4.0);
        assertThat(evaluation.overall().onTimeRate()).isEqualTo(0.5);
        assertThat(evaluation.utilisation()).isEqualTo((4 + 4 + 3 + 3) / 16.0);
        assertThat(evaluation.timeline())
                .extracting(Evaluation.Moment::reputation)
                .containsExactly(8.0, 5.0, 3.0, 1.5);
    }

    @Test
    void simulationIntervalsCoverTheExactFiguresAsOftenAsTheyClaim() {
        int covered = 0;
        int all = 0;
        for (int seed = 0; seed < 120; seed++) {
            Scenario scenario = Scenarios.playable(seed).build();
            Solution policy = engine.solve(scenario);
            Performance exact = engine.evaluate(scenario, policy, 40).overall();
            Simulation played = engine.simulate(scenario, policy, SimulationPlan.of(40, 1000, seed));
            for (Map.Entry<Double, Estimate> figure : List.of(
                    Map.entry(exact.profitPerArrival(), played.profitPerArrival()),
                    Map.entry(exact.winRate(), played.winRate()),
                    Map.entry(exact.onTimeRate(), played.onTimeRate()),
                    Map.entry(exact.meanLeadTime(), played.meanLeadTime()),
                    Map.entry(exact.meanTardiness(), played.meanTardiness()),
                    Map.entry(exact.value(), played.value()))) {
                Estimate estimate = figure.getValue();
                if (exact.winRate() > 0.01 && estimate.high() - estimate.low() > 1e-9) {
                    all++;
                    covered += estimate.covers(figure.getKey()) ? 1 : 0;
                }
            }
        }
        assertThat(all).isGreaterThan(200);
        assertThat((double) covered / all).isBetween(0.91, 0.985);
    }

    @Test
    void aSeedGivesTheSameResultOnAnyNumberOfThreadsAndTheSameCustomersToEveryPolicy() {
        Scenario scenario = Scenarios.paper().build();
        Policy ten = state -> OptionalInt.of(10);
        SimulationPlan plan = SimulationPlan.of(500, 900, 7);
        assertThat(engine.withThreads(3).simulate(scenario, ten, plan))
                .isEqualTo(engine.withThreads(1).simulate(scenario, ten, plan));
        assertThat(engine.advantage(scenario, ten, ten, plan)).isEqualTo(new Estimate(0, 0, 0));
        List<List<Double>> met = new ArrayList<>();
        for (Policy policy : List.<Policy>of(ten, state -> OptionalInt.empty())) {
            List<Double> customers = new ArrayList<>();
            engine.replay(
                    scenario,
                    policy,
                    plan,
                    quote -> customers.add(1000 * quote.time() + quote.state().orderSize()));
            met.add(customers);
        }
        assertThat(met.get(0)).hasSize(500).isEqualTo(met.get(1));
    }

    @Test
    void offTheGridACoarseRoundingNoLongerHidesLateness() {
        Scenario coarse = steady(3, Scenarios.customer(0.05, 0.5))
                .reputation(0.5, 20, 5, Rounding.FLOOR)
                .build();
        SimulationPlan plan = SimulationPlan.of(5000, 40, 1);
        assertThat(engine.simulate(coarse, state -> OptionalInt.of(0), plan)
                        .winRate()
                        .value())
                .isEqualTo(1);
        assertThat(engine.simulate(coarse, state -> OptionalInt.of(0), plan.withContinuous(true))
                        .winRate()
                        .value())
                .isCloseTo(Math.exp(-0.5 * 3), within(0.005));
    }

    @Test
    void warningsNameTheKeyToChange() {
        ScenarioBuilder roomy =
                Scenarios.paper().orderSize(Distribution.geometric(0.5, 1, 4)).reputation(0.5, 10, 0.5);
        assertThat(keys(roomy)).isEmpty();
        assertThat(keys(roomy.backlog(1, Overflow.DECLINE))).containsExactly("backlog.max");
        assertThat(keys(roomy.backlog(20).leadTime(0, 3))).contains("leadTime.max");
        CustomerClass impatient = Scenarios.customer(0.5, 0.8);
        assertThat(keys(Scenarios.paper(impatient).reputation(0.3, 20, 0.1))).containsExactly("discount");
        assertThat(keys(Scenarios.paper(impatient).reputation(0.3, 0.5, 0.1))).contains("reputation.max");
    }

    /** An order of this size is asked for every four units of time. */
    private static ScenarioBuilder steady(int size, CustomerClass customer) {
        return Scenarios.paper(customer).orderSize(Distribution.constant(size)).interarrival(Distribution.constant(4));
    }

    private List<String> keys(ScenarioBuilder scenario) {
        return engine.warnings(engine.solve(scenario.build())).stream()
                .map(Warning::key)
                .toList();
    }

    @Test
    void aStartBetweenGridPointsIsSplitAndBreachesAreCounted() {
        Scenario scenario = Scenarios.paper()
                .orderSize(Distribution.constant(3))
                .slip(Distribution.weights(Map.of(-1, 1, 0, 1, 2, 2)))
                .serviceLevel(0.5)
                .build();
        Evaluation first = engine.evaluate(scenario, state -> OptionalInt.of(5), 1, 2.25, 0.17);
        assertThat(first.timeline().get(0).backlog()).isCloseTo(2.25, within(1e-12));
        assertThat(first.timeline().get(0).reputation()).isCloseTo(0.17, within(1e-12));
        assertThat(first.serviceBreachRate()).isCloseTo(0.25, within(1e-12));
        assertThat(first.overall().meanTardiness()).isCloseTo(0.75 * 1 + 0.25 * 1.75, within(1e-12));
        assertThat(engine.solve(scenario).offer(State.of(3, 2.5, 0), 5).expectedLateness())
                .isEqualTo(0.25 * 0.5 + 0.5 * 2.5);
        assertThatThrownBy(() -> engine.evaluate(scenario, state -> OptionalInt.of(5), 1, 0, 20.01))
                .hasMessageContaining("outside the grid");
    }

    @Test
    void anotherScenariosPolicyMustFitAndDeclinesWhatOverflows() {
        Scenario own = Scenarios.paper().horizon(1).shop(Shop.of(4, 8)).build();
        Solution solved = engine.solve(own);
        Scenario other = own.toBuilder()
                .customers(List.of(CustomerClass.named("else").withPrices(2, 1)))
                .orderSize(Distribution.constant(3))
                .backlog(4, Overflow.DECLINE)
                .build();
        assertThat(DoubleStream.of(1, 2)
                        .map(backlog ->
                                engine.evaluate(other, solved, 1, backlog, 0).declineRate()))
                .containsExactly(0.0, 1.0);
        assertThatThrownBy(() ->
                        engine.evaluate(own.toBuilder().shop(Shop.of(2, 8)).build(), solved, 1))
                .hasMessageContaining("hoursPerUnit");
        assertThatThrownBy(() ->
                        engine.evaluate(own.toBuilder().reputation(0.5, 30, 1).build(), solved, 1))
                .hasMessageContaining("reputation.max");
    }

    @Test
    void anIntervalAndASpreadAreThoseOfTheRuns() {
        Scenario coin = steady(
                        1, CustomerClass.named("all").withBaseWinRate(0.5).withPrices(2, 1))
                .build();
        Simulation played = engine.simulate(coin, state -> OptionalInt.of(7), SimulationPlan.of(1, 10, 3));
        double wins = played.winRate().value();
        double deviation = 2 * Math.sqrt(wins * (1 - wins) * 10 / 9);
        assertThat(deviation).isPositive();
        assertThat(played.spread().standardDeviation()).isCloseTo(deviation, within(1e-12));
        assertThat(played.profitPerArrival().high() - 2 * wins)
                .isCloseTo(2.262157 * deviation / Math.sqrt(10), within(1e-6));
        assertThat(played.meanLeadTime().value()).isEqualTo(7);
        List<Double> times = new ArrayList<>();
        engine.replay(coin, state -> OptionalInt.of(7), SimulationPlan.of(3, 1, 1), quote -> times.add(quote.time()));
        assertThat(times).containsExactly(0.0, 4.0, 8.0);
    }
}
