package org.lltq.engine.simulate;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lltq.api.Estimate;
import org.lltq.api.Policy;
import org.lltq.api.Scenario;
import org.lltq.api.SimulatedQuote;
import org.lltq.api.Simulation;
import org.lltq.api.SimulationPlan;
import org.lltq.engine.model.GridAlignedPolicy;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.MemoryFootprint;
import org.lltq.engine.parallel.Execution;
import org.lltq.engine.parallel.RoundScheduler;

/** Plays independent runs in parallel, and estimates from them. Run i depends on the seed and i alone. */
public final class Simulator {
    private static final int CUSTOMERS_PER_JOB = 100_000;
    /** Asking a policy about one state costs about as much as tabulating this many. */
    private static final int STATES_PER_QUESTION = 20;

    private Simulator() {}

    public static Simulation simulate(Scenario scenario, Policy policy, SimulationPlan plan, Execution execution) {
        SimulatedShop.Run[] runs = play(scenario, policy, plan, execution);
        double[] asked = column(runs, run -> plan.arrivals());
        double[] won = column(runs, run -> run.won);
        double[] profits = column(runs, run -> run.profit / plan.arrivals());
        double mean = Arrays.stream(profits).average().orElseThrow();
        double deviation = Math.sqrt(Arrays.stream(profits)
                        .map(profit -> (profit - mean) * (profit - mean))
                        .sum()
                / (runs.length - 1));
        Arrays.sort(profits);
        return new Simulation(
                ratio(column(runs, run -> run.value), column(runs, run -> 1)),
                ratio(column(runs, run -> run.profit), asked),
                ratio(won, asked),
                ratio(column(runs, run -> run.onTime), won),
                ratio(column(runs, run -> run.leadTime), won),
                ratio(column(runs, run -> run.tardiness), won),
                new Simulation.Spread(
                        deviation, percentile(profits, 0.05), percentile(profits, 0.5), percentile(profits, 0.95)),
                ratio(column(runs, run -> run.priceFactor), won));
    }

    /** Pairs the runs of two policies, which cancels the luck that they share. */
    public static Estimate advantage(
            Scenario scenario, Policy policy, Policy baseline, SimulationPlan plan, Execution execution) {
        SimulatedShop.Run[] runs = play(scenario, policy, plan, execution);
        SimulatedShop.Run[] others = play(scenario, baseline, plan, execution);
        return ratio(
                IntStream.range(0, runs.length)
                        .mapToDouble(run -> runs[run].profit - others[run].profit)
                        .toArray(),
                column(runs, run -> plan.arrivals()));
    }

    public static void replay(
            Scenario scenario,
            Policy policy,
            SimulationPlan plan,
            Consumer<SimulatedQuote> observer,
            Execution execution) {
        floor(scenario, policy, plan, execution).play(0, execution::checkCancelled, observer);
    }

    private static SimulatedShop.Run[] play(
            Scenario scenario, Policy policy, SimulationPlan plan, Execution execution) {
        SimulatedShop floor = floor(scenario, policy, plan, execution);
        SimulatedShop.Run[] runs = new SimulatedShop.Run[plan.runs()];
        int jobs = (int) Math.min(runs.length, 1 + (long) runs.length * plan.arrivals() / CUSTOMERS_PER_JOB);
        execution.forEach(jobs, job -> {
            for (int run = RoundScheduler.share(runs.length, jobs, job);
                    run < RoundScheduler.share(runs.length, jobs, job + 1);
                    run++) {
                runs[run] = floor.play(run, execution::checkCancelled, null);
            }
        });
        return runs;
    }

    private static SimulatedShop floor(Scenario scenario, Policy policy, SimulationPlan plan, Execution execution) {
        GridAlignedPolicy.requirePlayable(scenario);
        GridAlignedPolicy.requireStart(scenario, plan.backlog(), plan.reputation());
        if (plan.continuous() || (double) plan.runs() * plan.arrivals() * STATES_PER_QUESTION < scenario.states()) {
            return SimulatedShop.asking(scenario, plan, policy);
        }
        MemoryFootprint.require(
                scenario, (Short.BYTES + 24.0 / scenario.reputation().levels()) * scenario.states());
        GridModel layout = new GridModel(scenario);
        short[][] choices = new GridAlignedPolicy(scenario, policy).tabulate(layout, execution);
        return new SimulatedShop(
                scenario,
                plan,
                (customer, size, backlog, level) ->
                        choices[layout.indexInColumn(customer, (int) backlog, size)][(int) level]);
    }

    private static double[] column(SimulatedShop.Run[] runs, ToDoubleFunction<SimulatedShop.Run> figure) {
        return Arrays.stream(runs).mapToDouble(figure).toArray();
    }

    /** R = Σy / Σx, with the delta method's standard error sd(y − R·x) / (√n · mean x) and Student's t. */
    private static Estimate ratio(double[] numerators, double[] denominators) {
        int n = numerators.length;
        double total = Arrays.stream(denominators).sum();
        double ratio = Arrays.stream(numerators).sum() / total;
        if (n < 2) {
            return new Estimate(ratio, Double.NaN, Double.NaN);
        }
        double squares = IntStream.range(0, n)
                .mapToDouble(i -> Math.pow(numerators[i] - ratio * denominators[i], 2))
                .sum();
        double margin = StudentT.critical(n - 1) * Math.sqrt(squares * n / (n - 1)) / total;
        return new Estimate(ratio, ratio - margin, ratio + margin);
    }

    private static double percentile(double[] sorted, double fraction) {
        return sorted[(int) Math.round(fraction * (sorted.length - 1))];
    }
}
