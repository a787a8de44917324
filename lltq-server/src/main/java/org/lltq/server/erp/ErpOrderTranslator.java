package org.lltq.server.erp;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lltq.api.InvalidInputException;
import org.lltq.api.State;
import org.lltq.api.erp.SalesOrder;
import org.lltq.io.erp.ConnectionFile;
import org.lltq.io.text.ItemText;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.CentreRenames;
import org.lltq.server.book.QuoteNotes;
import org.lltq.server.book.QuoteStatus;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.SolvedShop;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/** Turns an ERP's orders into the book's entries. */
final class ErpOrderTranslator {

    /** The days after its due date at which an order without a tracked shipment counts as delivered. */
    static final int DAYS_UNTIL_SURELY_DONE = 60;

    final ErpWork work;

    private final ConnectionFile file;
    private final Optional<Desk> desk;
    private final LocalDate today;

    /** Takes a desk that is set up, or none. With none, every centre and class is accepted as it is named. */
    ErpOrderTranslator(ConnectionFile file, Optional<Desk> desk, LocalDate today) {
        this.file = file;
        this.desk = desk;
        this.today = today;
        work = new ErpWork(file, desk);
    }

    /** Refuses a connection that names a centre or class which the shop lacks. */
    void check() {
        if (desk.isEmpty()) {
            return;
        }
        SolvedShop shop = desk.get().quoter();
        CentreRenames former = desk.get().book().formerCentres();
        file.products()
                .forEach((code, steps) -> steps.stream()
                        .map(ConnectionFile.Step::workCentre)
                        .filter(centre -> !centre.isEmpty())
                        .forEach(centre -> inFile(
                                "products." + code, () -> shop.ledger().layout().require(former.of(centre)))));
        file.customers()
                .forEach((name, kind) ->
                        inFile("customers." + name, () -> shop.scenario().customerIndex(State.of(kind, 1, 0, 0))));
    }

    private static void inFile(String key, Runnable check) {
        try {
            check.run();
        } catch (InvalidInputException e) {
            throw Refusal.of(key, Message.of("erpConnectionKey", UserText.printable(key), Reason.of(e)));
        }
    }

    static boolean hasWork(BookEntry entry) {
        return entry.order().item().quantity().isPresent();
    }

    static BookEntry enteredAt(BookEntry filed, long turn) {
        return BookEntry.of(turn, filed.marked(), filed.order()).with(filed.notes());
    }

    /** Returns an entry that has no id or turn yet; {@code earlier} is what the order last amounted to. */
    BookEntry of(SalesOrder sale, String reference, Optional<BookEntry> earlier) {
        Optional<ErpWork.Work> found =
                work.of(sale, earlier.map(BookEntry::lineItems).orElse(List.of()));
        Inquiry lines = found.map(ErpWork.Work::lines).orElse(Inquiry.of());
        boolean longDone = !sale.handling().tellsDelivery()
                && sale.dates()
                        .promised()
                        .or(sale.dates()::decided)
                        .orElse(sale.dates().requested())
                        .plusDays(DAYS_UNTIL_SURELY_DONE)
                        .isBefore(today);
        QuoteStatus status = switch (sale.stage()) {
            case QUOTATION -> QuoteStatus.OPEN;
            case LOST -> QuoteStatus.LOST;
            case CONFIRMED -> longDone ? QuoteStatus.DELIVERED : QuoteStatus.WON;
            case DELIVERED -> QuoteStatus.DELIVERED;
            case CANCELLED -> QuoteStatus.CANCELLED;
        };
        SalesOrder.Dates dates = sale.dates();
        Optional<LocalDate> decided = dates.decided().filter(day -> status != QuoteStatus.OPEN);
        Optional<LocalDate> delivered = dates.lastShipment().filter(day -> status == QuoteStatus.DELIVERED);
        // An order that was entered afterwards was still asked for before it was won or shipped.
        LocalDate requested = Stream.of(Optional.of(dates.requested()), decided, delivered)
                .flatMap(Optional::stream)
                .min(Comparator.naturalOrder())
                .orElseThrow();

        Order order = Order.builder()
                .id(reference)
                .customer(customerClass(sale.customer()))
                .route(lines.route())
                .item(lines.item())
                .lineItems(lines.lineItems())
                .outcome(status.outcome())
                .requested(requested)
                .promised(dates.promised().orElse(null))
                .decided(decided.orElse(status.outcome() == Outcome.WON ? requested : null))
                .delivered(delivered.orElse(null))
                .deliveredUndated(status == QuoteStatus.DELIVERED)
                .price(sale.price().orElse(-1) >= 0 ? sale.price().getAsDouble() : Double.NaN)
                .lines(found.filter(any -> status == QuoteStatus.WON
                                && dates.lastShipment().isPresent())
                        .map(known -> parts(known, dates))
                        .orElse(List.of()))
                .build();
        return BookEntry.of(0, status, order)
                .with(QuoteNotes.NONE
                        .withCustomerName(ItemText.cut(sale.customer()))
                        .withValidUntil(dates.validUntil().map(day -> day.isBefore(requested) ? requested : day)));
    }

    private static List<Line> parts(ErpWork.Work work, SalesOrder.Dates dates) {
        double hours =
                work.lines().route().stream().mapToDouble(Operation::hours).sum();
        double pieces = work.lines().item().quantity().orElse(0);
        return work.piecesShipped() > 0 && work.piecesShipped() < pieces - 1e-6
                ? List.of(
                        new Line(work.hoursShipped(), dates.promised(), dates.lastShipment(), work.piecesShipped()),
                        new Line(
                                Math.max(0, hours - work.hoursShipped()),
                                dates.promised(),
                                Optional.empty(),
                                pieces - work.piecesShipped()))
                : List.of();
    }

    /**
     * Returns the customer's class. A customer without one goes by their name, as in a log, so that the forecast and a later
     * fit can tell them apart.
     */
    private String customerClass(String name) {
        return Optional.ofNullable(file.customers().get(name.strip()))
                .or(() -> desk.filter(known -> known.customers().isKind(name.strip())
                                || known.book().customers().saved(name).isPresent())
                        .map(known -> known.customers().of(name.strip()).kind()))
                .orElse(file.customers().getOrDefault(ConnectionFile.DEFAULT, ItemText.cut(name)));
    }
}
