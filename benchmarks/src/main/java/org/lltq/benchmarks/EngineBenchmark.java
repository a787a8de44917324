package org.lltq.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.lltq.api.Scenario;
import org.lltq.api.Simulation;
import org.lltq.api.SimulationPlan;
import org.lltq.api.Solution;
import org.lltq.api.Warning;
import org.lltq.engine.Engine;
import org.lltq.io.ScenarioFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The warm engine, on every processor. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 2, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class EngineBenchmark {
    static final int SIMULATED_CUSTOMERS = 10_000_000;

    private final Engine engine = Engine.create();
    private final Scenario paper = ScenarioFiles.read(Path.of("examples/paper.yaml"));
    private final Scenario infinite = paper.toBuilder().infiniteHorizon().build();
    private final Solution policy = engine.solve(infinite);

    @Benchmark
    public Solution fiveHundredStages() {
        return engine.solve(paper);
    }

    @Benchmark
    public Solution infiniteHorizon() {
        return engine.solve(infinite);
    }

    @Benchmark
    public Simulation simulate() {
        return engine.simulate(paper, policy, SimulationPlan.of(1000, SIMULATED_CUSTOMERS / 1000, 1));
    }

    @Benchmark
    public List<Warning> warnings() {
        return engine.warnings(policy);
    }
}
