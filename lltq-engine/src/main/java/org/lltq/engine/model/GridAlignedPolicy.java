package org.lltq.engine.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lltq.api.CustomerClass;
import org.lltq.api.Dynamics;
import org.lltq.api.Policy;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.engine.parallel.Execution;
import org.lltq.engine.parallel.RoundScheduler;
import org.lltq.engine.plugin.RulePolicy;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** Any policy, played in a scenario that need not be its own: its lead times are rounded up to that
 * scenario's, and its prices to the nearest. */
public final class GridAlignedPolicy {
    private final Scenario scenario;
    private final Policy policy;
    private final OfferGrid offers;
    /** The policy, if it is a rule on this scenario's own grid, whose quotes need not be rounded again. */
    private final @Nullable RulePolicy ownRule;
    /** The name by which the policy knows each class of this scenario; empty if it has only one class. */
    private final List<Optional<String>> names;

    public static boolean isPlayable(Scenario scenario) {
        return scenario.dynamics() == Dynamics.STANDARD;
    }

    public static void requirePlayable(Scenario scenario) {
        if (!isPlayable(scenario)) {
            throw Refusal.of("dynamics", Message.of("publishedUnplayable"));
        }
    }

    public GridAlignedPolicy(Scenario scenario, Policy policy) {
        this.scenario = scenario;
        this.policy = policy;
        offers = new OfferGrid(scenario);
        ownRule = policy instanceof RulePolicy rule && rule.scenario().equals(scenario) ? rule : null;
        boolean classless = policy instanceof Solution solution
                && solution.scenario().customers().size() == 1;
        names = scenario.customers().stream()
                .map(customer -> classless ? Optional.<String>empty() : Optional.of(customer.name()))
                .toList();
        if (policy instanceof Solution solution) {
            requireFit(solution.scenario());
        }
    }

    private void requireFit(Scenario own) {
        if (own.shop().isPresent()
                && scenario.shop().isPresent()
                && own.shop().get().hoursPerUnit() != scenario.shop().get().hoursPerUnit()) {
            throw Refusal.of(Message.of(
                    "policyUnitsDiffer",
                    own.shop().get().hoursPerUnit(),
                    scenario.shop().get().hoursPerUnit()));
        }
        if (own.reputation().worst() < scenario.reputation().worst() * (1 - 1e-12)) {
            throw Refusal.of(Message.of(
                    "policyReputationsFewer", (float) own.reputation().worst(), (float)
                            scenario.reputation().worst()));
        }
    }

    /** Refuses a starting state that the scenario cannot be in. */
    public static void requireStart(Scenario scenario, double backlog, double reputation) {
        if (!(backlog >= 0
                && backlog <= scenario.backlog().max()
                && reputation >= 0
                && reputation <= scenario.reputation().worst() * (1 + 1e-12))) {
            throw Refusal.of(
                    "backlog",
                    Message.of(
                            "startOffGrid",
                            (float) backlog,
                            (float) reputation,
                            scenario.backlog().max(),
                            (float) scenario.reputation().worst()));
        }
    }

    /** Returns the offer to make, or {@link GridModel#DECLINE}. */
    public int choice(int customer, int size, double backlog, double reputation) {
        if (scenario.backlog().declines(size + backlog)) {
            return GridModel.DECLINE;
        }
        State state = new State(names.get(customer), size, backlog, reputation);
        int lead = ownRule == null ? roundedUp(policy.leadTime(state)) : ownRule.choice(state);
        return lead < 0 || offers.prices == 1 ? lead : offers.of(lead, offers.nearestPrice(policy.priceFactor(state)));
    }

    private int roundedUp(OptionalInt leadTime) {
        return leadTime.isEmpty() ? GridModel.DECLINE : offers.leadTime.indexAtLeast(leadTime.getAsInt());
    }

    /** Returns the choices of every grid state, by state of a column and then level. */
    public short[][] tabulate(GridModel model, Execution execution) {
        short[][] choices = new short[model.columnStates][model.levels];
        if (policy instanceof Solution solution && states(solution.scenario()).equals(states(scenario))) {
            solution.forEachPricedState((k, size, backlog, level, leadTime, priceFactor, value) ->
                    choices[model.indexInColumn(k, backlog, size)][level] = leadTime < 0
                            ? GridModel.DECLINE
                            : (short)
                                    offers.of(model.leadTime.indexAtLeast(leadTime), offers.nearestPrice(priceFactor)));
            return choices;
        }
        new RoundScheduler(execution).runEach(model.columnStates, model.levels, (state, worker) -> {
            int k = model.customerOf(state);
            int size = model.sizeOf(state);
            int backlog = model.backlogOf(state);
            for (int level = 0; level < model.levels; level++) {
                choices[state][level] =
                        (short) choice(k, size, backlog, scenario.reputation().at(level));
            }
        });
        return choices;
    }

    private static List<Object> states(Scenario of) {
        return List.of(
                of.customers().stream().map(CustomerClass::name).toList(),
                of.orderSize().min(),
                of.orderSize().max(),
                of.backlog(),
                of.reputation().levels(),
                of.reputation().step());
    }
}
