package org.lltq.engine.solve;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Convergence;
import org.lltq.api.ModelEquations;
import org.lltq.api.Offer;
import org.lltq.api.Quote;
import org.lltq.api.ReputationGrid;
import org.lltq.api.Scenario;
import org.lltq.api.Snapshot;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.engine.bellman.LookAhead;
import org.lltq.engine.bellman.ValueTable;
import org.lltq.engine.kernel.envelope.Envelope;
import org.lltq.engine.model.ContinuationValues;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.plugin.PluginFailures;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** A solution held as the table W; any state's quote and value is one look-ahead from it. */
public final class GridSolution implements Solution, ContinuationValues {
    private static final double CHECKSUM_NOISE = 1e-11;

    private final GridModel model;
    private final ValueTable future;
    private final double value;
    private final Convergence convergence;
    private final @Nullable String kernel;
    private final @Nullable HeuristicChoices heuristic;

    GridSolution(
            ValueTable future,
            double value,
            Convergence convergence,
            @Nullable String kernel,
            @Nullable HeuristicChoices heuristic) {
        this.future = future;
        this.value = value;
        this.convergence = convergence;
        this.kernel = kernel;
        this.heuristic = heuristic;
        model = future.model;
        // Derived as a restored solution derives it, so that the two agree to the last bit.
        future.set(future.byLevel());
    }

    /** Takes stored data, with its scenario now bound to its variant. */
    public static GridSolution restore(Snapshot snapshot, Scenario scenario) {
        GridModel model = new GridModel(scenario);
        Snapshot.ModelOrigin origin = snapshot.modelOrigin().orElse(null);
        if (origin != null
                && Math.abs(model.checksum() - origin.checksum()) > CHECKSUM_NOISE * Math.abs(origin.checksum())) {
            throw Refusal.of("model", Message.of("variantChanged", scenario.model(), origin.jar()));
        }
        ValueTable future = new ValueTable(model);
        future.set(snapshot.future());
        String heuristic = snapshot.heuristic().orElse(null);
        return new GridSolution(
                future,
                snapshot.value(),
                snapshot.convergence(),
                null,
                heuristic == null ? null : HeuristicChoices.of(model, heuristic, snapshot.choices()));
    }

    @Override
    public Snapshot snapshot() {
        ModelEquations variant = model.scenario.variant().orElse(null);
        return new Snapshot(
                model.scenario,
                value,
                convergence,
                future.byLevel(),
                Optional.ofNullable(heuristic == null ? null : heuristic.name()),
                heuristic == null ? new short[0] : heuristic.all(),
                variant == null
                        ? Optional.empty()
                        : Optional.of(new Snapshot.ModelOrigin(
                                PluginFailures.source(variant).replaceFirst("^.*/(?=.)", ""), model.checksum())));
    }

    @Override
    public Scenario scenario() {
        return model.scenario;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public Convergence convergence() {
        return convergence;
    }

    @Override
    public Optional<String> kernel() {
        return Optional.ofNullable(kernel);
    }

    @Override
    public OptionalInt leadTime(State state) {
        int choice = choose(lookAhead(state));
        return choice == GridModel.DECLINE ? OptionalInt.empty() : OptionalInt.of(model.offers.leadTime(choice));
    }

    @Override
    public double priceFactor(State state) {
        return priceFactor(choose(lookAhead(state)));
    }

    private double priceFactor(int choice) {
        return choice == GridModel.DECLINE ? 1 : model.offers.priceFactor(choice);
    }

    @Override
    public Offer offer(State state, int leadTime) {
        if (leadTime < 0) {
            throw Refusal.of("leadTime", Message.of("negativeLeadTime", leadTime));
        }
        return new QuoteExplanation(model, lookAhead(state)).atBestPrice(leadTime);
    }

    @Override
    public Quote quote(State state) {
        LookAhead look = lookAhead(state);
        return new QuoteExplanation(model, look).quote(state, choose(look), isHeuristic());
    }

    private int choose(LookAhead look) {
        return heuristic == null ? look.choose() : heuristic.in(look);
    }

    private LookAhead lookAhead(State state) {
        int customer = model.scenario.customerIndex(state);
        ReputationGrid grid = model.scenario.reputation();
        double level = LookAhead.snap(state.reputation() / grid.step());
        if (level > model.levels - 1) {
            throw Refusal.of(
                    "reputation", Message.of("pastWorstReputation", time(state.reputation()), time(grid.worst())));
        }
        return new LookAhead(
                future, customer, LookAhead.snap(state.orderSize()), LookAhead.snap(state.backlog()), level);
    }

    private String time(double units) {
        return model.scenario.shop().map(shop -> (float) shop.days(units) + "d").orElse("" + (float) units);
    }

    @Override
    public void forEachState(Visitor visitor) {
        forEachPricedState((customer, size, backlog, level, leadTime, priceFactor, value) ->
                visitor.visit(customer, size, backlog, level, leadTime, value));
    }

    @Override
    public void forEachPricedState(PricedVisitor visitor) {
        Envelope envelope = heuristic == null ? KernelSelector.forColumns(model, kernel) : null;
        for (int level = 0; level < model.levels; level++) {
            if (envelope != null) {
                envelope.optimise(level, future.continuation);
            }
            for (int state = 0; state < model.columnStates; state++) {
                int k = model.customerOf(state);
                int backlog = model.backlogOf(state);
                int choice;
                double gain;
                if (envelope != null) {
                    choice = envelope.choices[state];
                    gain = envelope.gains[state];
                } else {
                    LookAhead look = LookAhead.onGrid(future, state, level);
                    choice = choose(look);
                    gain = look.gain(choice);
                }
                visitor.visit(
                        k,
                        model.sizeOf(state),
                        backlog,
                        level,
                        choice == GridModel.DECLINE ? -1 : model.offers.leadTime(choice),
                        priceFactor(choice),
                        future.continuation[backlog][level] + model.trust[k][level] * gain);
            }
        }
    }

    @Override
    public double declined(double backlog, double reputation) {
        return future.at(backlog, level(reputation));
    }

    @Override
    public double won(double size, double backlog, double reputation) {
        return future.at(model.transition.wonRow(size, backlog), level(reputation));
    }

    @Override
    public double won(double size, double backlog, double reputation, double lateness) {
        return future.at(model.transition.wonRow(size, backlog), model.nextLevel(level(reputation), lateness));
    }

    private double level(double reputation) {
        return Math.min(
                model.levels - 1, reputation / model.scenario.reputation().step());
    }

    @Override
    public boolean isHeuristic() {
        return heuristic != null;
    }

    @Override
    public String toString() {
        return "Solution[" + model.scenario.name() + ", value " + value + "]";
    }
}
