package org.lltq.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.api.PluginInfo;
import org.lltq.api.Policy;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.spi.QuotingRule;
import org.lltq.engine.Engine;
import org.lltq.io.PolicyFiles;
import org.lltq.io.plugin.PluginProxy;
import org.lltq.io.text.MessageSubject;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.promise.Reasons;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code evaluate}, {@code simulate} and {@code compare} share: a scenario, a number of customers, and policies. */
final class ScoringOptions {
    private static final int USUAL_ARRIVALS = 1000;

    @Parameters(paramLabel = "SCENARIO", description = "The true scenario, in which policies are scored.")
    Path file;

    @Mixin
    ScenarioSource source;

    @Option(
            names = "--arrivals",
            paramLabel = "N",
            description = "The number of customers (default: the horizon, at most 1000).")
    @Nullable
    Integer arrivals;

    Scenario scenario(RootCommand context) {
        Scenario scenario = source.scenario(file, context);
        Reasons.pooled(scenario).ifPresent(context::warn);
        return scenario;
    }

    int arrivals(Scenario scenario) {
        return arrivals != null
                ? arrivals
                : Math.min(USUAL_ARRIVALS, scenario.horizon().orElse(USUAL_ARRIVALS));
    }

    /** Resolves {@code NAME}, {@code NAME:K} or the path of a policy file. */
    Policy policy(String spec, Scenario scenario, RootCommand context) {
        if (!spec.matches("[a-z][a-z0-9_-]*(:[^\\\\/]*)?") || PolicyFiles.isPolicy(Path.of(spec.replace(':', '_')))) {
            if (!Files.exists(Path.of(spec))) {
                throw Refusal.of(Message.of("noSuchPolicy", spec));
            }
            return new ScenarioSource().solution(Path.of(spec), context);
        }
        Engine engine = context.engineWithPlugins();
        String[] parts = spec.split(":", 2);
        QuotingRule rule = ruleOf(spec, engine).orElse(null);
        String inModelUnits = inModelUnits(spec, scenario, engine);
        Policy policy = ScenarioSource.about(file, () -> engine.policy(scenario, inModelUnits));
        if (duration(spec, scenario, engine).orElse(0) > scenario.leadTime().longest()) {
            context.warn(Message.of(
                    "pastLongestLeadTime",
                    spec,
                    Units.of(scenario).time(scenario.leadTime().longest())));
        }
        if (rule != null) {
            rule.warning(scenario)
                    .ifPresent(warning -> context.warn(Message.of("aboutPolicy", parts[0], Message.verbatim(warning))));
        }
        return policy instanceof Solution solution ? ScenarioSource.checked(solution, context) : policy;
    }

    /** Returns the rule that {@code NAME} or {@code NAME:K} names, if it is one. */
    static Optional<QuotingRule> ruleOf(String spec, Engine engine) {
        String name = spec.split(":", 2)[0];
        return engine.plugins().stream()
                .filter(plugin -> plugin.name().equals(name) && plugin.kind() == PluginInfo.Kind.RULE)
                .findAny()
                .map(plugin -> engine.rule(name));
    }

    /** Spells a rule's parameter, which may be typed as {@code 3w}, as the engine takes it. */
    static String inModelUnits(String spec, Scenario scenario, Engine engine) {
        OptionalDouble duration = duration(spec, scenario, engine);
        return duration.isEmpty() ? spec : spec.split(":", 2)[0] + ":" + Numbers.plain(duration.getAsDouble());
    }

    private static OptionalDouble duration(String spec, Scenario scenario, Engine engine) {
        String[] parts = spec.split(":", 2);
        if (parts.length < 2
                || ruleOf(spec, engine)
                        .map(rule -> PluginProxy.around(QuotingRule.class, rule))
                        .filter(QuotingRule::parameterIsDuration)
                        .isEmpty()) {
            return OptionalDouble.empty();
        }
        try {
            return OptionalDouble.of(Units.of(scenario).typed(parts[0], parts[1]));
        } catch (InvalidInputException e) {
            throw Refusal.of(parts[0], MessageSubject.called(Message.of("parameterOfRule", parts[0]), Reason.of(e)));
        }
    }
}
