package org.lltq.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.Dynamics;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Offer;
import org.lltq.api.Overflow;
import org.lltq.api.Quote;
import org.lltq.api.Scenario;
import org.lltq.api.ScenarioBuilder;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.spi.Search;

class EngineTest {
    private final Engine engine = Engine.create();

    private Solution solve(ScenarioBuilder scenario) {
        return engine.solve(scenario.build());
    }

    @Test
    void thePapersCounterexample() {
        Solution solution = solve(Scenarios.paper().horizon(1));
        assertThat(solution.leadTime(State.of(10, 0, 0))).hasValue(10);
        assertThat(solution.leadTime(State.of(11, 0, 0))).hasValue(9);
        assertThat(solution.quote(State.of(11, 0, 0)).value()).isCloseTo(12.75256303, within(5e-9));
        assertThat(solution.offer(State.of(11, 0, 0), 10).gain()).isCloseTo(12.73714385, within(5e-9));
    }

    @Test
    void theLastStageIsTheOnePeriodProblem() {
        Scenario scenario = Scenarios.paper().build();
        assertThat(engine.solve(scenario.fromStage(500)).leadTime(State.of(11, 0, 0)))
                .hasValue(9);
        assertThatThrownBy(() -> scenario.fromStage(501)).hasMessageContaining("between 1 and 500");
    }

    @Test
    void aVeryPatientShop() {
        Solution solution = solve(Scenarios.paper().discount(0.9999).infiniteHorizon());
        assertThat(solution.convergence().converged()).isTrue();
        assertThat(solution.value()).isCloseTo(38383.3862563, within(1e-6));
    }

    @Test
    void tiesGoToTheShortestAndToQuoting() {
        CustomerClass patient = Scenarios.customer(0, 0);
        Solution solution = solve(Scenarios.paper(patient).horizon(3));
        solution.forEachState((k, size, backlog, level, leadTime, value) ->
                assertThat(leadTime).isEqualTo(Math.min(20, size + backlog)));
        Solution worthless = solve(
                Scenarios.paper(CustomerClass.named("all")).mayDecline(true).horizon(2));
        assertThat(worthless.leadTime(State.of(5, 5, 1))).hasValue(0);
    }

    @Test
    void quotesStayRightWhereTrustUnderflows() {
        CustomerClass unforgiving = Scenarios.customer(0.05, 500);
        Quote quote = solve(Scenarios.paper(unforgiving).horizon(1)).quote(State.of(11, 0, 20));
        assertThat(quote.offer().orElseThrow().winProbability()).isZero();
        assertThat(quote.leadTime()).hasValue(9);
    }

    @Test
    void resultsAreTheSameBitForBitOnAnyNumberOfThreads() {
        for (Scenario scenario : List.of(
                Scenarios.paper().horizon(200).build(),
                Scenarios.endless(Scenarios.paper(), 0.999),
                Scenarios.paper().dynamics(Dynamics.PUBLISHED).horizon(150).build())) {
            double[] alone = engine.withThreads(1).solve(scenario).snapshot().future();
            for (int threads : new int[] {2, 3, 7}) {
                assertThat(engine.withThreads(threads)
                                .solve(scenario)
                                .snapshot()
                                .future())
                        .isEqualTo(alone);
            }
        }
    }

    @Test
    void anEngineAndASolutionCanBeShared() {
        Scenario scenario = Scenarios.paper().horizon(20).build();
        Solution shared = engine.solve(scenario);
        Quote expected = shared.quote(State.of(7, 3, 1.2));
        List<Quote> quotes = IntStream.range(0, 16)
                .parallel()
                .mapToObj(i -> (i % 2 == 0 ? shared : engine.solve(scenario)).quote(State.of(7, 3, 1.2)))
                .toList();
        assertThat(quotes).containsOnly(expected);
    }

    @Test
    void worksInTheCallersPoolAndReportsProgress() {
        ForkJoinPool pool = new ForkJoinPool(2);
        List<Double> fractions = new ArrayList<>();
        engine.withPool(pool)
                .withProgress(fraction -> {
                    assertThat(ForkJoinTask.getPool()).isSameAs(pool);
                    fractions.add(fraction);
                })
                .solve(Scenarios.paper().horizon(4).build());
        pool.shutdown();
        assertThat(fractions).containsExactly(0.25, 0.5, 0.75, 1.0);
    }

