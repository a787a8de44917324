package org.lltq.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Estimate;
import org.lltq.api.Policy;
import org.lltq.api.Scenario;
import org.lltq.api.Simulation;
import org.lltq.api.SimulationPlan;
import org.lltq.engine.Engine;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.text.Units;
import org.lltq.report.result.SimulationLog;
import org.lltq.report.result.SimulationView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Play single customers against one policy, for intervals and the spread of profit.",
        footer = {
            "%nExamples:",
            "  lltq simulate examples/paper.yaml --policy optimal --baseline ctp:0 --runs 2000",
            "  lltq simulate examples/paper.yaml --continuous --log quotes.csv"
        })
final class SimulateCommand extends Subcommand {

    @Mixin
    ScoringOptions scoring;

    @Mixin
    SimulationOptions playing;

    @Option(names = "--runs", paramLabel = "N", description = "The number of independent runs (default: 1000).")
    int runs = 1000;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Decides the customers, who are the same for every policy (default: 1).")
    long seed = 1;

    @Option(names = "--continuous", description = "Keep backlog and reputation off the grid.")
    boolean continuous;

    @Option(
            names = "--baseline",
            paramLabel = "NAME[:K]|POLICY",
            description = "Also estimate the profit gained over this policy, on the same customers.")
    @Nullable
    String baseline;

    @Option(
            names = "--log",
            paramLabel = "FILE.csv",
            description = "Write the quotes of the first run; with a shop, as a dated log.")
    @Nullable
    Path log;

    @Option(names = "--on", paramLabel = "DATE", description = "The first day of a dated log (default: 2020-01-01).")
    String start = "2020-01-01";

    @Override
    public void run() {
        ScenarioSource.requireDistinct(scoring.file, log);
        Scenario scenario = scoring.scenario(context);
        SimulationPlan plan = SimulationPlan.of(scoring.arrivals(scenario), runs, seed)
                .withContinuous(continuous)
                .withStart(playing.backlog(scenario), playing.reputation(scenario));
        LocalDate firstDay = Units.date("--on", start);
        Policy policy = scoring.policy(playing.policy, scenario, context);
        Engine engine = context.engineFor(scenario);
        context.progress().step("Simulating");
        Simulation simulation = ScenarioSource.about(scoring.file, () -> engine.simulate(scenario, policy, plan));
        Optional<Map.Entry<String, Estimate>> advantage = Optional.ofNullable(baseline)
                .map(name -> {
                    context.progress().step("Simulating the baseline");
                    return Map.entry(
                            name, engine.advantage(scenario, policy, scoring.policy(name, scenario, context), plan));
                });
        if (log != null) {
            context.progress().step("Writing the log");
            AtomicFile.writeText(
                    log, out -> engine.replay(scenario, policy, plan, new SimulationLog(out, scenario, firstDay)));
        }
        SimulationView view = new SimulationView(scenario, playing.policy, plan, simulation, advantage);
        context.print(view::json, view::text);
    }
}
