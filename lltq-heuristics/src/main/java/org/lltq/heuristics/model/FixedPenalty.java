package org.lltq.heuristics.model;

import org.lltq.api.CustomerClass;
import org.lltq.api.spi.ModelVariant;

/** The penalty is w for any lateness, however long. */
public final class FixedPenalty implements ModelVariant {

    @Override
    public String name() {
        return "fixed-penalty";
    }

    @Override
    public String description() {
        return "One penalty for being late at all";
    }

    @Override
    public double penalty(CustomerClass customer, double lateness) {
        return lateness > 0 ? customer.penalty() : 0;
    }
}
