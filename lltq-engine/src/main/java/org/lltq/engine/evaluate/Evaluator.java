package org.lltq.engine.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Evaluation;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Performance;
import org.lltq.api.Policy;
import org.lltq.api.Scenario;
import org.lltq.engine.model.Footprint;
import org.lltq.engine.model.Model;
import org.lltq.engine.model.PlayedPolicy;
import org.lltq.engine.model.PolicyColumn;
import org.lltq.engine.parallel.Execution;

/**
 * Scores a fixed policy exactly, by carrying the distribution of backlog and reputation forward one customer at a time.
 * Every figure is linear in that distribution, so it is summed over time first and the states are visited once.
 */
public final class Evaluator {
    private static final int MOST_ARRIVALS = 10_000_000;
    private static final int MOST_MOMENTS = 200;
    /** Far below anything that shows in a result; dropping it keeps the arithmetic out of slow subnormal numbers. */
    private static final double NO_MASS = 1e-150;

    private final Model model;
    private final int arrivals;
    private final short[][] choices;
    private final @Nullable PolicyColumn[] columns;
    private final double[] scratch;
    /** By level and backlog: the distribution now, its sum so far, and its discounted sum. */
    private final double[] mass;

    private final double[] visits;
    private final double[] discountedVisits;
    /** By level and work: the distribution just after a customer. */
    private final double[] held;
    /** By work: E min(work, τ), which the shop completes before the next customer. */
    private final double[] completed;

    private Evaluator(Model model, short[][] choices, int arrivals) {
        this.model = model;
        this.choices = choices;
        this.arrivals = arrivals;
        columns = new PolicyColumn[model.levels];
        scratch = new double[model.columnStates];
        mass = new double[(model.levels + 1) * model.backlogs + 1];
        visits = new double[mass.length];
        discountedVisits = new double[mass.length];
        held = new double[(model.levels + 1) * model.stride];
        completed = new double[model.stride];
        for (int work = 1; work < model.stride; work++) {
            completed[work] = completed[work - 1] + model.gaps.atLeast(work);
        }
    }

    public static Evaluation evaluate(
            Scenario scenario, Policy policy, int arrivals, double backlog, double reputation, Execution execution) {
        if (arrivals < 1 || arrivals > MOST_ARRIVALS) {
            throw new InvalidInputException("arrivals is " + arrivals + "; it must be between 1 and " + MOST_ARRIVALS);
        }
        PlayedPolicy played = new PlayedPolicy(scenario, policy);
        PlayedPolicy.requireStart(scenario, backlog, reputation);
        Footprint.require(scenario, Footprint.policyBytes(scenario));
        Model model = new Model(scenario);
        Evaluator evaluator = new Evaluator(model, played.tabulate(model, execution), arrivals);
        evaluator.start(
                backlog,
                Math.min(model.levels - 1, reputation / scenario.reputation().step()));
        return evaluator.run(execution);
    }

    /** A start between grid points is split between them. */
    private void start(double backlog, double level) {
        for (int corner = 0; corner < 4; corner++) {
            double weight =
                    (corner % 2 == 0 ? 1 - backlog % 1 : backlog % 1) * (corner / 2 == 0 ? 1 - level % 1 : level % 1);
            mass[((int) level + corner / 2) * model.backlogs + (int) backlog + corner % 2] += weight;
        }
    }

    private Evaluation run(Execution execution) {
        List<Evaluation.Moment> timeline = new ArrayList<>();
        int every = (arrivals - 1) / MOST_MOMENTS + 1;
        double meanGap = model.scenario.interarrival().mean();
        double worked = 0;
        double discount = 1;
        for (int arrival = 0; arrival < arrivals; arrival++) {
            execution.checkCancelled();
            boolean noted = arrival % every == 0 || arrival == arrivals - 1;
            double backlog = noted ? mean(cell -> cell % model.backlogs) : 0;
            double reputation = noted ? mean(cell -> model.scenario.reputation().at(cell / model.backlogs)) : 0;
            serve(discount);
            double done = waitForNext();
            worked += done;
            discount = discount < NO_MASS ? 0 : discount * model.discount;
            if (noted) {
                timeline.add(new Evaluation.Moment(arrival + 1, backlog, reputation, done / meanGap));
                execution.progress().update((arrival + 1.0) / arrivals);
            }
        }
        return score(worked / arrivals / meanGap, timeline);
    }

