package org.lltq.engine.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.lltq.api.Evaluation;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Policy;
import org.lltq.api.Scenario;
import org.lltq.engine.model.GridAlignedPolicy;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.MemoryFootprint;
import org.lltq.engine.model.RowMath;
import org.lltq.engine.parallel.Execution;

/**
 * Scores a fixed policy exactly, by carrying the distribution of backlog and reputation forward one customer at a time.
 * Every figure is linear in that distribution, so it is summed over time first and the states are visited once.
 */
public final class PolicyEvaluator {
    private static final int MOST_ARRIVALS = 10_000_000;
    private static final int MOST_MOMENTS = 200;
    /** Far below anything that shows in a result; dropping it keeps the arithmetic out of slow subnormal numbers. */
    private static final double NO_MASS = 1e-150;

    private static final int ARRIVALS_PER_CLEARING = 8;

    private final GridModel model;
    private final int arrivals;
    private final short[][] choices;
    private final PolicyTransitions orders;
    /** By backlog and level: the distribution now, its sum so far, and its discounted sum. */
    private final double[][] mass;

    private final double[][] visits;
    private final double[][] discountedVisits;
    /** By work and level: the distribution just after a customer, with a spare level that only ever gets 0. */
    private final double[][] held;
    /** By work: E min(work, τ), which the shop completes before the next customer. */
    private final double[] completed;

    private PolicyEvaluator(GridModel model, short[][] choices, int arrivals) {
        this.model = model;
        this.choices = choices;
        this.arrivals = arrivals;
        orders = new PolicyTransitions(model, choices);
        mass = new double[model.backlogs][model.levels];
        visits = new double[model.backlogs][model.levels];
        discountedVisits = new double[model.backlogs][model.levels];
        held = new double[model.transition.works()][model.levels + 1];
        completed = new double[held.length];
        for (int work = 1; work < held.length; work++) {
            completed[work] = completed[work - 1] + model.gaps.atLeast(work);
        }
    }

    public static Evaluation evaluate(
            Scenario scenario, Policy policy, int arrivals, double backlog, double reputation, Execution execution) {
        if (arrivals < 1 || arrivals > MOST_ARRIVALS) {
            throw new InvalidInputException("arrivals is " + arrivals + "; it must be between 1 and " + MOST_ARRIVALS);
        }
        GridAlignedPolicy played = new GridAlignedPolicy(scenario, policy);
        GridAlignedPolicy.requireStart(scenario, backlog, reputation);
        MemoryFootprint.require(scenario, PolicyTransitions.bytes(scenario));
        GridModel model = new GridModel(scenario);
        PolicyEvaluator evaluator = new PolicyEvaluator(model, played.tabulate(model, execution), arrivals);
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
            if (weight > 0) {
                mass[(int) backlog + corner % 2][(int) level + corner / 2] += weight;
            }
        }
    }

    private Evaluation run(Execution execution) {
        List<Evaluation.Moment> timeline = new ArrayList<>();
        int every = (arrivals - 1) / MOST_MOMENTS + 1;
        double meanGap = model.scenario.interarrival().mean();
        double discount = 1;
        for (int arrival = 0; arrival < arrivals; arrival++) {
            execution.checkCancelled();
            visit(discount, arrival % ARRIVALS_PER_CLEARING == 0);
            orders.take(mass, held);
            if (arrival % every == 0 || arrival == arrivals - 1) {
                timeline.add(moment(arrival + 1, workDone() / meanGap));
                execution.progress().update((arrival + 1.0) / arrivals);
            }
            for (int backlog = 0; backlog < model.backlogs; backlog++) {
                model.gaps.spread(held, backlog, mass[backlog]);
            }
            discount = discount < NO_MASS ? 0 : discount * model.discount;
        }
        orders.take(visits, held);
        return new PolicyScore(model, choices, visits, discountedVisits)
                .evaluation(arrivals, workDone() / arrivals / meanGap, timeline);
    }

    private void visit(double discount, boolean clear) {
        for (int backlog = 0; backlog < model.backlogs; backlog++) {
            double[] row = mass[backlog];
            for (int level = 0; clear && level < model.levels; level++) {
                row[level] = row[level] < NO_MASS ? 0 : row[level];
            }
            RowMath.addScaled(1, row, visits[backlog], 0, model.levels);
            RowMath.addScaled(discount, row, discountedVisits[backlog], 0, model.levels);
        }
    }

    private Evaluation.Moment moment(int arrival, double utilisation) {
        double[] byLevel = sumOfRows(mass, backlog -> 1);
        double reputation = 0;
        for (int level = 0; level < model.levels; level++) {
            reputation += byLevel[level] * model.scenario.reputation().at(level);
        }
        return new Evaluation.Moment(arrival, sum(sumOfRows(mass, backlog -> backlog)), reputation, utilisation);
    }

    /** Returns the work that the shop completes, from what it holds, before the next customer. */
    private double workDone() {
        return sum(sumOfRows(held, work -> completed[work]));
    }

    private double[] sumOfRows(double[][] rows, IntToDoubleFunction weight) {
        double[] sum = new double[model.levels];
        for (int row = 0; row < rows.length; row++) {
            RowMath.addScaled(weight.applyAsDouble(row), rows[row], sum, 0, model.levels);
        }
        return sum;
    }

    private static double sum(double[] row) {
        double sum = 0;
        for (double entry : row) {
            sum += entry;
        }
        return sum;
    }
}
