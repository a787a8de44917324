package org.lltq.shop.orders;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;

/**
 * What a customer asks for.
 *
 * @param route the operations in order; without hours, the work is judged from the item, the price and like orders
 * @param customer the class's name, or that of a customer whom the orders name; may be empty where a scenario has only one
 * @param price the order's total; without it, the class's usual price for so many hours
 * @param margin the share of the price that the shop keeps; without it, the class's
 * @param item the part, the quantity, and whatever else is known
 * @param wished the date that the customer asks for, which is recommended if it is safe
 * @param lineItems what each line is for, if several are made side by side; see {@link #ofLines}
 */
public record Inquiry(
        List<Operation> route,
        Optional<String> customer,
        OptionalDouble price,
        OptionalDouble margin,
        Item item,
        Optional<LocalDate> wished,
        List<LineItem> lineItems) {
    private static final int MOST_OPERATIONS = 200;
    private static final double MOST_HOURS = 1e6;
    private static final double HIGHEST_PRICE = 1e15;

    /** Checks the ranges. */
    public Inquiry {
        route = List.copyOf(route);
        lineItems = List.copyOf(lineItems);
        Objects.requireNonNull(customer);
        Objects.requireNonNull(item);
        Objects.requireNonNull(wished);
        if (route.size() > MOST_OPERATIONS) {
            throw Refusal.of("operations", Message.of("routeTooLong", route.size(), MOST_OPERATIONS));
        }
        double hours = route.stream().mapToDouble(Operation::hours).sum();
        if (hours > MOST_HOURS) {
            throw Refusal.of("size", Message.of("inquiryTooLarge", Setting.of("size"), Math.round(hours)));
        }
        if (!(price.orElse(0) >= 0 && price.orElse(0) <= HIGHEST_PRICE)) {
            throw Refusal.of("price", Message.of("inquiryPriceRange", Setting.of("price"), price.getAsDouble()));
        }
        if (!(margin.orElse(1) > 0 && margin.orElse(1) <= 1)) {
            throw Refusal.of("margin", Message.of("inquiryMarginRange", Setting.of("margin"), margin.getAsDouble()));
        }
    }

    /** Asks for work of which nothing is known but its route. */
    public Inquiry(List<Operation> route, Optional<String> customer, OptionalDouble price, OptionalDouble margin) {
        this(route, customer, price, margin, Item.NONE, Optional.empty(), List.of());
    }

    /**
     * Asks for several lines, which are made side by side and delivered together. Of each it takes the route, the item and the
     * price. The order has a price only if every line has.
     */
    public static Inquiry ofLines(List<Inquiry> lines) {
        if (lines.isEmpty() || lines.size() > LineItem.MOST) {
            throw Refusal.of("lines", Message.of("inquiryLineCount", Setting.of("lines"), lines.size(), LineItem.MOST));
        }
        List<Operation> route = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            // A line of unknown work still needs a step, by which its progress can be told.
            for (Operation step : lines.get(at).route.isEmpty() && lines.size() > 1
                    ? List.of(Operation.of(0))
                    : lines.get(at).route) {
                route.add(step.onLine(at));
            }
        }
        List<LineItem> items =
                lines.stream().map(line -> new LineItem(line.item, line.price)).toList();
        return new Inquiry(
                route,
                Optional.empty(),
                lines.stream().allMatch(line -> line.price.isPresent())
                        ? OptionalDouble.of(lines.stream()
                                .mapToDouble(line -> line.price.orElse(0))
                                .sum())
                        : OptionalDouble.empty(),
                OptionalDouble.empty(),
                lines.size() == 1 ? lines.get(0).item : summary(lines),
                Optional.empty(),
                lines.size() == 1 ? List.of() : items);
    }

    /**
     * Sums up the lines' items as a log does: the largest line names the part, and the quantities add up. Material stays with
     * each line.
     */
    private static Item summary(List<Inquiry> lines) {
        Item largest = lines.stream()
                .max(Comparator.comparingDouble((Inquiry line) -> line.route.stream()
                                .mapToDouble(Operation::hours)
                                .sum())
                        .thenComparingDouble(line -> line.item.quantity().orElse(0)))
                .orElseThrow()
                .item;
        return new Item(
                largest.part(),
                lines.stream()
                        .flatMapToDouble(line -> line.item.quantity().stream())
                        .reduce(Double::sum),
                Optional.empty(),
                largest.attributes());
    }

    /** The inverse of {@link #ofLines}. An inquiry of one line gives itself. */
    public List<Inquiry> lines() {
        return lineItems.isEmpty()
                ? List.of(this)
                : IntStream.range(0, lineItems.size())
                        .mapToObj(at -> new Inquiry(
                                route.stream()
                                        .filter(step -> step.line() == at)
                                        .map(step -> step.onLine(0))
                                        .filter(step -> !step.equals(Operation.of(0)))
                                        .toList(),
                                customer,
                                lineItems.get(at).price(),
                                margin,
                                lineItems.get(at).item(),
                                wished,
                                List.of()))
                        .toList();
    }

    /** Returns a copy for these lines. Its price stays, unless they all have one. */
    public Inquiry withLines(List<Inquiry> lines) {
        Inquiry work = ofLines(lines);
        return new Inquiry(
                work.route,
                customer,
                work.price.isPresent() ? work.price : price,
                margin,
                work.item,
                wished,
                work.lineItems);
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
        return new Inquiry(route, Optional.of(name), price, margin, item, wished, lineItems);
    }

    /** Returns a copy at this total price. */
    public Inquiry withPrice(double total) {
        return new Inquiry(route, customer, OptionalDouble.of(total), margin, item, wished, lineItems);
    }

    /** Returns a copy of whose price the shop keeps this share. */
    public Inquiry withMargin(double kept) {
        return new Inquiry(route, customer, price, OptionalDouble.of(kept), item, wished, lineItems);
    }

    /** Returns a copy for this item. */
    public Inquiry withItem(Item ordered) {
        return new Inquiry(route, customer, price, margin, ordered, wished, lineItems);
    }

    /** Returns a copy from a customer who asks for this date. */
    public Inquiry withWish(LocalDate date) {
        return new Inquiry(route, customer, price, margin, item, Optional.of(date), lineItems);
    }
}
