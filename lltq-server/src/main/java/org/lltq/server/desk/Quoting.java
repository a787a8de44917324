package org.lltq.server.desk;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lltq.api.Shop;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.report.result.PromiseView;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.Customer;
import org.lltq.server.book.Offered;
import org.lltq.server.book.QuoteNotes;
import org.lltq.server.book.QuoteStatus;
import org.lltq.server.book.Transit;
import org.lltq.server.catalog.CustomerList;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Order;
import org.lltq.shop.promise.FloorProjection;
import org.lltq.shop.promise.InquiryAppraisal;
import org.lltq.shop.promise.InquiryTerms;
import org.lltq.shop.promise.ShopState;

/** Answers inquiries and records quotes, with what the lists of customers and parts add to them. */
public record Quoting(Desk desk) {
    /** A quote, and whether this request made it. */
    public record Recorded(BookEntry entry, boolean created) {}

    /** An answer, and the request as it was completed. */
    public record Answered(QuoteRequest request, Transit transit, PromiseView view, List<Message> notes) {
        public Json json() {

            Json json = view.json(Wording.PAGE, notes);
            return transit.equals(Transit.NONE)
                    ? json
                    : json.with("arrivalDate", view.offer().map(offer -> transit.arrival(offer.date())))
                            .with("promised", transit.promised());
        }

        public Json jsonWithQuantity() {
            return json().with("quantity", request.inquiry().item().quantity());
        }
    }

    public Answered answer(QuoteRequest asked) {
        QuoteRequest named = withCustomer(asked);
        QuoteRequest request = named.with(desk.parts().complete(named.inquiry()), named.notes());
        Transit transit = customerOf(request).map(Customer::transit).orElse(Transit.NONE);
        SolvedShop quoter = desk.quoter();
        LocalDate today = desk.today();
        Optional<LocalTime> cutOff = desk.cutOffPassed();
        ShopState state = quoter.ledger().on(today);
        String kind = request.inquiry().customer().orElse("");
        InquiryAppraisal appraisal = InquiryAppraisal.of(
                quoter.solution(),
                state,
                cutOff.isPresent() ? aDayLater(request.inquiry()) : request.inquiry(),
                terms(state.customerOf(request.notes().customerName(), kind), transit, request.inquiry()));
        request.promiseDate().ifPresent(date -> SolvedShop.requireOpen(quoter.shop(), date));
        return new Answered(
                request,
                transit,
                request.promiseDate()
                        .map(date -> new PromiseView(appraisal, Optional.of(appraisal.offerBy(date))))
                        .orElseGet(() -> new PromiseView(appraisal)),
                cutOff.map(time -> Message.of("afterCutOff", time, quoter.shop().plusWorkingDays(today, 1))).stream()
                        .toList());
    }

    /** Appraises a quote of the book as if it were asked for in this state; nothing if it has no work. */
    public Optional<InquiryAppraisal> appraise(BookEntry entry, ShopState state) {
        Transit transit = entry.offered().transit();
        return InquiryAppraisal.ofOrder(
                desk.quoter().solution(),
                state,
                entry.order(),
                entry.notes().wished().map(transit::shipFor),
                terms(
                        state.customerOf(
                                entry.notes().customerName(), entry.order().customer()),
                        transit,
                        InquiryAppraisal.inquiryOf(entry.order())));
    }

    private InquiryTerms terms(String customerName, Transit transit, Inquiry inquiry) {
        Shop shop = desk.quoter().shop();
        String name = customerName.isEmpty() ? inquiry.customer().orElse("") : customerName;
        return new InquiryTerms(
                customerName,
                desk.book().customers().saved(name).map(Customer::serviceLevel).orElse(OptionalDouble.empty()),
                OptionalDouble.empty(),
                desk.parts().setUpHours(inquiry),
                day -> transit.lastAlike(day, shop));
    }

    /** Answers for each of the request's further quantities. */
    public List<Answered> byQuantity(QuoteRequest asked) {
        return asked.quantities().stream()
                .map(asked::forQuantity)
                .map(this::answer)
                .toList();
    }

    /**
     * Fills in the customer's class, and the day to ship for their wish. A known customer's name may be given in place of a
     * class.
     */
    private QuoteRequest withCustomer(QuoteRequest asked) {
        CustomerList customers = desk.customers();
        Optional<String> misplaced = asked.inquiry()
                .customer()
                .filter(given -> !customers.isKind(given))
                .flatMap(desk.book().customers()::spelling);
        QuoteNotes notes = asked.notes().customerName().isEmpty()
                ? asked.notes().withCustomerName(misplaced.orElse(""))
                : asked.notes();
        Customer customer = customerOf(asked.with(asked.inquiry(), notes)).orElse(null);
        if (customer == null) {
            return asked;
        }
        Inquiry inquiry = asked.inquiry().customer().isEmpty() || misplaced.isPresent()
                ? asked.inquiry().withCustomer(customer.kind())
                : asked.inquiry();
        return asked.with(
                notes.wished()
                        .map(customer.transit()::shipFor)
                        .map(inquiry::withWish)
                        .orElse(inquiry),
                notes);
    }

