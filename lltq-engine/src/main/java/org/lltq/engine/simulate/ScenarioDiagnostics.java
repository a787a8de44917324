package org.lltq.engine.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lltq.api.BacklogGrid;
import org.lltq.api.Overflow;
import org.lltq.api.Policy;
import org.lltq.api.Scenario;
import org.lltq.api.SimulatedQuote;
import org.lltq.api.SimulationPlan;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.Warning;
import org.lltq.engine.model.Equations;
import org.lltq.engine.model.GridAlignedPolicy;
import org.lltq.message.Message;

/** Finds out whether a scenario misleads, from a short seeded simulation that costs the same on any size of grid. */
public final class ScenarioDiagnostics {
    private static final int ARRIVALS = 500;
    private static final int RUNS = 4;
    /** The share of customers at which a cap counts as shaping the result. */
    private static final double REAL_TIME = 0.05;

    private static final double TRUST_SPENT = 0.6;
    private static final double CLEARLY_MORE = 0.2;

    private final Scenario scenario;
    private final Equations equations;
    private final SimulationPlan plan;
    private final List<Warning> warnings = new ArrayList<>();
    private int customers;
    private int atBacklogCap;
    private int atReputationCap;
    private int atLeadTimeCap;
    private double trust;

    private ScenarioDiagnostics(Scenario scenario) {
        this.scenario = scenario;
        equations = new Equations(scenario);
        plan = SimulationPlan.of(Math.min(ARRIVALS, scenario.horizon().orElse(ARRIVALS)), RUNS, 1);
    }

    public static List<Warning> of(Solution solution) {
        return GridAlignedPolicy.isPlayable(solution.scenario())
                ? new ScenarioDiagnostics(solution.scenario()).examine(solution)
                : List.of();
    }

    private List<Warning> examine(Solution solution) {
        double profit = profit(solution, this::observe);
        if (isOften(atBacklogCap)) {
            warn(
                    "backlog.max",
                    scenario.backlog().overflow() == Overflow.CAP ? "oftenCapped" : "oftenOverflowing",
                    percent(atBacklogCap));
        }
        if (isOften(atReputationCap) && scenario.reputation().levels() > 1) {
            warn("reputation.max", "oftenWorstReputation", percent(atReputationCap));
        }
        if (isOften(atLeadTimeCap) && scenario.leadTime().count() > 1) {
            warn(
                    "leadTime.max",
                    "oftenLongest",
                    percent(atLeadTimeCap),
                    scenario.mayDecline() ? "" : Message.of("orDecline"));
        }
        if (scenario.discount() < 1 && trust / customers < TRUST_SPENT) {
            double kept = profit(
                    state -> OptionalInt.of((int) state.orderSize()
                            + (int) state.backlog()
                            + scenario.slip().max()),
                    null);
            if (kept - profit > CLEARLY_MORE * Math.abs(kept)) {
                boolean byRate = scenario.discountRate().isPresent();
                warn(
                        byRate ? "discountRate" : "discount",
                        "reputationSpent",
                        plan.arrivals(),
                        Math.rint(100 * profit) / 100,
                        Math.rint(100 * kept) / 100,
                        Message.of(byRate ? "lowerDiscountRate" : "raiseDiscount"));
            }
        }
        return warnings;
    }

    private void warn(String key, String code, Object... arguments) {
        warnings.add(new Warning(key, Message.of(code, arguments).toString()));
    }

    private double profit(Policy policy, @Nullable Consumer<SimulatedQuote> observer) {
        SimulatedShop floor = SimulatedShop.asking(scenario, plan, policy);
        double profit = 0;
        for (int run = 0; run < RUNS; run++) {
            profit += floor.play(run, () -> {}, observer).profit;
        }
        return profit / RUNS / plan.arrivals();
    }

    private void observe(SimulatedQuote quote) {
        State state = quote.state();
        BacklogGrid backlog = scenario.backlog();
        double work = state.orderSize() + state.backlog();
        customers++;
        atBacklogCap += backlog.declines(work)
                        || quote.won() && work - scenario.interarrival().mean() > backlog.max()
                ? 1
                : 0;
        atReputationCap += state.reputation() >= scenario.reputation().worst() ? 1 : 0;
        atLeadTimeCap += quote.leadTime().orElse(-1) == scenario.leadTime().longest() ? 1 : 0;
        trust += equations.trust(scenario.customers().get(scenario.customerIndex(state)), state.reputation());
    }

    private boolean isOften(int count) {
        return count > REAL_TIME * customers;
    }

    private long percent(int count) {
        return Math.round(100.0 * count / customers);
    }
}
