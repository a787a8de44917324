package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.message.Message;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.Offered;
import org.lltq.server.book.QuoteOption;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Order;
import org.lltq.shop.promise.FloorProjection;
import org.lltq.shop.promise.InquiryAppraisal;

/** Answers an inquiry and stores it as a quote, once however often it is sent. */
public record QuoteRecorder(Desk desk) {
    /**
     * What a sender says of a quote, apart from what is asked.
     *
     * @param requestId the same whenever the same request is sent again; may be empty
     * @param seenChance the chance of being on time that the sender was shown, or 0; a notable fall since is refused
     * @param evenIfRisky whether to offer the other dates that are forbidden, or will probably be missed
     */
    public record Sending(String reference, String requestId, double seenChance, boolean evenIfRisky) {}

    /** A quote, and whether this request made it. */
    public record Recorded(BookEntry entry, boolean created, List<Message> warnings) {}

    public Recorded record(QuoteRequest asked, Sending sending) {
        synchronized (desk) {
            Quoting quoting = new Quoting(desk);
            QuoteRequest named = quoting.withCustomer(asked);
            String fingerprint = named.fingerprint(desk.quoter().scenario());
            Optional<BookEntry> resent = desk.book().byRequestId(sending.requestId);
            BookEntry held =
                    resent.or(() -> desk.book().byReference(sending.reference)).orElse(null);
            if (held != null) {
                if (resent.isEmpty() && !wasAskedFor(held, named, fingerprint)) {
                    Precondition.NEW.require(
                            held.version(), () -> Message.of("referenceTaken", sending.reference, held.id()));
                }
                return new Recorded(held, false, List.of());
            }
            Quoting.Answered answer = quoting.answer(asked);
            answer.view().offer().ifPresent(offer -> requireAsSeen(offer, sending.seenChance));
            EntryDraft draft = draft(asked, answer, sending.reference);
            draft.setOthers(others(asked, answer, sending.evenIfRisky, draft::warn));
            new ExpressEditor(desk, draft).offer(answer.view().appraisal());
            Json given = answer.json()
                    .withAll(Json.of("requestId", sending.requestId).sparse());
            return new Recorded(
                    desk.store(writes -> writes.add(draft.entry(), new Book.Answer(fingerprint, given.toString())))
                            .get(0),
                    true,
                    draft.warnings());
        }
    }

    /** Tells whether a quote was made by such a request. The stored fingerprints lack the customer's name and the options. */
    private boolean wasAskedFor(BookEntry held, QuoteRequest asked, String fingerprint) {
        BookEntry first = desk.book().history(held).asFirstStored();
        QuoteOption own = first.ownOption().orElse(null);
        return desk.book()
                        .answer(held.id())
                        .filter(answer -> answer.request().equals(fingerprint))
                        .isPresent()
                && first.notes().customerName().equalsIgnoreCase(asked.notes().customerName())
                && (own == null
                        || hasOptionsOf(
                                asked,
                                own,
                                first.options().stream()
                                        .filter(option -> !option.isExpress())
                                        .toList()));
    }

    /** An earlier date may have been left out as risky, so it need not be among the options. */
    private boolean hasOptionsOf(QuoteRequest asked, QuoteOption own, List<QuoteOption> options) {
        Set<Double> quantities = new HashSet<>(asked.quantities());
        quantities.add(own.pieces());
        Set<LocalDate> dates = options.stream()
                .filter(option -> option.pieces() == own.pieces())
                .map(QuoteOption::promiseDate)
                .collect(Collectors.toSet());
        Set<LocalDate> wanted = Stream.concat(Stream.of(own.promiseDate()), asked.otherDates().stream())
                .map(date -> desk.quoter().shop().afterDaysWorked(date, 0))
                .filter(date -> dates.contains(date) || date.isAfter(own.promiseDate()))
                .collect(Collectors.toSet());
        return wanted.equals(dates)
                && quantities.equals(options.stream().map(QuoteOption::pieces).collect(Collectors.toSet()));
    }

    /** Refuses a date whose chance has notably fallen since the sender saw it. */
    private static void requireAsSeen(DatedOffer offer, double seenChance) {
        if (offer.terms().onTimeProbability() < seenChance - FloorProjection.NOTABLE) {
            throw RefusedException.conflict(Message.of(
                    "chanceFellSinceSeen",
                    offer.date(),
                    Numbers.percent(offer.terms().onTimeProbability()),
                    Numbers.percent(seenChance)));
        }
    }

    private EntryDraft draft(QuoteRequest asked, Quoting.Answered answer, String reference) {
        LocalDate today = desk.today();
        Inquiry inquiry = answer.request().inquiry();
        InquiryAppraisal appraisal = answer.view().appraisal();
        Optional<DatedOffer> offer = answer.view().offer();
        QuoteStatus status = offer.isPresent() ? QuoteStatus.OPEN : QuoteStatus.DECLINED;
        Order order = asked.fields().toBuilder()
                .id(reference)
                .customer(appraisal.customer().name())
                .route(inquiry.route())
                .item(inquiry.item())
                .lineItems(inquiry.lineItems())
                .outcome(status.outcome())
                .requested(today)
                .promised(answer.date().orElse(null))
                .leadDays(offer.map(given -> (double) given.workingDays()).orElse(Double.NaN))
                .price(inquiry.price().orElse(Double.NaN))
                .build();
        Offered told = new Offered(
                offer.map(given -> given.terms().onTimeProbability()).orElse(Double.NaN),
                offer.map(appraisal::orderBy),
                answer.transit(),
                OptionalDouble.empty(),
                List.of());
        long turn = desk.book().nextTurn();
        EntryDraft draft = new EntryDraft(
                BookEntry.of(turn, status, order).with(answer.request().notes()).with(told),
                desk.quoter().ledger().layout(),
                today,
                turn);
        draft.noteTyped(false, TypedFacts.of(asked));
        draft.terms().validUntil(asked.notes().validUntil().orElse(today.plusDays(desk.validDays())));
        return draft;
    }

    private List<QuoteOption> others(
            QuoteRequest asked, Quoting.Answered own, boolean evenIfRisky, Consumer<Message> warnings) {
        InquiryAppraisal appraisal = own.view().appraisal();
        SortedSet<QuoteOption> others = new TreeSet<>(QuoteOption.BY_QUANTITY_AND_DATE);
        for (LocalDate date : asked.otherDates()) {
            DatedOffer offer = appraisal.offerBy(date);
            boolean risky = OptionDates.isRisky(offer, appraisal) && !own.date().equals(Optional.of(offer.date()));
            if (risky) {
                warnings.accept(Message.of(
                        evenIfRisky ? "riskyDateOffered" : "riskyDateLeftOut",
                        offer.date(),
                        offer.terms().onTimeProbability()));
            }
            if (!risky || evenIfRisky) {
                others.add(own.option(offer));
            }
        }
        new Quoting(desk)
                .byQuantity(asked, own)
                .forEach(answer -> answer.view().offer().map(answer::option).ifPresent(others::add));
        own.view().offer().map(own::option).ifPresent(others::remove);
        return List.copyOf(others);
    }
}
