package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteOption;
import org.lltq.shop.orders.Order;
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
            throw Refusal.of(Message.of("noSuchOption", Setting.of("option"), number, options.size()));
        }
        take(options.get(number - 1));
    }

    public void takeExpress() {
        take(draft.entry()
                .express()
                .orElseThrow(() -> RefusedException.conflict(
                        Message.of("noExpressOffered", draft.entry().name()))));
    }

    /** Takes the option that a typed quantity or date stands for, if any. After the day of the win, such a change is a new agreement. */
    public void takeTyped(OptionalDouble quantity, Optional<LocalDate> date) {
        BookEntry entry = draft.entry();
        if (entry.awaitsAnswer() || entry.wonOn().equals(Optional.of(draft.today))) {
            OptionalDouble lot =
                    quantity.isPresent() ? quantity : entry.order().item().quantity();
            List<QuoteOption> ofLot = entry.options().stream()
                    .filter(option -> option.quantity().equals(lot) && !option.isExpress())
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
        OptionalDouble usualLead = draft.entry().order().leadDays();
        draft.terms().firstPromise(own.promiseDate());
        if (own.isExpress()) {
            // What customers make of a lead time is learned from the usual date that was offered.
            draft.set(draft.entry().order().toBuilder().leadDays(usualLead.orElse(Double.NaN)));
        }
        draft.set(draft.entry()
                .offered()
                .withChance(own.chance().orElse(draft.entry().offered().statedChance()))
                .withOrderBy(Optional.of(own.orderBy()))
                .withSurcharge(own.surcharge()));
        draft.setOthers(all.stream().filter(other -> !other.equals(own)).toList());
    }

    /** Sets the quantity. Typed hours are scaled, as they were when that quantity was quoted. */
    void quantity(OptionalDouble lot) {
        Order held = draft.entry().order();
        if (lot.equals(held.item().quantity())) {
            return;
        }
        if (lot.isEmpty()
                || held.item().quantity().isEmpty()
                || !held.lineItems().isEmpty()) {
            throw Refusal.of(Message.of("quantitiesNeedOneLine"));
        }
        draft.terms().item(held.item().withQuantity(lot), desk.parts());
        if (held.hours() > 0 && !TypedFacts.isWorkFromList(draft.entry())) {
            draft.terms()
                    .scale(held.hours()
                            * lot.getAsDouble()
                            / held.item().quantity().getAsDouble());
        }
    }

    /** Replaces all options but the express one. A risky date is kept, since a person asked for it, but it gets a warning. */
    public void replace(List<Wanted> wanted) {
        draft.settleOptions();
        BookEntry entry = draft.entry();
        QuoteOption own = entry.ownOption()
                .filter(any -> entry.awaitsAnswer())
                .orElseThrow(() -> RefusedException.conflict(
                        Message.of("optionsNotOpen", entry.name(), UserText.key(entry.marked()))));
        if (wanted.isEmpty()) {
            throw Refusal.of(Message.of("optionsEmpty", Setting.of("options")));
        }
        OptionDates dates = new OptionDates(desk, draft);
        ShopState state = new OpenQuotes(desk).stateWithout(entry);
        NavigableSet<QuoteOption> options = new TreeSet<>(QuoteOption.BY_QUANTITY_AND_DATE);
        for (Wanted each : wanted) {
            OptionalDouble quantity = each.quantity.isPresent() ? each.quantity : own.quantity();
            OptionalDouble price = each.price.isPresent() ? each.price : priceOf(quantity, wanted, own);
            InquiryAppraisal appraisal = dates.appraise(quantity, price, state);
            LocalDate date = each.promiseDate.orElseGet(() -> OptionDates.recommended(appraisal, quantity, options));
            QuoteOption option = entry.options().stream()
                    .filter(held -> !held.isExpress()
                            && held.quantity().equals(quantity)
                            && held.promiseDate().equals(date))
                    .findAny()
                    .map(held -> new QuoteOption(quantity, price, date, held.orderBy(), held.chance()))
                    .orElseGet(() -> dates.asked(quantity, price, date, appraisal));
            if (!options.add(option)) {
                throw Refusal.of(Message.of("optionTwice", date));
            }
        }
        QuoteOption kept = options.stream()
                .filter(option -> option.quantity().equals(own.quantity()))
                .min(Comparator.comparing(option -> !option.promiseDate().equals(own.promiseDate())))
                .orElse(options.first());
        Optional<QuoteOption> express = entry.express()
                .filter(rush -> !rush.equals(own)
                        && kept.quantity().equals(own.quantity())
                        && kept.promiseDate().equals(own.promiseDate()));
        express.ifPresent(options::add);
        agree(kept, List.copyOf(options));
        if (express.isPresent()) {
            new ExpressEditor(desk, draft).reprice(own.price().orElse(0));
        } else {
            new ExpressEditor(desk, draft).offer(dates.appraise(kept.quantity(), kept.price(), state));
        }
    }

    /** Prices a quantity as the next smaller one that has a price, so that a piece never costs more in a larger lot. */
    private static OptionalDouble priceOf(OptionalDouble quantity, List<Wanted> wanted, QuoteOption own) {
        return wanted.stream()
                .filter(other -> other.price.isPresent()
                        && other.quantity.isPresent()
                        && other.quantity.getAsDouble() <= quantity.orElse(0))
                .filter(other -> other.quantity.getAsDouble() >= own.pieces() || quantity.orElse(0) < own.pieces())
                .max(Comparator.comparingDouble(other -> other.quantity.getAsDouble()))
                .map(other -> QuoteOption.times(other.price, quantity.getAsDouble() / other.quantity.getAsDouble()))
                .orElseGet(() -> own.priceFor(quantity));
    }
}
