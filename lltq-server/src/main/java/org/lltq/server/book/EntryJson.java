package org.lltq.server.book;

import org.lltq.io.book.ExportedCells;
import org.lltq.io.book.FloorRecords;
import org.lltq.io.field.OrderFields;
import org.lltq.io.text.Json;
import org.lltq.io.tree.Node;
import org.lltq.shop.orders.Order;

/** An entry as the book and its export hold it. What is written here is read by every later release.
 * It is not left to {@link RecordJson}, since an order has a builder, and its module stays free of Jackson. */
public final class EntryJson {
    private EntryJson() {}

    public static String text(BookEntry entry) {
        Order order = entry.order();
        Offered offered = entry.offered();

        return Json.of("version", ExportedCells.VERSION)
                .with("changed", entry.version())
                .with("status", entry.marked())
                .with("customer", order.customer())
                .with("requested", order.requested())
                .with("promised", order.promised())
                .with("decided", order.decided())
                .with("delivered", order.delivered())
                .withAll(OrderFields.ORDER.stored(order))
                .with("route", FloorRecords.json(order.route()))
                .withAll(FloorRecords.json(order.item()))
                .with(
                        "lines",
                        order.lines().stream()
                                .map(line -> Json.of(line)
                                        .with("pieces", line.pieces() == 0 ? null : line.pieces())
                                        .sparse())
                                .toList())
                .with(
                        "lineItems",
                        order.lineItems().stream()
                                .map(line -> FloorRecords.json(line.item())
                                        .with("price", line.price())
                                        .sparse())
                                .toList())
                .with("trail", FloorRecords.json(entry.trail()))
                // The nulls hold the places that released books give to the notes, which are filled in last.
                .with("customerName", null)
                .with("note", null)
                .with("labels", entry.notes().labels())
                .with("validUntil", null)
                .with("wished", null)
                .with("statedChance", offered.statedChance())
                .with("edited", entry.edits().terms())
                .with("itemEdits", entry.edits().facts())
                .with("offered", offered.stored())
                .withAll(QuoteNotes.FIELDS.stored(entry.notes()))
                .sparse()
                .toString();
    }

    public static BookEntry entry(long id, String reference, Node node) {
        QuoteStatus status = node.get("status").choice(QuoteStatus.values());
        Order order = Order.builder()
                .id(reference)
                .customer(node.text("customer", ""))
                .outcome(status.outcome())
                .requested(FloorRecords.day(node, "requested"))
                .promised(node.date("promised").orElse(null))
                .decided(node.date("decided").orElse(null))
                .delivered(node.date("delivered").orElse(null))
                .deliveredUndated(status == QuoteStatus.DELIVERED)
                .build();
        return new BookEntry(
                id,
                node.get("changed").integer(),
                status,
                FloorRecords.withWork(OrderFields.ORDER.restored(order, node), node),
                FloorRecords.trail(node.get("trail")),
                QuoteNotes.FIELDS
                        .restored(QuoteNotes.NONE, node)
                        .withLabels(
                                node.items("labels").stream().map(Node::text).toList()),
                Offered.read(node.optional("offered")).withChance(node.number("statedChance", Double.NaN)),
                new HandEdits(
                        node.flag("edited"),
                        node.items("itemEdits").stream().map(Node::text).toList()));
    }
}
