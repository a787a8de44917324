package org.lltq.engine.check;

import java.util.ArrayList;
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
import org.lltq.api.Rounding;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.WinCurve;
import org.lltq.api.spi.Axis;
import org.lltq.api.spi.QuotingRule;
import org.lltq.api.spi.Search;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.engine.Engine;
import org.lltq.engine.model.GridAlignedPolicy;
import org.lltq.engine.plugin.LoadedHeuristic;
import org.lltq.engine.plugin.PluginContext;
import org.lltq.engine.plugin.RulePolicy;
import org.lltq.message.Message;

/** Checks a plugin against its contract, on scenarios that between them use every restriction on lead times. */
public final class PluginCheck {
    private static final int REPEATS_ON_TWO_THREADS = 3;

    private PluginCheck() {}

    /** One check, and what went wrong if it failed. */
    public record Result(String check, Optional<String> failure) {
        /** Takes the code of the check's message. */
        static Result of(String code, Optional<String> failure) {
            return new Result(Message.of(code).toString(), failure);
        }
    }

    public static List<Result> run(Engine engine, String name) {
        PluginInfo.Kind kind = engine.plugins().stream()
                .filter(plugin -> plugin.name().equals(name))
                .map(PluginInfo::kind)
                .findFirst()
                .orElse(PluginInfo.Kind.RULE);
        Function<Engine, List<Object>> play = switch (kind) {
            case HEURISTIC -> searching(engine.heuristic(name));
            case MODEL -> solving(name);
            default -> quoting(engine.rule(name), name);
        };
        String valid = kind == PluginInfo.Kind.MODEL ? "checkedEquations" : "checkedLeadTimes";
        try (Engine one = engine.withThreads(1);
                Engine two = engine.withThreads(2)) {
            List<Object> first = play.apply(one);
            List<Result> results = new ArrayList<>(List.of(
                    Result.of(valid, Optional.empty()),
                    same("checkedRepeats", first, play, one, 1),
                    same("checkedThreads", first, play, two, REPEATS_ON_TWO_THREADS)));
            if (kind == PluginInfo.Kind.HEURISTIC
                    && LoadedHeuristic.of(engine.heuristic(name)).isPure()) {
                results.add(same("checkedPurity", first, searching(new AlwaysAsked(engine.heuristic(name))), one, 1));
            }
            return results;
        } catch (InvalidInputException e) {
            return List.of(Result.of(valid, Optional.of(String.valueOf(e.getMessage()))));
        }
    }

    /** The same heuristic, without its claim to be pure. */
    private record AlwaysAsked(SearchHeuristic plugin) implements SearchHeuristic {
        @Override
        public String name() {
            return LoadedHeuristic.of(plugin).name();
        }

        @Override
        public Axis axis() {
            return LoadedHeuristic.of(plugin).axis();
        }

        @Override
        public int choose(Search search) {
            ClassLoader outer = PluginContext.enter(plugin);
            try {
                return plugin.choose(search);
            } finally {
                PluginContext.leave(outer);
            }
        }
    }

    private static Result same(
            String check, List<Object> first, Function<Engine, List<Object>> play, Engine engine, int repeats) {
        try {
            boolean same = IntStream.range(0, repeats)
                    .allMatch(repeat -> play.apply(engine).equals(first));
            return Result.of(
                    check,
                    same
                            ? Optional.empty()
                            : Optional.of(Message.of("choicesDiffered").toString()));
        } catch (InvalidInputException e) {
            return Result.of(check, Optional.of(String.valueOf(e.getMessage())));
        }
    }

    /**
     * Runs a heuristic on every scenario. Here and for the other kinds, two runs give equal results if the plugin repeats its
     * answers.
     */
    private static Function<Engine, List<Object>> searching(SearchHeuristic heuristic) {
        return on -> scenarios()
                .<Object>map(scenario -> on.solve(scenario, heuristic).snapshot())
                .toList();
    }

    private static Function<Engine, List<Object>> quoting(QuotingRule rule, String name) {
        return on -> scenarios()
                .filter(GridAlignedPolicy::isPlayable)
                .<Object>map(scenario -> {
                    List<Double> parameters = RulePolicy.parameters(scenario, rule);
                    String policy = parameters.isEmpty() ? name : name + ":" + parameters.get(parameters.size() / 2);
                    return on.evaluate(scenario, on.policy(scenario, policy), 50);
                })
                .toList();
    }

    private static Function<Engine, List<Object>> solving(String model) {
        return on -> scenarios()
                .<Object>map(standard -> {
                    Solution solved = on.solve(standard.toBuilder().model(model).build());
                    String customer = standard.customers().get(0).name();
                    return List.of(
                            solved.snapshot(),
                            solved.quote(State.of(customer, 30.5, 0, 0.1)),
                            solved.quote(State.of(customer, 5.25, 0, 9.9)));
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
                        .build(),
                plain.toBuilder()
                        .customers(List.of(
                                plain.customers().get(0).withBaseWinRate(0.8).withWinCurve(new WinCurve(9, 2))))
                        .reputation(0.2, 10, 0.25, Rounding.FLOOR)
                        .build());
    }
}
