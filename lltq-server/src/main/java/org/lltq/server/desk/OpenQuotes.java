package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Order;
import org.lltq.shop.promise.FloorProjection;
import org.lltq.shop.promise.InquiryAppraisal;
import org.lltq.shop.promise.ShopState;

/** How a quote that was given earlier stands today. Open quotes reserve nothing, so orders won since, or days gone by, may have eaten its time. */
public record OpenQuotes(Desk desk) {
    /**
     * A quote as of today.
     *
     * @param freshDate what would be recommended now
     * @param optionChances the chance of each of its options
     */
    public record Outlook(
            double onTimeProbability,
            FloorProjection.Risk risk,
            Optional<LocalDate> freshDate,
            List<Double> optionChances) {}

    /** Returns a quote's outlook, if it is open or expired and has a date and some work. */
    public Optional<Outlook> outlook(BookEntry entry) {
        if (entry.order().promised().isEmpty() || !entry.awaitsAnswer()) {
            return Optional.empty();
        }
        ShopState state = stateWithout(entry);
        OptionDates options =
                new OptionDates(desk, new EntryDraft(entry, state.loads().layout(), desk.today(), 0));
        return new Quoting(desk).appraise(entry, state).map(appraisal -> {
            double chance = chance(appraisal, entry.order().promised().orElseThrow());
            return new Outlook(
                    chance,
                    FloorProjection.Risk.of(chance),
                    appraisal.offer().map(DatedOffer::date),
                    entry.options().stream()
                            .map(option -> option.isExpress()
                                    ? appraisal.expressChance(option.promiseDate())
                                    : chance(
                                            option.quantity()
                                                            .equals(entry.order()
                                                                    .item()
                                                                    .quantity())
                                                    ? appraisal
                                                    : options.appraise(option.quantity(), option.price(), state),
                                            option.promiseDate()))
                            .toList());
        });
    }

    /** Returns today's state, in which a quote does not stand in its own way. */
    ShopState stateWithout(BookEntry entry) {
        return desk.quoter().ledger().withoutQuotes(desk.today(), key -> key == entry.id());
    }

    /** Appraises a quote as if it were asked for today. */
    public Optional<InquiryAppraisal> appraisal(BookEntry entry) {
        return new Quoting(desk).appraise(entry, stateWithout(entry));
    }

    private static double chance(InquiryAppraisal appraisal, LocalDate date) {
        return offer(appraisal, date)
                .map(offer -> offer.terms().onTimeProbability())
                .orElse(0.0);
    }

    private static Optional<DatedOffer> offer(InquiryAppraisal appraisal, LocalDate date) {
        return Optional.of(date).filter(appraisal::isWithinReach).map(appraisal::offerBy);
    }

    /** Gives each option of a quote today's date, and the quote a new period of validity. */
    public void requote(EntryDraft draft) {
        BookEntry entry = draft.entry();
        if (!entry.awaitsAnswer()) {
            throw RefusedException.conflict(Message.of("freshDateNotOpen", entry.name(), UserText.key(entry.marked())));
        }
        InquiryAppraisal appraisal =
                appraisal(entry).orElseThrow(() -> Refusal.of(Message.of("quoteWithoutWork", entry.name())));
        DatedOffer offer = appraisal
                .offer()
                .orElseThrow(() -> RefusedException.conflict(appraisal.reasons().stream()
                        .reduce((earlier, later) -> Message.of("twoReasons", earlier, later))
                        .orElseThrow()));
        draft.status().mark(QuoteStatus.OPEN, desk.validDays());
        draft.terms().validUntil(draft.today.plusDays(desk.validDays()));
        draft.terms().repromise(offer.date());
        draft.set(draft.entry()
                .offered()
                .withChance(offer.terms().onTimeProbability())
                .withOrderBy(Optional.of(appraisal.orderBy(offer))));
        int daysLater = entry.order()
                .promised()
                .map(was -> draft.layout.shop().workingDaysBetween(was, offer.date()))
                .orElse(0);
        new OptionDates(desk, draft).rejudge(appraisal.shopState(), true, daysLater);
    }

    /** Brings the options of a quote in line with a change of its terms, and warns if that change leaves its date less safe. */
    public void review(BookEntry before, EntryDraft draft) {
        BookEntry entry = draft.entry();
        Order was = before.order();
        Order is = entry.order();
        LocalDate promised = is.promised().orElse(null);
        boolean redated = !was.promised().equals(is.promised());
        boolean reworked = !List.of(was.route(), was.item(), was.lineItems())
                .equals(List.of(is.route(), is.item(), is.lineItems()));
        InquiryAppraisal appraisal = promised != null && entry.awaitsAnswer() && (redated || reworked)
                ? appraisal(entry).orElse(null)
                : null;
        if (promised == null || appraisal == null) {
            if (entry.awaitsAnswer() && promised != null && !was.price().equals(is.price())) {
                new ExpressEditor(desk, draft).reprice(was.price().orElse(0));
            }
            return;
        }
        double chance = chance(appraisal, promised);
        if (reworked || chance < Math.max(0.5, desk.quoter().scenario().serviceLevel())) {
            warnIfLessSafe(draft, chance, Message.of("outlookEarliestSafe", appraisal.earliestSafe()));
        }
        if (entry.offered().statesChance()) {
            draft.set(entry.offered()
                    .withChance(redated ? chance : entry.offered().statedChance())
                    .withOrderBy(offer(appraisal, promised).map(appraisal::orderBy)));
        }
        new OptionDates(desk, draft).rejudge(appraisal.shopState(), reworked, 0);
    }

    static void warnIfLessSafe(EntryDraft draft, double now, Message outlook) {
        BookEntry entry = draft.entry();
        LocalDate promised = entry.order().promised().orElseThrow();
        double then = entry.offered().statedChance();
        if (now > (Double.isNaN(then) ? 1 : then) - FloorProjection.NOTABLE && !promised.isBefore(draft.today)) {
            return;
        }
        Message verdict = FloorProjection.Risk.of(now) == FloorProjection.Risk.AT_RISK
                ? Message.of("dateNoLongerHolds", promised)
                : Message.of("dateLessSafe", promised);
        draft.warn(
                Double.isNaN(then)
                        ? Message.of("chanceNow", verdict, outlook, Numbers.percent(now))
                        : Message.of("chanceFell", verdict, outlook, Numbers.percent(now), Numbers.percent(then)));
    }
}
