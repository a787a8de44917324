package org.lltq.heuristics.model;

import org.lltq.api.CustomerClass;
import org.lltq.api.spi.ModelVariant;

/** The penalty is w·z²: a little lateness is cheap, and much is ruinous. */
public final class QuadraticPenalty implements ModelVariant {

    @Override
    public String name() {
        return "quadratic-penalty";
    }

    @Override
    public String description() {
        return "The penalty grows with the square of the lateness";
    }

    @Override
    public double penalty(CustomerClass customer, double lateness) {
        return customer.penalty() * lateness * lateness;
    }
}
