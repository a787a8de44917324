package org.lltq.cli;

import org.lltq.api.Scenario;
import org.lltq.io.text.Units;
import picocli.CommandLine.Option;

/** The policy to play and the state to start from, for {@code evaluate} and {@code simulate}. */
final class SimulationOptions {
    @Option(
            names = "--policy",
            paramLabel = "NAME[:K]|POLICY",
            description = "optimal (the default), myopic, blind, a plugin such as con:12, or a policy file.")
    String policy = "optimal";

    @Option(
            names = "--backlog",
            paramLabel = "B",
            description = "The backlog that the first customer finds (default: 0).")
    String backlog = "0";

    @Option(
            names = "--reputation",
            paramLabel = "T",
            description = "The reputation that the first customer finds (default: 0).")
    String reputation = "0";

    double backlog(Scenario scenario) {
        return Units.of(scenario).typedWork("backlog", backlog);
    }

    double reputation(Scenario scenario) {
        return Units.of(scenario).atLeastZero("reputation", reputation);
    }
}
