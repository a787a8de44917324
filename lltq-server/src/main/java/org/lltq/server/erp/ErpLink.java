package org.lltq.server.erp;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.lltq.api.erp.SalesOrder;
import org.lltq.message.Message;

/** What the book keeps of one order of the ERP, beside its entry. What is written here is read by every later release. */
final class ErpLink {
    /** Of this record; the book's own version covers later changes to it. */
    final int version = 1;

    /** The entry's id; 0 while there is none. */
    long entry;
    /** The entry that the ERP's order last amounted to,  as the book writes an entry. */
    String filed = "";
    /** The date in the ERP that is lltq's own. */
    Optional<Dated> written = Optional.empty();
    /** A date that is about to be written, or may have been. It is stored first, so that a kill cannot make it a person's. */
    Optional<Dated> intended = Optional.empty();
    /** The last date of a person's whose chance was noted. */
    Optional<LocalDate> judged = Optional.empty();

    String problem = "";
    /** Whether the next pass must read it again, changed or not. */
    boolean pending;

    boolean deleted;

    /** Whether no shipment will tell that it is done. */
    boolean untracked;

    /** Whether lltq's own date can no longer hold. */
    boolean stale;

    /** Stores the problem as the page shows it, after the order's name. */
    void fail(String order, Message reason) {
        problem = ErpPhrasing.PAGE.of(reason.in(order));
    }

    /** A date of lltq's, and the lines that it was for. */
    record Dated(LocalDate date, String lines, double chance) {}

    /** Returns a text that changes with the products and quantities, and with nothing else. */
    static String linesOf(SalesOrder sale) {
        return UUID.nameUUIDFromBytes(sale.lines().stream()
                        .map(line -> line.quantity() + " " + line.product())
                        .sorted()
                        .collect(Collectors.joining("\n"))
                        .getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
