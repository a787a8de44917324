package org.lltq.engine.evaluate;

import org.lltq.api.Scenario;

/** The policies that the engine itself supplies: each is optimal for some view of the scenario. */
public final class Benchmarks {
    private Benchmarks() {}

    /** Returns the scenario as the policy of this name, one of {@link Plugins#RESERVED}, believes it to be. */
    public static Scenario believedBy(String name, Scenario truth) {
        return switch (name) {
            case "myopic" -> truth.toBuilder().horizon(1).build();
            case "blind" ->
                truth.toBuilder()
                        .customers(truth.customers().stream()
                                .map(customer -> customer.withSensitivities(customer.leadTimeSensitivity(), 0))
                                .toList())
                        .build();
            default -> truth;
        };
    }
}
