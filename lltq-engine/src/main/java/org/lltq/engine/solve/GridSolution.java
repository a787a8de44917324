package org.lltq.engine.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Convergence;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Offer;
import org.lltq.api.Quote;
import org.lltq.api.Scenario;
import org.lltq.api.Snapshot;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.engine.model.Model;
import org.lltq.engine.model.Outlook;

/** A solution held as the table W; any state's quote and value is one look-ahead from it. */
public final class GridSolution implements Solution, Outlook {
    private static final int NEIGHBOURS = 2;

    private final Model model;
    private final Values future;
    private final double value;
    private final Convergence convergence;
    private final @Nullable String heuristic;
    /** A heuristic's choices, by level; the optimum needs none. */
    private final short @Nullable [][] choices;

    GridSolution(
            Values future,
            double value,
            Convergence convergence,
            @Nullable String heuristic,
            short @Nullable [][] choices) {
        this.future = future;
        this.value = value;
        this.convergence = convergence;
        this.heuristic = heuristic;
        this.choices = choices;
        model = future.model;
    }

    public static GridSolution restore(Snapshot snapshot) {
        Model model = new Model(snapshot.scenario());
        Values future = new Values(model);
        future.set(snapshot.future());
        short[][] choices = null;
        if (snapshot.heuristic().isPresent()) {
            short[] all = snapshot.choices();
            choices = new short[model.levels][];
            for (int level = 0; level < model.levels; level++) {
                choices[level] = Arrays.copyOfRange(all, level * model.columnStates, (level + 1) * model.columnStates);
            }
        }
        return new GridSolution(
                future,
                snapshot.value(),
                snapshot.convergence(),
                snapshot.heuristic().orElse(null),
                choices);
    }

    @Override
    public Snapshot snapshot() {
        short[] all = new short[choices == null ? 0 : model.levels * model.columnStates];
        for (int level = 0; choices != null && level < model.levels; level++) {
            System.arraycopy(choices[level], 0, all, level * model.columnStates, model.columnStates);
        }
        return new Snapshot(model.scenario, value, convergence, future.table, Optional.ofNullable(heuristic), all);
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
    public OptionalInt leadTime(State state) {
        int choice = choose(new LookAhead(future, state));
        return choice == Model.DECLINE ? OptionalInt.empty() : OptionalInt.of(model.leadTime.at(choice));
    }

    private int choose(LookAhead look) {
        if (choices == null || look.betweenGridPoints() || look.sizeOutsideGrid() || look.backlogOutsideGrid()) {
            return look.choose();
        }
        return look.choiceIn(choices);
    }

    @Override
    public Offer offer(State state, int leadTime) {
        if (leadTime < 0) {
            throw new InvalidInputException("leadTime", "the lead time is " + leadTime + "; it must be 0 or more");
        }
        return new LookAhead(future, state).offer(leadTime);
    }

    @Override
    public Quote quote(State state) {
        LookAhead look = new LookAhead(future, state);
        int choice = choose(look);
        int centre = choice != Model.DECLINE ? choice : look.bestFrom(look.first < model.leads ? look.first : 0);
        List<Offer> alternatives = new ArrayList<>();
        for (int lead = Math.max(0, centre - NEIGHBOURS);
                lead <= Math.min(model.leads - 1, centre + NEIGHBOURS);
                lead++) {
            if (lead != choice) {
                alternatives.add(look.offer(model.leadTime.at(lead)));
            }
        }
        String customer = model.scenario.customers().get(look.customer).name();
        return new Quote(
                State.of(customer, state.orderSize(), state.backlog(), state.reputation()),
                look.value(choice),
                choice == Model.DECLINE ? Optional.empty() : Optional.of(look.offer(model.leadTime.at(choice))),
                alternatives,
                notes(look, choice));
    }

    private List<String> notes(LookAhead look, int choice) {
        List<String> notes = new ArrayList<>();
        if (look.overflows()) {
            notes.add("Declined: the order would take the backlog past backlog.max.");
        } else if (look.first == model.leads) {
            notes.add("Declined: no lead time up to leadTime.max meets the service level.");
        } else if (choice == Model.DECLINE) {
            notes.add("Declined: quoting would cost more than it earns.");
        }
        if (look.sizeOutsideGrid()) {
            notes.add("The size is outside the scenario's orderSize; answered by look-ahead at the size given.");
        }
        if (look.backlogOutsideGrid()) {
            notes.add(
                    "The backlog is past backlog.max. Lateness counts all of it, but the future is valued as if the excess were forgotten; raise backlog.max.");
        }
        if (look.betweenGridPoints()) {
            notes.add("The state lies between grid points; answered by look-ahead on interpolated values.");
        }
        return notes;
    }

    @Override
    public void forEachState(Visitor visitor) {
        Envelope envelope = choices == null && !model.published ? new Envelope(model) : null;
        for (int level = 0; level < model.levels; level++) {
            if (envelope != null) {
                envelope.optimise(level, future.continuation);
            }
            for (int state = 0; state < model.columnStates; state++) {
                int k = model.customerOf(state);
                int backlog = model.backlogOf(state);
                int size = model.sizeOf(state);
                int choice;
                double stateValue;
                if (envelope != null) {
                    choice = envelope.choices[state];
                    stateValue = future.continuation[level * model.stride + backlog]
                            + model.trust[k][level] * envelope.gains[state];
                } else {
                    LookAhead look = new LookAhead(future, model.state(k, size, backlog, level));
                    choice = choose(look);
                    stateValue = look.value(choice);
                }
                visitor.visit(
                        k, size, backlog, level, choice == Model.DECLINE ? -1 : model.leadTime.at(choice), stateValue);
            }
        }
    }

    @Override
    public double declined(double backlog, double reputation) {
        return future.at(backlog, level(reputation));
    }

    @Override
    public double won(double size, double backlog, double reputation) {
        return future.afterWin(size + backlog, backlog, level(reputation));
    }

    @Override
    public double won(double size, double backlog, double reputation, double lateness) {
        return future.afterWin(size + backlog, backlog, model.nextLevel(level(reputation), lateness));
    }

    private double level(double reputation) {
        return Math.min(
                model.levels - 1, reputation / model.scenario.reputation().step());
    }

    @Override
    public boolean isHeuristic() {
        return heuristic != null;
    }
}
