package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.lltq.api.InvalidInputException;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.Offered;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Order;
import org.lltq.shop.promise.FloorProjection;
import org.lltq.shop.promise.InquiryAppraisal;

/** How a quote that was given earlier stands today. Open quotes reserve nothing, so orders won since, or days gone by, may have eaten its time. */
public record OpenQuotes(Desk desk) {
    /**
     * A quote as of today.
     *
     * @param freshDate what would be recommended now
     */
    public record Outlook(double onTimeProbability, FloorProjection.Risk risk, Optional<LocalDate> freshDate) {}

    /** Returns a quote's outlook, if it is open or expired and has a date and some work. */
    public Optional<Outlook> outlook(BookEntry entry) {
        return entry.order()
                .promised()
                .filter(any -> awaitsAnswer(entry))
                .flatMap(date -> appraisal(entry).map(appraisal -> {
                    double chance = offer(appraisal, date)
                            .map(offer -> offer.terms().onTimeProbability())
                            .orElse(0.0);
                    return new Outlook(
                            chance,
                            FloorProjection.Risk.of(chance),
                            appraisal.offer().map(DatedOffer::date));
                }));
    }

    private static boolean awaitsAnswer(BookEntry entry) {
        return entry.marked() == QuoteStatus.OPEN || entry.marked() == QuoteStatus.EXPIRED;
    }

    /** Appraises a quote as if it were asked for today. */
    public Optional<InquiryAppraisal> appraisal(BookEntry entry) {
        return new Quoting(desk)
                .appraise(entry, desk.quoter().ledger().withoutQuotes(desk.today(), key -> key == entry.id()));
    }

    private static Optional<DatedOffer> offer(InquiryAppraisal appraisal, LocalDate date) {
        return Optional.of(date).filter(appraisal::isWithinReach).map(appraisal::offerBy);
    }

    /** Gives a quote today's recommended date, and a new period of validity. */
    public void requote(EntryDraft draft) {
        BookEntry entry = draft.entry();
        if (!awaitsAnswer(entry)) {
            throw RefusedException.conflict(Message.of("freshDateNotOpen", entry.name(), UserText.key(entry.marked())));
        }
        InquiryAppraisal appraisal = appraisal(entry)
                .orElseThrow(() -> InvalidInputException.of(Message.of("quoteWithoutWork", entry.name())));
        DatedOffer offer = appraisal
                .offer()
                .orElseThrow(() -> RefusedException.conflict(appraisal.reasons().stream()
                        .reduce((earlier, later) -> Message.of("twoReasons", earlier, later))
                        .orElseThrow()));
        draft.status().mark(QuoteStatus.OPEN, desk.validDays());
        draft.terms().validUntil(draft.today.plusDays(desk.validDays()));
        draft.terms().repromise(offer.date());
        draft.stateChance(offer.terms().onTimeProbability());
        renewOffer(draft, Optional.of(appraisal.orderBy(offer)));
    }

    /** Sets the day to order by, and drops the other dates and quantities, which were offered on the old terms. */
    private static void renewOffer(EntryDraft draft, Optional<LocalDate> orderBy) {
        Offered told = draft.entry().offered();
        draft.set(new Offered(told.statedChance(), orderBy, told.transit(), List.of()));
    }

    /** Brings the offer of a quote in line with a change of its terms, and warns if that change leaves its date less safe. */
    List<Message> review(BookEntry before, EntryDraft draft) {
        BookEntry entry = draft.entry();
        Order was = before.order();
        Order is = entry.order();
        LocalDate promised = is.promised().orElse(null);
        boolean redated = !was.promised().equals(is.promised());
        boolean reworked = !List.of(was.route(), was.item(), was.lineItems())
                .equals(List.of(is.route(), is.item(), is.lineItems()));

        InquiryAppraisal appraisal = promised != null && awaitsAnswer(entry) && (redated || reworked)
                ? appraisal(entry).orElse(null)
                : null;
        if (promised == null || appraisal == null) {
            return List.of();
        }
        Optional<DatedOffer> offer = offer(appraisal, promised);
        double chance = offer.map(given -> given.terms().onTimeProbability()).orElse(0.0);
        if (entry.offered().statesChance()) {
            draft.stateChance(redated ? chance : entry.offered().statedChance());
            renewOffer(draft, offer.map(appraisal::orderBy));
        }
        return reworked || chance < Math.max(0.5, desk.quoter().scenario().serviceLevel())
                ? warning(entry, chance, Message.of("outlookEarliestSafe", appraisal.earliestSafe()))
                : List.of();
    }

    List<Message> warning(BookEntry entry, double now, Message outlook) {
        LocalDate promised = entry.order().promised().orElseThrow();
        double then = entry.offered().statedChance();
        if (now > (Double.isNaN(then) ? 1 : then) - FloorProjection.NOTABLE && !promised.isBefore(desk.today())) {
            return List.of();
        }
        Message verdict = FloorProjection.Risk.of(now) == FloorProjection.Risk.AT_RISK
                ? Message.of("dateNoLongerHolds", promised)
                : Message.of("dateLessSafe", promised);
        return List.of(
                Double.isNaN(then)
                        ? Message.of("chanceNow", verdict, outlook, Numbers.percent(now))
                        : Message.of("chanceFell", verdict, outlook, Numbers.percent(now), Numbers.percent(then)));
    }
}