    @Test
    void theSplitOfAGainAddsUpToTheValue() {
        Solution solution = solve(Scenarios.paper().horizon(30));
        Quote small = solution.quote(State.of(2, 15, 3));
        Quote large = solution.quote(State.of(12, 15, 3));
        Offer offer = large.offer().orElseThrow();
        assertThat(large.value() - offer.gain())
                .isCloseTo(small.value() - small.offer().orElseThrow().gain(), within(1e-12));
        assertThat(offer.revenue()).isCloseTo(24 * Math.exp(-0.05 * offer.leadTime() - 1.5), within(1e-12));
        assertThat(offer.expectedLateness()).isEqualTo(27 - offer.leadTime());
        assertThat(List.of(offer.penalty(), offer.congestion(), offer.reputation()))
                .allMatch(cost -> cost < 0);
        assertThat(large.alternatives()).isNotEmpty().allMatch(other -> other.gain() < offer.gain());
    }

    @Test
    void statesOffTheGridAreAnsweredOrRefusedButNeverClamped() {
        Solution solution = solve(Scenarios.paper().horizon(1));
        Quote between = solution.quote(State.of(3, 0.5, 0.25));
        assertThat(between.notes()).singleElement().asString().contains("between grid points");
        assertThat(between.value()).isCloseTo(6 * Math.exp(-0.05 * 4 - 0.125), within(1e-12));
        Quote beyond = solution.quote(State.of(50, 30, 0));
        assertThat(beyond.notes()).hasSize(2);
        assertThat(beyond.value()).isCloseTo(20, within(1e-12));
        assertThatThrownBy(() -> solution.quote(State.of(3, 0, 20.5))).hasMessageContaining("reputation.max");
    }

