package org.lltq.server.erp;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lltq.api.erp.SalesOrder;
import org.lltq.io.text.Json;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;

/** What the book keeps of one order of the ERP, beside its entry. What is written here is read by every later release. */
final class ErpLink {
    private static final int VERSION = 1;

    /** The entry's id; 0 while there is none. */
    long entry;
    /** The entry that the ERP's order last amounted to, as {@link EntryJson} writes it. */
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

    /** A date of lltq's, and the lines that it was for. */
    record Dated(LocalDate date, String lines, double chance) {
        Json json() {
            return Json.of("date", date).with("lines", lines).with("chance", chance);
        }

        static Optional<Dated> of(@Nullable Node node) {
            return Optional.ofNullable(node)
                    .map(given -> new Dated(
                            given.date("date").orElseThrow(),
                            given.text("lines", ""),
                            given.number("chance", Double.NaN)));
        }
    }

    static ErpLink parse(String record) {
        Node node = Documents.json(record, "the book");
        node.requireVersion(VERSION);
        ErpLink link = new ErpLink();
        link.entry = (long) node.number("entry", 0);
        link.filed = node.text("filed", "");
        link.written = Dated.of(node.optional("written"));
        link.intended = Dated.of(node.optional("intended"));
        link.judged = node.date("judged");
        link.problem = node.text("problem", "");
        link.pending = node.flag("pending");
        link.deleted = node.flag("deleted");
        return link;
    }

    String record() {
        return Json.of("version", VERSION)
                .with("entry", entry)
                .with("filed", filed)
                .with("written", written.map(Dated::json))
                .with("intended", intended.map(Dated::json))
                .with("judged", judged)
                .with("problem", problem)
                .with("pending", pending)
                .with("deleted", deleted)
                .sparse()
                .toString();
    }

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
