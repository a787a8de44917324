package org.lltq.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lltq.message.Message;

/** A shop and its market, in model units: one unit of time is the time to make one unit of size. Immutable. */
public final class Scenario {
    /** The name of lltq's own model, which needs no plugin. */
    public static final String STANDARD_MODEL = "standard";

    private final String name;
    private final Distribution orderSize;
    private final Distribution interarrival;
    private final Distribution slip;
    private final BacklogGrid backlog;
    private final LeadTimeGrid leadTime;
    private final List<Double> prices;
    private final ReputationGrid reputation;
    private final List<CustomerClass> customers;
    private final double discount;
    private final OptionalDouble discountRate;
    private final OptionalInt horizon;
    private final double serviceLevel;
    private final double onTimeTarget;
    private final OptionalDouble expressSurcharge;
    private final boolean mayDecline;
    private final boolean learning;
    private final List<String> given;
    private final Dynamics dynamics;
    private final String model;
    private final Optional<ModelEquations> variant;
    private final Optional<Shop> shop;
    private final Map<String, List<String>> log;

    Scenario(ScenarioBuilder from) {
        name = Check.given("name", from.name);
        orderSize = Check.given("orderSize", from.orderSize);
        interarrival = Check.given("interarrival", from.interarrival);
        slip = Check.given("slip", from.slip);
        backlog = Check.given("backlog", from.backlog);
        leadTime = Check.given("leadTime", from.leadTime);
        prices = from.prices;
        reputation = Check.given("reputation", from.reputation);
        customers = from.customers;
        discountRate = from.discountRate;
        discount = discountRate.isPresent()
                ? 1 / (1 + discountRate.getAsDouble() * interarrival.mean())
                : Check.given("discount", from.discount);
        horizon = Check.given("horizon", from.horizon);
        serviceLevel = from.serviceLevel;
        onTimeTarget = from.onTimeTarget;
        expressSurcharge = from.expressSurcharge;
        mayDecline = from.mayDecline;
        learning = from.learning;
        given = from.given;
        dynamics = Check.given("dynamics", from.dynamics);
        model = Check.given("model", from.model);
        variant = Optional.ofNullable(from.variant);
        shop = Optional.ofNullable(from.shop);
        log = from.log;
        new ScenarioCheck(this).run();
    }

    /** Starts a scenario. */
    public static ScenarioBuilder builder() {
        return new ScenarioBuilder();
    }

    /** Starts a what-if from this scenario. */
    public ScenarioBuilder toBuilder() {
        ScenarioBuilder builder = builder()
                .name(name)
                .orderSize(orderSize)
                .interarrival(interarrival)
                .slip(slip)
                .backlog(backlog.max(), backlog.overflow())
                .leadTime(leadTime.min(), leadTime.max(), leadTime.step())
                .reputation(reputation.smoothing(), reputation.max(), reputation.step(), reputation.rounding())
                .prices(prices)
                .customers(customers)
                .discount(discount)
                .serviceLevel(serviceLevel)
                .onTimeTarget(onTimeTarget)
                .expressSurcharge(expressSurcharge)
                .mayDecline(mayDecline)
                .learning(learning)
                .given(given)
                .dynamics(dynamics)
                .model(model)
                .log(log);
        builder.variant = variant.orElse(null);
        builder.discountRate = discountRate;
        builder.horizon = horizon;
        builder.shop = shop.orElse(null);
        return builder;
    }

    /**
     * Returns the scenario that remains when customer number {@code stage}, counted from 1, arrives. Solving it gives
     * that stage's policy. An infinite horizon is the same at every stage.
     */
    public Scenario fromStage(int stage) {
        Check.between("stage", stage, 1, horizon.orElse(Integer.MAX_VALUE));
        return horizon.isEmpty()
                ? this
                : toBuilder().horizon(horizon.getAsInt() - stage + 1).build();
    }

    /** Returns the name, which is free text. */
    public String name() {
        return name;
    }

    /** Returns the distribution of order sizes; every integer in its range is a state. */
    public Distribution orderSize() {
        return orderSize;
    }

    /** Returns the distribution of the time between customers. */
    public Distribution interarrival() {
        return interarrival;
    }

    /** Returns the distribution of delay outside the queue, which moves the delivery but not the backlog. */
    public Distribution slip() {
        return slip;
    }

    /** Returns the backlog grid. */
    public BacklogGrid backlog() {
        return backlog;
    }

    /** Returns the lead times that may be quoted. */
    public LeadTimeGrid leadTime() {
        return leadTime;
    }

