package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.api.InvalidInputException;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteOption;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Order;
import org.lltq.shop.promise.FloorProjection;
import org.lltq.shop.promise.InquiryAppraisal;
import org.lltq.shop.promise.ShopState;

/** Changes which options a quote has, and which of them is the order's own. */
public record OptionEditor(Desk desk, EntryDraft draft) {
    /** An option as a person asks for it. Without a price it costs in proportion, and without a date it gets the recommended one. */
    public record Wanted(OptionalDouble quantity, OptionalDouble price, Optional<LocalDate> promiseDate) {}

    /** Takes the option of this number, counted from 1. */
    public void take(int number) {
        List<QuoteOption> options = draft.entry().options();
        if (number < 1 || number > options.size()) {
            throw InvalidInputException.of(Message.of("noSuchOption", Setting.of("option"), number, options.size()));
        }
        take(options.get(number - 1));
    }

    /** Takes the option that a typed quantity or date stands for, if any. After the day of the win, such a change is a new agreement. */
    public void takeTyped(OptionalDouble quantity, Optional<LocalDate> date) {
        BookEntry entry = draft.entry();
        if (entry.awaitsAnswer() || entry.wonOn().equals(Optional.of(draft.today))) {
            OptionalDouble lot =
                    quantity.isPresent() ? quantity : entry.order().item().quantity();
            List<QuoteOption> ofLot = entry.options().stream()
                    .filter(option -> option.quantity().equals(lot))
                    .toList();
            ofLot.stream()
                    .filter(option -> date.equals(Optional.of(option.promiseDate())))
                    .findAny()
                    .or(() -> ofLot.stream()
                            .filter(any -> !lot.equals(entry.order().item().quantity()))
                            .findFirst())
                    .ifPresent(this::take);
        }
    }

    private void take(QuoteOption option) {
        List<QuoteOption> all = draft.entry().options();
        if (!draft.entry().ownOption().equals(Optional.of(option))) {
            agree(option, all);
        }
    }

    /** Makes one option the order's own terms and first promise, and the rest its other options. */
    private void agree(QuoteOption own, List<QuoteOption> all) {
        quantity(own.quantity());
        own.price()
                .ifPresentOrElse(
                        draft.terms()::price,
                        () -> draft.set(draft.entry().order().toBuilder().price(Double.NaN)));
        draft.terms().firstPromise(own.promiseDate());
        draft.set(draft.entry()
                .offered()
                .withChance(own.chance().orElse(draft.entry().offered().statedChance()))
                .withOrderBy(Optional.of(own.orderBy())));
        draft.setOthers(all.stream().filter(other -> !other.equals(own)).toList());
    }

    /** Sets the quantity. Typed hours are scaled, as they were when that quantity was quoted. */
    private void quantity(OptionalDouble lot) {
        Order held = draft.entry().order();
        if (lot.equals(held.item().quantity())) {
            return;
        }
        if (lot.isEmpty()
                || held.item().quantity().isEmpty()
                || !held.lineItems().isEmpty()) {
            throw InvalidInputException.of(Message.of("quantitiesNeedOneLine"));
        }
        draft.terms().item(held.item().withQuantity(lot), desk.parts());
        if (held.hours() > 0 && !TypedFacts.isWorkFromList(draft.entry())) {
            draft.terms()
                    .scale(held.hours()
                            * lot.getAsDouble()
                            / held.item().quantity().getAsDouble());
        }
    }

    /** Appraises the quote for another quantity and price, as if it were asked for today. */
    InquiryAppraisal appraise(OptionalDouble quantity, OptionalDouble price, ShopState state) {
        EntryDraft trial = draft.trial();
        new OptionEditor(desk, trial).quantity(quantity);
        price.ifPresent(trial.terms()::price);
        return new Quoting(desk)
                .appraise(trial.entry(), state)
                .orElseThrow(() -> InvalidInputException.of(
                        Message.of("quoteWithoutWork", draft.entry().name())));
    }

    /** Replaces all options. A risky date is kept, since a person asked for it, but it gets a warning. */
    public void replace(List<Wanted> wanted) {
        draft.settleOptions();
        BookEntry entry = draft.entry();
        QuoteOption own = entry.ownOption()
                .filter(any -> entry.awaitsAnswer())
                .orElseThrow(() -> RefusedException.conflict(
                        Message.of("optionsNotOpen", entry.name(), UserText.key(entry.marked()))));
        if (wanted.isEmpty()) {
            throw InvalidInputException.of(Message.of("optionsEmpty", Setting.of("options")));
        }
        ShopState state = new OpenQuotes(desk).stateWithout(entry);
        NavigableSet<QuoteOption> options = new TreeSet<>(QuoteOption.BY_QUANTITY_AND_DATE);
        for (Wanted each : wanted) {
            OptionalDouble quantity = each.quantity.isPresent() ? each.quantity : own.quantity();
            OptionalDouble price = each.price.isPresent() ? each.price : own.priceFor(quantity);
            InquiryAppraisal appraisal = appraise(quantity, price, state);
            LocalDate date = each.promiseDate.orElseGet(() -> recommended(appraisal, quantity, options));
            QuoteOption option = entry.options().stream()
                    .filter(held -> held.quantity().equals(quantity)
                            && held.promiseDate().equals(date))
                    .findAny()
                    .map(held -> new QuoteOption(quantity, price, date, held.orderBy(), held.chance()))
                    .orElseGet(() -> asked(quantity, price, date, appraisal));
            if (!options.add(option)) {
                throw InvalidInputException.of(Message.of("optionTwice", date));
            }
        }
        QuoteOption kept = options.stream()
                .filter(option -> option.quantity().equals(own.quantity()))
                .min(Comparator.comparing(option -> !option.promiseDate().equals(own.promiseDate())))
                .orElse(options.first());
        agree(kept, List.copyOf(options));
    }

    private QuoteOption asked(
            OptionalDouble quantity, OptionalDouble price, LocalDate date, InquiryAppraisal appraisal) {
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
    }

    /** Returns the recommended date for a quantity, but none before that of a smaller one. */
    private static LocalDate recommended(
            InquiryAppraisal appraisal, OptionalDouble quantity, Collection<QuoteOption> beside) {
        LocalDate own = appraisal.offer().map(DatedOffer::date).orElseGet(appraisal::earliestSafe);
        return beside.stream()
                .filter(option -> option.pieces() < quantity.orElse(0))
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
