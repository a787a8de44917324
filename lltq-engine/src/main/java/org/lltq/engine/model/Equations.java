package org.lltq.engine.model;

import java.math.BigDecimal;
import java.math.MathContext;
import org.lltq.api.CustomerClass;
import org.lltq.api.InvalidInputException;
import org.lltq.api.ModelEquations;
import org.lltq.api.Scenario;
import org.lltq.engine.plugin.PluginContext;
import org.lltq.engine.plugin.PluginFailures;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/**
 * The five functions of a scenario's {@link org.lltq.api.spi.ModelVariant}. Everything reads them here, where each answer
 * is checked.
 */
public final class Equations {
    /** Sums of this many cannot overflow. */
    private static final double LARGEST_PENALTY = 1e100;

    private static final ModelEquations STANDARD = new Standard();

    private final Scenario scenario;
    private final ModelEquations variant;
    private final double worst;

    private static final class Standard implements ModelEquations {
        @Override
        public String name() {
            return Scenario.STANDARD_MODEL;
        }
    }

    /** The scenario must have its variant, as those of the engine's solutions do. */
    public Equations(Scenario scenario) {
        this.scenario = scenario;
        variant = scenario.variant().orElse(STANDARD);
        worst = scenario.reputation().worst();
        if (isStandard() && !scenario.model().equals(Scenario.STANDARD_MODEL)) {
            throw Refusal.of("model", Message.of("modelKnownByName", scenario.model()));
        }
    }

    /** Tells whether these are lltq's own equations, in which patience only falls and lateness only costs. */
    public boolean isStandard() {
        return variant == STANDARD;
    }

    /** Returns r, what the shop keeps of one unit at m times the list price. The costs stay, so it is revenue·(margin + m − 1). */
    public static double earnings(CustomerClass customer, double priceFactor) {
        return customer.revenue() * (customer.margin() + (priceFactor - 1));
    }

    /** Returns min(1, patience(L)·priceResponse(m)): the chance that a customer who trusts the shop fully orders. */
    public static double appeal(double patience, double priceResponse) {
        return Math.min(1, patience * priceResponse);
    }

    /** An infinite response becomes the largest double, so that its product with a patience of 0 is 0 and not NaN. */
    public double priceResponse(CustomerClass customer, double priceFactor) {
        ClassLoader outer = PluginContext.enter(variant);
        try {
            double response = scenario.hasPrices() ? variant.priceResponse(customer, priceFactor) : 1;
            return Math.min(Double.MAX_VALUE, checked(response, response >= 0, "aFactor"));
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw failure("priceResponse", customer, "priceFactor", priceFactor, e);
        } finally {
            PluginContext.leave(outer);
        }
    }

    public double patience(CustomerClass customer, int leadTime) {
        ClassLoader outer = PluginContext.enter(variant);
        try {
            return chance(variant.patience(customer, leadTime));
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw failure("patience", customer, "leadTime", leadTime, e);
        } finally {
            PluginContext.leave(outer);
        }
    }

    /** A date can fall between two whole lead times. A variant's own patience is interpolated there. */
    public double patienceBetween(CustomerClass customer, double leadTime) {
        if (!isStandard()) {
            int below = (int) Math.max(0, Math.min(Integer.MAX_VALUE - 1, leadTime));
            double low = patience(customer, below);
            double high = patience(customer, below + 1);
            if (low != STANDARD.patience(customer, below) || high != STANDARD.patience(customer, below + 1)) {
                return low + Math.max(0, Math.min(1, leadTime - below)) * (high - low);
            }
        }
        return ModelEquations.standardPatience(customer, leadTime);
    }

    public double trust(CustomerClass customer, double reputation) {
        ClassLoader outer = PluginContext.enter(variant);
        try {
            return chance(variant.trust(customer, reputation));
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw failure("trust", customer, "reputation", reputation, e);
        } finally {
            PluginContext.leave(outer);
        }
    }

    public double penalty(CustomerClass customer, double lateness) {
        ClassLoader outer = PluginContext.enter(variant);
        try {
            double penalty = variant.penalty(customer, lateness);
            return checked(penalty, Math.abs(penalty) <= LARGEST_PENALTY, "anAmount");
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw failure("penalty", customer, "lateness", lateness, e);
        } finally {
            PluginContext.leave(outer);
        }
    }

    /** Returns T′, held between 0 and the worst, before any grid rounds it. */
    public double nextReputation(double reputation, double lateness) {
        ClassLoader outer = PluginContext.enter(variant);
        try {
            double next = variant.nextReputation(scenario, reputation, lateness);
            return Math.max(0, Math.min(worst, checked(next, !Double.isNaN(next), "aReputation")));
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw failure("nextReputation(reputation " + plain(reputation) + ", lateness " + plain(lateness) + ")", e);
        } finally {
            PluginContext.leave(outer);
        }
    }

    private static double chance(double value) {
        return checked(value, value >= 0 && value <= 1, "aChance");
    }

    private static double checked(double value, boolean valid, String expected) {
        if (!valid) {
            throw Refusal.of(Message.of("returnedNonsense", value, Message.of(expected)));
        }
        return value;
    }

    private InvalidInputException failure(
            String function, CustomerClass customer, String argument, double value, Throwable cause) {
        return failure(function + "(customer " + customer.name() + ", " + argument + " " + plain(value) + ")", cause);
    }

    private static String plain(double value) {
        return new BigDecimal(value, new MathContext(10)).stripTrailingZeros().toPlainString();
    }

    private InvalidInputException failure(String call, Throwable cause) {
        return PluginFailures.failure(variant, scenario.model(), call, cause);
    }
}
