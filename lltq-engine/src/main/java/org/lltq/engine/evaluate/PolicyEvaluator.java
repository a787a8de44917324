package org.lltq.engine.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.lltq.api.Evaluation;
import org.lltq.api.Policy;
import org.lltq.api.Scenario;
import org.lltq.engine.model.GridAlignedPolicy;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.MemoryFootprint;
import org.lltq.engine.model.RowMath;
import org.lltq.engine.model.RowSum;
import org.lltq.engine.parallel.Execution;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/**
 * Scores a fixed policy without sampling, by carrying the distribution of backlog and reputation forward from customer to
 * customer. Every figure is linear in that distribution, so it is summed over time first and the states are visited once.
 */
public final class PolicyEvaluator implements KrylovPropagator.Chain {
    /** The chance that may be misplaced: no more than rounding misplaces in a thousand steps. */
    private static final double EXACT = 1e-13;

    /** The same, while a rule's parameters are only ranked. */
    private static final double FOR_RANKING = 1e-4;

    private static final int MOST_ARRIVALS = 10_000_000;
    private static final int MOST_MOMENTS = 200;

    private final GridModel model;
    private final int arrivals;
    private final Execution execution;
    private final short[][] choices;
    private final PolicyTransitions orders;
    private final List<Evaluation.Moment> timeline = new ArrayList<>();

    /** By work and level: the distribution just after a customer, with a spare level that only ever gets 0. */
    private final double[][] held;

    /** By work: E min(work, τ) / E τ, the share of the time until the next customer in which the shop works. */
    private final double[] busy;

    PolicyEvaluator(GridModel model, Policy policy, int arrivals, Execution execution) {
        this.model = model;
        this.arrivals = arrivals;
        this.execution = execution;
        choices = new GridAlignedPolicy(model.scenario, policy).tabulate(model, execution);
        orders = new PolicyTransitions(model, choices);

        held = new double[model.transition.works()][model.levels + 1];
        busy = new double[held.length];
        double meanGap = model.scenario.interarrival().mean();
        for (int work = 1; work < held.length; work++) {
            busy[work] = busy[work - 1] + model.gaps.atLeast(work) / meanGap;
        }
    }

    public static Evaluation evaluate(
            Scenario scenario, Policy policy, int arrivals, double backlog, double reputation, Execution execution) {
        GridModel model = modelFor(scenario, arrivals, 1);
        GridAlignedPolicy.requireStart(scenario, backlog, reputation);
        return new PolicyEvaluator(model, policy, arrivals, execution)
                .run(
                        backlog,
                        Math.min(
                                model.levels - 1,
                                reputation / scenario.reputation().step()),
                        EXACT);
    }

    /** Lays a scenario out, after checking that so many evaluations of it can run at once. */
    static GridModel modelFor(Scenario scenario, int arrivals, int atOnce) {
        if (arrivals < 1 || arrivals > MOST_ARRIVALS) {
            throw Refusal.of(Message.of("arrivalCount", arrivals, MOST_ARRIVALS));
        }
        GridAlignedPolicy.requirePlayable(scenario);
        double cells = (scenario.backlog().max() + 1.0) * scenario.reputation().levels();
        double basis = Double.BYTES * cells * (KrylovPropagator.vectorsFor(cells) + 1);
        MemoryFootprint.require(scenario, atOnce * (PolicyTransitions.bytes(scenario) + basis));
        return new GridModel(scenario);
    }

    /** Scores from an empty shop with a clean record. */
    Evaluation run() {
        return run(0, 0, EXACT);
    }

    /** Returns the profit per arrival, to about five digits. */
    double roughProfit() {
        return run(0, 0, FOR_RANKING).overall().profitPerArrival();
    }

    /** A start between grid points is split between them. */
    private Evaluation run(double backlog, double level, double tolerance) {
        double[][] start = new double[model.backlogs][model.levels];
        for (int corner = 0; corner < 4; corner++) {
            double weight =
                    (corner % 2 == 0 ? 1 - backlog % 1 : backlog % 1) * (corner / 2 == 0 ? 1 - level % 1 : level % 1);
            if (weight > 0) {
                start[(int) backlog + corner % 2][(int) level + corner / 2] += weight;
            }
        }
        KrylovPropagator chain = new KrylovPropagator(this, model.backlogs, model.levels, model.discount, tolerance);
        chain.run(start, arrivals);
        double[][] visits = asChances(chain.visits);
        orders.take(visits, held);
        return new PolicyScore(model, choices, visits, asChances(chain.discountedVisits))
                .evaluation(arrivals, utilisation() / arrivals, timeline);
    }

    /** Clears the rounding that leaves a 0 just below it. */
    private static double[][] asChances(double[][] rows) {
        for (double[] row : rows) {
            for (int level = 0; level < row.length; level++) {
                row[level] = Math.max(0, row[level]);
            }
        }
        return rows;
    }

    /** Returns the mean backlog, the mean level and the utilisation. */
    @Override
    public double[] step(double[][] from, double[][] to) {
        execution.checkCancelled();
        orders.take(from, held);
        model.gaps.spread(held, to);
        double[] byLevel = sumOfRows(from, backlog -> 1);
        double meanLevel = 0;
        for (int level = 0; level < model.levels; level++) {
            meanLevel += byLevel[level] * level;
        }
        return new double[] {RowMath.sum(sumOfRows(from, backlog -> backlog)), meanLevel, utilisation()};
    }

    private double utilisation() {
        return RowMath.sum(sumOfRows(held, work -> busy[work]));
    }

    private double[] sumOfRows(double[][] rows, IntToDoubleFunction weight) {
        RowSum sum = new RowSum(new double[model.levels], model.levels);
        for (int row = 0; row < rows.length; row++) {
            sum.add(weight.applyAsDouble(row), rows[row]);
        }
        return sum.finish();
    }

    @Override
    public boolean watches(int step) {
        return step % ((arrivals - 1) / MOST_MOMENTS + 1) == 0 || step == arrivals - 1;
    }

    @Override
    public void observe(int step, double[] figures) {
        execution.checkCancelled();
        timeline.add(new Evaluation.Moment(
                step + 1,
                Math.max(0, figures[0]),
                Math.max(0, figures[1]) * model.scenario.reputation().step(),
                Math.max(0, figures[2])));
        execution.progress().update((step + 1.0) / arrivals);
    }
}
