package org.lltq.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lltq.api.CustomerClass;
import org.lltq.api.Estimate;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Offer;
import org.lltq.api.PluginInfo;
import org.lltq.api.Scenario;
import org.lltq.api.ScenarioBuilder;
import org.lltq.api.SimulationPlan;
import org.lltq.api.Snapshot;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.spi.Axis;
import org.lltq.api.spi.ModelVariant;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.engine.check.PluginCheck;
import org.lltq.engine.model.Equations;

class VariantTest {
    private final Engine engine = Engine.create();
    private final ScenarioBuilder small =
            Scenarios.paper().reputation(0.5, 10, 1).horizon(5);

    /** Answers as the standard model does, except in one function from an argument of 3 on. */
    private record Odd(String function, java.util.function.DoubleSupplier answer) implements ModelVariant {
        @Override
        public String name() {
            return "odd";
        }

        private double either(String asked, double argument, double standard) {
            return function.equals(asked) && argument >= 3 ? answer.getAsDouble() : standard;
        }

        @Override
        public double patience(CustomerClass customer, int leadTime) {
            return either("patience", leadTime, ModelVariant.super.patience(customer, leadTime));
        }

        @Override
        public double trust(CustomerClass customer, double reputation) {
            return either("trust", reputation, ModelVariant.super.trust(customer, reputation));
        }

        @Override
        public double penalty(CustomerClass customer, double lateness) {
            return either("penalty", lateness, ModelVariant.super.penalty(customer, lateness));
        }

