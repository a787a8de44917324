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
    /** The version of this record's format. Later changes raise the book's version instead. */
    final int version = 1;

    /** The entry's id; 0 while there is none. */
    long entry;
    /** The ERP's order as it was last read, in the book's format for an entry. */
    String filed = "";
    /** The date that lltq wrote, while the ERP still has it. */
    Optional<Dated> written = Optional.empty();
    /**
     * A date that lltq is about to write. It is stored first, so that after a crash it is not mistaken for a hand-entered one.
     */
    Optional<Dated> intended = Optional.empty();
    /** The last hand-entered date whose on-time chance we reported. */
    Optional<LocalDate> judged = Optional.empty();

    String problem = "";
    /** Whether the next pass must read the order again, even if it is unchanged. */
    boolean pending;

    boolean deleted;

    /** Whether the ERP will record no shipment for the order. */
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
