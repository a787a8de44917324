package org.lltq.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lltq.api.Distribution;
import org.lltq.api.Scenario;
import org.lltq.engine.bellman.Kernel;
import org.lltq.engine.bellman.PlainKernel;
import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.kernel.envelope.EnvelopeKernel;
import org.lltq.engine.kernel.scan.ScanKernel;
import org.lltq.engine.kernel.search.SearchKernel;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.parallel.Execution;
import org.lltq.engine.parallel.RoundScheduler;
import org.lltq.io.ScenarioFiles;

/** Times each kernel on the same stages, warm, to show which earns its place where. */
final class KernelMeasurements {
    private static final int ROUNDS = 7;

    private KernelMeasurements() {}

    static void run() {
        Scenario paper = ScenarioFiles.read(Path.of("examples/paper.yaml"));
        measure("paper's grid, 500 stages", paper);
        measure(
                "3 levels, 500 stages",
                paper.toBuilder()
                        .reputation(0.5, 20, 10)
                        .orderSize(Distribution.geometric(0.145, 1, 60))
                        .backlog(60)
                        .leadTime(0, 60)
                        .build());
        measure(
                "200 sizes, 20 stages",
                paper.toBuilder()
                        .orderSize(Distribution.geometric(0.01, 1, 200))
                        .backlog(20)
                        .leadTime(0, 220)
                        .reputation(0.5, 20, 1)
                        .horizon(20)
                        .build());
    }

    private static void measure(String name, Scenario scenario) {
        GridModel model = new GridModel(scenario);
        ForkJoinPool pool = new ForkJoinPool();
        Execution execution = new Execution(pool, fraction -> {}, () -> false);
        List<Function<RoundScheduler, Kernel>> kernels = List.of(
                team -> new ScanKernel(model, team),
                team -> new EnvelopeKernel(model, team, false),
                team -> new SearchKernel(model, team, null),
                team -> new PlainKernel(model, team));
        double[] millis = kernels.stream()
                .mapToDouble(kernel -> IntStream.range(0, ROUNDS)
                        .mapToDouble(round ->
                                execution.call(inside -> millis(model, kernel.apply(new RoundScheduler(inside)))))
                        .sorted()
                        .toArray()[ROUNDS / 2])
                .toArray();
        pool.shutdown();
        Measurements.print(
                name,
                "scan %.0f ms; envelope %.0f ms; search %.0f ms; plain %.0f ms",
                millis[0],
                millis[1],
                millis[2],
                millis[3]);
    }

    private static double millis(GridModel model, Kernel kernel) {
        ValueTable[] tables = {new ValueTable(model), new ValueTable(model)};
        long start = System.nanoTime();
        for (int stage = 0; stage < model.scenario.horizon().orElseThrow(); stage++) {
            kernel.advance(tables[stage % 2], tables[1 - stage % 2]);
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
