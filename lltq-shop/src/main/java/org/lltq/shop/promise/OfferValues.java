package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lltq.api.CustomerClass;
import org.lltq.api.Offer;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.engine.model.ContinuationValues;
import org.lltq.engine.model.Equations;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Inquiry;

/**
 * What each date gains for one inquiry. It is the model's look-ahead with a forecast Y in place of s + D:
 *
 * <pre>gain(d) = p(d) · (price · margin + congestion + E[reputation(z) − w·z]),  z = max(0, Y − d)</pre>
 *
 * Under due-date dispatch Y takes only part of the credit for the promise, while the chance, lateness and penalty shown take
 * all; the difference falls on other orders, and counts as congestion.
 */
record OfferValues(
        Equations equations,
        ShopState state,
        CustomerClass customer,
        double reputationDays,
        CompletionForecast forecast,
        OpportunityCost opportunity,
        OptionalDouble price,
        double margin,
        Optional<Wish> wish) {
    /** Any date up to the wished one pleases the customer as the {@code anchor} would without a wish. */
    record Wish(LocalDate date, LocalDate anchor) {}

    OfferValues(
            Solution solution,
            ShopState state,
            Inquiry inquiry,
            CustomerClass customer,
            double reputationDays,
            CompletionForecast forecast) {
        this(
                new Equations(solution.scenario()),
                state,
                customer,
                reputationDays,
                forecast,
                new OpportunityCost(
                        solution.scenario(), (ContinuationValues) solution, forecast.route, state, reputationDays),
                inquiry.price(),
                inquiry.margin().orElse(customer.margin()),
                Optional.empty());
    }

    OfferValues wishing(LocalDate date, LocalDate anchor) {
        return new OfferValues(
                equations,
                state,
                customer,
                reputationDays,
                forecast,
                opportunity,
                price,
                margin,
                Optional.of(new Wish(date, anchor)));
    }

    private ShopLayout layout() {
        return state.loads().layout();
    }

    private double earnings() {
        return price.orElse(customer.revenue() * opportunity.size) * margin;
    }

    boolean earns() {
        return earnings() > 0;
    }

    private double penalty(double daysLate) {
        return equations.penalty(customer, layout().shop().units(daysLate));
    }

    /** Customers wait in ordinary time, and past a wish they count from there. */
    private double patience(LocalDate date) {
        double days = wish.map(wished -> layout().customersDays(state.on(), wished.anchor)
                        + Math.max(0, layout().customersDays(wished.date, date)))
                .orElseGet(() -> layout().customersDays(state.on(), date));
        return equations.patienceBetween(customer, layout().shop().units(days));
    }

    /** The slack up to a wished date lets the work be fitted in where it crowds out less, in proportion. */
    private double congestion(LocalDate date) {
        return opportunity.congestion
                * wish.filter(wished -> date.isAfter(wished.anchor))
                        .map(wished -> (1 + forecast.daysTo(wished.anchor))
                                / (1 + forecast.daysTo(date.isAfter(wished.date) ? wished.date : date)))
                        .orElse(1.0);
    }

    /** Returns what the order is worth if it is won. */
    private double bracket(LocalDate date) {
        return earnings()
                + congestion(date)
                + forecast.expectForTheShop(date, late -> opportunity.reputation(late) - penalty(late));
    }

    boolean pays(LocalDate date) {
        return bracket(date) >= 0;
    }

    /** Returns the position of the earliest date that gains most. Where all lose, that is the one least likely to be won. */
    int best(CandidateDates dates) {
        int best = dates.size() - 1;
        double bestGain = Double.NEGATIVE_INFINITY;
        double neverLate =
                earnings() + Math.max(opportunity.congestion, congestion(dates.last())) + opportunity.reputation(0);
        for (int at = dates.firstAllowed(); at < dates.size(); at++) {
            // Trust scales all gains alike, and is left out so that it cannot underflow.
            double patience = patience(dates.at(at));
            // In the standard model no later date can do better; a variant's may.
            if (equations.isStandard() && (neverLate < 0 || patience * neverLate <= bestGain)) {
                break;
            }
            double bracket = bracket(dates.at(at));
            if (bracket >= 0 && patience * bracket > bestGain) {
                best = at;
                bestGain = patience * bracket;
            }
        }
        return best;
    }

    DatedOffer offer(LocalDate date, int leadTime, boolean allowed) {
        Shop shop = layout().shop();
        double win = patience(date) * equations.trust(customer, shop.units(reputationDays));
        double daysLate = forecast.expect(date, late -> late);
        double penalty = forecast.expect(date, this::penalty);
        double onOthers = forecast.expectForTheShop(date, this::penalty) - penalty;
        return new DatedOffer(
                date,
                shop.workingDaysBetween(state.on(), date),
                daysLate,
                new Offer(
                        leadTime,
                        allowed,
                        win,
                        forecast.onTime(date),
                        shop.units(daysLate),
                        win * earnings(),
                        0 - win * penalty,
                        win * (congestion(date) - onOthers),
                        win * forecast.expectForTheShop(date, opportunity::reputation)));
    }
}
