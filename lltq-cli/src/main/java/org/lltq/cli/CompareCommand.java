package org.lltq.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Comparison;
import org.lltq.api.PluginInfo;
import org.lltq.api.Policy;
import org.lltq.api.Scenario;
import org.lltq.api.spi.QuotingRule;
import org.lltq.engine.Engine;
import org.lltq.io.plugin.PluginProxy;
import org.lltq.report.result.ComparisonView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Tune every quoting rule, and rank them against the optimal policy.",
        footer = {"%nExample:", "  lltq compare examples/paper.yaml --policy con:15 -o out"})
final class CompareCommand extends Subcommand {

    @Mixin
    ScoringOptions scoring;

    @Option(
            names = "--policy",
            paramLabel = "NAME[:K]|POLICY",
            description = "Also score this policy as it stands, such as today's con:3w. May be repeated.")
    List<String> policies = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Write report.html, with CSV and JSON, into DIR.")
    @Nullable
    Path output;

    @Override
    public void run() {
        Scenario scenario = scoring.source.scenario(scoring.file, context);
        Engine engine = context.engineWithPlugins();
        Map<String, Policy> others = new LinkedHashMap<>();
        policies.forEach(spec -> others.put(spec, scoring.policy(spec, scenario, context)));
        Comparison comparison =
                ScenarioSource.about(scoring.file, () -> engine.compare(scenario, scoring.arrivals(scenario), others));
        ComparisonView view = new ComparisonView(
                scenario,
                comparison,
                engine.plugins().stream()
                        .filter(plugin -> plugin.kind() == PluginInfo.Kind.RULE)
                        .collect(Collectors.toMap(
                                PluginInfo::name,
                                plugin -> PluginProxy.around(QuotingRule.class, engine.rule(plugin.name())))));
        view.warnings().forEach(context::warn);
        if (output != null) {
            view.write(output, RootCommand.version());
        }
        context.print(
                view::json,
                () -> view.text() + (output == null ? "" : "Wrote " + output.resolve("report.html") + "\n"));
    }
}
