package org.lltq.api.erp;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/**
 * A quotation or an order in an ERP system. Its dates are days in the shop's time zone.
 *
 * @param key what the system knows it by, which never changes
 * @param reference what people know it by, such as S00042
 * @param version anything by which {@link Session#promise} can tell that it has changed
 * @param customer the name; may be empty
 * @param stage where it stands
 * @param dates what happened when
 * @param price the total before tax, in the company's own currency
 * @param lines what is to be made
 * @param handling how the system treats it
 */
public record SalesOrder(
        String key,
        String reference,
        String version,
        String customer,
        Stage stage,
        Dates dates,
        OptionalDouble price,
        List<Line> lines,
        Handling handling) {
    /** Checks that all are given, and copies the list. */
    public SalesOrder {
        Stream.of(key, reference, version, customer, stage, dates, price, handling)
                .forEach(Objects::requireNonNull);
        lines = List.copyOf(lines);
    }

    /** Makes an order that is handled as usual. */
    public SalesOrder(
            String key,
            String reference,
            String version,
            String customer,
            Stage stage,
            Dates dates,
            OptionalDouble price,
            List<Line> lines) {
        this(key, reference, version, customer, stage, dates, price, lines, Handling.USUAL);
    }

    /**
     * What lltq must allow for in one order.
     *
     * @param tellsDelivery false if no shipment will ever say that it is done, as with a service
     * @param notBefore the first day that the system would accept or keep as its date
     * @param mayBeInEdit whether a write now could cost somebody their unsaved changes
     * @param mayBeCopy whether it may have its date from another order, of which it is a duplicate
     */
    public record Handling(
            boolean tellsDelivery, Optional<LocalDate> notBefore, boolean mayBeInEdit, boolean mayBeCopy) {
        /** An order that needs no special handling. */
        public static final Handling USUAL = new Handling(true, Optional.empty(), false, false);

        /** Checks that all are given. */
        public Handling {
            Objects.requireNonNull(notBefore);
        }
    }

    /** Where a sales order stands. */
    public enum Stage {
        /** The customer has not answered. */
        QUOTATION,
        /** Given up without being confirmed. */
        LOST,
        /** Confirmed, and not yet shipped in full. */
        CONFIRMED,
        /** Shipped in full. */
        DELIVERED,
        /** Given up after being confirmed. */
        CANCELLED
    }

    /**
     * An order's days.
     *
     * @param requested when it was created
     * @param decided when it was confirmed or given up
     * @param promised the delivery date, if one was set; never one that the system computes
     * @param validUntil the last day on which the quotation stands
     * @param lastShipment the day of the latest shipment so far
     */
    public record Dates(
            LocalDate requested,
            Optional<LocalDate> decided,
            Optional<LocalDate> promised,
            Optional<LocalDate> validUntil,
            Optional<LocalDate> lastShipment) {
        /** Checks that all are given. */
        public Dates {
            Stream.of(requested, decided, promised, validUntil, lastShipment).forEach(Objects::requireNonNull);
        }
    }

    /**
     * So many pieces of one product.
     *
     * @param product its code, or else its name
     * @param quantity above 0, in the product's own unit
     * @param shipped how many of them have left
     * @param routing the system's own operations for the whole quantity; empty if it has none
     * @param service whether the product is one that is never shipped
     * @param materialDays the calendar days that its material would take to come; 0 if it is in stock, and empty if unknown
     */
    public record Line(
            String product,
            double quantity,
            double shipped,
            List<Step> routing,
            boolean service,
            OptionalDouble materialDays) {
        /** Makes a line of goods, of whose material nothing is known. */
        public Line(String product, double quantity, double shipped, List<Step> routing) {
            this(product, quantity, shipped, routing, false, OptionalDouble.empty());
        }

        /** Checks the ranges, and copies the list. */
        public Line {
            Objects.requireNonNull(product);
            Objects.requireNonNull(materialDays);
            routing = List.copyOf(routing);
            if (!(quantity > 0 && Double.isFinite(quantity) && Double.isFinite(shipped))) {
                throw Refusal.of(Message.of("lineQuantity", quantity, shipped));
            }
        }
    }

    /**
     * One operation.
     *
     * @param workCentre its name
     * @param hours expected, with any set-up
     */
    public record Step(String workCentre, double hours) {
        /** Checks the range. */
        public Step {
            Objects.requireNonNull(workCentre);
            if (!(hours >= 0 && Double.isFinite(hours))) {
                throw Refusal.of(Message.of("stepHours", workCentre, hours));
            }
        }
    }
}
