package org.lltq.api;

import java.util.Optional;
import java.util.function.Consumer;
import org.lltq.message.Message;

/**
 * Customers who behave alike. One of them orders with probability {@code baseWinRate · exp(−leadTimeSensitivity · L −
 * reputationSensitivity · T)}, less what a {@link WinCurve} takes.
 *
 * @param name unique within a scenario
 * @param share this class's weight among arrivals
 * @param baseWinRate c, the chance of winning with lead time 0 and a clean record
 * @param leadTimeSensitivity ξ, per unit of lead time
 * @param reputationSensitivity γ, per unit of tardiness index
 * @param revenue the price per unit of size
 * @param penalty w, per unit of lateness
 * @param winCurve how they answer to lead time, beyond ξ
 * @param margin the share of the price that the shop keeps, since material is not profit
 * @param priceSensitivity k: at m times the list price, the chance of an order is multiplied by exp(−k·(m − 1))
 * @param orderSize the sizes of this class's orders, within the scenario's; nothing if they are the scenario's
 */
public record CustomerClass(
        String name,
        double share,
        double baseWinRate,
        double leadTimeSensitivity,
        double reputationSensitivity,
        double revenue,
        double penalty,
        Optional<WinCurve> winCurve,
        double margin,
        double priceSensitivity,
        Optional<Distribution> orderSize) {
    private static final double LARGEST = 1e15;

    /** Checks the ranges. */
    public CustomerClass {
        if (Check.given("name", name).isBlank()) {
            throw Check.refusal("name", Message.of("classUnnamed"));
        }
        Check.between("share", share, 0, LARGEST);
        Check.between("baseWinRate", baseWinRate, 0, 1);
        Check.between("leadTimeSensitivity", leadTimeSensitivity, 0, LARGEST);
        Check.between("reputationSensitivity", reputationSensitivity, 0, LARGEST);
        Check.between("revenue", revenue, -LARGEST, LARGEST);
        Check.between("penalty", penalty, 0, LARGEST);
        Check.given("winCurve", winCurve);
        Check.positive("margin", margin, 1);
        Check.between("priceSensitivity", priceSensitivity, 0, LARGEST);
        Check.given("orderSize", orderSize);
    }

    /** Makes a class that does not mind the price, and orders the scenario's sizes. */
    public CustomerClass(
            String name,
            double share,
            double baseWinRate,
            double leadTimeSensitivity,
            double reputationSensitivity,
            double revenue,
            double penalty,
            Optional<WinCurve> winCurve,
            double margin) {
        this(
                name,
                share,
                baseWinRate,
                leadTimeSensitivity,
                reputationSensitivity,
                revenue,
                penalty,
                winCurve,
                margin,
                0,
                Optional.empty());
    }

    /** Makes a class as the paper has it: without a win curve, and whose whole price is kept. */
    public CustomerClass(
            String name,
            double share,
            double baseWinRate,
            double leadTimeSensitivity,
            double reputationSensitivity,
            double revenue,
            double penalty) {
        this(
                name,
                share,
                baseWinRate,
                leadTimeSensitivity,
                reputationSensitivity,
                revenue,
                penalty,
                Optional.empty(),
                1);
    }

    /** Returns a class with share and base win rate 1 that minds nothing and pays nothing; set the rest with copies. */
    public static CustomerClass named(String name) {
        return new CustomerClass(name, 1, 1, 0, 0, 0, 0);
    }

    /** Returns a copy with this weight among arrivals. */
    public CustomerClass withShare(double weight) {
        return changed(copy -> copy.share = weight);
    }

    /** Returns a copy with this base win rate. */
    public CustomerClass withBaseWinRate(double rate) {
        return changed(copy -> copy.baseWinRate = rate);
    }

    /** Returns a copy with these sensitivities, ξ and γ. */
    public CustomerClass withSensitivities(double toLeadTime, double toReputation) {
        return changed(copy -> {
            copy.leadTimeSensitivity = toLeadTime;
            copy.reputationSensitivity = toReputation;
        });
    }

    /** Returns a copy with this revenue per unit of size and penalty per unit late. */
    public CustomerClass withPrices(double unitRevenue, double unitPenalty) {
        return changed(copy -> {
            copy.revenue = unitRevenue;
            copy.penalty = unitPenalty;
        });
    }

    /** Returns a copy with this win curve. */
    public CustomerClass withWinCurve(WinCurve curve) {
        return changed(copy -> copy.winCurve = Optional.of(curve));
    }

    /** Returns a copy of whose price the shop keeps this share. */
    public CustomerClass withMargin(double kept) {
        return changed(copy -> copy.margin = kept);
    }

    /** Returns a copy with this sensitivity to the price, k. */
    public CustomerClass withPriceSensitivity(double toPrice) {
        return changed(copy -> copy.priceSensitivity = toPrice);
    }

    /** Returns a copy with order sizes of its own. */
    public CustomerClass withOrderSize(Distribution sizes) {
        return changed(copy -> copy.orderSize = Optional.of(sizes));
    }

    private CustomerClass changed(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new CustomerClass(
                name,
                copy.share,
                copy.baseWinRate,
                copy.leadTimeSensitivity,
                copy.reputationSensitivity,
                copy.revenue,
                copy.penalty,
                copy.winCurve,
                copy.margin,
                copy.priceSensitivity,
                copy.orderSize);
    }

    /** The components, while a copy is being made. */
    private final class Copy {
        double share = share();
        double baseWinRate = baseWinRate();
        double leadTimeSensitivity = leadTimeSensitivity();
        double reputationSensitivity = reputationSensitivity();
        double revenue = revenue();
        double penalty = penalty();
        Optional<WinCurve> winCurve = winCurve();
        double margin = margin();
        double priceSensitivity = priceSensitivity();
        Optional<Distribution> orderSize = orderSize();
    }
}
