package org.lltq.shop.orders;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;

/** A quote that the shop gave, and what became of it. Whatever is not known is left out. Immutable. */
@SuppressWarnings("exports") // Users need not have JSpecify to compile against this.
public final class Order {
    private final String id;
    private final String customer;
    private final List<Operation> route;
    private final Item item;
    private final Outcome outcome;
    private final @Nullable LocalDate requested;
    private final @Nullable LocalDate promised;
    private final @Nullable LocalDate decided;
    private final @Nullable LocalDate delivered;
    private final double leadDays;
    private final double price;
    private final int line;
    private final List<Line> lines;
    private final boolean deliveredUndated;

    private Order(Builder from) {
        id = from.id;
        customer = from.customer;
        route = from.route;
        item = from.item;
        outcome = from.outcome;
        requested = from.requested;
        promised = from.promised;
        decided = from.decided;
        delivered = from.delivered;
        leadDays = from.leadDays;
        price = from.price;
        line = from.line;
        lines = from.lines;
        deliveredUndated = from.deliveredUndated && delivered == null && outcome == Outcome.WON;
    }

    /** Starts an order, which is won unless its outcome is set. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a changed copy. */
    public Builder toBuilder() {
        return builder()
                .id(id)
                .customer(customer)
                .route(route)
                .item(item)
                .outcome(outcome)
                .requested(requested)
                .promised(promised)
                .decided(decided)
                .delivered(delivered)
                .leadDays(leadDays)
                .price(price)
                .line(line)
                .lines(lines)
                .deliveredUndated(deliveredUndated);
    }

    /** Returns the number or reference; empty if there is none. */
    public String id() {
        return id;
    }

    /** Returns the name of the customer class; empty if unknown. */
    public String customer() {
        return customer;
    }

    /** Returns the operations in order; empty if the work is unknown. */
    public List<Operation> route() {
        return route;
    }

    /** Returns the part, the quantity, and whatever else was known when it was asked for. */
    public Item item() {
        return item;
    }

    /** Returns what became of the quote. */
    public Outcome outcome() {
        return outcome;
    }

    /** Returns the day of the inquiry. */
    public Optional<LocalDate> requested() {
        return Optional.ofNullable(requested);
    }

    /** Returns the date promised. */
    public Optional<LocalDate> promised() {
        return Optional.ofNullable(promised);
    }

    /** Returns the day on which the customer answered; without it, that is the day of the inquiry. */
    public Optional<LocalDate> decided() {
        return Optional.ofNullable(decided);
    }

    /** Returns the day of delivery. */
    public Optional<LocalDate> delivered() {
        return Optional.ofNullable(delivered);
    }

    /** Returns the working days quoted, where they are given as such. */
    public OptionalDouble leadDays() {
        return Double.isNaN(leadDays) ? OptionalDouble.empty() : OptionalDouble.of(leadDays);
    }

    /** Returns the order's total. */
    public OptionalDouble price() {
        return Double.isNaN(price) ? OptionalDouble.empty() : OptionalDouble.of(price);
    }

    /** Returns the line of the file that it was read from, for messages; 0 if there is none. */
    public int line() {
        return line;
    }

    /** Returns its lines, where they have their own promises or deliveries. The order's dates are then those of the last. */
    public List<Line> lines() {
        return lines;
    }

    /** Tells whether it is known to be delivered, though not when. */
    public boolean isDeliveredUndated() {
        return deliveredUndated;
    }

    /** Returns the estimated hours of all its operations; 0 if they are unknown. */
    public double hours() {
        double sum = 0;
        for (Operation operation : route) {
            sum += operation.hours();
        }
        return sum;
    }

    /** Returns the date promised: as given, or else from the working days quoted. */
    public Optional<LocalDate> promise(Shop calendar) {
        return promised == null && requested != null && !Double.isNaN(leadDays)
                ? Optional.of(
                        leadDays > 1e-6
                                ? calendar.afterDaysWorked(requested, leadDays)
                                : calendar.plusWorkingDays(requested, 0))
                : promised();
    }

    private List<Object> parts() {
        return List.of(
                id,
                customer,
                route,
                item,
                outcome,
                requested(),
                promised(),
                decided(),
                delivered(),
                leadDays,
                price,
                lines,
                deliveredUndated);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Order that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "Order" + parts();
    }

    /** Collects the facts of an {@link Order}. */
    public static final class Builder {
        private String id = "";
        private String customer = "";
        private List<Operation> route = List.of();
        private Item item = Item.NONE;
        private Outcome outcome = Outcome.WON;
        private @Nullable LocalDate requested;
        private @Nullable LocalDate promised;
        private @Nullable LocalDate decided;
        private @Nullable LocalDate delivered;
        private double leadDays = Double.NaN;
        private double price = Double.NaN;
        private int line;
        private List<Line> lines = List.of();
        private boolean deliveredUndated;

        private Builder() {}

        /** Sets {@link Order#id()}. */
        public Builder id(String text) {
            id = Objects.requireNonNull(text);
            return this;
        }

        /** Sets {@link Order#customer()}. */
        public Builder customer(String text) {
            customer = Objects.requireNonNull(text);
            return this;
        }

        /** Sets {@link Order#route()}. */
        public Builder route(List<Operation> operations) {
            route = List.copyOf(operations);
            return this;
        }

        /** Sets {@link Order#item()}. */
        public Builder item(Item ordered) {
            item = Objects.requireNonNull(ordered);
            return this;
        }

        /** Sets {@link Order#outcome()}. */
        public Builder outcome(Outcome result) {
            outcome = Objects.requireNonNull(result);
            return this;
        }

        /** Sets {@link Order#requested()}; null for none. */
        public Builder requested(@Nullable LocalDate date) {
            requested = date;
            return this;
        }

        /** Sets {@link Order#promised()}; null for none. */
        public Builder promised(@Nullable LocalDate date) {
            promised = date;
            return this;
        }

        /** Sets {@link Order#decided()}; null for none. */
        public Builder decided(@Nullable LocalDate date) {
            decided = date;
            return this;
        }

        /** Sets {@link Order#delivered()}; null for none. */
        public Builder delivered(@Nullable LocalDate date) {
            delivered = date;
            return this;
        }

        /** Sets {@link Order#leadDays()}; NaN for none. */
        public Builder leadDays(double value) {
            leadDays = finite("leadDays", value);
            return this;
        }

        /** Sets {@link Order#price()}; NaN for none. */
        public Builder price(double value) {
            price = finite("price", value);
            return this;
        }

        /** Sets {@link Order#line()}. */
        public Builder line(int number) {
            line = number;
            return this;
        }

        /** Sets {@link Order#lines()}. */
        public Builder lines(List<Line> parts) {
            lines = List.copyOf(parts);
            return this;
        }

        /** Sets {@link Order#isDeliveredUndated()}, which holds only for a won order without a day of delivery. */
        public Builder deliveredUndated(boolean done) {
            deliveredUndated = done;
            return this;
        }

        /** Returns the order. */
        public Order build() {
            return new Order(this);
        }

        private static double finite(String name, double value) {
            if (Double.isInfinite(value)) {
                throw new InvalidInputException(name, name + " is " + value + "; it must be finite");
            }
            return value;
        }
    }
}
