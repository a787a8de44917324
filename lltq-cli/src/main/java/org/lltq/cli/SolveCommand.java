package org.lltq.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.Warning;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.engine.Engine;
import org.lltq.io.PolicyFiles;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.report.result.PolicyReport;
import org.lltq.report.result.PolicyTable;
import org.lltq.report.result.SolveView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Find the optimal policy of a scenario.",
        footer = {
            "%nExamples:",
            "  lltq solve examples/paper.yaml -o paper.lltq",
            "  lltq solve examples/paper.yaml --set horizon=infinite --set discount=0.9999"
        })
final class SolveCommand extends Subcommand {

    @Parameters(paramLabel = "SCENARIO", description = "A YAML or JSON scenario.")
    Path file;

    @Mixin
    ScenarioSource source;

    @Option(
            names = "--stage",
            paramLabel = "N",
            description = "Give the policy for the N-th customer of a finite horizon (default: 1).")
    int stage = 1;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "POLICY",
            description = "Write a policy file, which holds its scenario.")
    @Nullable
    Path output;

    @Option(names = "--table", paramLabel = "FILE.csv", description = "Write every state's lead time and value.")
    @Nullable
    Path table;

    @Option(
            names = "--heuristic",
            paramLabel = "NAME",
            description = "Search with this plugin instead of exactly; see 'lltq plugins'.")
    @Nullable
    String heuristic;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Draw the policy as a self-contained page.")
    @Nullable
    Path report;

    @Option(
            names = "--tolerance",
            paramLabel = "AMOUNT",
            description = "Stop an infinite horizon once no value can be off by more than this.")
    @Nullable
    Double tolerance;

    @Option(
            names = "--start",
            paramLabel = "POLICY",
            description = "Start an infinite horizon from this policy's values.")
    @Nullable
    Path startFrom;

    @Option(names = "--plain", description = "Use the plain Bellman operator: many times slower, to check a result.")
    boolean plain;

    @Override
    public void run() {
        ScenarioSource.requireDistinct(file, output, table, report);
        Scenario scenario = source.scenario(file, context).fromStage(stage);
        if (heuristic != null && (plain || startFrom != null)) {
            throw Refusal.of(Message.of("exactSolverFlags"));
        }
        Engine engine = engine(scenario);
        Solution earlier = startFrom == null ? null : new ScenarioSource().solution(startFrom, context);
        SearchHeuristic search =
                heuristic == null ? null : context.engineWithPlugins().heuristic(heuristic);
        long start = System.nanoTime();
        Solution solution = ScenarioSource.about(
                file,
                () -> earlier != null
                        ? engine.solveFrom(earlier, scenario)
                        : search == null ? engine.solve(scenario) : engine.solve(scenario, search));
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        ScenarioSource.checked(solution, context);
        if (output != null) {
            PolicyFiles.write(output, solution.snapshot());
        }
        if (table != null) {
            context.progress().step("Writing the table");
            PolicyTable.writeCsv(table, solution);
        }
        context.progress().step("Checking the policy");
        List<Warning> warnings = engine.warnings(solution);
        warnings.forEach(warning -> context.relay(warning.message()));
        SolveView view = new SolveView(solution, Optional.ofNullable(heuristic), time, warnings);
        if (report != null) {
            context.progress().step("Writing the report");
            PolicyReport.of(view).write(report, RootCommand.version());
        }
        context.print(view::json, view::text);
    }

    private Engine engine(Scenario scenario) {
        Engine engine = plain ? context.engineFor(scenario).withPlainKernel() : context.engineFor(scenario);
        return tolerance == null ? engine : engine.withTolerance(tolerance);
    }
}
