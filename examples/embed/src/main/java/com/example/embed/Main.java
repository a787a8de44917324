package com.example.embed;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.Estimate;
import org.lltq.api.Overflow;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.SimulationPlan;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.engine.Engine;

/** Promises a date, and measures what the policy gains over quoting three weeks to everyone. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Shop shop = Shop.of(8, 8);
        Scenario scenario = Scenario.builder()
                .shop(shop)
                .orderSize(Distribution.weights(Map.of(1, 4, 2, 5, 3, 3, 5, 2)))
                .interarrival(Distribution.exponential(2))
                .backlog(30, Overflow.DECLINE)
                .leadTime(1, 35)
                .reputation(0.2, 10, 0.25)
                .customer(
                        CustomerClass.named("all").withSensitivities(0.05, 0.3).withPrices(800, 100))
                .discountRate(0.1 / shop.workingDaysPerYear())
                .infiniteHorizon()
                .build();
        Engine engine = Engine.create();
        Solution solution = engine.solve(scenario);

        int leadTime = solution.leadTime(State.of(shop.wholeUnits(12), 6, 0)).orElseThrow();
        System.out.println("promise " + shop.promiseDate(LocalDate.of(2027, 3, 1), leadTime));

        Estimate gain =
                engine.advantage(scenario, solution, engine.policy(scenario, "con:15"), SimulationPlan.of(500, 200, 1));
        System.out.printf(Locale.ROOT, "gains %.0f to %.0f an inquiry%n", gain.low(), gain.high());
    }
}
