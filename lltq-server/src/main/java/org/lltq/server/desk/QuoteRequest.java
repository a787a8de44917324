package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.lltq.api.Scenario;
import org.lltq.api.State;
import org.lltq.io.book.FloorRecords;
import org.lltq.io.field.OrderFields;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.QuoteNotes;
import org.lltq.server.book.QuoteOption;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

/**
 * What is asked of the desk.
 *
 * @param promiseDate a date picked by hand instead of the recommended one
 * @param fields an order with only the plain fields that the request gives
 * @param notes what to keep with the quote
 * @param quantities others that are to get a date too
 * @param otherDates dates that the customer may choose instead
 */
public record QuoteRequest(
        Inquiry inquiry,
        Optional<LocalDate> promiseDate,
        Order fields,
        QuoteNotes notes,
        List<Double> quantities,
        List<LocalDate> otherDates) {
    public QuoteRequest(Inquiry inquiry) {
        this(inquiry, Optional.empty(), Order.builder().build(), QuoteNotes.NONE, List.of(), List.of());
    }

    QuoteRequest with(Inquiry changed, QuoteNotes kept) {
        return new QuoteRequest(changed, promiseDate, fields, kept, quantities, otherDates);
    }

    QuoteRequest on(LocalDate date) {
        return new QuoteRequest(inquiry, Optional.of(date), fields, notes, quantities, otherDates);
    }

    /** Returns the request for another quantity, with any hours and price in proportion. */
    QuoteRequest forQuantity(double quantity) {
        if (inquiry.item().quantity().isEmpty() || !inquiry.lineItems().isEmpty()) {
            throw Refusal.of(Message.of("quantitiesNeedOneLine"));
        }
        double factor = quantity / inquiry.item().quantity().getAsDouble();
        double hours = inquiry.route().stream().mapToDouble(Operation::hours).sum();
        return new QuoteRequest(
                new Inquiry(
                        hours > 0 ? RouteEdits.scaled(inquiry.route(), factor * hours, step -> false) : inquiry.route(),
                        inquiry.customer(),
                        QuoteOption.times(inquiry.price(), factor),
                        inquiry.margin(),
                        inquiry.item().withQuantity(quantity),
                        inquiry.wished(),
                        List.of()),
                Optional.empty(),
                fields,
                notes,
                List.of(),
                List.of());
    }

    /** Returns a text that is the same for the same request, in every release, since the book stores it. */
    String fingerprint(Scenario scenario) {
        List<Operation> route = inquiry.route();
        Json json = Json.of(
                        "hours",
                        Numbers.plain(
                                route.stream().mapToDouble(Operation::hours).sum()))
                .with(
                        "customer",
                        scenario.customers()
                                .get(scenario.customerIndex(new State(inquiry.customer(), 1, 0, 0)))
                                .name())
                .with("promiseDate", promiseDate)
                .with("price", inquiry.price());
        inquiry.margin().ifPresent(margin -> json.with("margin", margin));
        if (route.stream().anyMatch(operation -> !operation.workCentre().isEmpty())) {
            json.with(
                    "operations",
                    route.stream()
                            .map(operation -> operation.workCentre() + "=" + size(operation))
                            .toList());
        }
        if (!inquiry.lineItems().isEmpty()) {
            json.with(
                    "lines",
                    inquiry.lines().stream()
                            .map(line -> new QuoteRequest(line).fingerprint(scenario))
                            .toList());
        }
        Item item = inquiry.item();
        Map<String, String> anyCase = new TreeMap<>();
        item.attributes().forEach((name, value) -> anyCase.put(name.toLowerCase(Locale.ROOT), value));
        return json.withAll(FloorRecords.json(item.withAttributes(anyCase)))
                .withAll(OrderFields.ORDER.stored(fields))
                .toString();
    }

    private static String size(Operation step) {
        return step.outsideDays().isPresent()
                ? Numbers.plain(step.outsideDays().getAsDouble()) + "d"
                : Numbers.plain(step.hours());
    }
}
