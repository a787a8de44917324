package org.lltq.engine;

import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.Dynamics;
import org.lltq.api.ModelEquations;
import org.lltq.api.Overflow;
import org.lltq.api.ReputationGrid;
import org.lltq.api.Scenario;

/** The model's equations, written out literally over all states, with no code of the engine's. */
final class LiteralSolver {
    private final Scenario scenario;
    private final int cap;
    private final int levels;
    private final int minSize;
    private final int maxSize;
    private double[][][][] values;
    private double[][][][] next;
    private double[][] holding = {};
    private double[][] afterNextOrder = {};
    private final double totalShare;

    LiteralSolver(Scenario scenario) {
        this.scenario = scenario;
        cap = scenario.backlog().max();
        levels = scenario.reputation().levels();
        minSize = scenario.orderSize().min();
        maxSize = scenario.orderSize().max();
        values = new double[scenario.customers().size()][maxSize + 1][cap + 1][levels];
        next = values;
        totalShare =
                scenario.customers().stream().mapToDouble(CustomerClass::share).sum();
        int stages = scenario.horizon().orElse(1 + (int) (Math.log(1e-15) / Math.log(scenario.discount())));
        for (int stage = 0; stage < stages; stage++) {
            advance();
        }
    }

    private void advance() {
        next = values;
        holding = new double[cap + maxSize + 1][levels];
        afterNextOrder = new double[cap + maxSize + 1][levels];
        for (int y = 0; y < holding.length; y++) {
            for (int t = 0; t < levels; t++) {
                holding[y][t] = afterGap(y, 0, t);
                afterNextOrder[y][t] = scenario.dynamics() == Dynamics.PUBLISHED ? afterGap(y, 1, t) : Double.NaN;
            }
        }
        values = new double[next.length][maxSize + 1][cap + 1][levels];
        for (int k = 0; k < values.length; k++) {
            for (int a = minSize; a <= maxSize; a++) {
                for (int b = 0; b <= cap; b++) {
                    for (int t = 0; t < levels; t++) {
                        double best = bestGain(k, a, b, t);
                        CustomerClass customer = scenario.customers().get(k);
                        double reputation = scenario.reputation().at(t);
                        double trust = scenario.variant()
                                .map(variant -> variant.trust(customer, reputation))
                                .orElse(Math.exp(-customer.reputationSensitivity() * reputation));
                        values[k][a][b][t] = scenario.discount() * holding[b][t] + trust * best;
                    }
                }
            }
        }
    }

    /** The next customer's expected value; the backlog also grows by {@code ownSize} times that customer's size. */
    private double afterGap(int work, int ownSize, int level) {
        double sum = 0;
        for (int gap = scenario.interarrival().min();
                gap <= scenario.interarrival().max();
                gap++) {
            for (int k = 0; k < next.length; k++) {
                for (int j = minSize; j <= maxSize; j++) {
                    int backlog = Math.max(0, Math.min(cap, work + ownSize * j - gap));
                    sum += scenario.interarrival().probability(gap)
                            * share(k)
                            * sizes(k).probability(j)
                            * next[k][j][backlog][level];
                }
            }
        }
        return sum;
    }

    private Distribution sizes(int k) {
        return scenario.customers().get(k).orderSize().orElse(scenario.orderSize());
    }

    private double share(int k) {
        return scenario.customers().get(k).share() / totalShare;
    }

    double bestGain(int k, int a, int b, int t) {
        double best = Double.NEGATIVE_INFINITY;
        for (int lead = scenario.leadTime().min();
                lead <= scenario.leadTime().max();
                lead += scenario.leadTime().step()) {
            if (allowed(a, b, lead)) {
                best = Math.max(best, gain(k, a, b, t, lead));
            }
        }
        return Double.isInfinite(best) || scenario.mayDecline() && best < 0 ? 0 : best;
    }

    boolean allowed(int a, int b, int lead) {
        double onTime = 0;
        for (int d = scenario.slip().min(); d <= scenario.slip().max(); d++) {
            onTime += a + b + d <= lead ? scenario.slip().probability(d) : 0;
        }
        return onTime >= scenario.serviceLevel() - 1e-12
                && (a + b <= cap || scenario.backlog().overflow() == Overflow.CAP);
    }

    /** The first customer's gain, at the best price, before the factor exp(−γT). */
    double gain(int k, int a, int b, int t, int lead) {
        return scenario.prices().stream()
                .mapToDouble(price -> gain(k, a, b, t, lead, price))
                .max()
                .orElseThrow();
    }

    double gain(int k, int a, int b, int t, int lead, double price) {
        CustomerClass customer = scenario.customers().get(k);
        ReputationGrid grid = scenario.reputation();
        ModelEquations variant = scenario.variant().orElse(null);
        double sum = 0;
        for (int d = scenario.slip().min(); d <= scenario.slip().max(); d++) {
            int late = Math.max(0, a + b + d - lead);
            double x = Math.min(
                    levels - 1,
                    variant != null
                            ? Math.max(0, variant.nextReputation(scenario, grid.at(t), late) / grid.step())
                            : grid.smoothing() * late / grid.step() + (1 - grid.smoothing()) * t);
            double future = switch (grid.rounding()) {
                case FLOOR -> afterWin(a, b, (int) (x + 1e-9));
                case NEAREST -> afterWin(a, b, (int) (x + 1e-9 + 0.5));
                case INTERPOLATE -> (1 - x % 1) * afterWin(a, b, (int) x) + x % 1 * afterWin(a, b, (int) Math.ceil(x));
            };
            sum += scenario.slip().probability(d)
                    * (customer.revenue() * (customer.margin() + price - 1) * a
                            - (variant != null ? variant.penalty(customer, late) : customer.penalty() * late)
                            + scenario.discount() * (future - holding[b][t]));
        }
        double patience = variant != null
                ? variant.patience(customer, lead)
                : customer.baseWinRate()
                        * Math.exp(-customer.leadTimeSensitivity() * lead)
                        / customer.winCurve()
                                .map(curve -> 1 + Math.exp((lead - curve.midpoint()) / curve.spread()))
                                .orElse(1.0);
        double response = variant != null && scenario.hasPrices()
                ? variant.priceResponse(customer, price)
                : Math.exp(-customer.priceSensitivity() * (price - 1));
        return Math.min(1, patience * response) * sum;
    }

    private double afterWin(int a, int b, int level) {
        return scenario.dynamics() == Dynamics.STANDARD ? holding[a + b][level] : afterNextOrder[b][level];
    }

    double value(int k, int a, int b, int t) {
        return values[k][a][b][t];
    }

    double startValue() {
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            for (int a = minSize; a <= maxSize; a++) {
                sum += share(k) * sizes(k).probability(a) * values[k][a][0][0];
            }
        }
        return sum;
    }
}
