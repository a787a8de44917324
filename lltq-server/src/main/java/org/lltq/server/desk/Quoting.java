package org.lltq.server.desk;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.lltq.api.Shop;
import org.lltq.io.text.Json;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.report.result.PromiseView;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.Customer;
import org.lltq.server.book.QuoteNotes;
import org.lltq.server.book.QuoteOption;
import org.lltq.server.book.Transit;
import org.lltq.server.catalog.CustomerList;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.promise.InquiryAppraisal;
import org.lltq.shop.promise.InquiryTerms;
import org.lltq.shop.promise.ShopState;

/** Answers inquiries, with what the lists of customers and parts add to them. */
public record Quoting(Desk desk) {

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
            return json().without("express", "expressReason")
                    .with("quantity", request.inquiry().item().quantity())
                    .with("price", request.inquiry().price());
        }

        Optional<LocalDate> date() {
            return view.offer().map(DatedOffer::date);
        }

        QuoteOption option(DatedOffer offer) {
            return OptionDates.option(
                    request.inquiry().item().quantity(), request.inquiry().price(), offer, view.appraisal());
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

    /** Answers for each of a request's quantities. More pieces never come sooner, even after a date picked by hand. */
    public List<Answered> byQuantity(QuoteRequest asked, Answered own) {
        Map<Double, Answered> answers = new HashMap<>();
        LocalDate earliest = LocalDate.MIN;
        for (double quantity : new TreeSet<>(asked.quantities())) {
            Answered answer = own;
            if (asked.inquiry().item().quantity().orElse(0) != quantity) {
                answer = answer(asked.forQuantity(quantity));
                if (answer.date().filter(earliest::isAfter).isPresent()) {
                    answer = answer(asked.forQuantity(quantity).on(earliest));
                }
            }
            answers.put(quantity, answer);
            earliest = answer.date().orElse(earliest);
        }
        return asked.quantities().stream().map(answers::get).toList();
    }

    /** Fills in the customer's class, and the day to ship for their wish. A known customer's name may be given in place of a class. */
    QuoteRequest withCustomer(QuoteRequest asked) {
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
}
