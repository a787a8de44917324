package org.lltq.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.api.PluginInfo;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.api.study.StudyPlan;
import org.lltq.api.study.StudyResult;
import org.lltq.api.study.TestResult;
import org.lltq.engine.Engine;
import org.lltq.io.study.CheckpointFolder;
import org.lltq.io.study.StudyFile;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.report.study.StudyOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "study",
        description =
                "Run a factorial study: a regression of the optimal quotes, and the heuristics against the optimum.",
        footer = {
            "%nExamples:",
            "  lltq study paper -o out",
            "  lltq study paper -o standard --set dynamics=standard",
            "  lltq study examples/study.yaml -o mine --plugins my-jars"
        })
final class StudyCommand extends Subcommand {

    @Parameters(paramLabel = "STUDY|paper", description = "A study file, or the word paper for the paper's own.")
    Path file;

    @Mixin
    ScenarioSource source;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "Where to write the results. An interrupted study resumes from it.")
    Path output;

    @Option(
            names = "--heuristic",
            split = ",",
            paramLabel = "NAME",
            description = "Measure these heuristics or rules, such as ctp:2, instead of those the study names.")
    List<String> heuristics = new ArrayList<>();

    @Option(names = "--restart", description = "Discard the finished tests in DIR.")
    boolean restart;

    @Override
    public void run() {
        ScenarioSource.requireDistinct(file, output.resolve("study.json"));
        StudyFile study = StudyFile.read(file, source.settings, context::warn);
        Engine engine = context.engineWithPlugins();
        List<String> known = engine.plugins().stream()
                .filter(plugin -> plugin.kind() == PluginInfo.Kind.HEURISTIC)
                .map(PluginInfo::name)
                .toList();
        List<String> names =
                study.inTableOrder(heuristics.isEmpty() ? study.heuristics().orElse(known) : heuristics);
        Predicate<String> isRule = name -> ScoringOptions.ruleOf(name, engine).isPresent();
        List<SearchHeuristic> measured =
                names.stream().filter(isRule.negate()).map(engine::heuristic).toList();
        List<String> rules = names.stream()
                .filter(isRule)
                .map(rule -> inModelUnits(rule, study.plan(), engine))
                .distinct()
                .toList();
        CheckpointFolder checkpoints = CheckpointFolder.open(
                output,
                study.plan(),
                Stream.concat(measured.stream().map(SearchHeuristic::name), rules.stream())
                        .toList(),
                engine.plugins(),
                restart);
        StudyResult result = ScenarioSource.about(file, () -> engine.study(study.plan(), measured, rules, checkpoints));
        long unsettled = result.tests().stream()
                .filter(test -> !test.converged() || !test.scores().stream().allMatch(TestResult.Score::converged))
                .count();
        if (unsettled > 0) {
            context.warn(Message.of("testsUnsettled", unsettled));
        }
        StudyOutput results = new StudyOutput(result, study);
        results.write(output, RootCommand.version());
        String resumed = checkpoints.resumed() == 0
                ? ""
                : "Resumed " + checkpoints.resumed() + " finished tests from an earlier run.\n";
        context.print(
                () -> results.json().with("resumed", checkpoints.resumed()),
                () -> results.text() + "\n" + resumed + "Wrote " + output.resolve("report.html")
                        + ", with CSV and JSON beside it.\n");
    }

    /** A rule has one parameter for the whole study, so a duration such as 3d must be as many units in every test. */
    private static String inModelUnits(String rule, StudyPlan plan, Engine engine) {
        List<String> readings = IntStream.range(0, plan.tests())
                .mapToObj(test -> ScoringOptions.inModelUnits(rule, plan.scenario(test), engine))
                .distinct()
                .toList();
        if (readings.size() > 1) {
            throw Refusal.of(Message.of("ruleUnitsDiffer", rule, readings.get(0), readings.get(1)));
        }
        // A parameter that is no number should show before any folder is made.
        engine.policy(plan.scenario(0), readings.get(0));
        return readings.get(0);
    }
}
