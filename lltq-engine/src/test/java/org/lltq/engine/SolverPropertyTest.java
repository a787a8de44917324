package org.lltq.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.Quote;
import org.lltq.api.Scenario;
import org.lltq.api.ScenarioBuilder;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.spi.Axis;

class SolverPropertyTest {
    private final Engine engine = Engine.create();

    @Test
    void finiteHorizonsMatchTheLiteralSolver() {
        for (int seed = 0; seed < 600; seed += Scenarios.STRIDE) {
            assertMatches(Scenarios.random(seed).build());
        }
    }

    @Test
    void infiniteHorizonsMatchTheLiteralSolver() {
        for (int seed = 1000; seed < 1200; seed += Scenarios.STRIDE) {
            assertMatches(Scenarios.endless(Scenarios.random(seed), seed % 10 == 0 ? 0 : 0.7));
        }
    }

    @Test
    void patientShopsConvergeWithinATightBound() {
        for (int seed = 2000; seed < 2600; seed += Scenarios.STRIDE) {
            Solution solution = engine.solve(Scenarios.endless(Scenarios.random(seed), 0.9999));
            double largest = Arrays.stream(solution.snapshot().future())
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            assertThat(solution.convergence().converged()).as("seed %d", seed).isTrue();
            assertThat(solution.convergence().errorBound()).isLessThanOrEqualTo(1e-10 * largest + 1e-290);
        }
    }

    @Test
    void variantsAndThePlainKernelMatchTheLiteralSolver() {
        for (int seed = 6000; seed < 6300; seed += Scenarios.STRIDE) {
            ScenarioBuilder builder = Scenarios.random(seed);
            if (seed % 5 > 0) {
                builder.model(new RandomVariant(seed));
            }
            Scenario scenario = (seed % 7 < 2 ? builder.discount(0.7).infiniteHorizon() : builder).build();
            assertMatches(engine.solve(scenario));
            Solution plain = engine.withPlainKernel().solve(scenario);
            assertThat(plain.kernel()).hasValue("plain");
            assertMatches(plain);
        }
    }

    @Test
    void theErrorBoundHoldsWhereTheErrorIsLarge() {
        int withError = 0;
        for (int seed = 3000; seed < 3080; seed += Scenarios.STRIDE) {
            Scenario scenario = Scenarios.endless(Scenarios.random(seed), 0.99);
            double truth =
                    engine.solve(scenario.toBuilder().horizon(4000).build()).value();
            for (double tolerance : new double[] {5000, 5, 1e-6}) {
                Solution rough = engine.withTolerance(tolerance).solve(scenario);
                assertThat(rough.convergence().converged()).isTrue();
                assertThat(rough.convergence().errorBound()).isLessThanOrEqualTo(tolerance);
                assertThat(rough.value())
                        .as("seed %d", seed)
                        .isCloseTo(truth, within(rough.convergence().errorBound() + 1e-10));
                withError += Math.abs(rough.value() - truth) > 1e-3 ? 1 : 0;
            }
        }
        assertThat(withError).isGreaterThan(50 / Scenarios.STRIDE);
    }

    @Test
    void theErrorBoundIsExactForAShopThatEarnsTheSameEachTime() {
        Scenario steady = Scenarios.paper(CustomerClass.named("all").withPrices(2, 0))
                .orderSize(Distribution.constant(1))
                .discount(0.9)
                .infiniteHorizon()
                .build();
        Solution first = engine.withTolerance(100).solve(steady);
        assertThat(first.value()).isCloseTo(2, within(1e-12));
        assertThat(first.convergence().errorBound()).isCloseTo(2 / 0.1 - 2, within(1e-12));
    }

    @Test
    void anExhaustiveHeuristicFindsTheOptimumAlongEveryAxis() {
        for (int seed = 4000; seed < 4150; seed += Scenarios.STRIDE) {
            Scenario scenario = Scenarios.random(seed).build();
            Solution searched =
                    engine.solve(scenario, new TestHeuristic(Axis.values()[seed % 3], search -> search.best(-5, 999)));
            assertMatches(searched);
            assertMatches(engine.restore(searched.snapshot()));
            assertThat(searched.convergence().evaluationShare()).isIn(0.0, 1.0);
        }
    }

    @Test
    void comparisonsKeptOverManyStagesChangeNothing() {
        for (int seed = 5000; seed < 5080; seed += Scenarios.STRIDE) {
            Scenario some = Scenarios.playable(seed)
                    .leadTime(0, 14)
                    .discount(0.9)
                    .horizon(30 + seed % 60)
                    .build();
            Scenario scenario = some.toBuilder()
                    .reputation(
                            some.reputation().smoothing(),
                            6,
                            0.5,
                            some.reputation().rounding())
                    .build();
            assertMatches(scenario);
            assertMatches(engine.solve(
                    scenario.toBuilder().discount(0.8).build(),
                    new TestHeuristic(Axis.values()[seed % 3], search -> search.best(0, 99))));
        }
    }

    @Test
    void wideGridsMatchTheLiteralSolver() {
        // Enough states for several bands and threads; in the second, so many lead times win that the envelope takes
        // over.
        assertMatches(Scenarios.paper().reputation(0.3, 10, 0.2).horizon(4).build());
        assertMatches(Scenarios.paper()
                .orderSize(Distribution.geometric(0.01, 1, 90))
                .backlog(3)
                .leadTime(0, 95)
                .reputation(0.5, 8, 1)
                .horizon(3)
                .build());
    }

    private void assertMatches(Scenario scenario) {
        assertMatches(engine.solve(scenario));
    }

    private static void assertMatches(Solution solution) {
        Scenario scenario = solution.scenario();
        LiteralSolver plain = new LiteralSolver(scenario);
        assertThat(solution.value()).as(scenario.name()).isCloseTo(plain.startValue(), within(1e-8));
        solution.forEachState((k, a, b, t, leadTime, value) -> {
            Quote quote = solution.quote(State.of(
                    scenario.customers().get(k).name(),
                    a,
                    b,
                    scenario.reputation().at(t)));
            for (int chosen : new int[] {leadTime, quote.leadTime().orElse(-1)}) {
                // Gains are compared in units of the chance of winning, so that tiny ones count too.
                double scale = Math.exp(-scenario.customers().get(k).leadTimeSensitivity() * Math.max(0, chosen));
                double gain = chosen < 0 ? 0 : plain.gain(k, a, b, t, chosen);
                boolean optimal = plain.bestGain(k, a, b, t) - gain <= 1e-8 * scale + 1e-12;
                boolean allowed = chosen < 0
                        ? scenario.mayDecline()
                                || !plain.allowed(a, b, scenario.leadTime().longest())
                        : plain.allowed(a, b, chosen);
                double error = Math.max(Math.abs(value - plain.value(k, a, b, t)), Math.abs(quote.value() - value));
                if (!(optimal && allowed && error < 1e-8)) {
                    throw new AssertionError(scenario.name() + ": " + quote + " and table " + leadTime + ", " + value
                            + " against " + plain.value(k, a, b, t));
                }
            }
        });
    }
}
