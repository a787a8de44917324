package org.lltq.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.Dynamics;
import org.lltq.api.Overflow;
import org.lltq.api.Rounding;
import org.lltq.api.Scenario;
import org.lltq.api.ScenarioBuilder;
import org.lltq.api.WinCurve;

/** Scenarios for tests. */
public final class Scenarios {
    /** Mutation testing runs the tests thousands of times, and so takes only some of the seeds. */
    public static final int STRIDE = Integer.getInteger("lltq.seedStride", 1);

    private Scenarios() {}

    /** The paper's test 1, with standard dynamics. */
    public static ScenarioBuilder paper() {
        return paper(customer(0.05, 0.5));
    }

    public static ScenarioBuilder paper(CustomerClass customer) {
        return Scenario.builder()
                .orderSize(Distribution.geometric(0.145, 1, 20))
                .interarrival(Distribution.geometric(0.145, 1, 5))
                .backlog(20)
                .leadTime(0, 20)
                .reputation(0.5, 20, 0.1)
                .customer(customer)
                .discount(0.95)
                .horizon(500);
    }

    /** Customers with the paper's revenue and penalty. */
    public static CustomerClass customer(double xi, double gamma) {
        return CustomerClass.named("all").withSensitivities(xi, gamma).withPrices(2, 1);
    }

    /** A small scenario in which each key often takes an extreme value. */
    public static ScenarioBuilder random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int minLead = random.nextInt(4);
        double step = pick(random, 0.1, 0.5, 1, 3);
        ScenarioBuilder builder = Scenario.builder()
                .name("seed " + seed)
                .orderSize(weights(random, 1 + random.nextInt(3), 1 + random.nextInt(7)))
                .interarrival(
                        random.nextInt(5) == 0
                                ? Distribution.exponential(random.nextDouble(0.2, 0.8))
                                : weights(random, random.nextInt(3), 1 + random.nextInt(4)))
                .backlog(random.nextInt(10), random.nextInt(3) == 0 ? Overflow.DECLINE : Overflow.CAP)
                .leadTime(minLead, minLead + (int) pick(random, 0, 3, 8, 13, 22), (int) pick(random, 1, 1, 2, 3))
                .reputation(
                        pick(random, 0, 1, 0.5, random.nextDouble(), 0.1),
                        step * random.nextInt(16),
                        step,
                        Rounding.values()[random.nextInt(3)])
                .discount(pick(random, 0, 0.5, 0.8, 0.8, 0.99, 1))
                .horizon((int) pick(random, 1, 2, 7, 60))
                .serviceLevel(pick(random, 0, 0, 0, 0.6, 1))
                .mayDecline(random.nextInt(3) == 0)
                .dynamics(random.nextInt(4) == 0 ? Dynamics.PUBLISHED : Dynamics.STANDARD);
        if (random.nextBoolean()) {
            builder.slip(weights(random, random.nextInt(-3, 3), 1 + random.nextInt(4)));
        }
        for (int k = random.nextInt(2); k >= 0; k--) {
            builder.customer(new CustomerClass(
                    "class" + k,
                    random.nextDouble(0.1, 2),
                    pick(random, 1, 0.7),
                    pick(random, 0, 0.01, 0.1, 0.3, 0.3, 2, 90),
                    pick(random, 0, 0.05, 0.5, 0.5, 9000),
                    pick(random, -1, 0.2, 2, 2, 5),
                    pick(random, 0, 0.5, 1, 8),
                    random.nextInt(3) == 0
                            ? Optional.of(new WinCurve(random.nextDouble(12), pick(random, 0.5, 3)))
                            : Optional.empty(),
                    pick(random, 1, 1, 0.4)));
        }
        return builder;
    }

    public static ScenarioBuilder playable(long seed) {
        return random(seed).dynamics(Dynamics.STANDARD);
    }

    public static Scenario endless(ScenarioBuilder builder, double discount) {
        return builder.discount(discount).infiniteHorizon().build();
    }

    private static Distribution weights(SplittableRandom random, int min, int count) {
        Map<Integer, Double> weights = new HashMap<>();
        for (int i = 0; i < count; i++) {
            weights.put(min + i, i > 0 && random.nextInt(5) == 0 ? 0 : random.nextDouble(0.1, 1));
        }
        return Distribution.weights(weights);
    }

    private static double pick(SplittableRandom random, double... values) {
        return values[random.nextInt(values.length)];
    }

    /** The same with up to four prices, some of which lose money or reach the cap on appeal, and classes with their own sizes. */
    public static ScenarioBuilder priced(long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        Scenario base = playable(seed).build();
        Distribution sizes = base.orderSize();
        List<CustomerClass> customers = new ArrayList<>();
        for (CustomerClass customer : base.customers()) {
            CustomerClass minding = customer.withPriceSensitivity(pick(random, 0, 0.7, 1.4, 1.4, 6));
            int least = random.nextInt(sizes.min(), sizes.max() + 1);
            customers.add(
                    random.nextBoolean()
                            ? minding
                            : minding.withOrderSize(
                                    weights(random, least, 1 + random.nextInt(sizes.max() - least + 1))));
        }
        return base.toBuilder()
                .customers(customers)
                .prices(Stream.generate(() -> pick(random, 0.3, 0.8, 1, 1.2, 1.5, 2.5))
                        .limit(4)
                        .distinct()
                        .toList());
    }
}
