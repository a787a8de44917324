package org.lltq.cli;

import org.lltq.api.Evaluation;
import org.lltq.api.Policy;
import org.lltq.api.Scenario;
import org.lltq.report.result.EvaluationView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "evaluate",
        description = "Score one policy exactly.",
        footer = {"%nExample:", "  lltq evaluate examples/paper.yaml --policy con:12 --arrivals 500"})
final class EvaluateCommand extends Subcommand {

    @Mixin
    ScoringOptions scoring;

    @Mixin
    SimulationOptions playing;

    @Override
    public void run() {
        Scenario scenario = scoring.scenario(context);
        Policy policy = scoring.policy(playing.policy, scenario, context);
        context.progress().step("Scoring the policy");
        double backlog = playing.backlog(scenario);
        double reputation = playing.reputation(scenario);
        Evaluation evaluation = ScenarioSource.about(
                scoring.file,
                () -> context.engineFor(scenario)
                        .evaluate(scenario, policy, scoring.arrivals(scenario), backlog, reputation));
        EvaluationView view = new EvaluationView(scenario, playing.policy, evaluation);
        context.print(view::json, view::text);
    }
}
