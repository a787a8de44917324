package org.lltq.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lltq.api.Convergence;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.ScenarioBuilder;
import org.lltq.api.SimulationPlan;
import org.lltq.api.Snapshot;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.spi.Axis;
import org.lltq.api.spi.Search;
import org.lltq.api.spi.SearchHeuristic;

class HeuristicTest {
    private final Engine engine = Engine.create();
    private final Scenario small =
            Scenarios.paper().reputation(0.5, 20, 0.5).horizon(3).build();

    @ParameterizedTest
    @EnumSource(Axis.class)
    void thePreviousChoiceIsOneStateDownTheAxis(Axis axis) {
        Solution counting =
                engine.withThreads(2).solve(small, new TestHeuristic(axis, search -> (search.previousOr(-1) + 1) % 21));
        counting.forEachState((k, size, backlog, level, leadTime, value) ->
                assertThat(leadTime).isEqualTo(new int[] {size - 1, backlog, level}[axis.ordinal()] % 21));
        assertThat(counting.convergence().evaluationShare()).isZero();
    }

    @Test
    void theBestOfARangeAgreesWithItsGains() {
        for (int seed = 0; seed < 150; seed += Scenarios.STRIDE) {
            Solution solved =
                    engine.solve(Scenarios.random(seed).build(), new TestHeuristic(Axis.values()[seed % 3], search -> {
                        int from = Math.min(search.longest(), search.shortest() + search.backlog() % 3 * search.step());
                        int to = Math.max(from, search.longest() - search.orderSize() % 3 * search.step());
                        int best = search.best(from, to);
                        for (int other = from; other <= to; other += search.step()) {
                            if (search.gain(other) > search.gain(best)) {
                                throw new IllegalStateException(other + " beats " + best);
                            }
                        }
                        return best;
                    }));
            assertThat(solved.value())
                    .isLessThanOrEqualTo(engine.solve(solved.scenario()).value() + 1e-9);
        }
    }

