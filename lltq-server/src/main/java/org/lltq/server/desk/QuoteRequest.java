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
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.server.book.EntryDetails;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Operation;

/**
 * What is asked of the desk.
 *
 * @param promiseDate a date picked by hand instead of the recommended one
 * @param details what to keep with it, which changes no answer
 */
public record QuoteRequest(Inquiry inquiry, Optional<LocalDate> promiseDate, EntryDetails details) {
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
        Item item = inquiry.item();
        Map<String, String> anyCase = new TreeMap<>();
        item.attributes().forEach((name, value) -> anyCase.put(name.toLowerCase(Locale.ROOT), value));
        return json.withAll(FloorRecords.json(new Item(item.part(), item.quantity(), item.materialDate(), anyCase)))
                .toString();
    }

    private static String size(Operation step) {
        return step.outsideDays().isPresent()
                ? Numbers.plain(step.outsideDays().getAsDouble()) + "d"
                : Numbers.plain(step.hours());
    }
}
