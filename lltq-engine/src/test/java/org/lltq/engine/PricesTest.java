package org.lltq.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.Dynamics;
import org.lltq.api.Estimate;
import org.lltq.api.Offer;
import org.lltq.api.Performance;
import org.lltq.api.Policy;
import org.lltq.api.Quote;
import org.lltq.api.Scenario;
import org.lltq.api.ScenarioBuilder;
import org.lltq.api.Simulation;
import org.lltq.api.SimulationPlan;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.spi.Axis;
import org.lltq.api.spi.SearchHeuristic;

class PricesTest {
    private static final CustomerClass MINDS_THE_PRICE =
            Scenarios.customer(0.05, 0.5).withPriceSensitivity(0.8);

    private final Engine engine = Engine.create();

    private static ScenarioBuilder paper() {
        return Scenarios.paper(MINDS_THE_PRICE).prices(List.of(1.5, 0.75, 1.0, 1.25));
    }

    @Test
    void everyOfferIsTheLiteralSolversBest() {
        for (int seed = 0; seed < 240; seed += Scenarios.STRIDE) {
            ScenarioBuilder builder = Scenarios.priced(seed);
            if (seed % 3 == 0) {
                builder.model(new RandomVariant(seed / 3));
            }
            Scenario scenario = (seed % 5 == 0 ? builder.discount(0.6).infiniteHorizon() : builder).build();
            LiteralSolver literal = new LiteralSolver(scenario);
            Solution searched = engine.solve(
                    scenario,
                    new TestHeuristic(Axis.values()[seed / 2 % 3], seed % 2 == 0, search -> search.best(0, 99)));
            for (Solution solution : List.of(engine.solve(scenario), engine.restore(searched.snapshot()))) {
                solution.forEachPricedState((k, size, backlog, level, leadTime, price, value) -> {
                    assertThat(value)
                            .as(scenario.name())
                            .isCloseTo(literal.value(k, size, backlog, level), within(1e-8));
                    double gain = leadTime < 0 ? 0 : literal.gain(k, size, backlog, level, leadTime, price);
                    assertThat(gain)
                            .as(scenario.name())
                            .isCloseTo(literal.bestGain(k, size, backlog, level), within(1e-8));
                });
            }
        }
    }

    /** With nothing to follow and no lateness, the gain is m·exp(−k·(m − 1)), which peaks at m = 1/k. */
    @Test
    void theLastCustomerIsAskedTheMonopolyPrice() {
        Solution last = engine.solve(paper().customers(List.of(MINDS_THE_PRICE.withPrices(2, 10)))
                .horizon(1)
                .build());
        Quote quote = last.quote(State.of(8, 0, 0));

        Offer offer = quote.offer().orElseThrow();
        assertThat(List.of(offer.leadTime(), offer.priceFactor())).containsExactly(8, 1.25);
        assertThat(offer.gain()).isCloseTo(2 * 8 * 1.25 * Math.exp(-0.05 * 8 - 0.8 * 0.25), within(1e-12));
        assertThat(last.priceFactor(State.of(8, 0, 0))).isEqualTo(1.25);
        assertThat(last.offer(State.of(8, 0, 0), 8)).isEqualTo(offer);
        assertThat(quote.alternatives())
                .extracting(other -> other.leadTime() + " at " + other.priceFactor())
                .containsExactly(
                        "6 at 1.5", "7 at 1.5", "8 at 0.75", "8 at 1.0", "8 at 1.5", "9 at 1.25", "10 at 1.25");
    }

    @Test
    void tiesGoToTheShortestLeadTimeAndThenTheLowestPrice() {
        Scenario indifferent = paper().customers(List.of(CustomerClass.named("all")))
                .reputation(0.5, 10, 1)
                .horizon(2)
                .build();
        for (Solution solution : List.of(
                engine.solve(indifferent),
                engine.withPlainKernel().solve(indifferent),
                engine.solve(indifferent, new TestHeuristic(Axis.BACKLOG, true, search -> search.best(0, 99))))) {
            solution.forEachPricedState((k, size, backlog, level, leadTime, price, value) ->
                    assertThat(List.of(leadTime, price)).containsExactly(0, 0.75));
        }
    }