    @Test
    void aFailureNamesThePluginAndTheState() {
        assertThatThrownBy(() -> engine.solve(small, new TestHeuristic(search -> search.backlog() == 3 ? 21 : 0)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(
                        "'test'",
                        "test-classes",
                        "size 1, backlog 3, reputation 0",
                        "returned lead time 21",
                        "0 to 20");
        assertThatThrownBy(() -> engine.solve(small, new TestHeuristic(search -> 1 / search.backlog())))
                .hasMessageContainingAll("backlog 0", "ArithmeticException");
    }

    @Test
    void anInfiniteHorizonThatNeverSettlesIsReported() {
        Scenario tiny = Scenarios.paper()
                .orderSize(Distribution.constant(2))
                .backlog(0)
                .reputation(0.5, 0, 1)
                .infiniteHorizon()
                .build();
        AtomicInteger calls = new AtomicInteger();
        Convergence restless = engine.solve(tiny, new TestHeuristic(search -> calls.incrementAndGet() % 2 * 9))
                .convergence();
        assertThat(restless.converged()).isFalse();
        assertThat(restless.errorBound()).isGreaterThan(0.1);
        Solution steady = engine.solve(tiny.toBuilder().discount(0.9999).build(), new TestHeuristic(search -> 9));
        assertThat(steady.convergence().converged()).isTrue();
        assertThat(steady.value()).isCloseTo(4 * Math.exp(-0.45) / 0.0001, within(1e-5));
    }

    @Test
    void anEmbedderPassesInstances() {
        SearchHeuristic own = new TestHeuristic(Search::longest);
        assertThat(engine.withHeuristic(own).heuristic("test")).isSameAs(own);
        assertThatThrownBy(() -> engine.withHeuristic(own).heuristic("tset")).hasMessageContaining("Known: test");
        assertThatThrownBy(() -> engine.withHeuristic(own).withHeuristic(own).heuristic("test"))
                .hasMessageContaining("duplicate");
    }

    @Test
    void aPureHeuristicIsAskedLessAndChoosesTheSame() {
        List<java.util.function.ToIntFunction<Search>> styles = List.of(
                search -> search.best(search.previousOr(0), 99),
                search -> search.best(0, search.previousOr(99)),
                search -> search.best((int) search.reputation(), 99),
                search -> search.gain(search.shortest()) > 1 ? search.shortest() : search.best(3, 99),
                search -> IntStream.range(0, 7).reduce(0, (best, turn) -> search.best(best - 1, best + search.step())));
        AtomicInteger[] calls = {new AtomicInteger(), new AtomicInteger()};
        for (int seed = 0; seed < 150; seed += Scenarios.STRIDE) {
            Axis axis = Axis.values()[seed % 3];
            java.util.function.ToIntFunction<Search> style = styles.get(seed % 5);
            ScenarioBuilder builder = Scenarios.random(seed)
                    .leadTime(0, 14)
                    .reputation(0.4, 10, 0.25)
                    .discount(0.8)
                    .horizon(45);
            Scenario scenario = (seed % 4 == 0 ? builder.model(new RandomVariant(seed / 4)) : builder).build();
            List<Snapshot> both = IntStream.of(0, 1)
                    .mapToObj(pure -> engine.solve(scenario, new TestHeuristic(axis, pure == 1, search -> {
                                calls[pure].incrementAndGet();
                                return style.applyAsInt(search);
                            }))
                            .snapshot())
                    .toList();
            assertThat(both.get(1)).as("seed %d", seed).isEqualTo(both.get(0));
        }
        assertThat(calls[1].get()).isLessThan(calls[0].get() / 2);
    }

    @Test
    void anyOtherIsAskedInEveryStateAndCountedByWhatItTries() {
        AtomicInteger calls = new AtomicInteger();
        Solution solved = engine.solve(small, new TestHeuristic(search -> {
            calls.incrementAndGet();
            search.gain(0);
            return search.best(4, 9);
        }));
        assertThat(calls.get()).isEqualTo(3 * small.states());
        assertThat(solved.convergence().evaluationShare()).isCloseTo(7 / 21.0, within(1e-12));
    }

    @Test
    void itSeesTheCustomerClass() {
        Scenario two = small.toBuilder().customer(CustomerClass.named("rush")).build();
        engine.solve(
                        two,
                        new TestHeuristic(
                                Axis.REPUTATION,
                                true,
                                search -> search.customer().name().length()))
                .forEachState((k, size, backlog, level, leadTime, value) ->
                        assertThat(leadTime).isEqualTo(3 + k));
    }

    @Test
    void itsPolicyStaysItsOwnOffTheGrid() {
        Solution longest = engine.restore(
                engine.solve(small, new TestHeuristic(Search::longest)).snapshot());
        for (State state :
                List.of(State.of(2, 1, 0.26), State.of(1.5, 0.7, 0), State.of(0.2, 0, 0), State.of(25, 30, 0))) {
            assertThat(longest.leadTime(state)).hasValue(20);
            assertThat(longest.quote(state).notes()).anyMatch(note -> note.contains("nearest grid state"));
        }
        SimulationPlan plan = SimulationPlan.of(200, 20, 1).withContinuous(true);
        assertThat(engine.simulate(small, longest, plan))
                .isEqualTo(engine.simulate(small, state -> OptionalInt.of(20), plan));
    }

    @Test
    void offTheGridItTakesTheNearestLevelAndKeepsTheServiceLevel() {
        Solution byLevel =
                engine.solve(small, new TestHeuristic(search -> Math.min(20, (int) (2 * search.reputation()))));
        assertThat(List.of(byLevel.leadTime(State.of(1, 0, 1.2)), byLevel.leadTime(State.of(1, 0, 1.3))))
                .containsExactly(OptionalInt.of(2), OptionalInt.of(3));
        Solution shortest =
                engine.solve(small.toBuilder().backlog(5).serviceLevel(1).build(), new TestHeuristic(Search::shortest));
        assertThat(Stream.of(State.of(2.4, 1.4, 0), State.of(2.4, 1.7, 0), State.of(2, 9, 0), State.of(12, 9, 0))
                        .map(state -> shortest.leadTime(state).orElse(-1)))
                .containsExactly(4, 5, 11, -1);
    }
}
