package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.lltq.api.Scenario;
import org.lltq.api.State;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.server.book.Details;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Operation;

/**
 * What is asked of the desk.
 *
 * @param promiseDate a date picked by hand instead of the recommended one
 * @param details what to keep with it, which changes no answer
 */
public record Request(Inquiry inquiry, Optional<LocalDate> promiseDate, Details details) {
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
                            .map(operation -> operation.workCentre() + "=" + Numbers.plain(operation.hours()))
                            .toList());
        }
        return json.toString();
    }
}
