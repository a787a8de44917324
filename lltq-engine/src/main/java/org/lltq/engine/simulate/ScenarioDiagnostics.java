package org.lltq.engine.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
        List<Warning> warnings = new ArrayList<>();
        if (isOften(atBacklogCap)) {
            String fate = scenario.backlog().overflow() == Overflow.CAP
                    ? "the shop is full, and work beyond that is forgotten, which flatters the policy"
                    : "the order does not fit, and is declined";
            warnings.add(new Warning("backlog.max", share(atBacklogCap) + fate + "; raise backlog.max"));
        }
        if (isOften(atReputationCap) && scenario.reputation().levels() > 1) {
            warnings.add(new Warning(
                    "reputation.max",
                    share(atReputationCap)
                            + "reputation is at its worst, where more lateness costs none; raise reputation.max"));
        }
        if (isOften(atLeadTimeCap) && scenario.leadTime().count() > 1) {
            warnings.add(new Warning(
                    "leadTime.max",
                    share(atLeadTimeCap) + "the quote is the longest allowed; raise leadTime.max"
                            + (scenario.mayDecline() ? "" : ", or set mayDecline if those orders are unwanted")));
        }
        if (scenario.discount() < 1 && trust / customers < TRUST_SPENT) {
            double kept = profit(
                    state -> OptionalInt.of((int) state.orderSize()
                            + (int) state.backlog()
                            + scenario.slip().max()),
                    null);
            if (kept - profit > CLEARLY_MORE * Math.abs(kept)) {
                String key = scenario.discountRate().isPresent() ? "discountRate" : "discount";
                warnings.add(new Warning(
                        key,
                        String.format(
                                Locale.ROOT,
                                "the discount is so low that the policy spends the shop's reputation: over %d customers it earns about %.2f each, and keeping every promise about %.2f; %s, or set serviceLevel",
                                plan.arrivals(),
                                profit,
                                kept,
                                key.equals("discount") ? "raise discount" : "lower discountRate")));
            }
        }
        return warnings;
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

    private String share(int count) {
        return "for about " + Math.round(100.0 * count / customers) + "% of customers ";
    }
}
