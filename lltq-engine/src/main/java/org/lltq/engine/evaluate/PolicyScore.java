package org.lltq.engine.evaluate;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.api.Evaluation;
import org.lltq.api.Performance;
import org.lltq.engine.model.GridModel;
import org.lltq.engine.model.RowMath;

/** A policy's figures, from how often customers find each backlog and level. */
final class PolicyScore {
    private final GridModel model;
    private final double[][] visits;
    private final double[][] discountedVisits;
    private final Totals all = new Totals();
    private final Totals[] byClass;
    private double declined;
    private double breaches;

    /** Expected totals over all arrivals. */
    private static final class Totals {
        double value;
        double profit;
        double won;
        double onTime;
        double leadTime;
        double tardiness;
        double priceFactor;

        Performance performance(double asked) {
            return new Performance(
                    value,
                    profit / asked,
                    won / asked,
                    onTime / won,
                    leadTime / won,
                    tardiness / won,
                    priceFactor / won);
        }
    }

    PolicyScore(GridModel model, short[][] choices, double[][] visits, double[][] discountedVisits) {
        this.model = model;
        this.visits = visits;
        this.discountedVisits = discountedVisits;
        byClass = Stream.generate(Totals::new).limit(model.classes).toArray(Totals[]::new);
        for (int state = 0; state < model.columnStates; state++) {
            for (int from = 0, to; from < model.levels; from = to) {
                to = RowMath.endOfRun(choices[state], from, model.levels);
                add(
                        model.customerOf(state),
                        model.sizeOf(state),
                        model.backlogOf(state),
                        choices[state][from],
                        from,
                        to);
            }
        }
    }

    /** Adds the levels on which one class, size and backlog get one quote. */
    private void add(int k, int size, int backlog, int offer, int from, int to) {
        double asked = 0;
        double trusting = 0;
        double discounted = 0;
        for (int level = from; level < to; level++) {
            asked += visits[backlog][level];
            trusting += visits[backlog][level] * model.trust[k][level];
            discounted += discountedVisits[backlog][level] * model.trust[k][level];
        }
        double arises = model.arrival(k, size);
        if (offer == GridModel.DECLINE) {
            declined += arises * asked;
            return;
        }
        breaches += model.offers.lead(offer) < model.firstAllowed[size + backlog] ? arises * asked : 0;
        int leadTime = model.offers.leadTime(offer);
        int shortfall = size + backlog - leadTime;
        double profit = model.revenue(k, offer, size) - model.expectedPenalty(k, shortfall);
        double accepts = arises * model.appeal(k, offer);
        double won = accepts * trusting;
        for (Totals sum : new Totals[] {all, byClass[k]}) {
            sum.value += accepts * discounted * profit;
            sum.profit += won * profit;
            sum.won += won;
            sum.onTime += won * model.slip.onTime(shortfall);
            sum.leadTime += won * leadTime;
            sum.priceFactor += won * model.offers.priceFactor(offer);
            sum.tardiness += won * model.slip.lateness(shortfall);
        }
    }

    Evaluation evaluation(int arrivals, double utilisation, List<Evaluation.Moment> timeline) {
        return new Evaluation(
                arrivals,
                all.performance(arrivals),
                IntStream.range(0, model.classes)
                        .mapToObj(k -> byClass[k].performance(arrivals * model.share[k]))
                        .toList(),
                utilisation,
                declined / arrivals,
                breaches / arrivals,
                timeline);
    }
}
