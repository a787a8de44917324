package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.QuoteOption;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.promise.FloorProjection;
import org.lltq.shop.promise.InquiryAppraisal;
import org.lltq.shop.promise.ShopState;

/** Finds and judges the dates of a quote's options. */
record OptionDates(Desk desk, EntryDraft draft) {
    /** Appraises the quote for another quantity and price, as if it were asked for today. */
    InquiryAppraisal appraise(OptionalDouble quantity, OptionalDouble price, ShopState state) {
        EntryDraft trial = draft.trial();
        new OptionEditor(desk, trial).quantity(quantity);
        price.ifPresent(trial.terms()::price);
        return new Quoting(desk)
                .appraise(trial.entry(), state)
                .orElseThrow(() ->
                        Refusal.of(Message.of("quoteWithoutWork", draft.entry().name())));
    }

    /** Returns the option for a date that a person asked for, and warns if it is risky. */
    QuoteOption asked(OptionalDouble quantity, OptionalDouble price, LocalDate date, InquiryAppraisal appraisal) {
        SolvedShop.requireOpen(draft.layout.shop(), date);
        DatedOffer offer = appraisal.offerBy(date);
        if (isRisky(offer, appraisal)) {
            draft.warn(Message.of("riskyDateOffered", date, offer.terms().onTimeProbability()));
        }
        return option(quantity, price, offer, appraisal);
    }

    /**
     * Judges the other options anew, after the work or the order's own date has changed.
     *
     * @param redate whether each other quantity gets the date that is now recommended for it
     * @param daysLater the working days by which the other dates of the order's own quantity move
     */
    void rejudge(ShopState state, boolean redate, int daysLater) {
        draft.settleOptions();
        QuoteOption own = draft.entry().ownOption().orElseThrow();
        List<QuoteOption> others = new ArrayList<>();
        for (QuoteOption held : draft.entry().options()) {
            if (held.equals(own)) {
                continue;
            }
            if (held.isExpress()) {
                others.add(held);
                continue;
            }
            InquiryAppraisal appraisal = appraise(held.quantity(), held.price(), state);
            LocalDate date = held.quantity().equals(own.quantity())
                    ? draft.layout.shop().afterDaysWorked(held.promiseDate(), daysLater)
                    : redate
                            ? recommended(
                                    appraisal,
                                    held.quantity(),
                                    Stream.concat(Stream.of(own), others.stream())
                                            .toList())
                            : held.promiseDate();
            Optional<DatedOffer> offer =
                    Optional.of(date).filter(appraisal::isWithinReach).map(appraisal::offerBy);
            double chance =
                    offer.map(given -> given.terms().onTimeProbability()).orElse(0.0);
            if (offer.isEmpty()
                    || isRisky(offer.get(), appraisal) && chance < held.chance().orElse(1) - FloorProjection.NOTABLE) {
                draft.warn(Message.of("riskyDateLeftOut", date, chance));
            } else {
                others.add(option(held.quantity(), held.price(), offer.get(), appraisal));
            }
        }
        draft.setOthers(others);
        new ExpressEditor(desk, draft).offer(appraise(own.quantity(), own.price(), state));
    }

    /** Returns the recommended date for a quantity, but none before that of a smaller one. */
    static LocalDate recommended(InquiryAppraisal appraisal, OptionalDouble quantity, Collection<QuoteOption> beside) {
        LocalDate own = appraisal.offer().map(DatedOffer::date).orElseGet(appraisal::earliestSafe);
        return beside.stream()
                .filter(option -> option.pieces() < quantity.orElse(0) && !option.isExpress())
                .collect(Collectors.toMap(
                        QuoteOption::pieces,
                        QuoteOption::promiseDate,
                        BinaryOperator.<LocalDate>minBy(Comparator.naturalOrder())))
                .values()
                .stream()
                .reduce(own, BinaryOperator.maxBy(Comparator.naturalOrder()));
    }

    /** Tells whether a date before the recommended one is forbidden by the settings, or will probably be missed. */
    static boolean isRisky(DatedOffer offer, InquiryAppraisal appraisal) {
        return appraisal
                        .offer()
                        .filter(best -> !offer.date().isBefore(best.date()))
                        .isEmpty()
                && (!offer.terms().allowed()
                        || FloorProjection.Risk.of(offer.terms().onTimeProbability()) == FloorProjection.Risk.AT_RISK);
    }

    static QuoteOption option(
            OptionalDouble quantity, OptionalDouble price, DatedOffer offer, InquiryAppraisal appraisal) {
        return new QuoteOption(
                quantity,
                price,
                offer.date(),
                appraisal.orderBy(offer),
                OptionalDouble.of(offer.terms().onTimeProbability()));
    }
}