    @Test
    void aHugeGridIsRefusedBeforeItIsAllocated() {
        assertThatThrownBy(() -> solve(Scenarios.paper().backlog(9_999_999)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("40,200,000,000 states", "reputation.step");
    }

    @Test
    void aBacklogThatMovesInTinyStepsStillConverges() {
        Scenario crowded = Scenarios.paper(CustomerClass.named("all")
                        .withSensitivities(0.003, 0.02)
                        .withPrices(100, 0.1))
                .orderSize(Distribution.constant(1))
                .interarrival(Distribution.exponential(0.07))
                .slip(Distribution.weights(Map.of(-16, 4, 0, 4, 16, 1, 48, 1)))
                .backlog(200, Overflow.DECLINE)
                .leadTime(16, 256, 16)
                .reputation(0.16, 80, 8)
                .discount(0.999998)
                .infiniteHorizon()
                .build();
        assertThat(engine.solve(crowded).convergence().converged()).isTrue();
    }

    @Test
    void aDiscountThatRoundingCannotResolveHasNotConverged() {
        Scenario scenario = Scenarios.paper()
                .reputation(0.5, 20, 2)
                .discount(1 - 1e-15)
                .infiniteHorizon()
                .build();
        assertThat(engine.solve(scenario).convergence().converged()).isFalse();
        assertThat(engine.withTolerance(1e-300)
                        .solve(scenario.toBuilder().discount(0.9).build())
                        .convergence()
                        .converged())
                .isFalse();
        assertThatThrownBy(() -> engine.withTolerance(Double.NaN)).hasMessageContaining("above 0");
    }

    @Test
    void aStartSavesIterationsAndChangesNoAnswer() {
        for (Dynamics dynamics : Dynamics.values()) {
            Scenario scenario = Scenarios.paper()
                    .reputation(0.5, 20, 0.5)
                    .dynamics(dynamics)
                    .discount(0.999)
                    .infiniteHorizon()
                    .build();
            Solution cold = engine.solve(scenario);
            assertThat(cold.convergence().iterations()).isGreaterThan(3);
            assertThat(engine.solveFrom(cold, scenario).convergence().iterations())
                    .isEqualTo(1);
            Solution unlike =
                    solve(Scenarios.paper().backlog(7).reputation(0.2, 4, 1).horizon(9));
            assertThat(engine.solveFrom(unlike, scenario).value()).isCloseTo(cold.value(), within(1e-6));
            assertThatThrownBy(() -> engine.solveFrom(cold, unlike.scenario()))
                    .hasMessageContaining("set horizon to infinite");
        }
    }

    @Test
    void eachNoteHasItsCode() {
        ScenarioBuilder once = Scenarios.paper().horizon(1);
        assertThat(solve(once).quote(State.of(50, 30.5, 0)).noteCodes())
                .containsExactly("sizeOffGrid", "backlogOffGrid", "betweenGridPoints");
        assertThat(solve(once).quote(State.of(20, 20, 20)).noteCodes()).isEmpty();
        assertThat(solve(once.mayDecline(true)).quote(State.of(1, 20, 0)).noteCodes())
                .isEmpty();
        assertThat(solve(once.leadTime(0, 5)).quote(State.of(1, 20, 0)).noteCodes())
                .containsExactly("declinedLoss");
        assertThat(solve(once.serviceLevel(1)).quote(State.of(1, 20, 0)).noteCodes())
                .containsExactly("declinedServiceLevel");
        assertThat(solve(once.backlog(20, Overflow.DECLINE))
                        .quote(State.of(1, 20, 0))
                        .codedNotes())
                .singleElement()
                .matches(note -> note.explainsDecline()
                        && note.code().equals("declinedOverflow")
                        && note.text().contains("backlog.max"));
    }

    @Test
    void betweenGridPointsTheFutureIsInterpolated() {
        Solution solution = solve(Scenarios.paper().horizon(9));
        java.util.function.DoubleBinaryOperator declined = (backlog, reputation) -> {
            Quote quote = solution.quote(State.of(1, backlog, reputation));
            return quote.value() - quote.offer().orElseThrow().gain();
        };
        assertThat(declined.applyAsDouble(7.25, 1))
                .isCloseTo(0.75 * declined.applyAsDouble(7, 1) + 0.25 * declined.applyAsDouble(8, 1), within(1e-12));
        assertThat(declined.applyAsDouble(7, 1.025))
                .isCloseTo(0.75 * declined.applyAsDouble(7, 1) + 0.25 * declined.applyAsDouble(7, 1.1), within(1e-12));
        assertThatThrownBy(() -> solution.quote(State.of(1, 0, 20.05))).hasMessageContaining("reputation.max");
    }

    @Test
    void everyKindOfWorkReportsProgressUpToOne() {
        Scenario scenario = Scenarios.paper()
                .reputation(0.5, 10, 1)
                .discount(0.99)
                .infiniteHorizon()
                .build();
        for (Consumer<Engine> work : List.<Consumer<Engine>>of(
                on -> on.solve(scenario),
                on -> on.evaluate(scenario, state -> OptionalInt.of(9), 5),
                on -> on.compare(scenario, 5, Map.of()))) {
            List<Double> fractions = new ArrayList<>();
            work.accept(engine.withProgress(fractions::add));
            assertThat(fractions).hasSizeGreaterThan(2).isSorted().endsWith(1.0).allMatch(fraction -> fraction >= 0);
        }
    }

    @Test
    void aGridPastTheHeapIsRefusedByEachKernel() {
        Scenario wide = Scenarios.paper()
                .orderSize(Distribution.geometric(0.1, 1, 2000))
                .backlog(2000)
                .build();
        assertThat(Runtime.getRuntime().maxMemory())
                .as("the heap, which pom.xml limits with -Xmx")
                .isLessThan(10L * wide.states());
        for (Runnable work : List.<Runnable>of(
                () -> solve(wide.toBuilder().infiniteHorizon()),
                () -> engine.withPlainKernel().solve(wide),
                () -> engine.solve(wide, new TestHeuristic(Search::longest)))) {
            assertThatThrownBy(work::run)
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContainingAll("MB of memory", "-Xmx");
        }
    }
}
