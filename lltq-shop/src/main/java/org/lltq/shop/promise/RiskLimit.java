package org.lltq.shop.promise;

import java.time.LocalDate;

/**
 * The most risk of being late that a date may carry. An order is worth A if it is won, and K less if it is late. One more day
 * loses a share h(d) of the orders, and saves one late order in τ, which is the mean days late of those that are late. That day stops
 * paying at the newsvendor's fractile
 *
 * <pre>risk(d) ≤ (A / K) · h / (h + (1 − h) / τ)</pre>
 *
 * The limit is that of the shop's usual order, and depends on neither this order's size nor its forecast. So whatever delays the
 * forecast can only delay the date, and a change of A by a share moves the date by about τ times that share.
 *
 * @param worth A
 * @param lateCost K
 * @param daysLate τ
 * @param forecast by which a date's risk is judged
 */
record RiskLimit(double worth, double lateCost, double daysLate, WinChance win, CompletionForecast forecast) {
    /**
     * Works out the limit from the values of the usual order.
     *
     * @param priceShare what this order pays for an hour, as a share of the usual
     */
    static RiskLimit of(DateValues usual, double priceShare, double daysLate, Loyalty loyalty) {
        double worth = Math.max(
                DecisionParameters.inUse().leastWorth() * usual.earnings(),
                priceShare * usual.earnings() - usual.costs().ofWork());
        return new RiskLimit(
                worth,
                usual.costOfLateness(daysLate) - usual.costOfLateness(0) + loyalty.ordersLost() * worth,
                daysLate,
                usual.win(),
                usual.forecast());
    }

    RiskLimit plusIfBroken(double cost) {
        return new RiskLimit(worth, lateCost + cost, daysLate, win, forecast);
    }

    double at(LocalDate date) {
        double loss = win.lossPerDay(date);
        return lateCost <= 0 ? 1 : worth / lateCost * loss / (loss + (1 - loss) / daysLate);
    }

    /** Returns the position of the first allowed date within the limit, or of the last. */
    int firstWithin(CandidateDates dates) {
        int at = dates.firstAllowed;
        while (at < dates.size() - 1 && !forecast.holdsForTheShop(dates.at(at), 1 - at(dates.at(at)))) {
            at++;
        }
        return at;
    }
}
