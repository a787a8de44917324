package org.lltq.shop.orders;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lltq.api.InvalidInputException;

/**
 * What a customer asks for.
 *
 * @param route the operations in order; without hours, the work is judged from the item, the price and like orders
 * @param customer the class's name; may be empty where a scenario has only one
 * @param price the order's total; without it, the class's usual price for so many hours
 * @param margin the share of the price that the shop keeps; without it, the class's
 * @param item the part, the quantity, and whatever else is known
 * @param wished the date that the customer asks for, which is recommended if it is safe
 */
public record Inquiry(
        List<Operation> route,
        Optional<String> customer,
        OptionalDouble price,
        OptionalDouble margin,
        Item item,
        Optional<LocalDate> wished) {
    private static final int MOST_OPERATIONS = 200;
    private static final double MOST_HOURS = 1e6;
    private static final double HIGHEST_PRICE = 1e15;

    /** Checks the ranges. */
    public Inquiry {
        route = List.copyOf(route);
        Objects.requireNonNull(customer);
        Objects.requireNonNull(item);
        Objects.requireNonNull(wished);
        if (route.size() > MOST_OPERATIONS) {
            throw new InvalidInputException(
                    "operations", "the route has " + route.size() + " operations; give at most " + MOST_OPERATIONS);
        }
        double hours = route.stream().mapToDouble(Operation::hours).sum();
        if (hours > MOST_HOURS) {
            throw new InvalidInputException(
                    "size", "size is " + Math.round(hours) + " hours; it must be at most 1,000,000");
        }
        if (!(price.orElse(0) >= 0 && price.orElse(0) <= HIGHEST_PRICE)) {
            throw new InvalidInputException("price", "price is " + price.getAsDouble() + "; it must be from 0 to 1e15");
        }
        if (!(margin.orElse(1) > 0 && margin.orElse(1) <= 1)) {
            throw new InvalidInputException(
                    "margin",
                    "margin is " + margin.getAsDouble()
                            + "; it must be a share of the price above 0 and at most 1, as in 0.4 or 40%");
        }
    }

    /** Asks for work of which nothing is known but its route. */
    public Inquiry(List<Operation> route, Optional<String> customer, OptionalDouble price, OptionalDouble margin) {
        this(route, customer, price, margin, Item.NONE, Optional.empty());
    }

    /** Asks for an item whose hours are not known. */
    public static Inquiry forItem(Item item) {
        return of().withItem(item);
    }

    /** Asks for these operations, in order. */
    public static Inquiry of(Operation... route) {
        return new Inquiry(List.of(route), Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** Returns a copy from a customer of this class. */
    public Inquiry withCustomer(String name) {
        return new Inquiry(route, Optional.of(name), price, margin, item, wished);
    }

    /** Returns a copy at this total price. */
    public Inquiry withPrice(double total) {
        return new Inquiry(route, customer, OptionalDouble.of(total), margin, item, wished);
    }

    /** Returns a copy of whose price the shop keeps this share. */
    public Inquiry withMargin(double kept) {
        return new Inquiry(route, customer, price, OptionalDouble.of(kept), item, wished);
    }

    /** Returns a copy for this item. */
    public Inquiry withItem(Item ordered) {
        return new Inquiry(route, customer, price, margin, ordered, wished);
    }

    /** Returns a copy from a customer who asks for this date. */
    public Inquiry withWish(LocalDate date) {
        return new Inquiry(route, customer, price, margin, item, Optional.of(date));
    }
}
