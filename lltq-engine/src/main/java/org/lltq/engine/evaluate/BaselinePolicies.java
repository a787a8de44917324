package org.lltq.engine.evaluate;

import org.lltq.api.CustomerClass;
import org.lltq.api.ModelEquations;
import org.lltq.api.Scenario;
import org.lltq.api.ScenarioBuilder;
import org.lltq.engine.model.Equations;

/** The policies that the engine itself supplies: each is optimal for some view of the scenario. */
public final class BaselinePolicies {
    private BaselinePolicies() {}

    /** Returns the scenario as the policy of this name, one of {@link Plugins#RESERVED}, believes it to be. */
    public static Scenario believedBy(String name, Scenario truth) {
        return switch (name) {
            case "myopic" -> truth.toBuilder().horizon(1).build();
            case "blind" -> blind(truth);
            default -> truth;
        };
    }

    private static Scenario blind(Scenario truth) {
        ScenarioBuilder blind = truth.toBuilder()
                .customers(truth.customers().stream()
                        .map(customer -> customer.withSensitivities(customer.leadTimeSensitivity(), 0))
                        .toList());
        return (truth.variant().isEmpty() ? blind : blind.model(new Blind(truth.model(), new Equations(truth))))
                .build();
    }

    /** A variant's trust need not depend on γ, so here everyone trusts the shop as if its record were clean. */
    private record Blind(String name, Equations truth) implements ModelEquations {
        @Override
        public double patience(CustomerClass customer, int leadTime) {
            return truth.patience(customer, leadTime);
        }

        @Override
        public double priceResponse(CustomerClass customer, double priceFactor) {
            return truth.priceResponse(customer, priceFactor);
        }

        @Override
        public double trust(CustomerClass customer, double reputation) {
            return truth.trust(customer, 0);
        }

        @Override
        public double penalty(CustomerClass customer, double lateness) {
            return truth.penalty(customer, lateness);
        }
    }
}
