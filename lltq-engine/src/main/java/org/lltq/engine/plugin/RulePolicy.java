package org.lltq.engine.plugin;

import java.util.List;
import java.util.OptionalInt;
import org.lltq.api.Policy;
import org.lltq.api.Scenario;
import org.lltq.api.State;
import org.lltq.api.spi.QuotingRule;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** A quoting rule with its parameter, held to a scenario's lead times and overflow rule. */
public record RulePolicy(Scenario scenario, QuotingRule rule, String name, double parameter) implements Policy {
    /** Reads {@code name} or {@code name:parameter}. */
    static RulePolicy parse(Scenario scenario, QuotingRule rule, String written) {
        String[] parts = written.split(":", 2);
        String name = parts[0];
        List<Double> usual = parameters(scenario, rule);
        if (usual.isEmpty() != (parts.length == 1)) {
            throw Refusal.of(Message.of(usual.isEmpty() ? "ruleTakesNoParameter" : "ruleNeedsParameter", name, name));
        }
        String text = parts.length == 1 ? "0" : parts[1];
        if (!text.matches("[-+]?(\\d{1,15}\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            throw Refusal.of(Message.of("ruleParameterNoNumber", name, text, name));
        }
        return new RulePolicy(scenario, rule, name, Double.parseDouble(text));
    }

    public static List<Double> parameters(Scenario scenario, QuotingRule rule) {
        return PluginFailures.ask(rule, "parameters()", () -> List.copyOf(rule.parameters(scenario)));
    }

    @Override
    public OptionalInt leadTime(State state) {
        if (scenario.backlog().declines(state.orderSize() + state.backlog())) {
            return OptionalInt.empty();
        }
        int choice = choice(state);
        return choice < 0
                ? OptionalInt.empty()
                : OptionalInt.of(scenario.leadTime().at(choice));
    }

    /** Returns the index of the lead time that the rule wants, or −1 if it declines. */
    public int choice(State state) {
        ClassLoader outer = PluginContext.enter(rule);
        try {
            if (rule.declines(scenario, state, parameter)) {
                return -1;
            }
            double wanted = rule.leadTime(scenario, state, parameter);
            if (Double.isNaN(wanted)) {
                throw Refusal.of(Message.of("returnedNaN"));
            }
            return scenario.leadTime().indexAtLeast(wanted);
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw PluginFailures.failure(rule, name, state, e);
        } finally {
            PluginContext.leave(outer);
        }
    }
}