    /** Returns the multiples of the list price that may be asked, lowest first; by default only 1. */
    public List<Double> prices() {
        return prices;
    }

    /** Tells whether anything but the list price may be asked. */
    public boolean hasPrices() {
        return prices.size() > 1 || prices.get(0) != 1;
    }

    /** Returns the reputation grid and its smoothing. */
    public ReputationGrid reputation() {
        return reputation;
    }

    /** Returns the customer classes. */
    public List<CustomerClass> customers() {
        return customers;
    }

    /** Returns β, the discount per customer, whether given or derived from a rate. */
    public double discount() {
        return discount;
    }

    /** Returns η, the discount rate per unit of time, if β was given that way. */
    public OptionalDouble discountRate() {
        return discountRate;
    }

    /** Returns the number of customers, or nothing for an infinite horizon. */
    public OptionalInt horizon() {
        return horizon;
    }

    /** Returns the least chance of being met that a quoted lead time must have. */
    public double serviceLevel() {
        return serviceLevel;
    }

    /** Returns the share of all its dated promises that the shop means to keep; 0 for none. It changes no number of the model. */
    public double onTimeTarget() {
        return onTimeTarget;
    }

    /** Returns the least share of the price that an express date costs extra; empty if the shop offers none. The model ignores it. */
    public OptionalDouble expressSurcharge() {
        return expressSurcharge;
    }

    /** Tells whether the shop declines an order when every quote would lose. */
    public boolean mayDecline() {
        return mayDecline;
    }

    /** Tells whether the figures are estimates, which a desk keeps up to date from its book. It changes no number of the model. */
    public boolean learning() {
        return learning;
    }

    /** Returns the keys that learning leaves alone, such as {@code interarrival} or {@code customers.oem.baseWinRate}. */
    public List<String> given() {
        return given;
    }

    /** Returns how a won order changes the backlog. */
    public Dynamics dynamics() {
        return dynamics;
    }

    /** Returns the name of the {@link org.lltq.api.spi.ModelVariant} that gives the equations, or {@link #STANDARD_MODEL}. */
    public String model() {
        return model;
    }

    /**
     * Returns the variant of that name, if it was given as an instance; a solution's scenario always has the one that it was
     * solved with. Scenarios are compared by the name alone.
     */
    public Optional<ModelEquations> variant() {
        return variant;
    }

    /** Returns the real units and working calendar, if the scenario has them. */
    public Optional<Shop> shop() {
        return shop;
    }

    /** Returns how the shop's logs are read, as the file's {@code log} block has it. It changes no number here. */
    public Map<String, List<String>> log() {
        return log;
    }

    /** Returns classes × sizes × backlogs × reputation levels, or {@link Long#MAX_VALUE} if that overflows. */
    public long states() {
        double sizes = orderSize.max() - orderSize.min() + 1;
        return (long) (customers.size() * sizes * (backlog.max() + 1.0) * reputation.levels());
    }

    /**
     * Returns the position of the state's class in {@link #customers()}.
     *
     * @throws InvalidInputException if the class is unknown, or if none is named and there are several
     */
    public int customerIndex(State state) {
        String wanted = state.customer().orElse(null);
        for (int index = 0; index < customers.size(); index++) {
            if (wanted == null
                    ? customers.size() == 1
                    : customers.get(index).name().equals(wanted)) {
                return index;
            }
        }
        int[] alike = IntStream.range(0, customers.size())
                .filter(index -> customers.get(index).name().equalsIgnoreCase(wanted))
                .toArray();
        if (alike.length == 1) {
            return alike[0];
        }
        Message problem = wanted == null ? Message.of("classNotNamed") : Message.of("classUnknown", wanted);
        List<String> known = customers.stream().map(CustomerClass::name).toList();
        throw Check.refusal("customer", Message.of("chooseClass", problem, known));
    }

    private List<Object> parts() {
        return List.of(
                name,
                orderSize,
                interarrival,
                slip,
                backlog,
                leadTime,
                prices,
                reputation,
                customers,
                discount,
                discountRate,
                horizon,
                serviceLevel,
                onTimeTarget,
                expressSurcharge,
                mayDecline,
                learning,
                given,
                dynamics,
                model,
                shop,
                log);
    }

    @Override
    @SuppressWarnings("exports") // Users need not have JSpecify to compile against this.
    public boolean equals(@Nullable Object other) {
        return other instanceof Scenario that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "Scenario" + parts();
    }
}