    @Test
    void aHeuristicThatKnowsNoPricesGetsTheBestOneForItsLeadTime() {
        Scenario scenario = paper().reputation(0.5, 10, 0.5).horizon(1).build();
        LiteralSolver literal = new LiteralSolver(scenario);
        Solution solution = engine.solve(
                scenario, new TestHeuristic(Axis.BACKLOG, true, search -> search.gain(4) > search.gain(9) ? 4 : 9));

        solution.forEachState((k, size, backlog, level, leadTime, value) -> assertThat(value)
                .isCloseTo(
                        Math.exp(-0.25 * level)
                                * Math.max(
                                        literal.gain(k, size, backlog, level, 4),
                                        literal.gain(k, size, backlog, level, 9)),
                        within(1e-10)));
        assertThat(solution.value())
                .isCloseTo(engine.evaluate(scenario, solution, 1).overall().value(), within(1e-10));
    }

    @Test
    void solvingEvaluatingAndSimulatingAgree() {
        int outside = 0;
        for (int seed = 0; seed < 60; seed++) {
            Scenario scenario = Scenarios.endless(Scenarios.priced(seed), 0.7);
            Solution solution = engine.solve(scenario);
            Performance exact = engine.evaluate(scenario, solution, 90).overall();
            Simulation played = engine.simulate(scenario, solution, SimulationPlan.of(90, 200, seed));

            assertThat(exact.value()).as("seed %d", seed).isCloseTo(solution.value(), within(1e-9));
            outside += isOutside(exact.value(), played.value())
                    + isOutside(exact.meanPriceFactor(), played.meanPriceFactor());
        }
        assertThat(outside).as("of 120 intervals at 95%").isLessThan(16);
    }

    private static int isOutside(double exact, Estimate played) {
        return exact < played.low() - 1e-6 || exact > played.high() + 1e-6 ? 1 : 0;
    }

    @Test
    void aPolicyWithoutPricesAsksTheOneNearestTheListPrice() {
        Policy fixed = state -> OptionalInt.of(9);

        assertThat(engine.evaluate(paper().prices(List.of(0.5, 1.1, 2.0)).build(), fixed, 20)
                        .overall()
                        .meanPriceFactor())
                .isCloseTo(1.1, within(1e-12));
    }

    @Test
    void resultsAreTheSameOnAnyNumberOfThreads() {
        Scenario scenario = paper().horizon(40).build();
        SearchHeuristic heuristic =
                new TestHeuristic(Axis.BACKLOG, true, search -> search.best(search.previousOr(0), 99));
        try (Engine one = engine.withThreads(1);
                Engine five = engine.withThreads(5)) {
            assertThat(five.solve(scenario).snapshot())
                    .isEqualTo(one.solve(scenario).snapshot());
            assertThat(five.solve(scenario, heuristic).snapshot())
                    .isEqualTo(one.solve(scenario, heuristic).snapshot());
        }
    }

    @Test
    void whatIsNotDefinedIsRefused() {
        assertThatThrownBy(() -> paper().dynamics(Dynamics.PUBLISHED).build())
                .hasMessageContainingAll("prices", "published");
        assertThatThrownBy(() -> paper().prices(List.of()).build()).hasMessageContaining("prices lists 0");
        assertThatThrownBy(() -> paper().prices(List.of(0.0, 1.0)).build()).hasMessageContaining("prices is 0");
        assertThatThrownBy(() -> paper().prices(List.of(1.0, 1.0)).build()).hasMessageContaining("only once");
        assertThatThrownBy(() -> paper().customer(CustomerClass.named("large").withOrderSize(Distribution.constant(21)))
                        .build())
                .hasMessageContainingAll("customers.1.orderSize", "21", "1 to 20");
    }
}
