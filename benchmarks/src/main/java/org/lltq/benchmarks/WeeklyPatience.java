package org.lltq.benchmarks;

import org.lltq.api.CustomerClass;
import org.lltq.api.spi.ModelVariant;

/** Customers who prefer whole weeks, so that patience rises and falls. */
public final class WeeklyPatience implements ModelVariant {
    @Override
    public String name() {
        return "weekly";
    }

    @Override
    public double patience(CustomerClass customer, int leadTime) {
        return ModelVariant.super.patience(customer, leadTime) * (leadTime % 5 == 0 ? 1 : 0.8);
    }
}