        @Override
        public double nextReputation(Scenario scenario, double reputation, double lateness) {
            return either(
                    "nextReputation", lateness, ModelVariant.super.nextReputation(scenario, reputation, lateness));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "patience|1.01|customer all, leadTime 3",
                "patience|NaN|leadTime 3",
                "trust|-0.5|customer all, reputation 3",
                "penalty|NaN|lateness 3",
                "penalty|Infinity|lateness 3",
                "nextReputation|NaN|reputation 0, lateness 3"
            })
    void aBadAnswerOrAThrowNamesTheJarAndTheArguments(String function, double answer, String arguments) {
        assertThatThrownBy(() -> engine.solve(
                        small.model(new Odd(function, () -> answer)).build()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("'odd'", "test-classes", function + "(", arguments, "returned " + answer);
        assertThatThrownBy(() -> engine.solve(small.model(new Odd(function, () -> Double.parseDouble("x")))
                        .build()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("test-classes", arguments, "NumberFormatException");
        assertThat(PluginCheck.run(engine.withVariant(new Odd(function, () -> answer)), "odd"))
                .singleElement()
                .matches(result -> result.failure().orElseThrow().contains(function));
    }

    @Test
    void theCheckPassesASoundVariantAndCatchesAFickleOne() {
        assertThat(PluginCheck.run(engine.withVariant(new RandomVariant(5)), "random"))
                .hasSize(3)
                .allMatch(result -> result.failure().isEmpty());
        AtomicInteger calls = new AtomicInteger();
        assertThat(PluginCheck.run(engine.withVariant(new Odd("penalty", calls::incrementAndGet)), "odd")
                        .get(1)
                        .failure())
                .isPresent();
    }

    @Test
    void theCheckCatchesAFalseClaimToBePure() {
        ThreadLocal<int[]> last = ThreadLocal.withInitial(() -> new int[2]);
        SearchHeuristic counting = new TestHeuristic(Axis.BACKLOG, true, search -> {
            int[] seen = last.get();
            int state = 100 * search.backlog() + search.orderSize();
            seen[1] = seen[0] == state ? seen[1] + 1 : 0;
            seen[0] = state;
            return seen[1] > 0 ? search.longest() : search.shortest();
        });
        assertThat(PluginCheck.run(engine.withHeuristic(counting), "test"))
                .last()
                .matches(result ->
                        result.check().contains("pure") && result.failure().isPresent());
    }

    @Test
    void itIsFoundByName() {
        Scenario named = small.model("random").build();
        Engine knowing = engine.withVariant(new RandomVariant(7));
        assertThat(knowing.solve(named).snapshot())
                .isEqualTo(
                        engine.solve(small.model(new RandomVariant(7)).build()).snapshot());
        assertThat(knowing.plugins()).singleElement().matches(info -> info.kind() == PluginInfo.Kind.MODEL);
        assertThatThrownBy(() -> engine.solve(named)).hasMessageContaining("unknown model 'random'. Known: standard");
        assertThatThrownBy(() -> knowing.policy(named, "random")).hasMessageContaining("is a model");
    }

    @Test
    void aStoredPolicyKnowsItsJarAndNoticesAChange() {
        Solution solved = engine.solve(small.model(new RandomVariant(0)).build());
        Snapshot data = solved.snapshot();
        Snapshot stored = new Snapshot(
                small.model("random").build(),
                data.value(),
                data.convergence(),
                data.future(),
                data.heuristic(),
                data.choices(),
                data.modelOrigin());
        assertThat(engine.withVariant(new RandomVariant(0)).restore(stored).quote(State.of(9, 9, 1)))
                .isEqualTo(solved.quote(State.of(9, 9, 1)));
        assertThatThrownBy(() -> engine.restore(stored)).hasMessageContainingAll("test-classes", "missing");
        // Each of these seeds changes one function.
        for (int seed : new int[] {8, 9, 18, 12}) {
            assertThatThrownBy(() -> engine.withVariant(new RandomVariant(seed)).restore(stored))
                    .hasMessageContaining("other answers");
        }
    }

    @Test
    void evaluatingSimulatingAndQuotingAgreeWithTheSolver() {
        int covered = 0;
        for (int seed = 0; seed < 48; seed++) {
            Engine knowing = engine.withVariant(new RandomVariant(seed));
            Scenario scenario = Scenarios.playable(seed)
                    .model("random")
                    .discount(0.7)
                    .infiniteHorizon()
                    .build();
            Solution optimum = knowing.solve(scenario);
            assertThat(knowing.evaluate(scenario, optimum, 100).overall().value())
                    .isCloseTo(optimum.value(), within(1e-9));
            Estimate played = knowing.simulate(scenario, optimum, SimulationPlan.of(60, 1500, seed))
                    .value();
            covered += played.covers(optimum.value()) || Math.abs(played.value() - optimum.value()) < 1e-6 ? 1 : 0;
            double[] declined = Stream.of(2.5, 4.0)
                    .map(size -> optimum.quote(State.of("class0", size, 0, 0)))
                    .mapToDouble(quote ->
                            quote.value() - quote.offer().map(Offer::gain).orElse(0.0))
                    .toArray();
            assertThat(declined[0]).isCloseTo(declined[1], within(1e-9));
        }
        assertThat(covered).isGreaterThan(40);
    }

    @Test
    void theBlindPolicyIgnoresAVariantsOwnTrust() {
        Scenario scenario = small.model(new Odd("trust", () -> 0)).build();
        assertThat(((Solution) engine.policy(scenario, "blind")).value())
                .isEqualTo(((Solution) engine.policy(
                                small.model(Scenario.STANDARD_MODEL).build(), "blind"))
                        .value());
    }

    @Test
    void betweenWholeLeadTimesOnlyAChangedPatienceIsInterpolated() {
        Scenario scenario = small.model(new Odd("patience", () -> 0.5)).build();
        Equations equations = new Equations(scenario);
        CustomerClass customer = scenario.customers().get(0);
        assertThat(equations.patienceBetween(customer, 1.5)).isCloseTo(Math.exp(-0.075), within(1e-15));
        assertThat(equations.patienceBetween(customer, 2.25)).isCloseTo(0.75 * Math.exp(-0.1) + 0.125, within(1e-15));
    }
}
