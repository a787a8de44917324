package org.lltq.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lltq.api.Distribution;
import org.lltq.api.Dynamics;
import org.lltq.api.ReputationGrid;
import org.lltq.api.ScenarioBuilder;
import org.lltq.engine.bellman.Kernel;
import org.lltq.engine.bellman.LookAhead;
import org.lltq.engine.bellman.PlainKernel;
import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.kernel.envelope.EnvelopeKernel;
import org.lltq.engine.kernel.scan.ScanKernel;
import org.lltq.engine.kernel.search.FixedPolicyKernel;
import org.lltq.engine.kernel.search.SearchKernel;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.parallel.Execution;
import org.lltq.engine.parallel.RoundScheduler;

/** Holds each tuned kernel to the plain one, stage by stage, from values that no solve would reach too. */
class KernelTest {
    private final RoundScheduler team =
            new RoundScheduler(new Execution(new ForkJoinPool(2), fraction -> {}, () -> false));

    @ParameterizedTest
    @CsvSource({"scan,false", "envelope,false", "search,false", "scan,true", "envelope,true", "search,true"})
    void agreesWithThePlainKernel(String name, boolean priced) {
        int tried = 0;
        for (int seed = 0; seed < 400; seed += Scenarios.STRIDE) {
            ScenarioBuilder builder =
                    (priced ? Scenarios.priced(seed) : Scenarios.random(seed)).discount(seed % 4 == 0 ? 0.99 : 0.75);
            ReputationGrid grid = builder.build().reputation();
            builder.reputation(
                    grid.smoothing(),
                    grid.step() * new int[] {7, 8, 16, 32, 34, 70}[seed / 2 % 6],
                    grid.step(),
                    grid.rounding());
            GridModel model =
                    new GridModel((seed % 2 == 0 ? builder : builder.model(new RandomVariant(seed / 2))).build());
            if (name.equals("search")
                    ? seed % 8 < 4
                    : name.equals("scan") ? ScanKernel.suits(model) : EnvelopeKernel.suits(model)) {
                tried++;
                hold(
                        switch (name) {
                            case "scan" -> new ScanKernel(model, team);
                            case "envelope" -> new EnvelopeKernel(model, team, true);
                            default -> new SearchKernel(model, team, null);
                        },
                        model,
                        seed);
            }
        }
        assertThat(tried).isGreaterThan(120 / Scenarios.STRIDE);
    }

    private void hold(Kernel tuned, GridModel model, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        PlainKernel plain = new PlainKernel(model, team);
        ValueTable from = new ValueTable(model);
        for (int stage = 0; stage < 30; stage++) {
            // A jolt, large or small, must undo whatever a kernel has kept from earlier stages.
            double jolt = stage == 0 ? 5 * (seed % 3) : stage > 20 ? Math.pow(3, stage - 28) : 0;
            from.set(Arrays.stream(from.byLevel())
                    .map(value -> value + jolt * random.nextDouble())
                    .toArray());
            ValueTable expected = new ValueTable(model);
            ValueTable found = new ValueTable(model);
            plain.advance(from, expected);
            tuned.advance(from, found);
            assertThat(found.distanceTo(expected))
                    .as("seed %d, stage %d", seed, stage)
                    .isLessThan(1e-10);
            short[][] choices =
                    stage % 10 == 9 && tuned instanceof Kernel.Choosing chooser ? chooser.choices() : new short[0][];
            for (int level = 0; level < choices.length; level++) {
                for (int state = 0; state < model.columnStates; state++) {
                    LookAhead look = LookAhead.onGrid(from, state, level);
                    assertThat(look.gain(choices[level][state]))
                            .isCloseTo(look.gain(plain.choices()[level][state]), within(1e-10));
                }
            }
            from = found;
        }
    }

    @Test
    void aFixedPolicyThatIsOptimalGivesThePlainKernelsStage() {
        for (int seed = 0; seed < 100; seed += Scenarios.STRIDE) {
            GridModel model = new GridModel((seed % 2 == 0 ? Scenarios.priced(seed) : Scenarios.random(seed)).build());
            ValueTable from = new ValueTable(model);
            from.set(new SplittableRandom(seed)
                    .doubles(from.byLevel().length, 0, 9)
                    .toArray());
            ValueTable expected = new ValueTable(model);
            PlainKernel plain = new PlainKernel(model, team);
            plain.advance(from, expected);
            short[][] byState = new short[model.columnStates][model.levels];
            for (int cell = 0; cell < model.scenario.states(); cell++) {
                byState[cell / model.levels][cell % model.levels] =
                        plain.choices()[cell % model.levels][cell / model.levels];
            }
            ValueTable found = new ValueTable(model);
            new FixedPolicyKernel(model, team, byState).advance(from, found);

            assertThat(found.distanceTo(expected)).as("seed %d", seed).isLessThan(1e-10);
        }
    }

    @Test
    void oneIsChosenByWhatTheTablesAllow() {
        Engine engine = Engine.create();
        Supplier<ScenarioBuilder> small =
                () -> Scenarios.paper().reputation(0.5, 10, 1).horizon(3);
        assertThat(Stream.of(
                                small.get(),
                                small.get().model(new RandomVariant(2)),
                                small.get().infiniteHorizon(),
                                small.get().reputation(0.5, 2, 1),
                                small.get()
                                        .orderSize(Distribution.geometric(0.01, 1, 90))
                                        .backlog(3)
                                        .leadTime(0, 95),
                                small.get().model(new RandomVariant(2)).infiniteHorizon(),
                                small.get().dynamics(Dynamics.PUBLISHED).infiniteHorizon())
                        .map(builder -> engine.solve(builder.build()).kernel().orElseThrow()))
                .containsExactly("scan", "scan", "envelope", "envelope", "envelope", "search", "search");
    }
}