    private double mean(IntToDoubleFunction ofCell) {
        double sum = 0;
        for (int cell = 0; cell < mass.length; cell++) {
            sum += mass[cell] == 0 ? 0 : mass[cell] * ofCell.applyAsDouble(cell);
        }
        return sum;
    }

    private void serve(double discount) {
        for (int level = 0; level < model.levels; level++) {
            double total = 0;
            for (int cell = level * model.backlogs; cell < (level + 1) * model.backlogs; cell++) {
                if (mass[cell] < NO_MASS) {
                    mass[cell] = 0;
                }
                visits[cell] += mass[cell];
                discountedVisits[cell] += discount * mass[cell];
                total += mass[cell];
            }
            if (total > 0) {
                column(level).spread(mass, level * model.backlogs, scratch, held);
            }
        }
    }

    private PolicyColumn column(int level) {
        PolicyColumn column = columns[level];
        if (column == null) {
            column = new PolicyColumn(model, level, choices[level]);
            columns[level] = column;
        }
        return column;
    }

    /** Lets the gap to the next customer pass, and returns the work done in it. */
    private double waitForNext() {
        double done = 0;
        for (int level = 0; level < model.levels; level++) {
            double onLevel = 0;
            for (int work = 0; work < model.stride; work++) {
                onLevel += held[level * model.stride + work];
                done += held[level * model.stride + work] * completed[work];
            }
            if (onLevel > NO_MASS) {
                model.gaps.spread(held, level * model.stride, model.stride, mass, level * model.backlogs);
            } else {
                Arrays.fill(mass, level * model.backlogs, (level + 1) * model.backlogs, 0);
            }
        }
        Arrays.fill(held, 0);
        return done;
    }

    /** Expected totals over all arrivals. */
    private static final class Totals {
        double asked;
        double value;
        double profit;
        double won;
        double onTime;
        double leadTime;
        double tardiness;

        Performance performance() {
            return new Performance(value, profit / asked, won / asked, onTime / won, leadTime / won, tardiness / won);
        }
    }

    private Evaluation score(double utilisation, List<Evaluation.Moment> timeline) {
        Totals all = new Totals();
        Totals[] byClass = Stream.generate(Totals::new).limit(model.classes).toArray(Totals[]::new);
        double declined = 0;
        double breaches = 0;
        for (int level = 0; level < model.levels; level++) {
            for (int state = 0; state < model.columnStates && columns[level] != null; state++) {
                int k = model.customerOf(state);
                int size = model.sizeOf(state);
                int backlog = model.backlogOf(state);
                int lead = choices[level][state];
                double asked = visits[level * model.backlogs + backlog]
                        * model.share[k]
                        * model.sizeProbability[size - model.minSize];
                if (lead == Model.DECLINE) {
                    declined += asked;
                } else if (asked > 0) {
                    breaches += lead < model.firstAllowed[size + backlog] ? asked : 0;
                    add(level, state, all, byClass[k]);
                }
            }
        }
        all.asked = arrivals;
        for (int k = 0; k < model.classes; k++) {
            byClass[k].asked = arrivals * model.share[k];
        }
        return new Evaluation(
                arrivals,
                all.performance(),
                Arrays.stream(byClass).map(Totals::performance).toList(),
                utilisation,
                declined / arrivals,
                breaches / arrivals,
                timeline);
    }

    private void add(int level, int state, Totals... sums) {
        int k = model.customerOf(state);
        int cell = level * model.backlogs + model.backlogOf(state);
        int leadTime = model.leadTime.at(choices[level][state]);
        int shortfall = model.sizeOf(state) + model.backlogOf(state) - leadTime;
        double lateness = model.slip.lateness(shortfall);
        double onTime = model.slip.onTime(shortfall);
        double profit = model.revenue[k] * model.sizeOf(state) - model.penalty[k] * lateness;
        double won = visits[cell] * column(level).won(state);
        for (Totals sum : sums) {
            sum.value += discountedVisits[cell] * column(level).won(state) * profit;
            sum.profit += won * profit;
            sum.won += won;
            sum.onTime += won * onTime;
            sum.leadTime += won * leadTime;
            sum.tardiness += won * lateness;
        }
    }
}
