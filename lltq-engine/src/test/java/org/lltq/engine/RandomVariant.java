package org.lltq.engine;

import java.util.SplittableRandom;
import org.lltq.api.CustomerClass;
import org.lltq.api.Scenario;
import org.lltq.api.spi.ModelVariant;

/** Changes some of the five functions, by the bits of its seed, into ones that are neither monotone nor smooth. */
record RandomVariant(int seed) implements ModelVariant {
    @Override
    public String name() {
        return "random";
    }

    private double noise(int salt, double argument) {
        return new SplittableRandom(31L * seed + 1009L * salt + Math.round(1e6 * argument)).nextDouble();
    }

    @Override
    public double patience(CustomerClass customer, int leadTime) {
        double standard = ModelVariant.super.patience(customer, leadTime);
        // Steps, down to 0, still fall; noise does not.
        return seed % 3 == 0 ? standard : seed % 3 == 1 ? Math.floor(4 * standard) / 4 : noise(1, leadTime);
    }

    @Override
    public double priceResponse(CustomerClass customer, double priceFactor) {
        return (seed & 8) == 0 ? ModelVariant.super.priceResponse(customer, priceFactor) : 3 * noise(5, priceFactor);
    }

    @Override
    public double trust(CustomerClass customer, double reputation) {
        return (seed & 1) == 0 ? ModelVariant.super.trust(customer, reputation) : noise(2, reputation);
    }

    @Override
    public double penalty(CustomerClass customer, double lateness) {
        return (seed & 2) == 0 ? customer.penalty() * lateness * lateness : 6 * noise(3, lateness) - 1;
    }

    @Override
    public double nextReputation(Scenario scenario, double reputation, double lateness) {
        return (seed & 4) == 0
                ? ModelVariant.super.nextReputation(scenario, reputation, lateness)
                : reputation + 8 * noise(4, lateness + 100 * reputation) - 4;
    }
}
