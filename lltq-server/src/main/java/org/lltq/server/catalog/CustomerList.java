package org.lltq.server.catalog;

import java.util.Optional;
import java.util.OptionalDouble;
import org.lltq.api.Scenario;
import org.lltq.server.book.Book;
import org.lltq.server.book.Customer;
import org.lltq.server.book.Transit;
import org.lltq.shop.promise.CustomerClasses;

/** The customers that the book knows. Until a planner saves one, they are of the kind of their last quote, and goods arrive as they ship. */
public record CustomerList(Book book, Scenario scenario) {
    public Customer of(String name) {
        Optional<Customer> saved = book.customers().saved(name);
        String kind = saved.map(Customer::kind)
                .filter(this::isKind)
                .or(() -> book.customers().entries(name).stream()
                        .findFirst()
                        .map(entry -> entry.order().customer())
                        .filter(last -> !isKind(name)))
                .orElse(name);
        return new Customer(
                book.customers().spelling(name).orElse(name),
                CustomerClasses.of(scenario, kind).name(),
                saved.map(Customer::transit).orElse(Transit.NONE),
                saved.map(Customer::serviceLevel).orElse(OptionalDouble.empty()));
    }

    public boolean isKind(String name) {
        return scenario.customers().stream().anyMatch(kind -> kind.name().equalsIgnoreCase(name));
    }
}
