package org.lltq.shop.orders;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Shop;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;

/** A quote that the shop gave, and what became of it. Whatever is not known is left out. Immutable. */
@SuppressWarnings("exports") // Users need not have JSpecify to compile against this.
public final class Order {
    /** Never written once the order is made. */
    private final Builder facts;

    private Order(Builder from) {
        facts = from.copy();
        facts.deliveredUndated &= facts.delivered == null && facts.outcome == Outcome.WON;
        facts.onHold &= facts.delivered == null && facts.outcome == Outcome.WON && !facts.deliveredUndated;
    }

    /** Starts an order, which is won unless its outcome is set. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a changed copy. */
    public Builder toBuilder() {
        return facts.copy();
    }

    /** Returns the number or reference; empty if there is none. */
    public String id() {
        return facts.id;
    }

    /** Returns the name of the customer class; empty if unknown. */
    public String customer() {
        return facts.customer;
    }

    /** Returns the customer's own name, where {@link #customer()} is only their class; empty otherwise. */
    public String customerName() {
        return facts.customerName;
    }

    /** Returns the operations in order; empty if the work is unknown. */
    public List<Operation> route() {
        return facts.route;
    }

    /** Returns the part, the quantity, and whatever else was known when it was asked for. */
    public Item item() {
        return facts.item;
    }

    /** Returns what became of the quote. */
    public Outcome outcome() {
        return facts.outcome;
    }

    /** Returns the day of the inquiry. */
    public Optional<LocalDate> requested() {
        return Optional.ofNullable(facts.requested);
    }

    /** Returns the date promised. */
    public Optional<LocalDate> promised() {
        return Optional.ofNullable(facts.promised);
    }

    /** Returns the day on which the customer answered; without it, that is the day of the inquiry. */
    public Optional<LocalDate> decided() {
        return Optional.ofNullable(facts.decided);
    }

    /** Returns the day of delivery. */
    public Optional<LocalDate> delivered() {
        return Optional.ofNullable(facts.delivered);
    }

    /** Returns the working days quoted, where they are given as such. */
    public OptionalDouble leadDays() {
        return Double.isNaN(facts.leadDays) ? OptionalDouble.empty() : OptionalDouble.of(facts.leadDays);
    }

    /** Returns the order's total. */
    public OptionalDouble price() {
        return Double.isNaN(facts.price) ? OptionalDouble.empty() : OptionalDouble.of(facts.price);
    }

    /** Returns the line of the file that it was read from, for messages; 0 if there is none. */
    public int line() {
        return facts.line;
    }

    /** Returns its lines, where they have their own promises or deliveries. The order's dates are then those of the last. */
    public List<Line> lines() {
        return facts.lines;
    }

    /** Returns what each line is for, if several are made side by side. The order's item and price then sum them up. */
    public List<LineItem> lineItems() {
        return facts.lineItems;
    }

    /** Tells whether it is known to be delivered, though not when. */
    public boolean isDeliveredUndated() {
        return facts.deliveredUndated;
    }

    /** Tells whether its work is stopped until further notice, so that it delays no other order. */
    public boolean isOnHold() {
        return facts.onHold;
    }

    /** Returns the estimated hours of all its operations; 0 if they are unknown. */
    public double hours() {
        double sum = 0;
        for (Operation operation : facts.route) {
            sum += operation.hours();
        }
        return sum;
    }

    /** Returns the date promised: as given, or else from the working days quoted. */
    public Optional<LocalDate> promise(Shop calendar) {
        return facts.promised == null && facts.requested != null && !Double.isNaN(facts.leadDays)
                ? Optional.of(
                        facts.leadDays > 1e-6
                                ? calendar.afterDaysWorked(facts.requested, facts.leadDays)
                                : calendar.plusWorkingDays(facts.requested, 0))
                : promised();
    }

    private List<Object> parts() {
        return List.of(
                id(),
                customer(),
                customerName(),
                route(),
                item(),
                outcome(),
                requested(),
                promised(),
                decided(),
                delivered(),
                leadDays(),
                price(),
                lines(),
                lineItems(),
                isDeliveredUndated(),
                isOnHold());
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
        private String customerName = "";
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
        private List<LineItem> lineItems = List.of();
        private boolean deliveredUndated;
        private boolean onHold;

        private Builder() {}

        private Builder copy() {
            Builder copy = builder()
                    .id(id)
                    .customer(customer)
                    .customerName(customerName)
                    .route(route)
                    .item(item)
                    .outcome(outcome);
            copy.requested(requested)
                    .promised(promised)
                    .decided(decided)
                    .delivered(delivered)
                    .leadDays(leadDays);
            return copy.price(price)
                    .line(line)
                    .lines(lines)
                    .lineItems(lineItems)
                    .deliveredUndated(deliveredUndated)
                    .onHold(onHold);
        }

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

        /** Sets {@link Order#customerName()}. */
        public Builder customerName(String text) {
            customerName = Objects.requireNonNull(text);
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

        /** Sets {@link Order#lineItems()}. */
        public Builder lineItems(List<LineItem> items) {
            lineItems = List.copyOf(items);
            return this;
        }

        /** Sets {@link Order#isDeliveredUndated()}, which holds only for a won order without a day of delivery. */
        public Builder deliveredUndated(boolean done) {
            deliveredUndated = done;
            return this;
        }

        /** Sets {@link Order#isOnHold()}, which holds only for a won order that is not delivered. */
        public Builder onHold(boolean held) {
            onHold = held;
            return this;
        }

        /** Returns the order. */
        public Order build() {
            return new Order(this);
        }

        private static double finite(String name, double value) {
            if (Double.isInfinite(value)) {
                throw Refusal.of(name, Message.of("orderNumberInfinite", Setting.of(name), value));
            }
            return value;
        }
    }
}
