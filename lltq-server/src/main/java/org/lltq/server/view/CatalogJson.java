package org.lltq.server.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lltq.io.text.Json;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.BookList;
import org.lltq.server.book.Customer;
import org.lltq.server.book.Part;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.ListChanges;
import org.lltq.shop.backtest.Reliability;
import org.lltq.shop.customer.CustomerStanding;
import org.lltq.shop.orders.LineItem;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/** The lists of parts and customers, each with its record in the book. */
public record CatalogJson(Desk desk) {
    private static final int LAST_ORDERS = 5;

    public Json part(String name) {
        Collection<BookEntry> entries = desk.book().parts().entries(name);
        return Json.of(desk.parts().of(name))
                .with("saved", desk.book().parts().saved(name).isPresent())
                .with("version", new ListChanges<>(desk, desk.book().parts()).version(name))
                .with("quotes", entries.size())
                .with("usualAttributes", desk.parts().usualAttributes(name))
                .with(
                        "lastOrders",
                        entries.stream()
                                .filter(entry -> entry.marked().outcome() == Outcome.WON)
                                .limit(LAST_ORDERS)
                                .map(entry -> order(entry, name))
                                .toList());
    }

    private Json order(BookEntry entry, String part) {
        Order order = entry.order();
        LineItem line = entry.lineItems().stream()
                .filter(each -> each.item().part().equalsIgnoreCase(part))
                .findFirst()
                .orElse(entry.lineItems().get(0));
        return Json.of("id", entry.id())
                .with("reference", QuoteJson.orNull(order.id()))
                .with("customerName", QuoteJson.orNull(entry.namedCustomer()))
                .with("quantity", line.item().quantity())
                .with("price", line.price())
                .with("requestedOn", order.requested())
                .with("promiseDate", order.promised())
                .with("deliveredOn", order.delivered())
                .with("inWork", entry.isInWork(desk.today()))
                .with(
                        "daysTaken",
                        order.delivered()
                                .map(day -> desk.quoter()
                                        .shop()
                                        .workingDaysBetween(order.requested().orElseThrow(), day)))
                .with(
                        "daysLate",
                        order.delivered().map(day -> desk.quoter().ledger().daysLate(entry.id(), desk.today())));
    }

    public Json customer(String name) {
        LocalDate today = desk.today();
        List<BookEntry> entries = entries(name);
        Map<Outcome, Long> outcomes = entries.stream()
                .collect(Collectors.groupingBy(entry -> entry.statusOn(today).outcome(), Collectors.counting()));
        Reliability promises = FloorJson.promises(entries, today);
        CustomerStanding standing = standing(name);
        List<Order> orders = orders(entries);
        return desk.customers()
                .of(name)
                .json()
                .with("saved", desk.book().customers().saved(name).isPresent())
                .with("version", new ListChanges<>(desk, desk.book().customers()).version(name))
                .with("quotes", entries.size())
                .with("won", outcomes.getOrDefault(Outcome.WON, 0L))
                .with("lost", outcomes.getOrDefault(Outcome.LOST, 0L))
                .with(
                        "lastOrderOn",
                        orders.stream()
                                .flatMap(order -> order.requested().stream())
                                .max(Comparator.naturalOrder()))
                .with("daysSinceLastOrder", orders.isEmpty() ? null : standing.daysSilent())
                .with("daysBetweenOrders", standing.daysBetweenOrders())
                .with("revenueLastYear", revenueLastYear(orders))
                .with("atRisk", standing.isAtRisk())
                .with("promisesDue", promises.judged().size())
                .with(
                        "promisesKept",
                        promises.judged().stream()
                                .filter(Reliability.Judged::firstKept)
                                .count());
    }

    /** Finds the customers at risk whose names hold a text, those with the most revenue first. */
    public BookList.Found customersAtRisk(String text, int offset, int limit) {
        BookList<Customer> customers = desk.book().customers();
        Map<String, Double> revenues = customers.search(text, 0, Integer.MAX_VALUE).names().stream()
                .filter(name -> standing(name).isAtRisk())
                .collect(Collectors.toMap(
                        name -> name,
                        name -> revenueLastYear(orders(entries(name))).orElse(0.0)));
        return new BookList.Found(
                revenues.keySet().stream()
                        .sorted(Comparator.<String>comparingDouble(name -> -Objects.requireNonNull(revenues.get(name)))
                                .thenComparing(name -> name))
                        .skip(offset)
                        .limit(limit)
                        .toList(),
                revenues.size());
    }

    private CustomerStanding standing(String name) {
        return desk.quoter().ledger().standingOf(name, desk.today());
    }

    private List<BookEntry> entries(String customer) {
        return new ArrayList<>(desk.book().customers().entries(customer));
    }

    private static List<Order> orders(List<BookEntry> entries) {
        return entries.stream()
                .map(BookEntry::order)
                .filter(order -> order.outcome() == Outcome.WON)
                .toList();
    }

    /** Sums the prices of a customer's orders of the last twelve months; nothing if none has one. */
    private Optional<Double> revenueLastYear(List<Order> orders) {
        LocalDate from = desk.today().minusYears(1);
        return orders.stream()
                .filter(order -> order.requested().filter(from::isBefore).isPresent())
                .flatMap(order -> order.price().stream().boxed())
                .reduce(Double::sum);
    }

    /** Returns the saved parts as routes for one piece. */
    public Json routes() {
        List<Json> routes = new ArrayList<>();
        for (Part part : desk.book().parts().saved()) {
            List<Json> steps = part.operations().stream()
                    .map(step -> QuoteJson.operation(step.forQuantity(1), step.description()))
                    .toList();
            if (!steps.isEmpty()) {
                routes.add(Json.of("name", part.name()).with("operations", steps));
            }
        }
        return Json.of("routes", routes);
    }
}
