package org.lltq.engine.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lltq.api.CustomerClass;
import org.lltq.api.Offer;
import org.lltq.api.Quote;
import org.lltq.api.State;
import org.lltq.engine.bellman.LookAhead;
import org.lltq.engine.model.Equations;
import org.lltq.engine.model.GridModel;
import org.lltq.message.Message;

/** Tells a person what lies behind a choice: the parts of a gain, the neighbouring offers, and notes. */
record QuoteExplanation(GridModel model, LookAhead look) {
    private static final int NEIGHBOURS = 2;

    /** Returns the offer of any lead time, allowed or not. */
    Offer atBestPrice(int leadTime) {
        Offer best = null;
        double bestGain = Double.NEGATIVE_INFINITY;
        for (double priceFactor : model.scenario.prices()) {
            // Without trust, which may have underflowed.
            double gain = offer(leadTime, priceFactor, 1).gain();
            if (best == null || gain > bestGain) {
                best = offer(leadTime, priceFactor, look.trust());
                bestGain = gain;
            }
        }
        return Objects.requireNonNull(best);
    }

    private Offer offer(int number) {
        return offer(model.offers.leadTime(number), model.offers.priceFactor(number), look.trust());
    }

    /** Splits a gain in four. */
    private Offer offer(int leadTime, double priceFactor, double trust) {
        double shortfall = look.work() - leadTime;
        double penalty = 0;
        double future = 0;
        for (int d = 0; d < model.slip.values.length; d++) {
            double lateness = Math.max(0, shortfall + model.slip.values[d]);
            penalty += model.slip.probabilities[d] * look.penalty(lateness);
            future += model.slip.probabilities[d] * look.futureIfLate(lateness);
        }
        CustomerClass customer = model.customer(look.customer);
        double win = Equations.appeal(
                        model.equations.patience(customer, leadTime),
                        model.equations.priceResponse(customer, priceFactor))
                * trust;
        double sameReputation = look.futureAt(look.level);
        int lead = model.leadTime.indexAtLeast(leadTime);
        return new Offer(
                leadTime,
                lead >= look.firstAllowed && model.leadTime.at(lead) == leadTime,
                win,
                model.slip.onTime(shortfall),
                model.slip.lateness(shortfall),
                win * Equations.earnings(customer, priceFactor) * look.size,
                0 - win * penalty,
                win * (sameReputation - look.declined),
                win * (future - sameReputation),
                priceFactor);
    }

    Quote quote(State asked, int choice, boolean isHeuristic) {
        int centre = choice != GridModel.DECLINE
                ? choice
                : look.bestFrom(look.firstAllowed < model.leads ? look.firstAllowed : 0);
        int ownLead = model.offers.lead(centre);
        int ownPrice = model.offers.price(centre);
        List<Offer> alternatives = new ArrayList<>();
        for (int lead = Math.max(0, ownLead - NEIGHBOURS);
                lead <= Math.min(model.leads - 1, ownLead + NEIGHBOURS);
                lead++) {
            for (int price = 0; price < model.offers.prices; price++) {
                int other = model.offers.of(lead, price);
                if (other != choice
                        && (lead == ownLead
                                ? Math.abs(price - ownPrice) <= NEIGHBOURS
                                : other == look.bestWith(lead))) {
                    alternatives.add(offer(other));
                }
            }
        }
        List<Message> notes = notes(choice, isHeuristic);
        return new Quote(
                State.of(model.customer(look.customer).name(), asked.orderSize(), asked.backlog(), asked.reputation()),
                look.value(choice),
                choice == GridModel.DECLINE ? Optional.empty() : Optional.of(offer(choice)),
                alternatives,
                notes.stream().map(Message::toString).toList(),
                notes.stream().map(Message::code).toList());
    }

    private List<Message> notes(int choice, boolean isHeuristic) {
        List<Message> notes = new ArrayList<>();
        if (model.scenario.backlog().declines(look.work())) {
            notes.add(Message.of("declinedOverflow"));
        } else if (choice == GridModel.DECLINE) {
            notes.add(Message.of(look.firstAllowed == model.leads ? "declinedServiceLevel" : "declinedLoss"));
        }
        if (look.size < model.minSize || look.size > model.maxSize) {
            notes.add(Message.of("sizeOffGrid", Message.of(isHeuristic ? "asNearestState" : "atSizeGiven")));
        }
        if (look.backlog > model.cap) {
            notes.add(Message.of("backlogOffGrid"));
        }
        if (look.size % 1 != 0 || look.backlog % 1 != 0 || look.level % 1 != 0) {
            notes.add(Message.of("betweenGridPoints", Message.of(isHeuristic ? "asNearestState" : "interpolated")));
        }
        return notes;
    }
}
