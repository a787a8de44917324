package org.lltq.engine.model;

import org.lltq.api.LeadTimeGrid;
import org.lltq.api.Scenario;

/**
 * The offers that a scenario allows, each a lead time and a price. They are numbered by lead time and then by price, so the
 * lowest number wins a tie.
 */
public final class OfferGrid {
    public final LeadTimeGrid leadTime;
    public final int leads;
    public final int prices;
    public final int count;

    private final double[] factors;

    public OfferGrid(Scenario scenario) {
        leadTime = scenario.leadTime();
        leads = leadTime.count();
        prices = scenario.prices().size();
        count = leads * prices;
        factors = new double[prices];
        for (int price = 0; price < prices; price++) {
            factors[price] = scenario.prices().get(price);
        }
    }

    /** Returns the number of the offer with these two indexes. */
    public int of(int lead, int price) {
        return lead * prices + price;
    }

    /** Returns the index of an offer's lead time. */
    public int lead(int offer) {
        return prices == 1 ? offer : offer / prices;
    }

    /** Returns the index of an offer's price. */
    public int price(int offer) {
        return prices == 1 ? 0 : offer % prices;
    }

    public int leadTime(int offer) {
        return leadTime.at(lead(offer));
    }

    public double priceFactor(int offer) {
        return factors[price(offer)];
    }

    /** Returns the index of the nearest price, the lower of two that are equally near. */
    public int nearestPrice(double priceFactor) {
        int nearest = 0;
        while (nearest + 1 < prices && priceFactor > (factors[nearest] + factors[nearest + 1]) / 2) {
            nearest++;
        }
        return nearest;
    }
}
