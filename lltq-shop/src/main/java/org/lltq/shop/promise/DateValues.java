package org.lltq.shop.promise;

import java.time.LocalDate;
import org.lltq.api.Offer;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.shop.orders.DatedOffer;

/**
 * What each date gains for one inquiry. It is the model's look-ahead with a forecast Y in place of s + D:
 *
 * <pre>gain(d) = p(d) · (earnings − cost of its work − E[penalty(z) + cost of its lateness(z)]),  z = max(0, Y − d)</pre>
 *
 * Under due-date dispatch Y takes no credit for jumping the queue, while the chance, lateness and penalty shown do. The
 * difference falls on other orders, and counts as congestion.
 */
record DateValues(WinChance win, CompletionForecast forecast, OrderCosts costs, double earnings) {
    /**
     * Returns the values that an order of the usual size and price would have in this one's place. Its forecast is that of a size between
     * the two: a large order is worth more risk and a small one less, but never so much that more pieces come sooner.
     */
    static DateValues ofUsualOrder(Scenario scenario, WinChance win, CompletionForecast forecast, ModelCosts model) {
        double size = scenario.orderSize().mean();
        double factor = model.size() > 0
                ? Math.pow(size / model.size(), DecisionParameters.inUse().sizeCredit())
                : 1;
        return new DateValues(
                win,
                forecast.resized(factor),
                model.atTheMargin(size),
                win.customer().revenue() * size * (win.customer().margin() + (win.priceFactor() - 1)));
    }

    DateValues with(WinChance other) {
        return new DateValues(other, forecast, costs, earnings);
    }

    private double penalty(double daysLate) {
        return win.equations().penalty(win.customer(), win.layout().shop().units(daysLate));
    }

    /** Returns all that delivering so many days late costs, now and later. */
    double costOfLateness(double daysLate) {
        return penalty(daysLate) + costs.ofLateness(daysLate);
    }

    double valueIfWon(LocalDate date) {
        return earnings - costs.ofWork() - forecast.expectForTheShop(date, this::costOfLateness);
    }

    double valueIfNeverLate() {
        return earnings - costs.ofWork() - costs.ofLateness(0);
    }

    /** Returns the position of the earliest date that gains most. Where all lose, that is the one least likely to be won. */
    int best(CandidateDates dates) {
        int best = dates.size() - 1;
        double bestGain = Double.NEGATIVE_INFINITY;
        double neverLate = valueIfNeverLate();
        for (int at = dates.firstAllowed; at < dates.size(); at++) {
            double patience = win.patience(dates.at(at));
            // In the standard model no later date can do better; a variant's may.
            if (win.equations().isStandard() && (neverLate < 0 || patience * neverLate <= bestGain)) {
                break;
            }
            double value = valueIfWon(dates.at(at));
            if (value >= 0 && patience * value > bestGain) {
                best = at;
                bestGain = patience * value;
            }
        }
        return best;
    }

    DatedOffer offer(LocalDate date, int leadTime, boolean allowed) {
        Shop shop = win.layout().shop();
        double chance = win.of(date);
        double daysLate = forecast.expect(date, late -> late);
        double penalty = forecast.expect(date, this::penalty);
        double onOthers = forecast.expectForTheShop(date, this::penalty) - penalty;
        return new DatedOffer(
                date,
                shop.workingDaysBetween(win.on(), date),
                daysLate,
                new Offer(
                        leadTime,
                        allowed,
                        chance,
                        forecast.onTime(date),
                        shop.units(daysLate),
                        chance * earnings,
                        0 - chance * penalty,
                        0 - chance * (costs.ofWork() + onOthers),
                        0 - chance * forecast.expectForTheShop(date, costs::ofLateness),
                        win.priceFactor()));
    }
}
