package org.lltq.engine.simulate;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.Policy;
import org.lltq.api.ReputationGrid;
import org.lltq.api.Rounding;
import org.lltq.api.Scenario;
import org.lltq.api.SimulatedQuote;
import org.lltq.api.SimulationPlan;
import org.lltq.api.State;
import org.lltq.engine.model.Equations;
import org.lltq.engine.model.GridAlignedPolicy;
import org.lltq.engine.model.OfferGrid;

/**
 * Plays single customers, straight from the scenario. It shares only the five functions, and no transition code, with the solver or the evaluator, so
 * that their agreement means something.
 *
 * <p>Every customer uses six random numbers whatever happens, so under one seed all policies meet the same customers.
 */
final class SimulatedShop {
    private static final int ARRIVALS_PER_CHECK = 64;

    private final Scenario scenario;
    private final Equations equations;
    private final SimulationPlan plan;
    private final Quoter quoter;
    private final CustomerClass[] customers;
    private final OfferGrid offers;

    /** By class and offer, and by class and level. */
    private final double[][] appeal;

    private final double[][] trust;
    private final Sampler classes;
    private final Sampler[] sizes;
    private final Sampler slips;
    private final Sampler gaps;

    /** Gives the offer, or a negative number to decline. Reputation is in grid steps. */
    @FunctionalInterface
    interface Quoter {
        int choice(int customer, int size, double backlog, double level);
    }

    /** One run's totals. */
    static final class Run {
        double value;
        double profit;
        double won;
        double onTime;
        double leadTime;
        double tardiness;
        double priceFactor;
    }

    /** Draws by inverting the distribution function. */
    private record Sampler(int min, double[] cumulative) {
        static Sampler of(int min, DoubleStream weights) {
            double[] cumulative = weights.toArray();
            for (int i = 1; i < cumulative.length; i++) {
                cumulative[i] += cumulative[i - 1];
            }
            return new Sampler(min, cumulative);
        }

        static Sampler of(Distribution distribution) {
            return of(
                    distribution.min(),
                    IntStream.rangeClosed(distribution.min(), distribution.max())
                            .mapToDouble(distribution::weight));
        }

        int draw(double uniform) {
            double target = uniform * cumulative[cumulative.length - 1];
            int low = 0;
            int high = cumulative.length - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (cumulative[middle] > target) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return min + low;
        }
    }

    SimulatedShop(Scenario scenario, SimulationPlan plan, Quoter quoter) {
        this.scenario = scenario;
        equations = new Equations(scenario);
        this.plan = plan;
        this.quoter = quoter;
        customers = scenario.customers().toArray(new CustomerClass[0]);
        offers = new OfferGrid(scenario);
        appeal = new double[customers.length][offers.count];
        sizes = new Sampler[customers.length];
        trust = new double[customers.length][scenario.reputation().levels()];
        for (int k = 0; k < customers.length; k++) {
            CustomerClass customer = customers[k];
            Arrays.setAll(
                    appeal[k],
                    offer -> Equations.appeal(
                            equations.patience(customer, offers.leadTime(offer)),
                            equations.priceResponse(customer, offers.priceFactor(offer))));
            sizes[k] = Sampler.of(customer.orderSize().orElse(scenario.orderSize()));
            Arrays.setAll(
                    trust[k],
                    level -> equations.trust(customer, scenario.reputation().at(level)));
        }
        classes = Sampler.of(0, Arrays.stream(customers).mapToDouble(CustomerClass::share));

        slips = Sampler.of(scenario.slip());
        gaps = Sampler.of(scenario.interarrival());
    }

    /** Asks the policy in each state as it arises. */
    static SimulatedShop asking(Scenario scenario, SimulationPlan plan, Policy policy) {
        GridAlignedPolicy played = new GridAlignedPolicy(scenario, policy);
        return new SimulatedShop(
                scenario,
                plan,
                (customer, size, backlog, level) -> played.choice(
                        customer, size, backlog, level * scenario.reputation().step()));
    }

    Run play(int number, Runnable checkCancelled, @Nullable Consumer<SimulatedQuote> observer) {
        SplittableRandom random = new SplittableRandom(new SplittableRandom(plan.seed()).nextLong() + number).split();
        ReputationGrid grid = scenario.reputation();
        int top = grid.levels() - 1;
        Run run = new Run();
        double backlog = between(plan.backlog(), random.nextDouble());
        double level = between(Math.min(top, plan.reputation() / grid.step()), random.nextDouble());
        double time = 0;
        double discount = 1;
        for (int arrival = 0; arrival < plan.arrivals(); arrival++) {
            if (observer != null || arrival % ARRIVALS_PER_CHECK == 0) {
                checkCancelled.run();
            }
            int k = classes.draw(random.nextDouble());
            int size = sizes[k].draw(random.nextDouble());
            double completion = backlog + size + slips.draw(random.nextDouble());
            double luck = random.nextDouble();
            double rounding = random.nextDouble();
            double gap = gap(random.nextDouble());
            CustomerClass customer = customers[k];
            int choice = quoter.choice(k, size, backlog, level);
            int leadTime = choice < 0 ? 0 : offers.leadTime(choice);
            double priceFactor = choice < 0 ? 1 : offers.priceFactor(choice);
            boolean won = choice >= 0 && luck < appeal[k][choice] * trust(k, level);
            double late = Math.max(0, completion - leadTime);
            double profit =
                    won ? Equations.earnings(customer, priceFactor) * size - equations.penalty(customer, late) : 0;
            if (observer != null) {
                observer.accept(new SimulatedQuote(
                        time,
                        State.of(customer.name(), size, backlog, level * grid.step()),
                        choice < 0 ? OptionalInt.empty() : OptionalInt.of(leadTime),
                        won,
                        completion,
                        profit,
                        priceFactor));
            }
            if (won) {
                run.value += discount * profit;
                run.profit += profit;
                run.won++;
                run.onTime += late == 0 ? 1 : 0;
                run.leadTime += leadTime;
                run.tardiness += late;
                run.priceFactor += priceFactor;
                backlog += size;
                level = meetGrid(
                        Math.min(top, equations.nextReputation(level * grid.step(), late) / grid.step()), rounding);
            }
            backlog = Math.max(0, Math.min(scenario.backlog().max(), backlog - gap));
            time += gap;
            // Subnormal numbers are slow, and add nothing here.
            discount = discount < 1e-150 ? 0 : discount * scenario.discount();
        }
        return run;
    }

    private double trust(int customer, double level) {
        return level == (int) level
                ? trust[customer][(int) level]
                : equations.trust(
                        customers[customer], level * scenario.reputation().step());
    }

    private double gap(double uniform) {
        Distribution interarrival = scenario.interarrival();
        return plan.continuous() && interarrival.isExponential()
                ? -interarrival.mean() * Math.log(1 - uniform)
                : gaps.draw(uniform);
    }

    private double meetGrid(double level, double uniform) {
        Rounding rounding = scenario.reputation().rounding();
        return plan.continuous() || rounding == Rounding.INTERPOLATE
                ? between(level, uniform)
                : (int) (level + 1e-9 + (rounding == Rounding.NEAREST ? 0.5 : 0));
    }

    /** On the grid, picks one of the two neighbouring points so that the mean is kept. */
    private double between(double position, double uniform) {
        return plan.continuous() ? position : (int) position + (uniform < position - (int) position ? 1 : 0);
    }
}
