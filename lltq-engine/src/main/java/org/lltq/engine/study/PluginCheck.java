package org.lltq.engine.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.Dynamics;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Overflow;
import org.lltq.api.PluginInfo;
import org.lltq.api.Scenario;
import org.lltq.api.Snapshot;
import org.lltq.api.spi.QuotingRule;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.engine.Engine;
import org.lltq.engine.plugin.Blame;

/** Checks a plugin against its contract, on scenarios that between them use every restriction on lead times. */
public final class PluginCheck {
    private static final int REPEATS_ON_TWO_THREADS = 3;

    private PluginCheck() {}

    /** One check, and what went wrong if it failed. */
    public record Result(String check, Optional<String> failure) {}

    public static List<Result> run(Engine engine, String name) {
        Function<Engine, List<Object>> play = player(engine, name);
        Engine one = engine.withThreads(1);
        Engine two = engine.withThreads(2);
        String allowed = "gives an allowed lead time in every state";
        List<Object> first;
        try {
            first = play.apply(one);
        } catch (InvalidInputException e) {
            return List.of(new Result(allowed, Optional.of(String.valueOf(e.getMessage()))));
        }
        return List.of(
                new Result(allowed, Optional.empty()),
                same("repeats its choices", first, play, one, 1),
                same("chooses the same on one thread and two", first, play, two, REPEATS_ON_TWO_THREADS));
    }

    private static Result same(
            String check, List<Object> first, Function<Engine, List<Object>> play, Engine engine, int repeats) {
        try {
            boolean same = IntStream.range(0, repeats)
                    .allMatch(repeat -> play.apply(engine).equals(first));
            return new Result(
                    check,
                    same
                            ? Optional.empty()
                            : Optional.of(
                                    "the choices differed; keep no state between calls, and use no random numbers"));
        } catch (InvalidInputException e) {
            return new Result(check, Optional.of(String.valueOf(e.getMessage())));
        }
    }

    /** Returns a function that runs the plugin on every scenario, to results that are equal if its choices are. */
    private static Function<Engine, List<Object>> player(Engine engine, String name) {
        if (engine.plugins().stream()
                .noneMatch(plugin -> plugin.name().equals(name) && plugin.kind() == PluginInfo.Kind.HEURISTIC)) {
            QuotingRule rule = engine.rule(name);
            return on -> scenarios()
                    .filter(scenario -> scenario.dynamics() == Dynamics.STANDARD)
                    .<Object>map(scenario -> {
                        List<Double> parameters = Blame.ask(rule, "parameters()", () -> rule.parameters(scenario));
                        String policy =
                                parameters.isEmpty() ? name : name + ":" + parameters.get(parameters.size() / 2);
                        return on.evaluate(scenario, on.policy(scenario, policy), 50);
                    })
                    .toList();
        }
        SearchHeuristic heuristic = engine.heuristic(name);
        return on -> scenarios()
                .<Object>map(scenario -> {
                    Snapshot solved = on.solve(scenario, heuristic).snapshot();
                    return List.of(
                            java.nio.ShortBuffer.wrap(solved.choices()), java.nio.DoubleBuffer.wrap(solved.future()));
                })
                .toList();
    }

    private static Stream<Scenario> scenarios() {
        Scenario plain = Scenario.builder()
                .orderSize(Distribution.geometric(0.145, 1, 12))
                .interarrival(Distribution.geometric(0.145, 1, 5))
                .backlog(15)
                .leadTime(0, 20)
                .reputation(0.5, 10, 0.25)
                .customer(
                        CustomerClass.named("all").withSensitivities(0.05, 0.5).withPrices(2, 1))
                .discount(0.95)
                .horizon(12)
                .build();
        return Stream.of(
                plain,
                plain.toBuilder().dynamics(Dynamics.PUBLISHED).leadTime(1, 20).build(),
                plain.toBuilder().leadTime(5, 5).backlog(0).build(),
                plain.toBuilder()
                        .leadTime(2, 27, 3)
                        .backlog(15, Overflow.DECLINE)
                        .slip(Distribution.weights(Map.of(-1, 1, 0, 6, 4, 1)))
                        .serviceLevel(0.8)
                        .build(),
                plain.toBuilder()
                        .customer(CustomerClass.named("losing")
                                .withSensitivities(0.4, 200)
                                .withPrices(-1, 3))
                        .mayDecline(true)
                        .build());
    }
}
