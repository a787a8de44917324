package org.lltq.shop.fit;

/**
 * A quote that was won or lost.
 *
 * @param customer the index of its class
 * @param lead the working days that the customer would have waited
 * @param reputation the smoothed lateness that the customer met, in working days
 * @param won 1 or 0; a case that stands for a belief has its chance
 * @param earlier whether it came before the market last changed
 */
record WinCase(int customer, double lead, double reputation, double won, double weight, boolean earlier) {
    WinCase weighted(double other) {
        return new WinCase(customer, lead, reputation, won, other, earlier);
    }

    WinCase marked(boolean beforeTheChange) {
        return new WinCase(customer, lead, reputation, won, weight, beforeTheChange);
    }

    double logLikelihood(double chance) {
        double within = Math.max(1e-12, Math.min(1 - 1e-9, chance));
        return weight
                * (won == 1
                        ? Math.log(within)
                        : won == 0 ? Math.log(1 - within) : won * Math.log(within) + (1 - won) * Math.log(1 - within));
    }
}