    private Optional<Customer> customerOf(QuoteRequest request) {
        return Optional.of(request.notes().customerName())
                .filter(name -> !name.isEmpty())
                .or(request.inquiry()::customer)
                .map(desk.customers()::of);
    }

    /** Delays the start of the work by a day. The date moves only if the queue is shorter than that wait. */
    private Inquiry aDayLater(Inquiry inquiry) {
        inquiry.lines()
                .forEach(line ->
                        InquiryAppraisal.check(line, desk.quoter().ledger().layout()));
        return inquiry.withLines(inquiry.lines().stream()
                .map(line -> line.withItem(
                        line.item().withMaterialDays(line.item().materialDays().orElse(0) + 1)))
                .toList());
    }

    /**
     * Records a quote. A reference that was sent before gives the quote made then.
     *
     * @param seenChance the chance of being on time that the sender was shown, or 0; a notable fall since is refused
     */
    public Recorded record(QuoteRequest asked, String reference, double seenChance) {
        synchronized (desk) {
            String fingerprint = withCustomer(asked).fingerprint(desk.quoter().scenario());
            BookEntry earlier = desk.book().byReference(reference).orElse(null);
            if (earlier == null) {
                Answered answer = answer(asked);
                answer.view.offer().ifPresent(offer -> requireAsSeen(offer, seenChance));
                BookEntry entry = entry(asked, answer, reference);
                Book.Answer given = new Book.Answer(fingerprint, answer.json().toString());
                return new Recorded(
                        desk.store(writes -> writes.add(entry, given)).get(0), true);
            }
            if (desk.book()
                    .answer(earlier.id())
                    .filter(answer -> answer.request().equals(fingerprint))
                    .isEmpty()) {
                throw RefusedException.conflict(Message.of("referenceTaken", reference, earlier.id()));
            }
            return new Recorded(earlier, false);
        }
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

    private BookEntry entry(QuoteRequest asked, Answered answer, String reference) {
        LocalDate today = desk.today();
        Inquiry inquiry = answer.request.inquiry();
        InquiryAppraisal appraisal = answer.view.appraisal();
        Optional<DatedOffer> offer = answer.view.offer();
        QuoteStatus status = offer.isPresent() ? QuoteStatus.OPEN : QuoteStatus.DECLINED;
        Order order = asked.fields().toBuilder()
                .id(reference)
                .customer(appraisal.customer().name())
                .route(inquiry.route())
                .item(inquiry.item())
                .lineItems(inquiry.lineItems())
                .outcome(status.outcome())
                .requested(today)
                .promised(offer.map(DatedOffer::date).orElse(null))
                .leadDays(offer.map(given -> (double) given.workingDays()).orElse(Double.NaN))
                .price(inquiry.price().orElse(Double.NaN))
                .build();

        List<Offered.Choice> choices = Stream.concat(
                        asked.otherDates().stream()
                                .map(appraisal::offerBy)
                                .filter(other -> !offer.equals(Optional.of(other)))
                                .map(other -> choice(answer, other)),
                        byQuantity(asked).stream()
                                .flatMap(other -> other.view.offer().stream().map(own -> choice(other, own))))
                .distinct()
                .toList();
        long turn = desk.book().nextTurn();
        Offered told = new Offered(
                offer.map(given -> given.terms().onTimeProbability()).orElse(Double.NaN),
                offer.map(appraisal::orderBy),
                answer.transit,
                choices);
        EntryDraft draft = new EntryDraft(
                BookEntry.of(turn, status, order).with(answer.request.notes()).with(told),
                desk.quoter().ledger().layout(),
                today,
                turn);
        draft.noteTyped(false, TypedFacts.of(asked));
        draft.terms().validUntil(asked.notes().validUntil().orElse(today.plusDays(desk.validDays())));
        return draft.entry();
    }

    private static Offered.Choice choice(Answered answer, DatedOffer offer) {
        Inquiry inquiry = answer.request.inquiry();
        return new Offered.Choice(
                inquiry.item().quantity(),
                inquiry.price(),
                offer.date(),
                answer.view.appraisal().orderBy(offer));
    }
}
