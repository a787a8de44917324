package org.lltq.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lltq.api.Convergence;
import org.lltq.api.Distribution;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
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
        for (int seed = 0; seed < 150; seed++) {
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
        assertThatThrownBy(() ->
                        engine.solve(small, new TestHeuristic(Axis.BACKLOG, search -> search.backlog() == 3 ? 21 : 0)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(
                        "'test'",
                        "test-classes",
                        "size 1, backlog 3, reputation 0",
                        "returned lead time 21",
                        "0 to 20");
        assertThatThrownBy(() -> engine.solve(small, new TestHeuristic(Axis.BACKLOG, search -> 1 / search.backlog())))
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
        Convergence restless = engine.solve(
                        tiny, new TestHeuristic(Axis.BACKLOG, search -> calls.incrementAndGet() % 2 * 9))
                .convergence();
        assertThat(restless.converged()).isFalse();
        assertThat(restless.errorBound()).isGreaterThan(0.1);
        Solution steady =
                engine.solve(tiny.toBuilder().discount(0.9999).build(), new TestHeuristic(Axis.BACKLOG, search -> 9));
        assertThat(steady.convergence().converged()).isTrue();
        assertThat(steady.value()).isCloseTo(4 * Math.exp(-0.45) / 0.0001, within(1e-5));
    }

    @Test
    void anEmbedderPassesInstances() {
        SearchHeuristic own = new TestHeuristic(Axis.BACKLOG, Search::longest);
        assertThat(engine.withHeuristic(own).heuristic("test")).isSameAs(own);
        assertThatThrownBy(() -> engine.withHeuristic(own).heuristic("tset")).hasMessageContaining("Known: test");
        assertThatThrownBy(() -> engine.withHeuristic(own).withHeuristic(own).heuristic("test"))
                .hasMessageContaining("duplicate");
    }
}
