package org.lltq.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Collects the parts of a {@link Scenario}. Its methods are named after the keys of a scenario file. */
public final class ScenarioBuilder {
    String name = "scenario";

    @Nullable
    Distribution orderSize;

    @Nullable
    Distribution interarrival;

    Distribution slip = Distribution.constant(0);

    @Nullable
    BacklogGrid backlog;

    @Nullable
    LeadTimeGrid leadTime;

    @Nullable
    ReputationGrid reputation;

    List<CustomerClass> customers = List.of();

    @Nullable
    Double discount;

    OptionalDouble discountRate = OptionalDouble.empty();

    @Nullable
    OptionalInt horizon;

    List<Double> prices = List.of(1.0);
    double serviceLevel;
    double onTimeTarget;
    OptionalDouble expressSurcharge = OptionalDouble.empty();
    boolean mayDecline;
    boolean learning;
    List<String> given = List.of();
    Dynamics dynamics = Dynamics.STANDARD;
    String model = Scenario.STANDARD_MODEL;

    @Nullable
    ModelEquations variant;

    @Nullable
    Shop shop;

    Map<String, List<String>> log = Map.of();

    ScenarioBuilder() {}

    /** Sets the name. */
    public ScenarioBuilder name(String text) {
        name = text;
        return this;
    }

    /** Sets the distribution of order sizes, each at least 1. Required. */
    public ScenarioBuilder orderSize(Distribution sizes) {
        orderSize = sizes;
        return this;
    }

    /** Sets the distribution of the time between customers. Required. */
    public ScenarioBuilder interarrival(Distribution gaps) {
        interarrival = gaps;
        return this;
    }

    /** Sets the distribution of delay outside the queue; by default there is none. */
    public ScenarioBuilder slip(Distribution delays) {
        slip = delays;
        return this;
    }

    /** Sets the largest backlog, beyond which work is forgotten. One form is required. */
    public ScenarioBuilder backlog(int max) {
        return backlog(max, Overflow.CAP);
    }

    /** Sets the largest backlog, and what happens beyond it. */
    public ScenarioBuilder backlog(int max, Overflow overflow) {
        backlog = new BacklogGrid(max, overflow);
        return this;
    }

    /** Allows every lead time from {@code min} to {@code max}. One form is required. */
    public ScenarioBuilder leadTime(int min, int max) {
        return leadTime(min, max, 1);
    }

    /** Allows min, min + step and so on, none above max. */
    public ScenarioBuilder leadTime(int min, int max, int step) {
        leadTime = new LeadTimeGrid(min, max, step);
        return this;
    }

    /** Lets the shop choose among these multiples of the list price, as in 0.9, 1 and 1.2; by default it asks the list price. */
    public ScenarioBuilder prices(List<Double> factors) {
        prices = factors.stream().sorted().toList();
        return this;
    }

    /** Sets the smoothing α and the grid of the tardiness index, with interpolation. One form is required. */
    public ScenarioBuilder reputation(double smoothing, double max, double step) {
        return reputation(smoothing, max, step, Rounding.INTERPOLATE);
    }

    /** Sets the smoothing α, the grid of the tardiness index, and how a new index meets it. */
    public ScenarioBuilder reputation(double smoothing, double max, double step, Rounding rounding) {
        reputation = new ReputationGrid(smoothing, max, step, rounding);
        return this;
    }

    /** Adds a customer class. At least one is required. */
    public ScenarioBuilder customer(CustomerClass customer) {
        List<CustomerClass> all = new ArrayList<>(customers);
        all.add(customer);
        return customers(all);
    }

    /** Replaces all customer classes. */
    public ScenarioBuilder customers(List<CustomerClass> classes) {
        customers = List.copyOf(classes);
        return this;
    }

    /** Sets β, the discount per customer. This or a rate is required; the later call counts. */
    public ScenarioBuilder discount(double beta) {
        discount = beta;
        discountRate = OptionalDouble.empty();
        return this;
    }

    /** Sets η, the discount rate per unit of time, so that β = 1 / (1 + η · mean gap). */
    public ScenarioBuilder discountRate(double eta) {
        discountRate = OptionalDouble.of(eta);
        return this;
    }

    /** Sets the number of customers to plan for. This or {@link #infiniteHorizon()} is required. */
    public ScenarioBuilder horizon(int customerCount) {
        horizon = OptionalInt.of(customerCount);
        return this;
    }

    /** Plans for customers without end. */
    public ScenarioBuilder infiniteHorizon() {
        horizon = OptionalInt.empty();
        return this;
    }

    /** Allows only lead times met with at least this probability; by default 0. */
    public ScenarioBuilder serviceLevel(double probability) {
        serviceLevel = probability;
        return this;
    }

    /** Sets the share of all its dated promises that the shop means to keep; by default 0, for none. */
    public ScenarioBuilder onTimeTarget(double share) {
        onTimeTarget = share;
        return this;
    }

    /** Sets {@link Scenario#expressSurcharge()}. */
    public ScenarioBuilder expressSurcharge(OptionalDouble share) {
        expressSurcharge = Check.given("express", share);
        return this;
    }

    /** Lets the shop decline an order when every quote would lose; by default it may not. */
    public ScenarioBuilder mayDecline(boolean allowed) {
        mayDecline = allowed;
        return this;
    }

    /** Sets how a won order changes the backlog; by default {@link Dynamics#STANDARD}. */
    public ScenarioBuilder dynamics(Dynamics kind) {
        dynamics = kind;
        return this;
    }

    /** Chooses a {@link org.lltq.api.spi.ModelVariant} among the engine's plugins; by default {@link Scenario#STANDARD_MODEL}. */
    public ScenarioBuilder model(String variantName) {
        model = variantName;
        variant = null;
        return this;
    }

    /** Chooses this variant, which the engine need not know. */
    public ScenarioBuilder model(ModelEquations instance) {
        model = Check.given("model", instance).name();
        variant = instance;
        return this;
    }

    /** Attaches real units and a calendar. The other values stay in model units. */
    public ScenarioBuilder shop(Shop calendar) {
        shop = calendar;
        return this;
    }

    /** Sets how the shop's logs are read: the values of each key of a file's {@code log} block. */
    public ScenarioBuilder log(Map<String, List<String>> options) {
        Map<String, List<String>> copy = new TreeMap<>();
        for (Map.Entry<String, List<String>> option : options.entrySet()) {
            copy.put(option.getKey(), List.copyOf(option.getValue()));
        }
        log = Collections.unmodifiableMap(copy);
        return this;
    }

    /**
     * Returns the scenario.
     *
     * @throws InvalidInputException if a part is missing or out of range
     */
    public Scenario build() {
        return new Scenario(this);
    }

    /** Sets {@link Scenario#learning()}; the default is false. */
    public ScenarioBuilder learning(boolean keptUpToDate) {
        learning = keptUpToDate;
        return this;
    }

    /** Sets {@link Scenario#given()}; the default is none. */
    public ScenarioBuilder given(List<String> keys) {
        given = List.copyOf(keys);
        return this;
    }
}
